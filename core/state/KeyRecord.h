#pragma once

#include "state/Keys.h"

namespace mcx {

/// Which keys are a workspace's own. It holds no secret and goes into version control, so that a clone knows that it
/// lacks them, and an old backup cannot bring back what was retired.
struct KeyRecord {
    static constexpr int Format = 1;

    QStringList masters;
    QString signer;
    QString authority;
    Revocations revocations;

    static KeyRecord of(const Keys& keys);
    /// Nothing if there is no such file.
    static Result<std::optional<KeyRecord>> load(const QString& file);
    Result<> save(const QString& file) const;

    /// Whether these are the workspace's keys, at any age.
    bool recognises(const Keys& keys) const;
    /// Tells keys what has happened to them elsewhere.
    void applyTo(Keys& keys) const;

    bool operator==(const KeyRecord&) const = default;
};

} // namespace mcx
