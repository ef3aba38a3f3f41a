#include "readiness/FleetReadiness.h"

#include "readiness/Likeness.h"
#include "readiness/WorkspaceDelta.h"

#include <numeric>

namespace mcx {

/// Fills in the rows of a FleetReadiness.
class FleetReadiness::Update {
public:
    using Indexes = std::vector<size_t>;

    Update(FleetReadiness& now, const Monitor& monitor)
        : m_now(now),
          m_workspace(*now.m_workspace),
          m_monitor(monitor),
          m_check(m_workspace, now.m_facts),
          m_likeness(m_workspace, *now.m_facts)
    {
        now.m_rows.resize(m_workspace.fleet().devices().size());
        for (const Workspace::Entry& entry : m_workspace.entries())
            m_entries.insert(entry.document.value_or(nullptr).get(), int(&entry - m_workspace.entries().data()));
    }

    Result<> check(const Indexes& rows)
    {
        m_now.m_checked += std::ssize(rows);
        return inParallel(
            rows.size(), [&](size_t i) { return rowOf(m_workspace.fleet().devices()[rows[i]]); },
            [&](size_t i, Row& row) {
                // Nearly all devices have one of a few verdicts.
                std::shared_ptr<const Verdict>& known = m_verdicts[row.likeness];
                row.verdict = known = known && *known == *row.verdict ? known : row.verdict;
                m_now.m_rows[rows[i]] = std::move(row);
                return Result<>();
            },
            m_monitor);
    }

    Result<> follow(const FleetReadiness& earlier, const WorkspaceDelta& delta)
    {
        m_touched = delta.documents;
        for (const QString& identity : delta.identities + m_now.m_facts->sharingChangedSince(*earlier.m_facts))
            m_mentioned.insert(Likeness::mentionOf(identity));
        MCX_CHECK(checkChangedRows(earlier, delta.sameCells));
        spreadToDocuments(delta);

        Indexes singly;
        std::map<std::pair<size_t, size_t>, Indexes> kinds;
        for (size_t i = 0; i < m_now.m_rows.size(); ++i) {
            if (delta.sameCells[i] < 0)
                continue;
            const Row& row = m_now.m_rows[i] = earlier.m_rows[size_t(delta.sameCells[i])];
            const bool hasMoved = earlier.workspace().fleet().devices()[size_t(delta.sameCells[i])].line
                                  != m_workspace.fleet().devices()[i].line;
            size_t reached = 0;
            for (const int document : row.documents)
                reached = m_touched.contains(document) ? qHashMulti(reached, document, 1) : reached;
            if (std::ranges::any_of(row.mentions, [&](size_t each) { return m_mentioned.contains(each); })
                || (hasMoved && isAtRow(*row.verdict)))
                singly.push_back(i);
            else if (reached != 0)
                kinds[{row.likeness, reached}].push_back(i);
        }
        MCX_CHECK(checkKinds(kinds, singly));
        return check(singly);
    }

private:
    Row rowOf(const Device& device)
    {
        const Plan plan = planFor(m_workspace, device);
        const CheckedDevice checked = m_check.check(device, plan);
        Row row{std::make_shared<const Verdict>(
            Verdict{checked.readiness, checked.findings(), checked.rendered.hasErrors()})};
        row.likeness = m_likeness.of(device, plan, row.verdict->findings);
        row.leaves = checked.rendered.leaves;
        for (const Document* document : checked.documents)
            row.documents.append(m_entries.value(document));
        std::ranges::sort(row.documents);
        row.mentions = m_likeness.mentionsOf(device, plan);
        row.names = m_likeness.namesOf(device, plan).size();
        return row;
    }

    const Document* documentAt(int entry) const
    {
        return m_workspace.entries()[size_t(entry)].document.value_or(nullptr).get();
    }

    bool isAtRow(const Verdict& verdict) const
    {
        const QString fleet = m_workspace.folder().fleetFile();
        return std::ranges::count(verdict.findings, fleet, &Finding::file) > 0;
    }

    /// A row that comes, goes or changes bears on all who name its user, and on the members of its groups.
    Result<> checkChangedRows(const FleetReadiness& earlier, const EarlierRows& same)
    {
        Indexes changed;
        std::vector<bool> stays(earlier.m_rows.size());
        for (size_t i = 0; i < same.size(); ++i)
            if (same[i] < 0)
                changed.push_back(i);
            else
                stays[size_t(same[i])] = true;
        MCX_CHECK(check(changed));

        const auto spread = [&](const Row& row) {
            bool hasTemplatedGroup = false;
            for (const int entry : row.documents)
                if (const Field* id = documentAt(entry)->first(Role::GroupId)) {
                    m_touched.insert(entry);
                    hasTemplatedGroup = hasTemplatedGroup || id->slot >= 0;
                }
            for (const size_t mention : hasTemplatedGroup ? row.mentions : row.mentions.first(row.names))
                m_mentioned.insert(mention);
        };
        for (const size_t i : changed)
            spread(m_now.m_rows[i]);
        for (size_t i = 0; i < stays.size(); ++i)
            if (!stays[i])
                spread(earlier.m_rows[i]);
        return {};
    }

    /// A document that names someone who has changed is as good as changed itself.
    void spreadToDocuments(const WorkspaceDelta& delta)
    {
        QSet<size_t> named;
        for (const QString& group : delta.named)
            named.insert(Likeness::mentionOf(group));
        QSet<size_t> members;
        for (const auto& [document, entry] : m_entries.asKeyValueRange())
            for (const Role role : {Role::GroupId, Role::Group, Role::User, Role::DefaultUser, Role::Xui, Role::OwnId})
                for (size_t i = 0; document && i < document->fieldsWith(role).size(); ++i) {
                    const size_t mention = Likeness::mentionOf(document->fieldsWith(role)[i]->value);
                    if (m_mentioned.contains(mention) || (role == Role::GroupId && named.contains(mention)))
                        m_touched.insert(entry);
                    // Those who newly get a group differ by whether it names them.
                    if (role == Role::GroupId && m_mentioned.contains(mention))
                        for (const Role naming : {Role::Member, Role::User})
                            for (const Field* member : document->fieldsWith(naming))
                                members.insert(Likeness::mentionOf(member->value));
                }
        m_mentioned += members;
    }

    /// Two devices speak for the rest of their kind, if they agree and nothing in their verdict is theirs alone.
    Result<> checkKinds(const std::map<std::pair<size_t, size_t>, Indexes>& kinds, Indexes& singly)
    {
        Indexes samples;
        std::vector<Row> before;
        for (const auto& [key, rows] : kinds) {
            before.push_back(m_now.m_rows[rows.front()]);
            samples.push_back(rows.front());
            if (rows.size() > 1)
                samples.push_back(rows.back());
        }
        MCX_CHECK(check(samples));
        auto old = before.begin();
        for (const auto& [key, rows] : kinds) {
            const Row& was = *old++;
            const Row& sample = m_now.m_rows[rows.front()];
            const bool agree = *sample.verdict == *m_now.m_rows[rows.back()].verdict && !isAtRow(*sample.verdict);
            for (size_t i = 1; i + 1 < rows.size(); ++i)
                if (!agree || !takeOver(was, sample, m_now.m_rows[rows[i]]))
                    singly.push_back(rows[i]);
        }
        return {};
    }

    bool takeOver(const Row& was, const Row& sample, Row& row) const
    {
        if (was.documents != sample.documents) {
            row.documents.removeIf(
                [&](int each) { return was.documents.contains(each) && !sample.documents.contains(each); });
            std::ranges::set_difference(sample.documents, was.documents, std::back_inserter(row.documents));
            std::ranges::sort(row.documents);
        }
        row.leaves += sample.leaves - was.leaves;
        row.likeness = qHashMulti(row.likeness, sample.likeness);
        row.verdict = sample.verdict;
        const auto isShared = [&](const Finding& finding) {
            return std::ranges::any_of(
                       row.documents,
                       [&](int each) { return m_workspace.entries()[size_t(each)].file == finding.file; })
                   || !finding.file.endsWith(u".xml", Qt::CaseInsensitive);
        };
        // A document that stands for several groups may be another for each device.
        const bool getsTemplatedGroup =
            was.documents != sample.documents && std::ranges::any_of(sample.documents, [&](int each) {
                return !was.documents.contains(each)
                       && Filled(*m_workspace.entries()[size_t(each)].document).value(Role::GroupId).isEmpty();
            });
        return !getsTemplatedGroup && (row.leaves > limits::UsualLeaves) == (sample.leaves > limits::UsualLeaves)
               && std::ranges::all_of(sample.verdict->findings, isShared);
    }

    FleetReadiness& m_now;
    const Workspace& m_workspace;
    const Monitor& m_monitor;
    DeviceCheck m_check;
    const Likeness m_likeness;
    QHash<const Document*, int> m_entries;
    QHash<size_t, std::shared_ptr<const Verdict>> m_verdicts;
    QSet<int> m_touched;
    QSet<size_t> m_mentioned;
};

bool FleetReadiness::Verdict::operator==(const Verdict& other) const
{
    return readiness.standing == other.readiness.standing && readiness.abilities == other.readiness.abilities
           && readiness.findings == other.readiness.findings && findings == other.findings
           && hasErrors == other.hasErrors;
}

Result<FleetReadiness> FleetReadiness::of(const WorkspacePtr& workspace, const Monitor& monitor)
{
    FleetReadiness all;
    all.m_workspace = workspace;
    all.m_facts = std::make_shared<const FleetFacts>(*workspace);
    Update::Indexes rows(workspace->fleet().devices().size());
    std::iota(rows.begin(), rows.end(), 0);
    MCX_CHECK(Update(all, monitor).check(rows));
    return all;
}

Result<FleetReadiness> FleetReadiness::after(const WorkspacePtr& changed, const Monitor& monitor) const
{
    const std::optional<WorkspaceDelta> delta = WorkspaceDelta::between(*m_workspace, *changed);
    if (!delta)
        return of(changed, monitor);
    changed->takeRosterFrom(*m_workspace, delta->sameFacts);
    FleetReadiness now;
    now.m_workspace = changed;
    now.m_facts = std::make_shared<const FleetFacts>(*changed, m_facts.get(), delta->sameCells);
    MCX_CHECK(Update(now, monitor).follow(*this, *delta));
    return now;
}

} // namespace mcx
