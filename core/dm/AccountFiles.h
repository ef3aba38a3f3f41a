#pragma once

#include "dm/Account.h"

/// The forms in which an account is carried to a UE. Each holds both passwords in the clear.
namespace mcx::dm {

QJsonObject accountToJson(const Account& account);
Result<Account> accountFromJson(const QJsonObject& json);
Result<Account> loadAccount(const QString& file);

/// The DMAcc MO, as the one child of a nameless node.
mo::Node accountAsTree(const Account& account);
QByteArray accountAsTnds(const Account& account);
/// The DM profile's bootstrap message: WBXML that adds the account to ./Inbox.
QByteArray accountAsBootstrap(const Account& account);
/// An OMA Client Provisioning document with a w7 application.
QByteArray accountAsProvisioning(const Account& account);

/// Whether text can be a ServerID, which also stands in access lists.
bool isServerId(const QString& text);

} // namespace mcx::dm
