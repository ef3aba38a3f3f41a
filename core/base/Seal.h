#pragma once

#include "base/Files.h"

#include <memory>

class QIODevice;

/// Encryption of a whole file under a passphrase: scrypt, then AES-256-GCM in blocks. docs/formats.md has the layout.
namespace mcx {

/// What is inside. A backup of keys can be told without its passphrase, so that nothing is written over it.
enum class Sealed { Bundle, Keys };

bool isSealed(const QByteArray& start);
Sealed contentOfSealed(const QByteArray& start, qint64 size);

class Sealer {
public:
    static Result<std::unique_ptr<Sealer>> start(const QString& passphrase, ByteSink sink,
                                                 Sealed content = Sealed::Bundle);

    Result<> write(QByteArrayView bytes);
    Result<> finish();

private:
    Result<> flush(qsizetype count, bool last);

    ByteSink m_sink;
    QByteArray m_header;
    QByteArray m_key;
    QByteArray m_pending;
    quint64 m_block = 0;
};

Result<QByteArray> seal(const QByteArray& plain, const QString& passphrase, Sealed content = Sealed::Bundle);
/// Fails if the passphrase is wrong, or any byte was changed, added or cut off.
Result<QByteArray> unseal(QIODevice& sealed, const QString& passphrase);

} // namespace mcx
