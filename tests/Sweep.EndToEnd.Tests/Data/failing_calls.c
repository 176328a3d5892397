// Preloaded into Sweep, this makes one system call fail as a network file system's can.
// FAILING_CALL is fsync, pread or flock. It fails for every file whose path contains FAILING_PATH and that has FAILING_SIZE bytes or more.
// With flock-granted, flock succeeds and locks nothing, as it seems to from two machines on a mount with local locks.
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static int is_to_fail(const char *call, int descriptor, int error)
{
    char entry[32], target[PATH_MAX] = "";
    struct stat status;
    snprintf(entry, sizeof entry, "/proc/self/fd/%d", descriptor);
    if (strcmp(call, getenv("FAILING_CALL")) != 0 || readlink(entry, target, sizeof target - 1) < 0 || fstat(descriptor, &status) != 0
        || strstr(target, getenv("FAILING_PATH")) == NULL || status.st_size < atol(getenv("FAILING_SIZE")))
    {
        return 0;
    }

    errno = error;
    return 1;
}

int fsync(int descriptor)
{
    return is_to_fail("fsync", descriptor, EDQUOT) ? -1 : syscall(SYS_fsync, descriptor);
}

int flock(int descriptor, int operation)
{
    if (is_to_fail("flock-granted", descriptor, 0))
    {
        return 0;
    }

    return is_to_fail("flock", descriptor, ENOSYS) ? -1 : syscall(SYS_flock, descriptor, operation);
}

ssize_t pread64(int descriptor, void *bytes, size_t count, off64_t offset)
{
    return is_to_fail("pread", descriptor, EIO) ? -1 : syscall(SYS_pread64, descriptor, bytes, count, offset);
}
