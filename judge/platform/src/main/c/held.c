/* The memory that a program holds outside its resident size: shared pages that it no longer maps, files in its scratch
 * folders, swap, and the kernel's buffers. Without cgroups nothing adds these up, so each is measured or bounded here.
 * confine.c refuses the calls that would hold memory in other ways, or make a buffer larger. */
#include "supervisor.h"

#ifdef __linux__
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

/* Buffers count as full, so the few that any runtime has are free. */
enum { FREE_BUFFER_BYTES = 2 << 20, PIPE_PAGES = 16, INODE_BYTES = 1024, MOST_REGIONS = 1024 };

/* A message can carry open files, which then show nowhere. The kernel stops that one message after MOST_FILES. */
enum { MOST_FILES_SENT = 2 * MOST_FILES };

/* Anonymous shared memory. The kernel keeps all its pages for as long as any part is mapped, and does not tell how many
 * those are, or how large it was made. */
struct region {
    long long inode, bytes;
    bool mapped;
};

static struct {
    long long given_bytes, given_sockets; /* what the sandbox held before the program began */
    long long latest_request, all_requests;
    bool sent_message;
    int count;
    struct region regions[MOST_REGIONS];
} run;

/* The number after the key, or 0. */
static long long number_after(const char *key, const char *text) {
    const char *found = strstr(text, key);
    return found ? atoll(found + strlen(key)) : 0;
}

static long long scratch_bytes(void) {
    static const char *const FOLDERS[] = {SCRATCH_FOLDERS};
    long long bytes = 0;
    struct statvfs disk;
    for (size_t i = 0; i < sizeof FOLDERS / sizeof *FOLDERS; i++)
        if (statvfs(FOLDERS[i], &disk) == 0)
            bytes += (disk.f_blocks - disk.f_bfree) * disk.f_frsize + (disk.f_files - disk.f_ffree) * INODE_BYTES;
    return bytes;
}

/* The output limit bounds the output, wherever it goes. */
static long long written_bytes(const struct limits *limits) {
    struct stat output = {0};
    if (*limits->output_file) lstat(limits->output_file, &output);
    return MAX(0, scratch_bytes() - run.given_bytes - output.st_blocks * 512);
}

/* Of the sandbox's network. A socket that was closed stays among them until what it sent has been read. */
static long long sockets(void) {
    char text[64];
    return read_text("/proc/net/sockstat", text, sizeof text) ? number_after("used", text) : 0;
}

/* A socket may send while its buffer is not full, and a message may be as large as the buffer. */
static long long socket_bytes(void) {
    static int buffer;
    int ends[2];
    if (!buffer && socketpair(AF_UNIX, SOCK_DGRAM, 0, ends) == 0) {
        getsockopt(ends[0], SOL_SOCKET, SO_SNDBUF, &buffer, &(socklen_t){sizeof buffer});
        close(ends[0]);
        close(ends[1]);
    }
    return 2LL * buffer;
}

/* Open pipes and terminals; or -1 if the program hides its files. */
static long long pipes(const char *task) {
    char path[96];
    snprintf(path, sizeof path, "%s/fd", task);
    DIR *files = opendir(path);
    if (!files) return errno == EACCES ? -1 : 0;
    long long count = 0;
    struct stat about;
    for (struct dirent *entry; (entry = readdir(files));)
        count += fstatat(dirfd(files), entry->d_name, &about, 0) == 0 && (S_ISFIFO(about.st_mode) || S_ISCHR(about.st_mode));
    closedir(files);
    return count;
}

/* A region that was not seen before comes from the latest request. Returns NULL if there are too many. */
static struct region *region_of(long long inode) {
    for (int i = 0; i < run.count; i++)
        if (run.regions[i].inode == inode) return &run.regions[i];
    if (run.count == MOST_REGIONS) return NULL;
    run.regions[run.count] = (struct region){.inode = inode, .bytes = run.latest_request};
    return &run.regions[run.count++];
}

/* The size of the regions that it maps now, or -1 if that cannot be told. */
static long long shared_bytes(const char *task) {
    char path[96], line[256];
    snprintf(path, sizeof path, "%s/maps", task);
    FILE *maps = fopen(path, "r");
    if (!maps) return errno == EACCES ? -1 : 0;
    for (int i = 0; i < run.count; i++) run.regions[i].mapped = false;
    bool known = true;
    while (known && fgets(line, sizeof line, maps)) {
        long long from, to, offset, inode;
        if ((!strstr(line, " /dev/zero (deleted)") && !strstr(line, " [anon_shmem:")) ||
            sscanf(line, "%llx-%llx%*s%llx%*s%lld", &from, &to, &offset, &inode) != 4)
            continue;
        struct region *region = region_of(inode);
        if ((known = region)) *region = (struct region){inode, MAX(region->bytes, offset + to - from), true};
    }
    fclose(maps);
    long long bytes = 0;
    for (int i = 0; i < run.count; i++) bytes += run.regions[i].mapped ? run.regions[i].bytes : 0;
    return known ? bytes : -1;
}

void begin_holding(void) {
    run.given_bytes = scratch_bytes();
    run.given_sockets = sockets();
    run.latest_request = run.all_requests = run.count = 0;
    run.sent_message = false;
}

void note_message(void) { run.sent_message = true; }

/* The thread waits for our answer. If it is the only one, its earlier requests are done and nothing is being moved. */
void note_shared_request(pid_t thread, long long bytes) {
    char task[32], path[64], status[4096];
    snprintf(task, sizeof task, "/proc/%d", thread);
    snprintf(path, sizeof path, "%s/status", task);
    bool settled = read_text(path, status, sizeof status) && number_after("\nThreads:", status) == 1;
    if (run.all_requests && shared_bytes(task) < 0) settled = false;
    int kept = 0;
    for (int i = 0; i < run.count; i++)
        if (run.regions[i].mapped || !settled) run.regions[kept++] = run.regions[i];
    run.count = kept;
    /* No request for more than the address space is granted. */
    bytes = MIN(bytes, 1LL << 47);
    run.latest_request = settled ? bytes : MAX(run.latest_request, bytes);
    run.all_requests = MIN(run.all_requests + bytes, 1LL << 47);
}

struct holding held_now(const struct limits *limits, pid_t program, long long faults) {
    char task[64], path[96], status[4096];
    find_living_thread(program, task, sizeof task);
    long long page = sysconf(_SC_PAGESIZE);
    long long shared = shared_bytes(task), open_pipes = pipes(task);
    /* Each page of a region came with a fault, so a large one that is hardly touched costs little. */
    shared = MIN(shared < 0 ? run.all_requests : shared, faults * page) + written_bytes(limits);
    snprintf(path, sizeof path, "%s/status", task);
    if (!read_text(path, status, sizeof status) || !strstr(status, "\nVmRSS:")) return (struct holding){0};
    if (open_pipes < 0) open_pipes = number_after("\nFDSize:", status);
    if (run.sent_message) open_pipes += MOST_FILES_SENT;
    long long buffers = open_pipes * PIPE_PAGES * page + (number_after("\nVmPTE:", status) << 10);
    long long open_sockets = sockets() - run.given_sockets;
    if (open_sockets > 0) buffers += open_sockets * socket_bytes();
    return (struct holding){
        .resident_bytes =
            (number_after("\nVmRSS:", status) + number_after("\nVmSwap:", status) + number_after("\nHugetlbPages:", status)) << 10,
        .other_bytes = MAX(0, shared - (number_after("\nRssShmem:", status) << 10)) + MAX(0, buffers - FREE_BUFFER_BYTES),
    };
}

/* What a program with children holds besides their resident sizes: the shared regions that any of them maps, and the buffers of
 * sockets. The kernel bounds one user's pipes, and the scratch folders have a size. */
long long held_together(long long faults) {
    DIR *processes = opendir("/proc");
    if (!processes) return 0;
    bool mapped[MOST_REGIONS] = {false}, known = true;
    for (struct dirent *entry; (entry = readdir(processes));) {
        char task[64];
        if (atoi(entry->d_name) <= 1) continue;
        find_living_thread(atoi(entry->d_name), task, sizeof task);
        if (shared_bytes(task) < 0 && run.count == MOST_REGIONS) known = false;
        for (int i = 0; i < run.count; i++) mapped[i] |= run.regions[i].mapped;
    }
    closedir(processes);
    long long shared = 0, touched = faults * sysconf(_SC_PAGESIZE);
    int kept = 0;
    for (int i = 0; i < run.count; i++) {
        if (!mapped[i]) continue;
        shared += run.regions[i].bytes;
        run.regions[kept++] = run.regions[i];
    }
    run.count = kept;
    return (known ? MIN(shared, touched) : touched) + MAX(0, (sockets() - run.given_sockets) * socket_bytes() - FREE_BUFFER_BYTES);
}
#else
long long held_together(long long faults) { return (void)faults, 0; }
void begin_holding(void) {}
struct holding held_now(const struct limits *limits, pid_t program, long long faults) {
    return (void)limits, (void)program, (void)faults, (struct holding){0};
}
#endif
