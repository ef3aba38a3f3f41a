#include <csignal>
#include <cstdlib>

#include <dlfcn.h>

// Preloaded into a program, this kills it just before it puts its Nth file in place, where DIE_AT_RENAME is N.
extern "C" int rename(const char* from, const char* to) noexcept
{
    static long count = 0;
    if (const char* fatal = std::getenv("DIE_AT_RENAME"); fatal && ++count == std::strtol(fatal, nullptr, 10))
        static_cast<void>(std::raise(SIGKILL));
    return reinterpret_cast<int (*)(const char*, const char*)>(dlsym(RTLD_NEXT, "rename"))(from, to);
}
