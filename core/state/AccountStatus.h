#pragma once

#include "state/Journal.h"
#include "state/Keys.h"

namespace mcx {

class Folder;

enum class AccountState {
    Current,
    Factory,   ///< As it came, which a rotation of the master key does not change.
    Replaced,  ///< The UE said that it took the new passwords. They cannot be read back; its next session is the proof.
    Old,       ///< Whoever has the old account can still configure the UE.
    LockedOut, ///< The same, and we no longer can.
    Ended,     ///< As lost, and not seen since.
    Unseen,
};
constexpr auto accountStateName = names<AccountState>({{AccountState::Current, "current"},
                                                       {AccountState::Factory, "factory"},
                                                       {AccountState::Replaced, "replaced"},
                                                       {AccountState::Old, "old"},
                                                       {AccountState::LockedOut, "locked-out"},
                                                       {AccountState::Ended, "ended"},
                                                       {AccountState::Unseen, "unseen"}});

/// In a journal entry, for a UE whose two passwords are of different accounts.
inline const QString MixedAccount = QStringLiteral("mixed");

/// Follows a journal entry's new account until the UE has acknowledged both passwords.
constexpr QChar Unacknowledged = u'?';

struct AccountStatus {
    Imei imei;
    QString user;
    AccountState state = AccountState::Unseen;
    QDateTime seen{};
    bool mayHaveOld = false; ///< More than one account is admitted for it.
};

/// Which account each device of the fleet had when it was last seen, here or by a technician whose history was
/// imported.
Result<std::vector<AccountStatus>> accountStatuses(const Folder& folder, const Keys& keys);

} // namespace mcx
