#pragma once

#include "base/Result.h"

namespace mcx {

/// The public half of an Ed25519 key that signs bundles.
class Signer {
public:
    static Signer ofSeed(const QByteArray& seed);
    /// From a PEM file's content, or from text().
    static Result<Signer> parse(const QByteArray& text);

    /// One word to read out or paste: "ed25519:" and the key in hexadecimal.
    QString text() const;
    QByteArray pem() const;
    bool verifies(const QByteArray& message, const QByteArray& signature) const;

    bool operator==(const Signer&) const = default;

private:
    QByteArray m_key;
};

QByteArray sign(const QByteArray& seed, const QByteArray& message);

/// Where this user's mcxconf keeps what belongs to no workspace.
QString userDataFolder();

/// The signers whose bundles this user accepts.
Result<std::vector<Signer>> trustedSigners();
bool wasDistrusted(const Signer& signer);
Result<> trust(const Signer& signer);
Result<> distrust(const Signer& signer);
/// Notes it as removed, also where it was never trusted.
Result<> retireSigner(const Signer& signer);

} // namespace mcx
