/* Copies the files that a program is given into the folder in which it starts, where it may also change them. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static size_t prefix;

static int copy_entry(const char *path, const struct stat *about, int kind, struct FTW *place) {
    const char *what = "copying a data file";
    if (place->level == 0) return 0;
    if (kind == FTW_D && mkdir(path + prefix, 0777) != 0 && errno != EEXIST) fail(what);
    if (kind == FTW_F && S_ISREG(about->st_mode)) {
        int from = open(path, O_RDONLY), to = open(path + prefix, O_WRONLY | O_CREAT | O_TRUNC, 0666);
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
