#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    volatile char *big = malloc(1L << 30);
    big[a & 255] = 1;
    printf("%ld\n", sum);
}
