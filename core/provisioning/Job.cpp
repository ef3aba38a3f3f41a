#include "provisioning/Job.h"

#include "mapping/EntryNames.h"
#include "mapping/Retired.h"
#include "mo/Tnds.h"
#include "planning/Fingerprint.h"
#include "provisioning/AccountWriter.h"
#include "provisioning/Precautions.h"
#include "provisioning/Probe.h"
#include "provisioning/TreeReader.h"
#include "provisioning/VerifiedWrite.h"
#include "state/Accounts.h"
#include "state/DeviceLock.h"

namespace mcx {
namespace {

void collectSecrets(const Layout& layout, QStringList& names)
{
    if (layout.secret)
        names.append(layout.segment.name);
    for (const Layout& child : layout.children)
        collectSecrets(child, names);
}

class Job {
public:
    Job(dm::Conversation& link, DeviceSource& source, dm::Account account, dm::Caller caller, Order order,
        std::function<void(const Progress&)> onProgress)
        : m_source(source),
          m_journal(source.privateFolder()),
          m_caller(std::move(caller)),
          m_order(std::move(order)),
          m_onProgress(std::move(onProgress)),
          m_account(std::move(account)),
          m_imei(m_account.owner),
          m_entry(JournalEntry::begin(m_imei, m_order.action)),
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
        else if (m_order.action == Action::Probe)
            outcome = co_await probe();
        else if (!any(m_report.findings, Severity::Error) || m_order.action == Action::Read)
            outcome = co_await work();
        m_ue.link.onProgress = {};

        if (!outcome)
            m_report.findings.push_back(outcome.error());
        keepQuirks();
        m_report.outcome = outcome.value_or(Outcome::Refused);
        const bool holdsWanted = m_report.outcome <= Outcome::Unchanged
                                 || (m_report.outcome == Outcome::Previewed && m_foundRight && !m_unfinished);
        m_report.holdsTarget = holdsWanted && m_wantsTarget;
        if (m_unfinished && (m_report.outcome == Outcome::Refused || m_report.outcome == Outcome::Previewed))
            m_report.findings.push_back(
                warning(code::ReadBack,
                        tr("An earlier push to this UE did not finish. Do not issue it until a push verifies")));
        co_await settleAccount();
        // It only serves to say later what has changed, so a push stands without it.
        if (m_report.holdsTarget && m_report.outcome != Outcome::Previewed) [[maybe_unused]]
            const Result<> kept = m_journal.saveHeld(m_imei, {m_entry.fingerprint, m_wanted, m_report.readiness});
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

    /// Notes which account the UE has, and replaces an old one if this session is one that writes.
    dm::Task<dm::Done> settleAccount()
    {
        dm::Account proved = m_account;
        if (!m_ue.link.serverPassword.isEmpty())
            proved.server.password = m_ue.link.serverPassword;
        const dm::Account newest =
            m_account.serverPasswords.isEmpty() ? m_account : Accounts(m_source).newest(m_imei).value_or(m_account);
        const bool isOld = proved.fingerprint() != newest.fingerprint();
        if (isOld || !m_ue.link.serverPassword.isEmpty())
            m_entry.account =
                isOld && m_account.fingerprint() == newest.fingerprint() ? MixedAccount : m_account.fingerprint();
        if (!isOld)
            co_return dm::Done();

        m_report.account = AccountState::Old;
        if (m_report.outcome == Outcome::Previewed || m_report.outcome == Outcome::Refused) {
            m_report.findings.push_back(
                warning(code::BadKey, tr("This UE has an old account. The next push that goes through replaces it")));
            co_return dm::Done();
        }
        if (m_lastSentAccount == newest.fingerprint())
            m_report.findings.push_back(
                warning(code::BadKey, tr("This UE was sent its new account before, and still has the old one. If this "
                                         "is said again, install the new one by hand")));
        // The next session must know which passwords to try, wherever this one is cut.
        m_entry.newAccount = newest.fingerprint() + Unacknowledged;
        Result<> written = m_ue.link.lost() ? Result<>(*m_ue.link.lost()) : record(m_report.outcome);
        const bool begins = written.has_value();
        if (begins)
            written = co_await writeAccount(m_ue, newest);
        if (written) {
            m_entry.newAccount = newest.fingerprint();
            m_report.account = AccountState::Replaced;
            m_report.findings.push_back({Severity::Advice, code::AccountReplaced,
                                         tr("Its account was replaced. Passwords cannot be read back: connect it once "
                                            "more to prove that it has them")});
        } else {
            if (!begins || !m_ue.link.lost())
                m_entry.newAccount.clear();
            m_report.findings.push_back(warning(
                code::BadKey, tr("This UE's old account could not be replaced. %1").arg(written.error().message)));
        }
        co_return dm::Done();
    }

    void keepQuirks()
    {
        blameLoss(m_ue, m_knownQuirks);
        append(m_report.findings, m_ue.notes);
        if (m_ue.quirks != m_knownQuirks)
            if (const Result<> saved = m_ue.quirks.save(m_source.privateFolder(), m_imei, model()); !saved)
                append(m_report.findings, asWarnings({saved.error()}));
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
        MCX_CHECK(m_lock.take(m_source.privateFolder(), m_imei));

        MCX_TRY(m_ue.quirks, Quirks::load(m_source.privateFolder(), m_imei, model()));
        m_knownQuirks = m_ue.quirks;
        takePrecautions(m_ue);

        if (m_order.action == Action::Probe)
            return {};
        MCX_TRY(const std::vector<JournalEntry> history, m_journal.entries(m_imei));
        MCX_CHECK(m_order.action == Action::Restore ? chooseSnapshot()
                  : m_order.action == Action::Clear ? chooseNothing()
                                                    : chooseTarget());
        m_lastSentAccount = lastSentAccount(history);
        const auto last = std::find_if(history.rbegin(), history.rend(), std::mem_fn(&JournalEntry::tellsState));
        if (last != history.rend() && last->outcome == Outcome::Partial)
            m_unfinished = last->snapshot;
        m_entry.made = m_source.madeAt().value_or(m_entry.time);
        if (const JournalEntry* newer = newerPush(history, m_entry.made, m_entry.fingerprint);
            newer && m_source.madeAt() && m_goal == Goal::Push)
            m_report.findings.push_back(olderBundleWarning(*newer));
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
        m_wanted.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
            if (const Layout* layout = model().layoutAt(path); layout && isUnread(leaf, layout))
                m_report.findings
                    .emplace_back(
                        warning(code::Unreadable,
                                tr("%1 could not be read when the snapshot was taken, and is not put back").arg(path)))
                    .path = path;
        });
        if (holdsNoLeaf(m_wanted))
            m_report.findings.push_back(
                warning(code::EmptySnapshot, tr("The earlier settings are empty, so the handset is left with none")));
        // The earlier settings may be the very ones that it should have today.
        if (Result<DeviceSource::Target> target = m_source.target(m_imei)) {
            m_wantsTarget =
                !firstError(target->findings)
                && stillWrong(m_wanted, withNamesOf(m_wanted, target->mos, model()), model(), Goal::Push).empty();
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

    dm::Task<Result<Outcome>> probe()
    {
        enter(Stage::Reading);
        const Result<QByteArray> found = co_await probeModel(m_ue);
        if (!found)
            co_return found.error();
        m_report.model = *found;
        co_return Outcome::Previewed;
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

        if (m_order.action == Action::Preview && !m_ue.missingParents.isEmpty())
            m_report.findings.push_back(warning(
                code::NoRoot,
                tr("The UE has no %1, so a push would try to add it.").arg(mo::uriOfPath(m_ue.missingParents.front()))
                    + ' ' + rootAdvice()));
        VerifiedWrite change(m_ue, m_report, m_wanted, m_goal, [this](Stage stage) { enter(stage); });
        const Result<Operations> operations = change.plan(*before);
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
        const bool verified = co_await change.write(*before, *operations);
        if (verified)
            co_return m_report.changes.empty() && !m_report.skipped.isEmpty() ? Outcome::Unchanged : Outcome::Verified;
        const bool restored = co_await change.restore(*fallback);
        co_return restored ? Outcome::Restored : Outcome::Partial;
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

    DeviceSource& m_source;
    const Journal m_journal;
    const dm::Caller m_caller;
    const Order m_order;
    const std::function<void(const Progress&)> m_onProgress;
    const dm::Account m_account;
    const Imei m_imei;
    JournalEntry m_entry;
    DeviceLock m_lock;
    UeSession m_ue;
    Quirks m_knownQuirks;
    QString m_lastSentAccount;
    Report m_report;
    mo::Node m_wanted;
    Goal m_goal = Goal::Push;
    std::optional<qint64> m_unfinished; ///< If the last write ended partial, its snapshot.
    bool m_wantsTarget = false;         ///< What is wanted is what the source gives the device.
    bool m_foundRight = false;
};

} // namespace

dm::Task<Report> runJob(dm::Conversation& link, DeviceSource& source, dm::Account account, dm::Caller caller,
                        Order order, std::function<void(const Progress&)> onProgress)
{
    Job job(link, source, std::move(account), std::move(caller), std::move(order), std::move(onProgress));
    co_return co_await job.run();
}

} // namespace mcx
