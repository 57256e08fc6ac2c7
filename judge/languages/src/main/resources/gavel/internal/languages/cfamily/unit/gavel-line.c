/* Students write their own malloc, strlen and write, so this calls none of them. */
#include "gavel-line.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <unwind.h>

enum { ASKS = 250, TELLS = 251, LONGEST = 4000, MOST_FRAMES = 60 };

static unsigned char mark[8], listing, wanted[4 << 20], event[4 * LONGEST];
static char current[LONGEST], message[LONGEST];
static const char *outcome;
static long process, wanted_bytes, event_bytes;

__attribute__((noreturn)) static void leave(void) {
    for (;;) syscall(SYS_exit_group, 0);
}

static void take(unsigned char *into, long bytes) {
    for (long got; bytes > 0; into += got, bytes -= got)
        if ((got = syscall(SYS_read, ASKS, into, bytes)) <= 0) leave();
}

static long take_number(int bytes) {
    unsigned char digits[8];
    long number = 0;
    take(digits, bytes);
    for (int i = 0; i < bytes; i++) number = number << 8 | digits[i];
    return number;
}

static void put_number(long number, int bytes) {
    while (bytes--) event[event_bytes++] = (unsigned char)(number >> 8 * bytes);
}

static void put_text(const char *text) {
    int length = 0;
    while (length < LONGEST - 1 && text[length]) length++;
    put_number(length, 4);
    for (int i = 0; i < length; i++) event[event_bytes++] = (unsigned char)text[i];
}

static void copy(char *into, const char *text) {
    int i = 0;
    for (; i < LONGEST - 1 && text[i]; i++) into[i] = text[i];
    into[i] = 0;
}

/* The text stands twice, as a listed test has a name and a plain name. A child of a test says nothing. */
static void tell(const char *kind, const char *key, const char *text, int times, int awaited) {
    if (syscall(SYS_getpid) != process) return;
    for (event_bytes = 0; event_bytes < 8; event_bytes++) event[event_bytes] = mark[event_bytes];
    put_text(kind);
    put_text(key);
    put_number(times, 8);
    while (times--) put_text(text);
    for (long sent = 0, now; sent < event_bytes; sent += now)
        if ((now = syscall(SYS_write, TELLS, event + sent, event_bytes - sent)) <= 0) leave();
    if (awaited) take_number(1);
}

int gavel_is_listing(void) { return listing; }

int gavel_is_wanted(const char *id) {
    for (long at = 0; at < wanted_bytes; at++) {
        const char *rest = id;
        while (*rest && wanted[at] == (unsigned char)*rest) at++, rest++;
        if (!*rest && !wanted[at]) return 1;
        while (wanted[at]) at++;
    }
    return 0;
}

void gavel_list(const char *id, const char *name, int disabled) { tell(disabled ? "DISABLED" : "LISTED", id, name, 2, 0); }

void gavel_begin(const char *id) {
    copy(current, id);
    outcome = 0;
    tell("STARTED", current, "", 0, 0);
}

void gavel_note(const char *kind, const char *text) {
    if (outcome) return;
    outcome = kind;
    copy(message, text);
}

void gavel_end(void) {
    tell(outcome ? outcome : "PASSED", current, outcome ? message : "", 1, 1);
    current[0] = 0;
}

void gavel_missing(const char *text) {
    tell("MISSING", current, text, 1, 1);
    syscall(SYS_exit_group, 1);
    leave();
}

static _Unwind_Reason_Code show_frame(struct _Unwind_Context *frame, void *left) {
    int is_exact;
    char text[] = "gavel-frame 0000000000000000\n";
    /* A return address lies after its call. */
    unsigned long long address = _Unwind_GetIPInfo(frame, &is_exact);
    address -= !is_exact;
    for (int i = 27; i >= 12; i--, address >>= 4) text[i] = "0123456789abcdef"[address & 15];
    syscall(SYS_write, 2, text, sizeof text - 1);
    return --*(int *)left > 0 ? _URC_NO_REASON : _URC_END_OF_STACK;
}

/* The judge turns these addresses into a line. */
static void on_crash(int number) {
    int left = MOST_FRAMES;
    syscall(SYS_write, 2, "\n", 1);
    _Unwind_Backtrace(show_frame, &left);
    raise(number);
}

/* Runs before any constructor of the work's. */
static void open_line(void) {
    static char stack[1 << 17];
    static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP};
    static struct sigaction action = {.sa_handler = on_crash, .sa_flags = SA_ONSTACK | SA_RESETHAND | SA_NODEFER};
    static stack_t spare = {.ss_sp = stack, .ss_size = sizeof stack};
    long nowhere = syscall(SYS_openat, AT_FDCWD, "/dev/null", O_RDWR);
    syscall(SYS_dup3, 0, ASKS, O_CLOEXEC);
    syscall(SYS_dup3, 1, TELLS, O_CLOEXEC);
    syscall(SYS_dup3, nowhere, 0, 0);
    syscall(SYS_dup3, nowhere, 1, 0);
    syscall(SYS_close, nowhere);
    process = syscall(SYS_getpid);
    take(mark, sizeof mark);
    take(&listing, 1);
    for (long left = take_number(8); left > 0; left--) {
        long bytes = take_number(4);
        if (wanted_bytes + bytes >= (long)sizeof wanted) leave();
        take(wanted + wanted_bytes, bytes);
        wanted_bytes += bytes + 1;
    }
    sigaltstack(&spare, 0);
    for (unsigned i = 0; i < sizeof CRASHES / sizeof *CRASHES; i++) sigaction(CRASHES[i], &action, 0);
    tell("READY", "", "", 0, 1);
    gavel_begin("*");
}

__attribute__((section(".preinit_array"), used)) static void (*first)(void) = open_line;

int __wrap_main(int count, char **arguments) {
    gavel_begin("");
    gavel_run(count, arguments);
    tell("END", "", "", 0, 1);
    leave();
}
