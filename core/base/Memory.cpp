#include "base/Memory.h"

#include "base/Limits.h"

#include <thread>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace mcx {

void expectManyAllocations([[maybe_unused]] qint64 bytes)
{
#ifdef __GLIBC__
    constexpr int usualPad = 128 * limits::KiB;
    constexpr int largestPiece = 32 * limits::MiB;
    // Room that is set aside counts against such a limit, also while it is unused.
    for (const auto resource : {RLIMIT_DATA, RLIMIT_AS})
        if (rlimit limit{}; bytes < largestPiece || getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY)
            return;
    const auto room = int(std::min(bytes, 1024 * limits::MiB));
    mallopt(M_MMAP_THRESHOLD, largestPiece);
    mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
    mallopt(M_TOP_PAD, room);
    auto* start = static_cast<char*>(sbrk(0));
    void* volatile piece = malloc(largestPiece / 2);
    const auto* end = static_cast<char*>(sbrk(0));
    const qint64 intoPage = qint64(quintptr(start)) % sysconf(_SC_PAGESIZE);
    madvise(start - intoPage, size_t(end - start + intoPage), MADV_HUGEPAGE);
    // Clearing the pages is work for another core. Most of them will be used.
    std::thread([from = start - intoPage, size = size_t(std::min<qint64>(end - start, qint64(room) / 4 * 3))] {
        madvise(from, size, MADV_POPULATE_WRITE);
    }).detach();
    free(piece);
    mallopt(M_TOP_PAD, usualPad);
#endif
}

void returnFreedMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace mcx
