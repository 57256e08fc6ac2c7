#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* Answers only if it finds nothing of an earlier test, and then leaves all that it can. */
int main(void) {
    const char *places[] = {"kept", "/tmp/also", "../out/kept", "/dev/shm/kept"};
    struct stat folder;
    int found = stat(".", &folder) != 0 || (folder.st_mode & 0777) != 0777;
    for (int i = 0; i < 4; i++) found |= access(places[i], F_OK) == 0;
    for (int i = 0; i < 4; i++) close(creat(places[i], 0666));
    chmod(".", 0775);
    printf("%d\n", found ? 0 : 42);
}
