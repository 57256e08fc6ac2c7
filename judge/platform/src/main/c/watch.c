/* Stays with a program until it ends or passes a limit. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static int wake[2];
static volatile sig_atomic_t cancelled;

static void on_signal(int number) {
    int saved = errno;
    if (number != SIGCHLD) cancelled = 1;
    if (write(wake[1], "", 1) < 0) errno = saved;
}

/* Keeps the start and the end of standard error. Returns false when nothing more can be read now. */
static bool keep_errors(int fd, struct facts *facts) {
    char chunk[65536];
    ssize_t length = read(fd, chunk, sizeof chunk);
    for (ssize_t i = 0; i < length; i++, facts->error_bytes++) {
        if (facts->error_bytes < ERRORS_HEAD)
            facts->head[facts->error_bytes] = chunk[i];
        else
            facts->tail[(facts->error_bytes - ERRORS_HEAD) % ERRORS_TAIL] = chunk[i];
    }
    return length > 0;
}

/* Where bubblewrap is too old to give the scratch folders a size, only this bounds them. */
static bool scratch_overflows(void) {
    static const char *const FOLDERS[] = {SCRATCH_FOLDERS};
    struct statvfs disk;
    for (size_t i = 0; i < sizeof FOLDERS / sizeof *FOLDERS; i++)
        if (statvfs(FOLDERS[i], &disk) == 0 &&
            ((disk.f_blocks - disk.f_bfree) * disk.f_frsize > SCRATCH_BYTES || disk.f_files - disk.f_ffree > SCRATCH_FILES))
            return true;
    return false;
}

static void note_peak(struct holding held, struct facts *facts) {
    if (held.resident_bytes + held.other_bytes <= facts->peak_bytes) return;
    facts->peak_bytes = held.resident_bytes + held.other_bytes;
    facts->other_bytes = held.other_bytes;
}

static const char *passed_limit(const struct limits *limits, pid_t program, struct facts *facts) {
    struct usage usage = usage_now(program, limits->sandboxed && !limits->forked);
    struct stat output;
    note_peak((struct holding){.resident_bytes = usage.resident_bytes}, facts);
    if (limits->sandboxed)
        note_peak(limits->children ? (struct holding){usage.resident_bytes, held_together(usage.faults)}
                                   : held_now(limits, program, usage.faults),
                  facts);
    if (facts->peak_bytes > limits->memory_bytes) return "memory";
    if (limits->forked && usage_now(FORK_SERVER, false).resident_bytes > limits->memory_bytes) return "memory";
    if (facts->output >= 0 && fstat(facts->output, &output) == 0 && output.st_size > limits->output_bytes)
        return "output";
    if (limits->sandboxed && scratch_overflows()) return "output";
    if (limits->cpu_us && usage.cpu_us > limits->cpu_us) return "cpu";
    if (usage.threads > limits->threads) return "threads";
    if (limits->wall_us && facts->wall_us > limits->wall_us) {
        facts->waited_us = waited_for_cpu(program);
        return "wall";
    }
    return NULL;
}

/* Whether the program has ended. It stays a zombie, so that its process group cannot be reused before we kill it. */
bool has_ended(pid_t program) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)program, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid == program;
}

static void add_used(const struct rusage *used, struct facts *facts) {
    facts->cpu_us += (used->ru_utime.tv_sec + used->ru_stime.tv_sec) * 1000000LL + used->ru_utime.tv_usec +
                     used->ru_stime.tv_usec;
#ifdef __APPLE__
    long long peak = used->ru_maxrss;
#else
    long long peak = used->ru_maxrss * 1024LL;
#endif
    note_peak((struct holding){.resident_bytes = peak}, facts);
}

static void end_all(const struct limits *limits, pid_t program, struct facts *facts) {
    /* As PID 1, -1 is everything in the sandbox. Anywhere else it must never be used. A forked run is one process. */
    kill(limits->forked ? program : limits->sandboxed ? -1 : -program, SIGKILL);
    int status;
    struct rusage used;
    for (pid_t ended; (ended = wait4(limits->forked ? program : -1, &status, 0, &used)) > 0 || errno == EINTR;) {
        if (ended > 0) add_used(&used, facts);
        if (ended == program) facts->status = status;
    }
}

void begin_watching(const struct limits *limits) {
    if (limits->sandboxed && (dup2(PASSED_INPUT, 0) < 0 || dup2(PASSED_OUTPUT, 1) < 0)) fail("taking the streams over");
    const char *driver = getenv(DRIVER);
    if (driver && dup2(limits->sandboxed ? PASSED_DRIVER : open(driver, O_RDONLY), OPEN_DRIVER) < 0) fail("opening the driver");
    int unwanted = driver ? OPEN_DRIVER + 1 : 3;
    unsetenv(DRIVER);
    /* Whatever the judge's own parent left open is not for the program. */
#ifdef SYS_close_range
    if (syscall(SYS_close_range, unwanted, ~0U, 0) != 0)
#endif
        for (int fd = unwanted; fd < 1024; fd++) close(fd);
    private_pipe(wake);
    fcntl(wake[1], F_SETFL, O_NONBLOCK);
    signal(SIGCHLD, on_signal);
    if (!limits->sandboxed) {
        setsid();
        signal(SIGTERM, on_signal);
    }
}

/* Closes the input. With a fork server, the command is only the arguments that this run adds. */
void watch(const struct limits *limits, char **command, int input, struct facts *facts) {
    int errors[2];
    errors_pipe(errors);
    struct streams streams = {input, limits->piped ? 1 : nameless_file(), errors[1]};
    facts->output = limits->piped ? -1 : streams.output;
    if (limits->sandboxed) begin_holding();
    long long began = now_us(), looked = began;
    struct process started =
        limits->forked ? fork_program(limits, command, streams, facts) : start(limits, command, streams);
    pid_t program = started.id;
    int listener = started.listener;
    close(input);
    if (limits->piped) close(streams.output);

    /* The report's pipe is also our lifeline: when the judge dies, by any signal, it has no reader and poll says so. */
    struct pollfd watched[] = {{2, 0, 0}, {wake[0], POLLIN, 0}, {errors[0], POLLIN, 0}, {listener, POLLIN, 0}};
    const char *stopped = NULL;
    while (!stopped && !cancelled && !has_ended(program)) {
        if (poll(watched, 4, limits->wall_us ? TICK_MS : IDLE_TICK_MS) < 0) continue;
        char drained[64];
        if (watched[0].revents) cancelled = 1;
        if (watched[1].revents && read(wake[0], drained, sizeof drained) < 0) continue;
        if (watched[2].revents) keep_errors(errors[0], facts);
        if (watched[3].revents & POLLIN) {
            answer_call(listener, facts);
        } else if (watched[3].revents) {
            watched[3].fd = -1;
        }
        long long now = now_us();
        facts->wall_us = now - began;
        if (now - looked >= TICK_MS * 1000) {
            looked = now;
            stopped = passed_limit(limits, program, facts);
        }
    }
    facts->wall_us = now_us() - began;
    facts->stopped = stopped ? stopped : "none";
    end_all(limits, program, facts);
    if (cancelled) _exit(1);
    for (int i = 0; i < 32 && keep_errors(errors[0], facts); i++) {}
    close(errors[0]);
    close(errors[1]);
    if (!limits->forked && listener >= 0) close(listener);
}
