#include <cerrno>
#include <cstdlib>
#include <string_view>

#include <sys/stat.h>

// Preloaded into a program, this plays a disk that cannot store what it was given. FAILING_SYNC is "file" or "folder".
extern "C" int fsync(int descriptor)
{
    struct stat facts{};
    const char* failing = std::getenv("FAILING_SYNC");
    if (!failing || fstat(descriptor, &facts) != 0
        || failing != std::string_view(S_ISDIR(facts.st_mode) ? "folder" : "file"))
        return 0;
    errno = EIO;
    return -1;
}

extern "C" int fdatasync(int descriptor)
{
    return fsync(descriptor);
}
