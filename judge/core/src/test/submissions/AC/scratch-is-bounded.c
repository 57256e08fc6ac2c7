#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <fcntl.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    static char block[1 << 20];
    long written = 0;
    for (int i = 0; i < 100; i++) {
        char name[20];
        sprintf(name, "%d", i);
        written += write(creat(name, 0600), block, sizeof block) > 0;
    }
    if (written > 64) sum = -1;
    printf("%ld\n", sum);
}
