/* The step between the judge and bubblewrap. */
#include "supervisor.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sched.h>

static bool map_root_and_nobody(pid_t process, const char *file) {
    char path[64], map[64];
    snprintf(path, sizeof path, "/proc/%d/%s", process, file);
    int length = snprintf(map, sizeof map, "0 0 1\n%d %d 1\n", NOBODY, NOBODY);
    int fd = open(path, O_WRONLY);
    return fd >= 0 && write(fd, map, (size_t)length) == length;
}

/* Root needs two users: itself, to mount files from its private folders, and nobody, to run the program, because
 * RLIMIT_NPROC does not bind root. The kernel counts threads for each user namespace, so each run gets its own. Only
 * a process outside the namespace may map two users into it, hence the short-lived helper. */
static void enter_namespace_with_two_users(void) {
    int ready[2];
    pid_t self = getpid();
    if (pipe(ready) != 0) fail("making a pipe");
    pid_t helper = fork();
    if (helper < 0) fail("starting a process");
    if (helper == 0) {
        char byte;
        close(ready[1]);
        if (read(ready[0], &byte, 1) != 1) _exit(1);
        if (!map_root_and_nobody(self, "uid_map") || !map_root_and_nobody(self, "gid_map"))
            fail("mapping the user nobody into a user namespace");
        _exit(0);
    }
    if (unshare(CLONE_NEWUSER) != 0) fail("creating a user namespace");
    int status;
    if (write(ready[1], "", 1) != 1 || waitpid(helper, &status, 0) < 0 || status != 0) _exit(1);
    close(ready[0]);
    close(ready[1]);
}
#endif

void enter(char **command) {
    /* Ctrl-C is for the judge alone. If it also ended the run, that would look like the run's result. */
    setsid();
#ifdef __linux__
    if (geteuid() == 0) enter_namespace_with_two_users();
#endif
    execv(command[0], command);
    fail(command[0]);
}
