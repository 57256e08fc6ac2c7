/* The step between the judge and bubblewrap. It stays as bubblewrap's parent, so that it can end a sandbox that is still
 * being made: bubblewrap's child would wait for ever for a parent that was killed at that moment. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t group;

static void end_group(int number) {
    (void)number;
    kill(-group, SIGKILL);
    _exit(1);
}

#ifdef __linux__
#include <sched.h>

static bool map_root_and_nobody(pid_t process, const char *file) {
    char path[64], map[64];
    snprintf(path, sizeof path, "/proc/%d/%s", process, file);
    int length = snprintf(map, sizeof map, "0 0 1\n%d %d 1\n", NOBODY, NOBODY);
    int fd = open(path, O_WRONLY);
    return fd >= 0 && write(fd, map, (size_t)length) == length && close(fd) == 0;
}

/* Root needs two users: itself, to mount files from its private folders, and nobody, to run the program, because
 * RLIMIT_NPROC does not bind root. The kernel counts threads for each user namespace, so each run gets its own. Only
 * a process outside the namespace may map two users into it, so the parent does. */
static pid_t fork_with_two_users(void) {
    int made[2], mapped[2];
    char byte = 0;
    if (pipe2(made, O_CLOEXEC) != 0 || pipe2(mapped, O_CLOEXEC) != 0) fail("making a pipe");
    pid_t child = fork();
    if (child == 0) {
        close(mapped[1]);
        if (unshare(CLONE_NEWUSER) != 0) fail("creating a user namespace");
        if (write(made[1], &byte, 1) != 1 || read(mapped[0], &byte, 1) != 1) _exit(1);
    } else if (child > 0) {
        close(made[1]);
        if (read(made[0], &byte, 1) != 1) _exit(1);
        if (!map_root_and_nobody(child, "uid_map") || !map_root_and_nobody(child, "gid_map"))
            fail("mapping the user nobody into a user namespace");
        if (write(mapped[1], &byte, 1) != 1) _exit(1);
    }
    return child;
}
#else
static pid_t fork_with_two_users(void) { return fork(); }
#endif

/* Bubblewrap's outer process keeps its standard streams open and closes all others. With the program's streams among the
 * others, whoever talks to it sees at once when it closes one. */
static void move_streams(void) {
    if (dup2(0, PASSED_INPUT) < 0 || dup2(1, PASSED_OUTPUT) < 0) fail("passing the streams on");
    int nowhere = open("/dev/null", O_RDWR);
    if (nowhere < 0 || dup2(nowhere, 0) < 0 || dup2(nowhere, 1) < 0) fail("opening /dev/null");
    close(nowhere);
}

void enter(char **command) {
    /* Ctrl-C is for the judge alone. If it also ended the run, that would look like the run's result. */
    setsid();
    group = getpid();
    sigset_t none;
    sigemptyset(&none);
    signal(SIGTERM, end_group);
    sigprocmask(SIG_SETMASK, &none, NULL);
    move_streams();
    pid_t child = geteuid() == 0 ? fork_with_two_users() : fork();
    if (child < 0) fail("starting a process");
    if (child == 0) {
        execv(command[0], command);
        fail(command[0]);
    }
    close(PASSED_INPUT);
    close(PASSED_OUTPUT);
    while (waitpid(child, NULL, 0) < 0 && errno == EINTR) {}
    /* Something else may have killed bubblewrap, and left its child. */
    end_group(0);
    _exit(1);
}
