#pragma once

#include <QString>

/// The URIs of users and groups. SIP URIs compare as in RFC 3261 clause 19.1.4, and tel URIs as in RFC 3966 clause 4.
namespace mcx {

bool sameIdentity(const QString& a, const QString& b);
/// A form for looking an identity up. The same identities have one key. So have two SIP URIs that differ only in the
/// value of an optional parameter, since each is the same as the URI without it; sameIdentity() tells those apart.
QString identityKey(const QString& uri);
QString domainOf(const QString& uri);

/// False for a SIP or tel URI that breaks its scheme's grammar, so that no client can call it.
bool isCallable(const QString& uri);

} // namespace mcx
