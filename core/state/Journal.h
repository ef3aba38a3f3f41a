#pragma once

#include "base/Imei.h"
#include "mo/Node.h"
#include "state/Readiness.h"

#include <QDateTime>

namespace mcx {

enum class Action { Push, Preview, Read, Restore, Clear, Probe };
constexpr auto actionName = names<Action>({{Action::Push, "push"},
                                           {Action::Preview, "preview"},
                                           {Action::Read, "read"},
                                           {Action::Restore, "restore"},
                                           {Action::Clear, "clear"},
                                           {Action::Probe, "probe"}});

enum class Outcome { Verified, Unchanged, Previewed, Restored, Refused, Partial };
constexpr auto outcomeName = names<Outcome>({{Outcome::Verified, "verified"},
                                             {Outcome::Unchanged, "unchanged"},
                                             {Outcome::Previewed, "previewed"},
                                             {Outcome::Restored, "restored"},
                                             {Outcome::Refused, "refused"},
                                             {Outcome::Partial, "partial"}});
/// What an outcome means for the technician, in a sentence.
QString explain(Outcome outcome);

/// Who did what to which device, when, and how it ended.
struct JournalEntry {
    QString id;
    QDateTime time;
    Imei imei;
    QString user;
    QString by; ///< The login and computer of whoever ran mcxconf.
    QString link;
    Action action = Action::Push;
    Outcome outcome = Outcome::Refused;
    int written = 0;
    QString source;      ///< The workspace or bundle.
    QString fingerprint; ///< Of the MOs that were to be written.
    qint64 snapshot = 0; ///< The one to restore, on the computer that made the entry.
    QString detail;
    Standing standing = Standing::Unchecked; ///< Of the handset, as the session left it.
    QDateTime made{};                        ///< When the MOs were made: the bundle's date, or else `time`.
    QString account{};                       ///< The fingerprint of the account that both sides proved.
    QString newAccount{};                    ///< That of the one that was sent to take its place.

    /// With a new id, the time, and this computer's user.
    static JournalEntry begin(Imei imei, Action action);
    static Result<JournalEntry> fromJson(const QJsonObject& json);
    QJsonObject toJson() const;
    /// Whether the UE may have been changed, or was seen to be right.
    bool tellsState() const { return outcome != Outcome::Previewed && outcome != Outcome::Refused; }
};

struct SnapshotInfo {
    qint64 id;
    Imei imei;
    QDateTime time;
    int leaves;
};

/// What a push last left on a device, and what the device could then do.
struct Held {
    QString fingerprint;
    mo::Node mos;
    Readiness readiness;
};

/// The journal and the snapshots in a private folder's database.
class Journal {
public:
    explicit Journal(QString privateFolder) : m_folder(std::move(privateFolder)) {}

    /// Adds an entry, or brings it up to date.
    Result<> record(const JournalEntry& entry) const;
    /// Oldest first. Each computer's entries keep their sequence, whatever its clock said.
    Result<std::vector<JournalEntry>> entries(std::optional<Imei> imei = {}) const;
    /// Adds another computer's entries, and gives how many were new or had ended since.
    Result<int> merge(const std::vector<JournalEntry>& entries) const;

    Result<qint64> saveSnapshot(Imei imei, const mo::Node& mos) const;
    Result<std::vector<SnapshotInfo>> snapshots(std::optional<Imei> imei = {}) const;
    Result<mo::Node> snapshot(qint64 id, Imei imei) const;

    Result<> saveHeld(Imei imei, const Held& held) const;
    Result<std::optional<Held>> held(Imei imei) const;

private:
    QString m_folder;
};

/// Two journals as one, by time, in which each keeps its own order.
std::vector<JournalEntry> interleaved(const std::vector<JournalEntry>& first, const std::vector<JournalEntry>& second);

/// The last push in a device's history, if it wrote other MOs that were made later than these.
const JournalEntry* newerPush(const std::vector<JournalEntry>& history, const QDateTime& made,
                              const QString& fingerprint);
Finding olderBundleWarning(const JournalEntry& newer);

/// What a restore would put back: the snapshot with this id, or for 0 the one taken before the last write.
Result<mo::Node> snapshotToRestore(const Journal& journal, Imei imei, qint64 id);
bool holdsNoLeaf(const mo::Node& tree);

constexpr int HistoryFormat = 2;
QByteArray historyAsCsv(const std::vector<JournalEntry>& entries);
/// The file that carries a technician's results to the administrator.
QByteArray historyAsFile(const std::vector<JournalEntry>& entries);
Result<std::vector<JournalEntry>> readHistoryFile(const QString& file);

/// The newAccount of the last entry that has one.
QString lastSentAccount(const std::vector<JournalEntry>& history);

} // namespace mcx
