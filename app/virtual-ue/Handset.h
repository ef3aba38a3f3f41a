#pragma once

#include "dm/Account.h"
#include "virtual-ue/Behaviour.h"

#include <QMap>

namespace mcx::ue {

/// What a virtual UE keeps: its management tree and its account.
class Handset {
public:
    /// With no folder, nothing outlives the object.
    static Result<Handset> open(const QString& folder, dm::Account account, Behaviour behaviour = {});
    /// The tree in a state folder.
    static Result<mo::Node> storedTree(const QString& folder);

    Result<> save() const;
    /// The same, where the tree has changed only at these paths. It does not take longer for a larger tree.
    Result<> saveChanges(const QStringList& paths) const;
    /// Takes the account in a bootstrap message.
    Result<> bootstrap(const QByteArray& message);
    /// For a Replace of an AAuthSecret. It takes effect in the next session.
    void replacePassword(const QString& path, const QString& password);
    void takeNewPasswords();

    mo::Node tree;
    dm::Account account;
    Behaviour behaviour;

private:
    dm::Account accountOfNextSession() const;
    void showAccount();
    Result<> saveAccount() const;

    QString m_folder;
    QString
        m_installed; ///< Tells the account that it was started with from another, though its passwords have changed.
    QMap<QString, QString> m_newPasswords; ///< By AAuthLevel.
};

} // namespace mcx::ue
