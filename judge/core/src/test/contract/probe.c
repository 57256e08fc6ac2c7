#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static volatile long sink;
static char *volatile kept[1000];

static long depth(long n) {
    if (n == 0) return 0;
    sink = depth(n - 1);
    return sink + 1;
}

static void tell(int allowed) { puts(allowed ? "allowed" : "denied"); }

int main(void) {
    char mode[20], word[500];
    if (scanf("%19s %499s", mode, word) != 2) return 1;
    int number = atoi(word);
    while (!strcmp(mode, "spin")) sink = 1;
    while (!strcmp(mode, "flood")) printf("%1000s\n", word);
    if (!strcmp(mode, "hold")) {
        for (int i = 0; i < number + 600; i++) {
            free(kept[i % number]);
            kept[i % number] = (char *)memset(malloc(1 << 20), 1, 1 << 20);
        }
        printf("%d\n", number);
    }
    if (!strcmp(mode, "crash")) abort();
    if (!strcmp(mode, "recurse")) printf("%ld\n", depth(number));
    if (!strcmp(mode, "read")) tell(fopen(word, "r") != NULL);
    if (!strcmp(mode, "write")) tell(fopen(word, "w") != NULL);
    if (!strcmp(mode, "connect")) {
        struct sockaddr_in to = {AF_INET, htons(number), {htonl(INADDR_LOOPBACK)}, {0}};
        tell(connect(socket(AF_INET, SOCK_STREAM, 0), (struct sockaddr *)&to, sizeof to) == 0);
    }
    if (!strcmp(mode, "spawn")) tell(system(word) == 0);
    return 0;
}
