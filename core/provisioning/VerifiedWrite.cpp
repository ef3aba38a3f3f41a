#include "provisioning/VerifiedWrite.h"

#include "mapping/EntryNames.h"
#include "provisioning/Precautions.h"
#include "provisioning/TreeReader.h"

#include <QScopeGuard>

namespace mcx {
namespace {

constexpr size_t MostMismatchesShown = 10;

QString optionalRootOf(const QString& path)
{
    return path.section('/', 0, 1);
}

} // namespace

Result<Operations> VerifiedWrite::plan(const mo::Node& before)
{
    if (m_goal == Goal::Push)
        m_wanted = withNamesOf(before, m_wanted, model());
    before.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
        const Layout* layout = model().layoutAt(path);
        if (!layout || !isUnread(leaf, layout))
            return;
        if (layout->secret || !isOptional(path))
            m_report.unreadable.append(path);
        else if (m_wanted.find(path))
            skip(path, before, m_ue.failed(dm::Verb::Get, m_ue.uri(path), dm::Status::NotAllowed));
    });
    // Only a push can find out whether the UE still refuses these.
    if (m_report.action == Action::Preview || m_report.action == Action::Read)
        for (const QString& path : m_ue.quirks.refused)
            if (m_wanted.find(path))
                skip(path, before, failure(code::Skipped, tr("It refused that in its last push")));
    Operations operations = planWrites(before, m_wanted, model(), m_goal);
    Result<> writable;
    for (const QString& path : m_ue.quirks.tooLong)
        if (const mo::Node* leaf = m_wanted.find(path); leaf && leaf->value.toUtf8().size() > m_ue.link.maxMsgSize)
            writable = tooLongToRead(m_ue, path, leaf->value.toUtf8().size());
    for (const Operation& operation : operations)
        if (const Result<> checked = checkWritable(m_ue, operation); !checked && isOptional(operation.path))
            skip(operation.path, before, checked.error());
        else if (!checked && writable)
            writable = checked;

    operations = planWrites(before, m_wanted, model(), m_goal);
    m_report.changes = changesOf(operations, model());
    for (const LeafChange& change : m_report.changes)
        if (change.turnsEmergencyOff && m_report.action != Action::Clear)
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

void VerifiedWrite::reportStaleMos(const mo::Node& before)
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

/// Goes on without an optional node. What is left of ours in an Ext is then stale, and must go; a Name stays as it is.
void VerifiedWrite::skip(const QString& path, const mo::Node& before, const Finding& why)
{
    const QString root = optionalRootOf(path);
    if (m_report.skipped.contains(root))
        return;
    m_wanted.remove(root);
    mo::Node* mo = m_wanted.find(mo::parentOf(root));
    if (const mo::Node* name = isInExt(root) ? nullptr : before.find(root); name && mo)
        mo->put(*name);
    m_report.skipped.append(root);
    m_report.findings.push_back(warning(
        code::Skipped,
        tr("The UE does not take the optional %1, so the settings in it were left out. %2").arg(root, why.message)));
}

dm::Task<Findings> VerifiedWrite::send(Operations operations, OnFailure onFailure)
{
    const Findings failures = co_await writeTree(m_ue, operations, onFailure);
    if (failures.empty())
        for (const Operation& operation : operations)
            m_ue.quirks.unreadable.removeIf([&](const QString& path) { return mo::isWithin(path, operation.path); });
    co_return failures;
}

/// Writes, and reads back. What is optional goes last and apart, since its failure is no failure of the push.
dm::Task<Result<mo::Node>> VerifiedWrite::attempt(const mo::Node& before, Operations operations)
{
    m_enter(Stage::Writing);
    Operations optional;
    std::ranges::copy_if(operations, std::back_inserter(optional),
                         [](const Operation& each) { return isOptional(each.path); });
    std::erase_if(operations, [](const Operation& each) { return isOptional(each.path); });
    QStringList blind;
    for (const Operation& operation : operations)
        if (operation.blind)
            blind.append(operation.path);
    const Findings failures = co_await send(std::move(operations), OnFailure::Stop);
    if (!failures.empty())
        co_return failures.front();
    m_overwritten += blind;
    const Result<> written = co_await writeOptional(before, std::move(optional));
    if (!written)
        co_return written.error();

    m_enter(Stage::Verifying);
    const ReadHints hints{&m_wanted, &before, false};
    Result<mo::Node> after = co_await readTree(m_ue, hints);
    // Nothing is undone on the word of one read.
    if (after && !stillWrong(*after, m_wanted, model(), m_goal).empty())
        after = co_await readAgain();
    co_return after;
}

dm::Task<Result<>> VerifiedWrite::writeOptional(const mo::Node& before, Operations operations)
{
    // In an Atomic, one refusal would undo the others, and after a refused TNDS document nothing is known.
    const auto turnOnAgain = qScopeGuard([&, options = m_ue.options] { m_ue.options = options; });
    m_ue.options.atomic = false;
    if (!std::exchange(m_ue.quirks.refused, {}).isEmpty())
        m_ue.options.tnds = dm::TndsForm::None;
    const Findings failures = co_await send(std::move(operations), OnFailure::GoOn);
    Operations cleaning;
    for (const Finding& why : failures) {
        const QString root = optionalRootOf(m_ue.pathOf(why.path));
        if (m_ue.link.lost() || !isOptional(root) || (isInExt(root) && m_ue.options.tnds != dm::TndsForm::None))
            co_return why;
        if (const mo::Node* ours = isInExt(root) ? m_wanted.find(root) : nullptr) {
            for (const mo::Node& child : ours->children())
                cleaning.push_back({Operation::Kind::Delete, mo::join(root, child.name()), mo::Node(child.name()), {}});
            // A UE that takes Ext for a list entry would be left with an empty profile or group.
            const auto isOurs = [&](const mo::Node& child) { return ours->child(child.name()) != nullptr; };
            if (const mo::Node* found = before.find(root); !found || std::ranges::all_of(found->children(), isOurs))
                cleaning.push_back({Operation::Kind::Delete, root, mo::Node(ours->name()), {}});
        }
        m_ue.quirks.refused.append(root);
        skip(root, before, why);
    }
    m_ue.quirks.refused.removeDuplicates();
    co_await send(std::move(cleaning), OnFailure::GoOn);
    co_return Result<>();
}

/// Goes on with what every client accepts.
void VerifiedWrite::dropOptions()
{
    m_ue.options.atomic = false;
    m_ue.options.tnds = dm::TndsForm::None;
}

dm::Task<bool> VerifiedWrite::write(const mo::Node& before, const Operations& operations)
{
    Result<mo::Node> after = co_await attempt(before, operations);
    if (!m_ue.link.lost() && usesOptions() && (!after || !stillWrong(*after, m_wanted, model(), m_goal).empty())) {
        m_report.findings.push_back(
            warning(code::CommandFailed,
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
    if (!reportMismatches(stillWrong(*after, m_wanted, model(), m_goal), tr("Read back, %1 is %2 and should be %3")))
        co_return false;
    countChanges(before, *after);
    co_return true;
}

void VerifiedWrite::countChanges(const mo::Node& before, const mo::Node& after)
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
dm::Task<Result<mo::Node>> VerifiedWrite::readAgain()
{
    std::vector<const DocumentType*> none;
    m_ue.missingParents.clear();
    m_ue.options.locate = false;
    const Result<> surveyed = co_await survey(m_ue, none);
    if (!surveyed)
        co_return surveyed.error();
    co_return co_await readTree(m_ue);
}

/// Gives true if there are none.
bool VerifiedWrite::reportMismatches(const Operations& operations, const QString& pattern)
{
    std::vector<LeafChange> changes = changesOf(operations, model());
    if (changes.empty() && !operations.empty())
        changes.push_back({{operations.front().path, {}, {}}});
    const auto shown = [](const std::optional<mo::Leaf>& leaf) { return leaf ? inQuotes(leaf->value) : tr("absent"); };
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

dm::Task<bool> VerifiedWrite::restore(const mo::Node& snapshot)
{
    if (m_ue.link.lost())
        co_return false;
    m_enter(Stage::Restoring);
    dropOptions();
    Result<mo::Node> now = co_await readAgain();
    if (now) {
        // Whatever the statuses say, the read below decides.
        co_await send(planWrites(*now, snapshot, model(), Goal::Snapshot), OnFailure::GoOn);
        now = co_await readAgain();
    }
    if (!now) {
        m_report.findings.push_back(now.error());
        co_return false;
    }
    bool lostUnread = false;
    snapshot.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
        const Layout* layout = model().layoutAt(path);
        lostUnread =
            lostUnread || (layout && isUnread(leaf, layout) && (!now->find(path) || m_overwritten.contains(path)));
    });
    if (lostUnread)
        m_report.findings.push_back(
            failure(code::ReadBack, tr("A value that could not be read was changed, and cannot be put back")));
    co_return reportMismatches(stillWrong(*now, snapshot, model(), Goal::Snapshot),
                               tr("After restoring, %1 is %2 and was %3"))
        && !lostUnread;
}

} // namespace mcx
