/* What the program gives up just before it starts. */
#include "supervisor.h"

#include <errno.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

/* Never above the hard limit that we were given, which only root could raise. */
static void limit(int resource, long long value) {
    struct rlimit bounds;
    if (getrlimit(resource, &bounds) != 0) fail("reading a resource limit");
    if ((rlim_t)value < bounds.rlim_max) bounds.rlim_max = (rlim_t)value;
    bounds.rlim_cur = bounds.rlim_max;
    if (setrlimit(resource, &bounds) != 0) fail("setting a resource limit");
}

#ifdef __linux__
#include <grp.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/utsname.h>

/* Ways to other processes, to namespaces, to rarely used parts of the kernel, and to memory that RSS does not show. */
static const char *const REFUSED[] = {
    "ptrace", "process_vm_readv", "process_vm_writev", "pidfd_getfd", "kcmp", "unshare", "setns", "mount", "umount2",
    "pivot_root", "chroot", "open_tree", "move_mount", "fsopen", "fspick", "mount_setattr", "open_by_handle_at", "bpf",
    "perf_event_open", "userfaultfd", "io_uring_setup", "keyctl", "add_key", "request_key", "syslog", "modify_ldt",
    "memfd_create", "memfd_secret", "shmget", "msgget", "semget", "mq_open", "vmsplice", "inotify_init",
    "inotify_init1", "fanotify_init", "sched_setscheduler", "sched_setattr", "setpriority",
};

static void must(int result) {
    if (result < 0) {
        errno = -result;
        fail("installing the seccomp filter");
    }
}

static void filter_system_calls(bool children) {
    const uint32_t refuse = SCMP_ACT_ERRNO(EPERM);
    scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ALLOW);
    if (!filter) fail("starting the seccomp filter");
    must(seccomp_attr_set(filter, SCMP_FLTATR_ACT_BADARCH, SCMP_ACT_KILL_PROCESS));
    for (size_t i = 0; i < sizeof REFUSED / sizeof *REFUSED; i++) {
        int call = seccomp_syscall_resolve_name(REFUSED[i]);
        if (call != __NR_SCMP_ERROR) must(seccomp_rule_add(filter, refuse, call, 0));
    }
    must(seccomp_rule_add(filter, refuse, SCMP_SYS(socket), 1, SCMP_A0(SCMP_CMP_NE, AF_UNIX)));
    /* A filter cannot read clone3's flags. On ENOSYS the C library falls back to clone. */
    must(seccomp_rule_add(filter, SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(clone3), 0));
    if (children) {
        must(seccomp_rule_add(filter, refuse, SCMP_SYS(clone), 1,
                              SCMP_A0(SCMP_CMP_MASKED_EQ, CLONE_NEWUSER, CLONE_NEWUSER)));
    } else {
        must(seccomp_rule_add(filter, refuse, SCMP_SYS(clone), 1, SCMP_A0(SCMP_CMP_MASKED_EQ, CLONE_THREAD, 0)));
        must(seccomp_rule_add(filter, refuse, SCMP_SYS(fork), 0));
        must(seccomp_rule_add(filter, refuse, SCMP_SYS(vfork), 0));
    }
    /* A program of our own user could lower the supervisor's limits, and so turn its verdict into a judge error. */
    must(seccomp_rule_add(filter, refuse, SCMP_SYS(prlimit64), 1, SCMP_A0(SCMP_CMP_MASKED_EQ, 0xffffffff, 1)));
    must(seccomp_load(filter));
}

static bool linux_5_14(void) {
    struct utsname kernel;
    int major, minor;
    return uname(&kernel) == 0 && sscanf(kernel.release, "%d.%d", &major, &minor) == 2 &&
           (major > 5 || (major == 5 && minor >= 14));
}

/* A request that the kernel refuses leaves no trace in RSS, and the program then crashes. To tell that from other
 * crashes, we are told of each mapping above the memory limit. The filter is put on the supervisor, which makes no
 * such request, and is inherited. Returns -1 where the kernel cannot do it. */
int listen_for_large_requests(long long bytes) {
    if (!linux_5_14() || seccomp_api_get() < 5) return -1;
    scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ALLOW);
    if (!filter ||
        seccomp_rule_add(filter, SCMP_ACT_NOTIFY, SCMP_SYS(mmap), 2, SCMP_A1(SCMP_CMP_GT, (scmp_datum_t)bytes),
                         SCMP_A2(SCMP_CMP_MASKED_EQ, PROT_WRITE, PROT_WRITE)) != 0 ||
        seccomp_load(filter) != 0)
        return -1;
    return seccomp_notify_fd(filter);
}

/* Lets one such request go ahead, and returns its size. */
long long permit_large_request(int listener) {
    struct seccomp_notif *request;
    struct seccomp_notif_resp *response;
    long long bytes = 0;
    if (seccomp_notify_alloc(&request, &response) != 0) fail("answering a request for memory");
    if (seccomp_notify_receive(listener, request) == 0) {
        bytes = request->data.args[1] >> 62 ? 1LL << 62 : (long long)request->data.args[1];
        response->id = request->id;
        response->flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE;
        seccomp_notify_respond(listener, response);
    }
    seccomp_notify_free(request, response);
    return bytes;
}

static void give_up_privileges(const struct limits *limits) {
    if (geteuid() == 0 && (setgroups(0, NULL) != 0 || setgid(NOBODY) != 0 || setuid(NOBODY) != 0))
        fail("changing to the user nobody");
    /* Older kernels count all of the user's threads on the machine. There only watch.c bounds them. */
    if (linux_5_14()) limit(RLIMIT_NPROC, limits->threads);
    filter_system_calls(limits->children);
}
#else
int listen_for_large_requests(long long bytes) { return (void)bytes, -1; }
long long permit_large_request(int listener) { return (void)listener, 0; }
static void give_up_privileges(const struct limits *limits) { (void)limits; }
#endif

void confine(const struct limits *limits) {
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_NOFILE, 256);
    limit(RLIMIT_STACK, limits->stack_bytes);
    limit(RLIMIT_FSIZE, limits->output_bytes >= SCRATCH_BYTES ? limits->output_bytes + 1 : SCRATCH_BYTES);
    /* Only a backstop: watch.c is more exact. */
    if (limits->cpu_us) limit(RLIMIT_CPU, limits->cpu_us / 1000000 + 2);
    if (limits->sandboxed) give_up_privileges(limits);
}
