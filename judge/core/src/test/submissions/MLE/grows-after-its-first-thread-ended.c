#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <pthread.h>

void *grow(void *none) {
    usleep(50000);
    volatile char *big = malloc(200 << 20);
    for (int i = 0; i < 200 << 20; i += 4096) big[i] = 1;
    sleep(60);
    return none;
}

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    pthread_t thread;
    pthread_create(&thread, NULL, grow, NULL);
    pthread_exit(NULL);
}
