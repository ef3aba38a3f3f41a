#pragma once

#include "mo/Diff.h"
#include "state/AccountStatus.h"

namespace mcx {

/// What to do with a device that connects.
struct Order {
    Action action = Action::Push;
    qint64 snapshot = 0;              ///< For Restore. 0 means the one taken before the last write.
    std::optional<Finding> refusal{}; ///< If set, the UE is told nothing, and this is the reason.
};

enum class Stage { Connected, Reading, Writing, Verifying, Restoring };
QString describe(Stage stage);

struct Progress {
    Imei imei;
    QString user;
    QString link;
    Stage stage = Stage::Connected;
    int done = 0;
    int total = 0;
};

/// A leaf that differs between the UE and what it should hold. Secrets are masked.
struct LeafChange : mo::Difference {
    bool turnsEmergencyOff = false;
};

/// How one session with a device ended.
struct Report {
    QString deviceId;
    std::optional<Imei> imei{};
    QString user{};
    QString link{};
    bool authenticated = false;
    Action action = Action::Push;
    Outcome outcome = Outcome::Refused;
    int written = 0; ///< Leaves that were written and read back.
    int deleted = 0;
    qint64 snapshot = 0;
    std::vector<LeafChange> changes{};
    QStringList skipped{};
    QStringList unreadable{};
    Findings findings{};
    mo::Node read{};    ///< For Action::Read, the UE's MOs.
    QByteArray model{}; ///< For Action::Probe, a device model for it.

    Readiness readiness{};    ///< Of what the UE should hold.
    bool holdsTarget = false; ///< It was read to hold that.
    AccountState account = AccountState::Current;

    /// Of the handset as it is now.
    Standing standing() const;
    /// The first error, or else the first reason why it would not be ready. Null if there is neither.
    const Finding* cause() const;
    /// Whether to hand it to its user, in a sentence.
    QString verdict() const;
    /// What the outcome means, with its numbers.
    QString summary() const;
    QJsonObject toJson() const;
};

QString emptyRestoreQuestion(Imei imei);

/// The program's exit code for an outcome.
int exitCode(Outcome outcome);

} // namespace mcx
