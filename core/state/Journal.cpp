#include "state/Journal.h"

#include "base/Crypto.h"
#include "base/Json.h"
#include "mo/Tnds.h"
#include "sheets/Csv.h"
#include "state/AccountStatus.h"
#include "state/Database.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QSysInfo>

namespace mcx {
namespace {

const QStringList EntryColumns{"id",     "time",      "imei",    "user",    "operator",    "link",
                               "action", "outcome",   "written", "source",  "fingerprint", "snapshot",
                               "detail", "readiness", "made",    "account", "new_account"};

QString timeText(const QDateTime& time)
{
    return time.toUTC().toString(Qt::ISODateWithMs);
}

QVariantList valuesOf(const JournalEntry& entry)
{
    return {entry.id,
            timeText(entry.time),
            entry.imei.toString(),
            entry.user,
            entry.by,
            entry.link,
            actionName(entry.action),
            outcomeName(entry.outcome),
            entry.written,
            entry.source,
            entry.fingerprint,
            entry.snapshot,
            entry.detail,
            standingName(entry.standing),
            timeText(entry.made.isValid() ? entry.made : entry.time),
            entry.account,
            entry.newAccount};
}

Result<JournalEntry> entryOf(const QVariantList& values)
{
    const auto text = [&](const char* column) { return values.value(EntryColumns.indexOf(column)).toString(); };
    const auto action = actionName.parse(text("action"));
    const auto outcome = outcomeName.parse(text("outcome"));
    const QDateTime time = QDateTime::fromString(text("time"), Qt::ISODateWithMs);
    const auto imei = Imei::fromDeviceId(text("imei"));
    if (!action || !outcome || !time.isValid() || !imei || text("id").isEmpty())
        return failure(code::BadSetting, tr("A history entry lacks a valid id, time, IMEI, action or outcome"));
    return JournalEntry{text("id"),
                        time,
                        *imei,
                        text("user"),
                        text("operator"),
                        text("link"),
                        *action,
                        *outcome,
                        text("written").toInt(),
                        text("source"),
                        text("fingerprint"),
                        text("snapshot").toLongLong(),
                        text("detail"),
                        standingName.parse(text("readiness")).value_or(Standing::Unchecked),
                        text("made").isEmpty() ? time : QDateTime::fromString(text("made"), Qt::ISODateWithMs),
                        text("account"),
                        text("new_account")};
}

struct Placed {
    JournalEntry entry;
    QDateTime time; ///< Never before that of its computer's previous entry for the device.
};

/// Puts another computer's entries among those that were there before them. Only between computers is the clock asked.
void weave(std::vector<Placed>& all, std::vector<Placed> imported)
{
    std::vector<Placed> tail;
    while (!imported.empty()) {
        const bool isLater = !all.empty() && all.back().time > imported.back().time;
        std::vector<Placed>& from = isLater ? all : imported;
        tail.push_back(std::move(from.back()));
        from.pop_back();
    }
    std::move(tail.rbegin(), tail.rend(), std::back_inserter(all));
}

QString deviceOrAll(std::optional<Imei> imei)
{
    return imei ? imei->toString() : "%";
}

} // namespace

QString explain(Outcome outcome)
{
    switch (outcome) {
    case Outcome::Verified: return tr("Written, and every leaf was read back equal.");
    case Outcome::Unchanged: return tr("Already right; nothing was written.");
    case Outcome::Previewed: return tr("Only read; nothing was written.");
    case Outcome::Restored: return tr("The write failed. The UE's earlier values were put back and read back equal.");
    case Outcome::Refused: return tr("Nothing was written.");
    case Outcome::Partial:
        return tr("Do not issue this UE: it is only partly written. Connect it again to finish the job.");
    }
    return {};
}

JournalEntry JournalEntry::begin(Imei imei, Action action)
{
    JournalEntry entry;
    entry.id = QString::fromLatin1(randomBytes(12).toHex());
    entry.time = QDateTime::currentDateTimeUtc();
    entry.imei = imei;
    entry.action = action;
    for (const char* variable : {"MCXCONF_OPERATOR", "SUDO_USER", "USER", "USERNAME", "LOGNAME"})
        if (entry.by.isEmpty())
            entry.by = qEnvironmentVariable(variable);
    entry.by =
        (entry.by.isEmpty() ? QFileInfo(QDir::homePath()).owner() : entry.by) + '@' + QSysInfo::machineHostName();
    return entry;
}

Result<JournalEntry> JournalEntry::fromJson(const QJsonObject& json)
{
    QVariantList values;
    for (const QString& column : EntryColumns)
        values.append(json[column].toVariant());
    return entryOf(values);
}

QJsonObject JournalEntry::toJson() const
{
    QJsonObject json;
    const QVariantList values = valuesOf(*this);
    for (qsizetype i = 0; i < values.size(); ++i)
        json.insert(EntryColumns[i], values[i].typeId() == QMetaType::QString ? values[i].toString()
                                                                              : QJsonValue(values[i].toLongLong()));
    json.insert("ready", standing == Standing::Ready);
    return json;
}

Result<> Journal::record(const JournalEntry& entry) const
{
    MCX_CHECK(Database::change(
        m_folder, "INSERT OR REPLACE INTO journal VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0)",
        valuesOf(entry)));
    return {};
}

Result<std::vector<JournalEntry>> Journal::entries(std::optional<Imei> imei) const
{
    MCX_TRY(const auto rows,
            imei ? Database::read(m_folder, "SELECT * FROM journal WHERE imei = ? ORDER BY rowid", {imei->toString()})
                 : Database::read(m_folder, "SELECT * FROM journal ORDER BY rowid"));
    std::vector<Placed> all;
    std::vector<Placed> imported;
    QMap<std::pair<QString, Imei>, QDateTime> clocks;
    for (const QVariantList& row : rows) {
        MCX_TRY(JournalEntry entry, entryOf(row));
        // Before format 3, only a snapshot shows that an entry was made here.
        const QVariant flag = row.value(EntryColumns.size());
        const bool isImported = flag.isNull() ? entry.snapshot == 0 : flag.toBool();
        if (!isImported || (!imported.empty() && imported.back().entry.by != entry.by))
            weave(all, std::exchange(imported, {}));
        QDateTime& latest = clocks[{isImported ? entry.by : QString(), entry.imei}];
        latest = latest.isValid() ? std::max(latest, entry.time) : entry.time;
        (isImported ? imported : all).push_back({std::move(entry), latest});
    }
    weave(all, std::move(imported));
    std::vector<JournalEntry> ordered;
    ordered.reserve(all.size());
    for (Placed& each : all)
        ordered.push_back(std::move(each.entry));
    return ordered;
}

Result<int> Journal::merge(const std::vector<JournalEntry>& entries) const
{
    int count = 0;
    MCX_CHECK(Database::write(m_folder, [&](Database& database) -> Result<> {
        for (JournalEntry entry : entries) {
            entry.snapshot = 0; // The snapshot stays on the other computer.
            // An entry is partial from the first write until the push ends, and a new account unacknowledged until
            // the UE has answered, so an earlier export may have caught it then.
            MCX_TRY(
                const auto rows,
                database.run(
                    "INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1) ON CONFLICT "
                    "(id) DO UPDATE"
                    " SET outcome = excluded.outcome, written = excluded.written, detail = excluded.detail,"
                    " readiness = excluded.readiness, account = excluded.account, new_account = excluded.new_account"
                    " WHERE excluded.outcome <> 'partial' AND (outcome = 'partial'"
                    " OR (substr(new_account, -1) = ? AND excluded.new_account <> new_account)) RETURNING id",
                    valuesOf(entry) + QVariantList{QString(Unacknowledged)}));
            count += int(rows.size());
        }
        return {};
    }));
    return count;
}

Result<qint64> Journal::saveSnapshot(Imei imei, const mo::Node& mos) const
{
    // WBXML holds any text that a UE may have, also what XML cannot.
    MCX_TRY(const auto rows,
            Database::change(m_folder,
                             "INSERT INTO snapshots (imei, time, leaves, tnds) VALUES (?, ?, ?, ?) RETURNING id",
                             {imei.toString(), timeText(QDateTime::currentDateTimeUtc()), mos.leafCount(),
                              qCompress(mo::writeTnds(mos, mo::Syntax::Wbxml))}));
    return rows.front().front().toLongLong();
}

Result<std::vector<SnapshotInfo>> Journal::snapshots(std::optional<Imei> imei) const
{
    MCX_TRY(const auto rows,
            Database::read(m_folder, "SELECT id, imei, time, leaves FROM snapshots WHERE imei LIKE ? ORDER BY id",
                           {deviceOrAll(imei)}));
    std::vector<SnapshotInfo> all;
    for (const QVariantList& row : rows)
        all.push_back({row[0].toLongLong(), Imei::fromDeviceId(row[1].toString()).value_or(Imei()),
                       QDateTime::fromString(row[2].toString(), Qt::ISODateWithMs), row[3].toInt()});
    return all;
}

Result<mo::Node> Journal::snapshot(qint64 id, Imei imei) const
{
    MCX_TRY(const auto rows,
            Database::read(m_folder, "SELECT tnds FROM snapshots WHERE id = ? AND imei = ?", {id, imei.toString()}));
    if (rows.empty())
        return failure(
            code::BadArgument,
            tr("IMEI %1 has no snapshot %2. `mcxconf history --snapshots` lists them").arg(imei.toString(), num(id)));
    return mo::readTnds(qUncompress(rows.front().front().toByteArray()));
}

Result<> Journal::saveHeld(Imei imei, const Held& held) const
{
    MCX_CHECK(Database::change(m_folder, "INSERT OR REPLACE INTO held VALUES (?, ?, ?, ?)",
                               {imei.toString(), held.fingerprint,
                                QJsonDocument(held.readiness.toJson()).toJson(QJsonDocument::Compact),
                                qCompress(mo::writeTnds(held.mos, mo::Syntax::Wbxml))}));
    return {};
}

Result<std::optional<Held>> Journal::held(Imei imei) const
{
    MCX_TRY(const auto rows, Database::read(m_folder, "SELECT fingerprint, readiness, tnds FROM held WHERE imei = ?",
                                            {imei.toString()}, 4));
    if (rows.empty())
        return std::optional<Held>();
    MCX_TRY(const QJsonObject readiness, parseJsonObject(rows.front()[1].toByteArray()));
    MCX_TRY(mo::Node mos, mo::readTnds(qUncompress(rows.front()[2].toByteArray())));
    return std::optional(Held{rows.front()[0].toString(), std::move(mos), Readiness::fromJson(readiness)});
}

std::vector<JournalEntry> interleaved(const std::vector<JournalEntry>& first, const std::vector<JournalEntry>& second)
{
    std::vector<JournalEntry> all;
    for (auto a = first.begin(), b = second.begin(); a != first.end() || b != second.end();)
        all.push_back(b == second.end() || (a != first.end() && a->time <= b->time) ? *a++ : *b++);
    return all;
}

QString lastSentAccount(const std::vector<JournalEntry>& history)
{
    const auto last = std::find_if(history.rbegin(), history.rend(),
                                   [](const JournalEntry& each) { return !each.newAccount.isEmpty(); });
    return last == history.rend() ? QString() : last->newAccount;
}

const JournalEntry* newerPush(const std::vector<JournalEntry>& history, const QDateTime& made,
                              const QString& fingerprint)
{
    const auto last = std::find_if(history.rbegin(), history.rend(), [](const JournalEntry& each) {
        return each.action == Action::Push && each.tellsState() && each.outcome != Outcome::Restored;
    });
    return last != history.rend() && last->fingerprint != fingerprint && made < last->made ? &*last : nullptr;
}

Finding olderBundleWarning(const JournalEntry& newer)
{
    return warning(code::OldBundle,
                   tr("The bundle is older than this UE's last push, on %1, and may undo newer settings")
                       .arg(newer.time.toString(Qt::ISODate)));
}

Result<mo::Node> snapshotToRestore(const Journal& journal, Imei imei, qint64 id)
{
    MCX_TRY(const std::vector<JournalEntry> history, journal.entries(imei));
    for (auto entry = history.rbegin(); id == 0 && entry != history.rend(); ++entry)
        if (entry->tellsState() && entry->outcome != Outcome::Unchanged && entry->outcome != Outcome::Restored)
            id = entry->snapshot;
    if (id == 0)
        return failure(code::BadArgument,
                       tr("Nothing has been written to this UE from here, so it has no snapshot to restore"));
    return journal.snapshot(id, imei);
}

bool holdsNoLeaf(const mo::Node& tree)
{
    return tree.leafCount() == 0;
}

QByteArray historyAsCsv(const std::vector<JournalEntry>& entries)
{
    QByteArray csv = csvLine(EntryColumns.mid(1));
    for (const JournalEntry& entry : entries)
        csv += csvLine(QVariant(valuesOf(entry).mid(1)).toStringList());
    return csv;
}

QByteArray historyAsFile(const std::vector<JournalEntry>& entries)
{
    QJsonArray list;
    for (const JournalEntry& entry : entries)
        list.append(entry.toJson());
    return QJsonDocument(QJsonObject{{"format", HistoryFormat}, {"history", list}}).toJson();
}

Result<std::vector<JournalEntry>> readHistoryFile(const QString& file)
{
    MCX_TRY(const QJsonObject json, readJsonObject(file));
    MCX_CHECK(checkFormat(json, tr("history file"), HistoryFormat).in(file));
    if (!json["history"].isArray())
        return failure(code::BadSetting, tr("This is not a file from `mcxconf history export`")).in(file);
    std::vector<JournalEntry> entries;
    for (const QJsonValue value : json["history"].toArray()) {
        MCX_TRY(entries.emplace_back(), JournalEntry::fromJson(value.toObject()).in(file));
    }
    return entries;
}

} // namespace mcx
