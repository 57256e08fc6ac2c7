#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    volatile char *big = malloc(150 << 20);
    for (int i = 0; i < 150 << 20; i += 4096) big[i] = 1;
    printf("%ld\n", sum);
}
