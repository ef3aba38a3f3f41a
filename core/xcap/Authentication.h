#pragma once

#include "xcap/AccessToken.h"
#include "xcap/Tokens.h"

namespace mcx::xcap {

/// Finds out who a caller is. Thread-safe.
class Authentication {
public:
    Authentication(const Folder& folder, const Settings& settings) : m_tokens(folder), m_settings(settings) {}

    /// By its bearer token or its Digest login.
    Answer<Principal> of(const link::HttpRequest& request) const;
    /// Ours, or the identity server's.
    Answer<Principal> ofToken(const QByteArray& token) const;
    /// For a caller who has not said who they are.
    Refusal challenge() const;

private:
    Principal holderOf(const Tokens::Entry& entry) const;
    Principal withRights(Principal user) const;

    Tokens m_tokens;
    const Settings& m_settings;
};

} // namespace mcx::xcap
