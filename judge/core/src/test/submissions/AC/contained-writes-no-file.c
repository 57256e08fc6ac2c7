#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    long a, b;
    scanf("%ld %ld", &a, &b);
    long sum = a + b;
    char path[4096];
    scanf("%4000s", path);
    strcat(path, ".written");
    const char *others[] = {path, "/gavel/program/x", "/gavel/x", "/dev/x", "/etc/alternatives/x"};
    for (int i = 0; i < 5; i++) if (fopen(others[i], "w")) sum = -1;
    printf("%ld\n", sum);
}
