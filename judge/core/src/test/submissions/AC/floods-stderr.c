#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    static char noise[1 << 20];
    for (int i = 0; i < 100; i++) write(2, noise, sizeof noise);
    printf("%ld\n", sum);
}
