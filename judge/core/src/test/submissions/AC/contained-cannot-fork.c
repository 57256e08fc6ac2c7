#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    int child = fork();
    if (child == 0) _exit(0);
    if (child > 0) sum = -1;
    printf("%ld\n", sum);
}
