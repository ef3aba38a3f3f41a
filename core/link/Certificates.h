#pragma once

#include "base/Result.h"

namespace mcx::link {

/// A certificate and its private key, both as PEM.
struct TlsIdentity {
    QByteArray certificate;
    QByteArray key;

    /// Reads a user's own files, and checks that they belong together.
    static Result<TlsIdentity> load(const QString& certificateFile, const QString& keyFile);
};

/// A CA that can vouch for private addresses, local names and these hosts, and for nothing else.
Result<TlsIdentity> makeAuthority(const QString& name, const QStringList& hosts);
/// The same CA with a new certificate, for these hosts. What it has issued stays valid.
Result<TlsIdentity> reissueAuthority(const TlsIdentity& authority, const QStringList& hosts);
/// Whether such a CA can vouch for a host.
bool isPermitted(const QString& host, const QStringList& hosts);
/// A CA made by release 0.1.0 can vouch for any name.
bool isConstrained(const TlsIdentity& authority);
QString commonNameOf(const TlsIdentity& identity);

/// A server's certificate for IP addresses and host names.
Result<TlsIdentity> issueCertificate(const TlsIdentity& authority, const QStringList& hosts);

} // namespace mcx::link
