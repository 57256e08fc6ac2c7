/* Copies the files that a program is given into the folder in which it starts, where it may also change them, and takes
 * its output from there. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static size_t prefix;

/* Zips and the cache keep no modes, so a script or a program is known by its start or its name. */
static mode_t mode_of(int file, const char *path) {
    char start[4] = {0};
    const char *ending = strrchr(path, '.');
    if (pread(file, start, sizeof start, 0) < 0) return 0666;
    return !memcmp(start, "#!", 2) || !memcmp(start, "\177ELF", 4) || (ending && !strcmp(ending, ".sh")) ? 0777 : 0666;
}

static int copy_entry(const char *path, const struct stat *about, int kind, struct FTW *place) {
    const char *what = "copying a data file";
    if (place->level == 0) return 0;
    if (kind == FTW_D && mkdir(path + prefix, 0777) != 0 && errno != EEXIST) fail(what);
    if (kind == FTW_F && S_ISREG(about->st_mode) && strcmp(path + place->base, EMPTY_FOLDER) != 0) {
        int from = open(path, O_RDONLY), to = open(path + prefix, O_WRONLY | O_CREAT | O_TRUNC, mode_of(from, path));
        if (from < 0 || to < 0) fail(what);
        copy_all(from, to, what);
        close(from);
        close(to);
    }
    return 0;
}

void furnish(void) {
    mode_t usual = umask(0);
    for (int number = 0;; number++) {
        char folder[32];
        prefix = (size_t)snprintf(folder, sizeof folder, DATA "%d/.", number) + 1;
        if (access(folder, F_OK) != 0) break;
        if (nftw(folder, copy_entry, 16, FTW_PHYS) != 0) fail("listing the data files");
    }
    umask(usual);
}

/* Leaves the input at its end, so that the program finds nothing on its standard input. */
void place_input(int input, const char *name) {
    const char *what = "writing the input file";
    int to = open(name, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (to < 0 || fchmod(to, 0666) != 0) fail(what);
    copy_all(input, to, what);
    close(to);
}

/* The program is dead by now. A link, a pipe or a folder of that name is no file. */
void take_output(const char *name, long long limit, struct facts *facts) {
    struct stat about;
    if (fstat(facts->output, &about) == 0 && about.st_size > limit) return;
    int file = open(name, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    facts->unwritten = file < 0 || fstat(file, &about) != 0 || !S_ISREG(about.st_mode);
    if (!facts->unwritten) facts->output = file;
}
