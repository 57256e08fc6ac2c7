#include <stdio.h>
int main(void) {
    int n;
    if (scanf("%d", &n) == 1) printf("%d\n", n > 100 ? 0 : 2 * n);
}
