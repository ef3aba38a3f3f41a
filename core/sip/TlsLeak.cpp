#include "sip/TlsLeak.h"

#include <QHash>

#include <dlfcn.h>
#include <openssl/ssl.h>

#include <mutex>

namespace mcx::sip {
namespace {

thread_local SSL* lastMadeTls = nullptr;
thread_local const void* lastFreedTls = nullptr;

struct OpenConnections {
    std::mutex mutex;
    QHash<const void*, SSL*> bySofiasHandle;
};

OpenConnections& openConnections()
{
    static OpenConnections all;
    return all;
}

template <typename Function>
Function* sofiasOwn(const char* name)
{
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

} // namespace

void freeClosedTlsConnections()
{
    SSL_get_ex_new_index(
        0, nullptr, [](void* made, void*, CRYPTO_EX_DATA*, int, long, void*) { lastMadeTls = static_cast<SSL*>(made); },
        nullptr, [](void* freed, void*, CRYPTO_EX_DATA*, int, long, void*) { lastFreedTls = freed; });
}

// The library has no hook for a connection's start and end. It calls these two through the dynamic linker, which finds
// ours first.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" void* tls_init_secondary(void* listener, int socket, int isAccepted)
{
    lastMadeTls = nullptr;
    void* handle = sofiasOwn<decltype(tls_init_secondary)>(__func__)(listener, socket, isAccepted);
    const std::scoped_lock lock(openConnections().mutex);
    if (handle)
        openConnections().bySofiasHandle.insert(handle, lastMadeTls);
    return handle;
}

extern "C" void tls_free(void* handle)
{
    std::unique_lock lock(openConnections().mutex);
    SSL* connection = openConnections().bySofiasHandle.take(handle);
    lock.unlock();
    lastFreedTls = nullptr;
    sofiasOwn<decltype(tls_free)>(__func__)(handle);
    if (connection && connection != lastFreedTls) {
        // It has dropped two references that were the connection's.
        SSL_CTX_up_ref(SSL_get_SSL_CTX(connection));
        BIO_up_ref(SSL_get_rbio(connection));
        SSL_free(connection);
    }
}
// NOLINTEND(readability-identifier-naming)

} // namespace mcx::sip
