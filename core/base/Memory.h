#pragma once

#include <QtGlobal>

/// Hints to the C library's allocator. They change no result, and do nothing with another library than glibc.
namespace mcx {

/// The main thread is about to take this much in small pieces. In pages of 2 MiB that is a third faster.
void expectManyAllocations(qint64 bytes);
/// Gives what has been freed back to the system, so that a large block does not come on top of it.
void returnFreedMemory();

} // namespace mcx
