/* The supervisor is the trusted parent of every program that Gavel runs. In the sandbox it is PID 1. It starts the
 * program under its limits, watches it, and writes the measured facts to its own standard error, which the program
 * cannot reach. It knows no verdicts. SupervisorReport.java reads what report.c writes. */
#ifndef SUPERVISOR_H
#define SUPERVISOR_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

enum { NOBODY = 65534, ERRORS_HEAD = 48 * 1024, ERRORS_TAIL = 16 * 1024, SCRATCH_BYTES = 64 << 20, SCRATCH_FILES = 10000 };

/* Where a sandboxed supervisor finds the program's standard streams. */
enum { PASSED_INPUT = 3, PASSED_OUTPUT = 4 };

/* With a number from 0 after it: the folders whose files the program is given. */
#define DATA "../data"

/* The folder whose files go into the report, from the folder in which the program starts. */
#define RESULTS "../out"

struct limits {
    long long cpu_us, wall_us; /* 0 is no limit: the judge times a long-running program itself */
    long long memory_bytes, output_bytes, stack_bytes, threads;
    bool children;  /* may start processes */
    bool piped;     /* talks through the supervisor's own standard input and output */
    bool sandboxed; /* we are PID 1 */
    const char *input_file, *output_file; /* in the program's folder, in place of its standard streams; or empty */
};

struct usage {
    long long cpu_us, resident_bytes, threads;
};

struct facts {
    int status;
    const char *stopped; /* the limit for which the program was killed, or "none" */
    long long cpu_us, wall_us, waited_us, peak_bytes;
    long long refused_bytes; /* its largest request for memory that the kernel would not grant */
    bool tried_process, killed_itself;
    bool unwritten; /* it left no output file */
    int output; /* a file, or -1 if piped */
    char head[ERRORS_HEAD], tail[ERRORS_TAIL];
    long long error_bytes;
};

/* enter.c */
_Noreturn void enter(char **command);

/* confine.c */
int confine(const struct limits *limits);
void answer_call(int listener, struct facts *facts);

/* furnish.c */
void furnish(void);
void place_input(int input, const char *name);
void take_output(const char *name, long long limit, struct facts *facts);

/* start.c */
void private_pipe(int ends[2]);
int nameless_file(void);
int copy_of_input(void);
pid_t start(const struct limits *limits, char **command, int input, int output, int errors, int *listener);

/* usage.c */
struct usage usage_now(pid_t program, bool sandboxed);
long long waited_for_cpu(pid_t program);

/* watch.c */
void watch(const struct limits *limits, char **command, struct facts *facts);

/* report.c */
void report(const struct facts *facts, long long output_limit);
_Noreturn void fail(const char *what);
void copy_all(int from, int to, const char *what);

#endif
