#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <pthread.h>

void *rest(void *none) {
    sleep(20);
    return none;
}

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    pthread_attr_t small;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, 65536);
    int started = 0;
    for (pthread_t thread; started < 1000 && pthread_create(&thread, &small, rest, NULL) == 0; ) started++;
    if (started > 256) sum = -1;
    printf("%ld\n", sum);
}
