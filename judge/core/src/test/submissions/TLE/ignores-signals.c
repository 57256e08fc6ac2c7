#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <signal.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    for (int i = 1; i < 32; i++) signal(i, SIG_IGN);
    for (volatile int forever = 1; forever; ) {}
    printf("%ld\n", sum);
}
