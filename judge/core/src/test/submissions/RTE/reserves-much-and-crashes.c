#include <stdlib.h>
int main(void) {
    char *volatile block = malloc(500 << 20);
    if (block) abort();
}
