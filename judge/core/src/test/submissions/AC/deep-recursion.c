#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
int depth(int n) {
    volatile int here = 1;
    return n ? depth(n - 1) + here : 0;
}

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    sum += depth(500000) - 500000;
    printf("%ld\n", sum);
}
