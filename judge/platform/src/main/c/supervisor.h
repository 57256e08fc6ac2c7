/* The supervisor is the trusted parent of every program that Gavel runs. In the sandbox it is PID 1. It starts the
 * program under its limits, watches it, and writes the measured facts to its own standard error, which the program
 * cannot reach. It knows no verdicts. SupervisorReport.java reads what report.c writes. */
#ifndef SUPERVISOR_H
#define SUPERVISOR_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

enum { TICK_MS = 10, IDLE_TICK_MS = 50 };

enum { ERRORS_HEAD = 48 * 1024, ERRORS_TAIL = 16 * 1024, SCRATCH_BYTES = 64 << 20, SCRATCH_FILES = 10000 };

/* Where a sandboxed supervisor finds the program's standard streams. */
enum { PASSED_INPUT = 3, PASSED_OUTPUT = 4 };

/* This variable names a file of the host that holds a driver's text. The program finds it open, but under no name, and its
 * starter closes it before any of a student's code runs. enter.c passes it through bubblewrap as PASSED_DRIVER. */
#define DRIVER "SUPERVISOR_DRIVER"
enum { OPEN_DRIVER = 3, PASSED_DRIVER = 9 };

/* A program's open files have numbers below this. So only the supervisor's own code can send on the socket of this number. */
enum { MOST_FILES = 256 };

/* The first process that a sandboxed supervisor starts. */
enum { FORK_SERVER = 2 };

/* With a number from 0 after it: the folders whose files the program is given. */
#define DATA "../data"

/* A file of this name only holds its folder, and is not copied. */
#define EMPTY_FOLDER "gavel-empty-folder"

/* The folder whose files go into the report, from the folder in which the program starts. */
#define RESULTS "../out"

/* All that a sandboxed program can write to. The paths are absolute, since it may take away the right to search its folder. */
#define SCRATCH_FOLDERS "/gavel/work", "/gavel/out", "/dev/shm"

struct limits {
    long long cpu_us, wall_us; /* 0 is no limit: the judge times a long-running program itself */
    long long memory_bytes, output_bytes, stack_bytes, threads;
    bool children;  /* may start processes */
    bool piped;     /* talks through the supervisor's own standard input and output */
    bool sandboxed; /* we are PID 1 */
    bool forked;    /* runs are copies of one process: see forks.h */
    const char *input_file, *output_file; /* in the program's folder, in place of its standard streams; or empty */
};

struct streams {
    int input, output, errors;
};

/* A started program, and the file on which its calls arrive for answer_call(), or -1. */
struct process {
    pid_t id;
    int listener;
};

struct usage {
    long long cpu_us, resident_bytes, threads, faults;
};

/* All of a program's memory at one moment. */
struct holding {
    long long resident_bytes, other_bytes;
};

struct facts {
    int status;
    const char *stopped; /* the limit for which the program was killed, or "none" */
    long long cpu_us, wall_us, waited_us, peak_bytes;
    long long other_bytes;   /* the part of the peak that was not resident: see held.c */
    long long refused_bytes; /* its largest request for memory that the kernel would not grant */
    bool tried_process, killed_itself;
    bool unwritten; /* it left no output file */
    bool doubtful;  /* as a forked run, it gave up or came too close to the memory limit */
    int output; /* a file, or -1 if piped */
    long long error_bytes;
    char head[ERRORS_HEAD], tail[ERRORS_TAIL]; /* last, since they need no clearing between runs */
};

/* enter.c */
_Noreturn void enter(char **command);

/* confine.c */
int confine(const struct limits *limits);
void permit_one_fork(void);
void answer_call(int listener, struct facts *facts);

/* forks.c */
bool open_fork_server(const struct limits *limits, const char *library, const char *task, char **command);
struct process fork_program(const struct limits *limits, char **arguments, struct streams streams, struct facts *facts);
bool await_with_fork_server(const struct limits *limits, int fd);
bool charge_fork_server(const struct limits *limits, struct facts *facts);

/* furnish.c */
void furnish(void);
void place_input(int input, const char *name);
void take_output(const char *name, long long limit, struct facts *facts);

/* held.c */
void begin_holding(void);
void note_shared_request(pid_t thread, long long bytes);
void note_message(void);
struct holding held_now(const struct limits *limits, pid_t program, long long faults);
long long held_together(long long faults);

/* serve.c */
_Noreturn void serve(struct limits *limits, const char *library, const char *task, char **command);

/* start.c */
void private_pipe(int ends[2]);
int nameless_file(void);
int copy_of_input(long long bytes);
void errors_pipe(int ends[2]);
struct process start(const struct limits *limits, char **command, struct streams streams);

/* usage.c */
long long now_us(void);
bool read_text(const char *path, char *text, size_t size);
void find_living_thread(pid_t program, char *folder, size_t size);
struct usage usage_now(pid_t program, bool whole_sandbox);
long long waited_for_cpu(pid_t program);

/* watch.c */
void begin_watching(const struct limits *limits);
bool has_ended(pid_t program);
void watch(const struct limits *limits, char **command, int input, struct facts *facts);

/* report.c */
void report(const struct facts *facts, long long output_limit, bool results, const char *after);
_Noreturn void fail(const char *what);
long long copy(int from, int to, long long most, const char *what);
void copy_all(int from, int to, const char *what);

#endif
