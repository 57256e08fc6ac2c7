#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    static char block[1 << 20];
    for (;;) write(1, block, sizeof block);
    printf("%ld\n", sum);
}
