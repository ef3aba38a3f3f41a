#include "provisioning/Job.h"

#include "mapping/Retired.h"
#include "planning/Fingerprint.h"
#include "provisioning/TreeReader.h"
#include "provisioning/TreeWriter.h"

#include <QLockFile>

namespace mcx {
namespace {

constexpr size_t MostMismatchesShown = 10;

void collectSecrets(const Layout& layout, QStringList& names)
{
    if (layout.secret)
        names.append(layout.segment.name);
    for (const Layout& child : layout.children)
        collectSecrets(child, names);
}

class Job {
public:
    Job(dm::Conversation& link, DeviceSource& source, Imei imei, dm::Caller caller, Order order,
        std::function<void(const Progress&)> onProgress)
        : m_source(source),
          m_journal(source.privateFolder()),
          m_caller(std::move(caller)),
          m_order(std::move(order)),
          m_onProgress(std::move(onProgress)),
          m_imei(imei),
          m_entry(JournalEntry::begin(m_imei, m_order.action)),
          m_lock(source.privateFolder() + '/' + m_imei.toString() + ".lock"),
          m_ue{link, Model::standard(), {}},
          m_report{.deviceId = m_caller.deviceId,
                   .imei = m_imei,
                   .link = m_caller.link,
                   .authenticated = true,
                   .action = m_order.action}
    {}

    dm::Task<Report> run()
    {
        Result<Outcome> outcome = Outcome::Refused;
        if (const Result<> prepared = prepare(); !prepared)
            outcome = prepared.error();
        else if (!any(m_report.findings, Severity::Error) || m_order.action == Action::Read)
            outcome = co_await work();
        m_ue.link.onProgress = {};

        if (!outcome)
            m_report.findings.push_back(outcome.error());
        m_report.outcome = outcome.value_or(Outcome::Refused);
        const bool holdsWanted = m_report.outcome <= Outcome::Unchanged
                                 || (m_report.outcome == Outcome::Previewed && m_foundRight && !m_unfinished);
        m_report.holdsTarget = holdsWanted && m_wantsTarget;
        if (m_unfinished && (m_report.outcome == Outcome::Refused || m_report.outcome == Outcome::Previewed))
            m_report.findings.push_back(
                warning(code::ReadBack,
                        tr("An earlier push to this UE did not finish. Do not issue it until a push verifies")));
        if (const Result<> recorded = record(m_report.outcome); !recorded)
            m_report.findings.push_back(warning(
                recorded.error().code, tr("This result is not in the history. %1").arg(recorded.error().message)));
        co_return std::move(m_report);
    }

private:
    const Model& model() const { return *m_ue.model; }

    void enter(Stage stage)
    {
        m_ue.link.onProgress = [this, stage](int done, int total) {
            m_onProgress({m_imei, m_report.user, m_caller.link, stage, done, total});
        };
        m_ue.link.onProgress(0, 0);
    }

    Result<> record(Outcome outcome)
    {
        m_entry.user = m_report.user;
        m_entry.link = m_caller.link;
        m_entry.source = m_source.name();
        m_entry.outcome = outcome;
        m_entry.written = m_report.written;
        m_entry.snapshot = m_report.snapshot;
        m_entry.standing = m_report.standing();
        const Finding* cause = m_report.cause();
        m_entry.detail = cause ? cause->message : QString();
        return m_journal.record(m_entry);
    }

    /// All that can be settled without a word to the UE.
    Result<> prepare()
    {
        MCX_TRY(const DeviceSource::Member member, m_source.member(m_imei));
        m_report.user = member.user;
        m_ue.model = member.model;
        m_ue.options = model().dm;
        m_ue.link.maxCommands = m_ue.options.maxCommands;
        for (const DocumentType* type : documentTypes())
            collectSecrets(model().table(*type).layout(), m_ue.link.secretLeaves);
        enter(Stage::Connected);

        if (m_ue.link.lost())
            return *m_ue.link.lost();
        for (const QString& claimed : {m_ue.link.devInfo.value("DevId"), m_caller.expectedDeviceId})
            if (const auto other = Imei::fromDeviceId(claimed); other && !member.is(*other))
                return failure(
                    code::UnknownDevice,
                    tr("The UE has the account of IMEI %1, but its own IMEI is %2. Install the right account")
                        .arg(m_imei.toString(), other->toString()));
        if (m_order.refusal)
            return *m_order.refusal;
        m_lock.setStaleLockTime(0);
        if (!m_lock.tryLock(0) && m_lock.error() == QLockFile::LockFailedError)
            return failure(code::Link, tr("Another mcxconf is working on this UE"));

        MCX_TRY(const std::vector<JournalEntry> history, m_journal.entries(m_imei));
        MCX_CHECK(m_order.action == Action::Restore ? chooseSnapshot()
                  : m_order.action == Action::Clear ? chooseNothing()
                                                    : chooseTarget());
        const auto last = std::find_if(history.rbegin(), history.rend(), std::mem_fn(&JournalEntry::tellsState));
        if (last != history.rend() && last->outcome == Outcome::Partial)
            m_unfinished = last->snapshot;
        // Copying a bundle may renew its date, but its content can still be known as one that was replaced.
        const bool superseded = std::ranges::any_of(history, [&](const JournalEntry& each) {
            return each.tellsState() && each.fingerprint == m_entry.fingerprint;
        });
        if (m_source.madeAt() && m_goal == Goal::Push && last != history.rend()
            && last->fingerprint != m_entry.fingerprint && (superseded || *m_source.madeAt() < last->time))
            m_report.findings.push_back(warning(
                code::OldBundle, tr("The bundle is older than this UE's last push, on %1, and may undo newer settings")
                                     .arg(last->time.toString(Qt::ISODate))));
        return {};
    }

    Result<> chooseTarget()
    {
        MCX_TRY(DeviceSource::Target target, m_source.target(m_imei));
        m_wanted = std::move(target.mos);
        m_entry.fingerprint = fingerprint(m_wanted);
        m_report.readiness = std::move(target.readiness);
        m_wantsTarget = true;
        append(m_report.findings, target.findings);
        for (const DocumentType* type : documentTypes())
            if (!model().mo(*type).supported)
                m_report.skipped.append(type->name);
        return {};
    }

    Result<> chooseSnapshot()
    {
        MCX_TRY(m_wanted, snapshotToRestore(m_journal, m_imei, m_order.snapshot));
        m_goal = Goal::Snapshot;
        append(m_report.findings, oldLayoutWarning(m_wanted, model(), tr("The snapshot is put back as it is")));
        if (holdsNoLeaf(m_wanted))
            m_report.findings.push_back(
                warning(code::EmptySnapshot, tr("The earlier settings are empty, so the handset is left with none")));
        // The earlier settings may be the very ones that it should have today.
        if (Result<DeviceSource::Target> target = m_source.target(m_imei)) {
            m_wantsTarget = !firstError(target->findings) && remaining(m_wanted, target->mos, Goal::Push).empty();
            m_report.readiness = std::move(target->readiness);
            if (m_wantsTarget) {
                m_entry.fingerprint = fingerprint(target->mos);
                append(m_report.findings, m_report.readiness.findings);
            }
        }
        return {};
    }

    Result<> chooseNothing()
    {
        m_goal = Goal::Snapshot;
        m_entry.fingerprint = fingerprint(m_wanted);
        return {};
    }

    /// A failure here means that nothing was written.
    dm::Task<Result<Outcome>> work()
    {
        std::vector<const DocumentType*> types;
        for (const DocumentType* type : documentTypes())
            if (model().mo(*type).supported)
                types.push_back(type);
        enter(Stage::Reading);
        const Result<> surveyed = co_await survey(m_ue, types);
        if (!surveyed)
            co_return surveyed.error();
        const Result<mo::Node> before = co_await readTree(m_ue);
        if (!before)
            co_return before.error();

        const Result<Operations> operations = plan(*before);
        m_foundRight = operations && operations->empty() && !firstError(m_report.findings);
        if (m_order.action == Action::Read) {
            m_report.read = *before;
            m_report.snapshot = m_journal.saveSnapshot(m_imei, *before).value_or(0);
            co_return Outcome::Previewed;
        }
        if (!operations)
            co_return operations.error();
        if (m_order.action == Action::Preview)
            co_return Outcome::Previewed;
        if (operations->empty())
            co_return Outcome::Unchanged;

        // From here until the end the journal says partial, which is also the truth if this process dies.
        const Result<mo::Node> fallback = secure(*before);
        if (!fallback)
            co_return fallback.error();
        const bool verified = co_await writeAndVerify(*before, *operations);
        if (verified)
            co_return m_report.changes.empty() && !m_report.skipped.isEmpty() ? Outcome::Unchanged : Outcome::Verified;
        const bool restored = co_await restore(*fallback);
        co_return restored ? Outcome::Restored : Outcome::Partial;
    }

    Result<Operations> plan(const mo::Node& before)
    {
        before.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
            const Layout* layout = model().layoutAt(path);
            if (isUnread(leaf, layout) && layout && layout->secret)
                m_report.unreadable.append(path);
            else if (isUnread(leaf, layout) && layout && m_wanted.find(path))
                skipExt(path, m_ue.failed(dm::Verb::Get, m_ue.uri(path), dm::Status::NotAllowed));
        });
        Operations operations = planWrites(before, m_wanted, model(), m_goal);
        Result<> writable;
        for (const Operation& operation : operations)
            if (const Result<> checked = checkWritable(m_ue, operation); !checked && isInExt(operation.path))
                skipExt(operation.path, checked.error());
            else if (!checked && writable)
                writable = checked;

        operations = planWrites(before, m_wanted, model(), m_goal);
        m_report.changes = changesOf(operations, model());
        for (const LeafChange& change : m_report.changes)
            if (change.turnsEmergencyOff && m_order.action != Action::Clear)
                m_report.findings
                    .emplace_back(
                        warning(code::EmergencyOff,
                                tr("This turns off an emergency permission that the UE has now: %1").arg(change.path)))
                    .path = change.path;
        if (m_goal == Goal::Push)
            reportStaleMos(before);
        if (!writable)
            return writable.error();
        return operations;
    }

    void reportStaleMos(const mo::Node& before)
    {
        for (const mo::Node& mo : before.children())
            if (const DocumentType* type = findType(mo.name()); type && !m_wanted.child(mo.name()) && !holdsNoLeaf(mo))
                m_report.findings
                    .emplace_back(warning(
                        code::StaleMo,
                        (type->sharesMo()
                             ? tr("The handset holds the MO %1, for which it now gets no document. A push empties it")
                             : tr("The handset holds the MO %1, for which it now gets no document. A push leaves it as "
                                  "it is, "
                                  "since an online server may have written it. To remove it, clear the handset first"))
                            .arg(mo.name())))
                    .path = mo.name();
    }

    /// Goes on without an MO's Ext. What is left of ours in it is then stale, and must go.
    void skipExt(const QString& path, const Finding& why)
    {
        const QString ext = path.section('/', 0, 1);
        if (m_wanted.remove(ext)) {
            m_report.skipped.append(ext);
            m_report.findings.push_back(warning(
                code::Skipped, tr("The UE does not take the optional %1, so the settings in it were left out. %2")
                                   .arg(ext, why.message)));
        }
    }

    /// Stores the snapshot and marks the UE, and gives the tree to go back to.
    Result<mo::Node> secure(const mo::Node& before)
    {
        MCX_TRY(m_report.snapshot, m_journal.saveSnapshot(m_imei, before));
        // A half-written tree is no state to go back to, so the last good snapshot stays the one.
        const bool keepsEarlier = m_unfinished.value_or(0) > 0;
        if (keepsEarlier)
            m_report.snapshot = *m_unfinished;
        MCX_TRY(mo::Node fallback,
                keepsEarlier ? m_journal.snapshot(m_report.snapshot, m_imei) : Result<mo::Node>(before));
        MCX_CHECK(record(Outcome::Partial));
        return fallback;
    }

    /// Writes, and reads back. Ext goes last and apart, since its failure is no failure of the push.
    dm::Task<Result<mo::Node>> attempt(const mo::Node& before, Operations operations)
    {
        enter(Stage::Writing);
        Operations ext;
        std::ranges::copy_if(operations, std::back_inserter(ext),
                             [](const Operation& each) { return isInExt(each.path); });
        std::erase_if(operations, [](const Operation& each) { return isInExt(each.path); });
        const bool blind = std::ranges::any_of(operations, &Operation::blind);
        const Result<> written = co_await writeTree(m_ue, std::move(operations), OnFailure::Stop);
        m_overwroteUnread = m_overwroteUnread || (blind && written);
        if (!written)
            co_return written.error();

        const Result<> extWritten = co_await writeTree(m_ue, ext, OnFailure::Stop);
        if (!extWritten && (m_ue.link.lost() || usesOptions()))
            co_return extWritten.error();
        if (!extWritten) {
            Operations cleaning;
            for (const Operation& operation : ext)
                if (const QString root = operation.path.section('/', 0, 1); m_wanted.find(root)) {
                    for (const mo::Node& ours : m_wanted.find(root)->children())
                        cleaning.push_back(
                            {Operation::Kind::Delete, mo::join(root, ours.name()), mo::Node(ours.name()), {}});
                    skipExt(root, extWritten.error());
                }
            [[maybe_unused]] const Result<> cleaned = co_await writeTree(m_ue, std::move(cleaning), OnFailure::GoOn);
        }
        enter(Stage::Verifying);
        const ReadHints hints{&m_wanted, &before, false};
        co_return co_await readTree(m_ue, hints);
    }

    bool usesOptions() const { return m_ue.options.atomic || m_ue.options.tnds != dm::TndsForm::None; }

    /// Goes on with what every client accepts.
    void dropOptions()
    {
        m_ue.options.atomic = false;
        m_ue.options.tnds = dm::TndsForm::None;
    }

    dm::Task<bool> writeAndVerify(const mo::Node& before, const Operations& operations)
    {
        Result<mo::Node> after = co_await attempt(before, operations);
        if (!m_ue.link.lost() && usesOptions() && (!after || !remaining(*after, m_wanted, m_goal).empty())) {
            m_report.findings.push_back(warning(
                code::CommandFailed,
                tr("Writing with the device model's TNDS or Atomic option failed, so plain commands were used. %1")
                    .arg(after ? QString() : after.error().message)));
            dropOptions();
            after = co_await readAgain();
            if (after) {
                const mo::Node now = *after;
                after = co_await attempt(now, planWrites(now, m_wanted, model(), m_goal));
            }
        }
        if (!after) {
            m_report.findings.push_back(after.error());
            co_return false;
        }
        if (!reportMismatches(remaining(*after, m_wanted, m_goal), tr("Read back, %1 is %2 and should be %3")))
            co_return false;
        countChanges(before, *after);
        co_return true;
    }

    void countChanges(const mo::Node& before, const mo::Node& after)
    {
        m_report.changes = changesOf(planWrites(before, m_wanted, model(), m_goal), model());
        m_report.unreadable.clear();
        for (const LeafChange& change : m_report.changes) {
            const mo::Node* leaf = after.find(change.path);
            const Layout* layout = model().layoutAt(change.path);
            if (leaf && layout && isUnread(*leaf, layout))
                m_report.unreadable.append(change.path);
            else
                ++(change.after ? m_report.written : m_report.deleted);
        }
    }

    /// After a failed write nothing is known of the tree, not even whether the MOs' parents are there.
    dm::Task<Result<mo::Node>> readAgain()
    {
        std::vector<const DocumentType*> none;
        m_ue.missingParents.clear();
        m_ue.options.locate = false;
        const Result<> surveyed = co_await survey(m_ue, none);
        if (!surveyed)
            co_return surveyed.error();
        co_return co_await readTree(m_ue);
    }

    /// What a read-back shows to be still wrong.
    Operations remaining(const mo::Node& found, const mo::Node& wanted, Goal goal) const
    {
        Operations operations = planWrites(found, wanted, model(), goal);
        std::erase_if(operations, [&](const Operation& each) {
            const bool missingMo = each.kind == Operation::Kind::Add && !each.path.contains('/');
            return each.blind || (each.isTidying(model()) && !missingMo);
        });
        return operations;
    }

    /// Gives true if there are none.
    bool reportMismatches(const Operations& operations, const QString& pattern)
    {
        std::vector<LeafChange> changes = changesOf(operations, model());
        if (changes.empty() && !operations.empty())
            changes.push_back({{operations.front().path, {}, {}}});
        const auto shown = [](const std::optional<mo::Leaf>& leaf) {
            return leaf ? inQuotes(leaf->value) : tr("absent");
        };
        for (size_t i = 0; i < std::min(changes.size(), MostMismatchesShown); ++i) {
            const LeafChange& change = changes[i];
            const QString uri = escapeLine(m_ue.uri(change.path));
            m_report.findings
                .emplace_back(failure(code::ReadBack, change.before || change.after
                                                          ? pattern.arg(uri, shown(change.before), shown(change.after))
                                                          : tr("The UE did not add or delete %1").arg(uri)))
                .path = uri;
        }
        if (changes.size() > MostMismatchesShown)
            m_report.findings.push_back(
                failure(code::ReadBack, tr("%1 more leaves are wrong").arg(changes.size() - MostMismatchesShown)));
        return operations.empty();
    }

    dm::Task<bool> restore(const mo::Node& snapshot)
    {
        if (m_ue.link.lost())
            co_return false;
        enter(Stage::Restoring);
        dropOptions();
        Result<mo::Node> now = co_await readAgain();
        if (now) {
            // Whatever the statuses say, the read below decides.
            [[maybe_unused]] const Result<> written =
                co_await writeTree(m_ue, planWrites(*now, snapshot, model(), Goal::Snapshot), OnFailure::GoOn);
            now = co_await readAgain();
        }
        if (!now) {
            m_report.findings.push_back(now.error());
            co_return false;
        }
        snapshot.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
            const Layout* layout = model().layoutAt(path);
            m_overwroteUnread = m_overwroteUnread || (layout && isUnread(leaf, layout) && !now->find(path));
        });
        if (m_overwroteUnread)
            m_report.findings.push_back(
                failure(code::ReadBack, tr("A write-only value was changed, and its old value cannot be put back")));
        co_return reportMismatches(remaining(*now, snapshot, Goal::Snapshot),
                                   tr("After restoring, %1 is %2 and was %3"))
            && !m_overwroteUnread;
    }

    DeviceSource& m_source;
    const Journal m_journal;
    const dm::Caller m_caller;
    const Order m_order;
    const std::function<void(const Progress&)> m_onProgress;
    const Imei m_imei;
    JournalEntry m_entry;
    QLockFile m_lock;
    UeSession m_ue;
    Report m_report;
    mo::Node m_wanted;
    Goal m_goal = Goal::Push;
    std::optional<qint64> m_unfinished; ///< If the last write ended partial, its snapshot.
    bool m_overwroteUnread = false;
    bool m_wantsTarget = false; ///< What is wanted is what the source gives the device.
    bool m_foundRight = false;
};

} // namespace

dm::Task<Report> runJob(dm::Conversation& link, DeviceSource& source, Imei imei, dm::Caller caller, Order order,
                        std::function<void(const Progress&)> onProgress)
{
    Job job(link, source, imei, std::move(caller), std::move(order), std::move(onProgress));
    co_return co_await job.run();
}

} // namespace mcx
