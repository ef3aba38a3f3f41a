#pragma once

#include "workspace/Folder.h"

#include <QHostAddress>
#include <QUrl>

namespace mcx::xcap {

/// A workspace's xcap.toml, which is optional and holds no secret.
struct Settings {
    static constexpr int Format = 1;

    static Result<Settings> load(const Folder& folder);
    static QString fileIn(const Folder& folder) { return folder.filePath("xcap.toml"); }

    QStringList pathsOf(const DocumentType& type) const { return paths.value(type.name, type.xcapPaths); }

    QString root;      ///< The CMS's XCAP root URI.
    QString groupRoot; ///< The GMS's, if it is another.
    QString authorityFile;
    QString digestUser;
    QString masterUser;               ///< In whose tree master UE documents are published.
    QMap<QString, QStringList> paths; ///< By type.

    /// For accepting access tokens of the organisation's identity server.
    struct Identity {
        QByteArray publicKey;
        QString issuer;
        QString audience;
        QStringList scope;                 ///< Any of these opens every service.
        QMap<Service, QStringList> scopes; ///< Any of these opens one.
        QStringList administrators;
    } identity;

    /// What stands in for OMA's Access Permissions documents (TS 24.484 clause 6.3.1.2).
    struct Permissions {
        bool ownAliases = true;
        QStringList except;  ///< The users for whom the opposite holds.
        QStringList servers; ///< The authorised MCS server list.

        bool mayChangeAliases(const QStringList& identities) const;
    } permissions;

    struct Sip {
        QString notifier;                                 ///< Where pull subscribes.
        QStringList proxyIdentities;                      ///< With none, any Request-URI is ours.
        QList<std::pair<QHostAddress, int>> trustedPeers; ///< Subnets whose P-Asserted-Identity is believed.
        QString root; ///< The XCAP root that notifications name, if clients know us by another.
    } sip;
};

/// Whether two lists have an identity in common.
bool overlap(const QStringList& identities, const QStringList& others);

} // namespace mcx::xcap
