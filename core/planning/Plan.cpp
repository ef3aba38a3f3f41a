#include "planning/Plan.h"

#include "documents/Values.h"
#include "mapping/Required.h"
#include "workspace/UeMatch.h"

#include <QUrl>

namespace mcx {
namespace {

using Choice = Plan::Choice;
using Reason = Plan::Reason;
using TypeKind = DocumentType::Kind;

class Planner {
public:
    Planner(const Workspace& workspace, const Device& device)
        : m_workspace(workspace),
          m_device(device),
          m_role(cell(column::Role).toLower()),
          m_columns([this](const QString& name) { return m_workspace.fleet().lookUp(m_device, name); })
    {}

    Plan make()
    {
        constexpr size_t usualChoices = 24;
        m_plan.choices.reserve(usualChoices);
        m_plan.members = m_workspace.folder().members;
        m_plan.options.extensions = m_workspace.folder().extensions;
        if (const auto& ignored = m_workspace.folder().ignored)
            m_plan.findings.push_back(*ignored);
        checkRow();
        // The XCAP server also plans for callers who have no device.
        if (m_device.imei != Imei() && m_workspace.fleet().isSpare(m_device)) {
            report(failure(
                code::Spare,
                tr("This handset is a spare: it has no user, and gets nothing. Give it a user in the fleet first")));
            return std::move(m_plan);
        }
        for (const DocumentType* type : documentTypes()) {
            switch (type->kind) {
            case TypeKind::Ue: chooseUe(*type); break;
            case TypeKind::Profile: chooseProfiles(*type); break;
            case TypeKind::Service: chooseService(*type); break;
            case TypeKind::Group: chooseGroups(*type); break;
            }
        }
        checkAcross();
        return std::move(m_plan);
    }

private:
    QString cell(const QString& name) const { return m_workspace.fleet().cell(m_device, name); }
    bool isForRole(const QString& role) const { return role.isEmpty() || role == m_role; }
    bool hasUnknownRole() const
    {
        return !m_role.isEmpty() && !m_workspace.roles().isEmpty() && !m_workspace.roles().contains(m_role);
    }
    void report(const Finding& finding)
    {
        m_plan.findings.push_back(finding.in(m_workspace.folder().fleetFile(), m_device.line));
    }

    Choice choiceOf(const Workspace::Candidate& candidate, Reason reason) const
    {
        const DocumentPtr& document = candidate.document;
        return {document->isTemplate() ? Filled(document, m_columns) : Filled(document), reason, candidate.role};
    }

    std::vector<Choice> rivalsAmong(const Workspace::Candidates& candidates, Reason reason) const
    {
        std::vector<Choice> rivals;
        for (const Workspace::Candidate& candidate : candidates)
            if (isForRole(candidate.role))
                rivals.push_back(choiceOf(candidate, reason));
        return rivals;
    }

    void checkRow()
    {
        for (const QString& name : {column::User, column::McvideoId, column::McdataId})
            if (const QString identity = cell(name); !identity.isEmpty())
                m_plan.options.user.append(identity);
        if (const auto model = m_workspace.model(cell(column::Model)))
            m_plan.model = *model;
        else
            report(model.error());
        if (hasUnknownRole())
            report({Severity::Advice, code::NoProfile,
                    tr("The role %1 has no documents of its own in documents/roles").arg(inQuotes(m_role))});
        for (qsizetype i = 0; i < m_device.cells.size(); ++i)
            if (const QString& name = m_workspace.fleet().columns()[i];
                isErrorCell(m_device.cells[i]) && m_workspace.usedColumns().contains(name))
                report(errorCell(name, m_device.cells[i]));
        // A file that cannot be read may have been meant for this device.
        for (const Workspace::Entry* entry : m_workspace.unreadable())
            if (isForRole(entry->role))
                m_plan.findings.push_back(entry->document.error());
    }

    /// Of the device that a document's name below documents/xcap stands for, if any.
    QString deviceKeyOf(const Choice& choice) const
    {
        const QString path = m_workspace.folder().xcapPathOf(choice.document.document().file());
        return path.isEmpty() || choice.type().kind != TypeKind::Ue
                   ? QString()
                   : deviceKeyInPath(QUrl::fromPercentEncoding(path.section('/', -1).toUtf8()));
    }

    bool isNameOf(const Device& device, const QString& key) const
    {
        return !key.isEmpty()
               && deviceKeys(device.imei, m_workspace.fleet().cell(device, column::InstanceId)).contains(key);
    }

    /// A document from the XCAP folder of a user or a device comes first for them, and last for everyone else.
    int distance(const Choice& choice) const
    {
        const QString owner = m_workspace.folder().xcapOwnerOf(choice.document.document().file());
        if (owner.isEmpty())
            return 1;
        const QString key = deviceKeyOf(choice);
        if (isNameOf(m_device, key))
            return 0;
        const auto isNamed = [&](const Device& other) { return isNameOf(other, key); };
        const bool isUsers = std::ranges::count(m_plan.options.user, identityKey(owner), identityKey) > 0;
        return isUsers && (key.isEmpty() || std::ranges::none_of(m_workspace.fleet().devices(), isNamed)) ? 0 : 2;
    }

    void chooseBest(std::vector<Choice> rivals)
    {
        if (rivals.empty())
            return;
        // An instance ID and an SNR both name one device, and rank the same.
        const auto rank = [&](const Choice& choice) {
            return std::tuple(std::max(choice.reason, Reason::Snr), rivals.size() > 1 ? distance(choice) : 0,
                              choice.role.isEmpty());
        };
        Choice& best = *std::ranges::min_element(rivals, {}, rank);
        const Document& winner = best.document.document();
        for (const Choice& rival : rivals) {
            const Document& other = rival.document.document();
            if (&other != &winner && rank(rival) == rank(best))
                m_plan.findings.push_back(
                    failure(code::Tie, tr("This %1 and %2 apply equally, and a device can have only one")
                                           .arg(translated(winner.type().title), winner.file()))
                        .in(other.file(), other.root().line()));
            else if (&other != &winner)
                best.beaten.push_back(&other);
        }
        m_plan.choices.push_back(std::move(best));
    }

    /// A workspace may serve several organisations, whose documents are not for each other (TS 24.484 clause 7.2.2.7).
    bool isOfAnotherOrganisation(const Choice& choice) const
    {
        const QStringList& domains = m_workspace.folder().domains;
        if (domains.size() < 2)
            return false;
        const QString own = domainOf(cell(column::User));
        const QString named = choice.document.value(Role::Domain).toLower();
        return named != own && domains.contains(own, Qt::CaseInsensitive)
               && domains.contains(named, Qt::CaseInsensitive);
    }

    void chooseService(const DocumentType& type)
    {
        std::vector<Choice> rivals = rivalsAmong(m_workspace.unnamed(type), Reason::Service);
        std::erase_if(rivals, [&](const Choice& rival) { return isOfAnotherOrganisation(rival); });
        chooseBest(std::move(rivals));
    }

    void chooseUe(const DocumentType& type)
    {
        const QString instanceId = cell(column::InstanceId);
        std::vector<Choice> rivals = rivalsAmong(m_workspace.unnamed(type), Reason::Default);
        for (const QString& key : deviceKeys(m_device.imei, instanceId))
            std::ranges::move(rivalsAmong(m_workspace.named(type, key), Reason::Default), std::back_inserter(rivals));
        std::erase_if(rivals, [&](Choice& rival) {
            static constexpr Reason reasons[] = {Reason::Default,  Reason::Default, Reason::Tac,
                                                 Reason::SnrRange, Reason::Snr,     Reason::InstanceId};
            const UeMatch match = matchUe(rival.document, m_device.imei, instanceId);
            rival.reason = reasons[int(match)];
            return match == UeMatch::None || (match < UeMatch::Snr && isOfAnotherOrganisation(rival));
        });
        // On a server, a document's name says which UE it is for (TS 24.484 clause 7.2.1.1).
        for (Choice& rival : rivals)
            if (rivals.size() > 1 && isNameOf(m_device, deviceKeyOf(rival)))
                rival.reason = Reason::InstanceId;
        chooseBest(std::move(rivals));
    }

    void giveOwnAliases(Choice& profile)
    {
        const Folder& folder = m_workspace.folder();
        const OwnAliases::Overlay* overlay = folder.aliases->find(profile.document);
        if (!overlay)
            return;
        Result<Filled> applied = folder.aliases->apply(*overlay, profile.document, m_columns);
        if (applied) {
            profile.original = &profile.stored();
            profile.document = std::move(*applied);
        } else {
            m_plan.findings.push_back(
                warning(code::Skipped, tr("These aliases no longer fit %1, whose own are used: %2")
                                           .arg(profile.stored().file(), applied.error().message))
                    .in(folder.aliasesFile(), overlay->line));
        }
    }

    void chooseProfiles(const DocumentType& type)
    {
        const auto [candidates, areOwn] = m_workspace.profilesOf(m_device, type);
        std::vector<Choice> profiles = rivalsAmong(candidates, areOwn ? Reason::OwnProfile : Reason::Template);
        for (Choice& profile : profiles)
            giveOwnAliases(profile);

        std::vector<const Filled*> set;
        set.reserve(profiles.size());
        for (const Choice& profile : profiles)
            set.push_back(&profile.document);
        checkProfileSet(set, m_plan.across);
        std::ranges::stable_sort(profiles, {},
                                 [](const Choice& profile) { return indexIn(profile.document, Role::ProfileIndex); });
        addDefaultProfile(type, profiles);
        std::ranges::move(profiles, std::back_inserter(m_plan.choices));
    }

    void addDefaultProfile(const DocumentType& type, std::vector<Choice>& profiles) const
    {
        for (const Choice& ue : m_plan.choices) {
            const QString user = ue.document.value(Role::DefaultUser);
            if (user.isEmpty())
                continue;
            for (Choice& named : rivalsAmong(m_workspace.named(type, identityKey(user)), Reason::DefaultProfile)) {
                named.namedBy = &ue.document.document();
                const auto isSame = [&](const Choice& each) { return &each.stored() == &named.stored(); };
                if (indexIn(named.document, Role::ProfileIndex) == indexIn(ue.document, Role::DefaultIndex)
                    && std::ranges::none_of(profiles, isSame))
                    profiles.push_back(std::move(named));
            }
        }
    }

    /// A group that the device's profiles name.
    struct Naming {
        QString key;
        const Document* profile;
        ServiceIds ids{};
        QVarLengthArray<Subject, 3> holders{};
        QVarLengthArray<Subject, 3>
            fixedIds{};     ///< Those that a profile has written out, and that may be a colleague's.
        bool isOwn = false; ///< Not only a default profile names it.
        bool isOffNetwork = false;
    };

    std::vector<Naming> namedGroups() const
    {
        std::vector<Naming> named;
        ServiceIds ownIds{cell(column::User), cell(column::McvideoId), cell(column::McdataId)};
        // The user's own profiles come before a default one, and so does their ID where both name a group.
        for (const Choice& choice : m_plan.choices) {
            if (choice.type().kind != TypeKind::Profile || !m_plan.model->mo(choice.type()).supported)
                continue;
            const Document& profile = choice.document.document();
            const Service service = choice.type().service;
            const QString id = choice.document.value(profile.first(Role::OwnId) ? Role::OwnId : Role::Xui);
            const bool isOwn = choice.reason != Reason::DefaultProfile;
            if (isOwn)
                ownIds[indexOf(service)] = id;
            for (const Field* field : profile.fieldsWith(Role::Group)) {
                const QString key = identityKey(choice.document.value(*field));
                if (key.isEmpty())
                    continue;
                const auto known = std::ranges::find(named, key, &Naming::key);
                Naming& naming = known != named.end() ? *known : named.emplace_back(Naming{key, &profile});
                if (QString& first = naming.ids[indexOf(service)]; first.isEmpty())
                    first = id;
                else if (first != id)
                    naming.holders.append({{id}, service});
                if (const Field* own = profile.first(Role::OwnId);
                    own && own->slot < 0
                    && (naming.fixedIds.isEmpty() || naming.fixedIds.back().identities.front() != id))
                    naming.fixedIds.append({{id}, service});
                naming.isOwn = naming.isOwn || isOwn;
                naming.isOffNetwork = naming.isOffNetwork || field->node->offNetwork;
            }
        }
        for (Naming& naming : named)
            for (size_t service = 0; service < naming.ids.size(); ++service)
                if (naming.ids[service].isEmpty())
                    naming.ids[service] = ownIds[service];
        return named;
    }

    /// A client reads other members only for off-network floor control (TS 24.380 clause 4.1.1.5).
    GroupView viewOf(const Filled& group, const Naming& naming)
    {
        GroupView view{&group.document(), naming.ids};
        if (m_plan.members == MemberLists::Needed && !naming.isOffNetwork) {
            auto holders = naming.holders;
            for (const Service service : UserServices)
                holders.append({{naming.ids[indexOf(service)]}, service});
            std::vector<const Field*>& entries = view.ownEntries.emplace();
            for (const Subject& holder : holders)
                for (const Field* id : memberships(group, holder))
                    if (const Field* entry = view.group->entryOf(*id); std::ranges::count(entries, entry) == 0)
                        entries.push_back(entry);
            std::ranges::sort(entries, {}, [](const Field* entry) { return entry->element->order; });
        } else if (view.group->takesMembersFromFleet()) {
            view.fleet = m_workspace.roster().membersOf(group.pointer(), naming.key);
            append(m_plan.findings, view.fleet->findings);
        }
        return view;
    }

    void settleMembership(Choice& group, const Naming& naming) const
    {
        // The XCAP server also plans for callers who are not in the fleet, and so are no members from it.
        const bool isMember = naming.isOwn && m_device.imei != Imei();
        if (!isMember)
            group.document = Filled(group.document.pointer(), m_columns, false);
        // A default profile may be that of a colleague, for whom the template stands too.
        for (const Subject& user : naming.fixedIds)
            if (memberships(group.document, user).empty()) {
                group.original = &group.stored();
                group.document = Filled(
                    m_workspace.roster().withColleague(group.document.pointer(), naming.key, user.identities.front()),
                    m_columns, isMember);
            }
    }

    void chooseGroups(const DocumentType& type)
    {
        const std::vector<Choice> templates = rivalsAmong(m_workspace.unnamed(type), Reason::NamedGroup);
        for (const Naming& naming : namedGroups()) {
            std::vector<Choice> rivals = rivalsAmong(m_workspace.named(type, naming.key), Reason::NamedGroup);
            for (const Choice& filled : templates)
                if (identityKey(filled.document.value(Role::GroupId)) == naming.key)
                    rivals.push_back(filled);
            if (rivals.empty())
                continue;
            chooseBest(std::move(rivals));
            Choice& choice = m_plan.choices.back();
            choice.namedBy = naming.profile;
            if (choice.document.document().takesMembersFromFleet())
                settleMembership(choice, naming);
            m_groups[naming.key] = &choice.document.document();
            m_plan.options.groups.push_back(viewOf(choice.document, naming));
        }
    }

    void checkAcross()
    {
        std::vector<const Filled*> profiles;
        bool hasOwn = false;
        for (const Choice& choice : m_plan.choices)
            if (const DocumentType& type = choice.document.document().type(); type.kind == TypeKind::Profile) {
                profiles.push_back(&choice.document);
                hasOwn = hasOwn || choice.reason != Reason::DefaultProfile;
                if (choice.reason == Reason::DefaultProfile)
                    m_plan.options.guests.push_back(&choice.document.document());
                if (m_plan.model->mo(type).supported)
                    checkMembership(choice.document, m_groups, m_plan.across);
            }
        for (const Choice& choice : m_plan.choices)
            checkDefaultProfile(choice.document, profiles, m_plan.across);
        // Most likely a slip of the hand, for which a push would take every profile and group from the UE.
        if (!hasOwn && hasUnknownRole()) {
            QStringList roles = m_workspace.roles().values();
            roles.sort();
            report(failure(code::NoProfile, tr("The role %1 gives the user no profile. The roles are: %2")
                                                .arg(inQuotes(m_role), roles.join(", "))));
        }
    }

    const Workspace& m_workspace;
    const Device& m_device;
    const QString m_role;
    const Filled::Columns m_columns;
    Plan m_plan;
    GroupIndex m_groups;
};

} // namespace

QString Plan::Choice::why() const
{
    QString text;
    switch (reason) {
    case Reason::InstanceId: text = tr("it names this device's instance ID"); break;
    case Reason::Snr: text = tr("it names this device's TAC and serial number (SNR)"); break;
    case Reason::SnrRange: text = tr("this device is in its SNR range"); break;
    case Reason::Tac: text = tr("it names this device's TAC"); break;
    case Reason::Default: text = tr("it is the default, naming no device"); break;
    case Reason::OwnProfile: text = tr("it is the user's own profile"); break;
    case Reason::Template: text = tr("the user has no profile of their own, and it is a template"); break;
    case Reason::DefaultProfile: text = tr("it is the default profile named in %1").arg(namedBy->file()); break;
    case Reason::Service: text = tr("it is the service configuration"); break;
    case Reason::NamedGroup: text = tr("the profile %1 names this group").arg(namedBy->file()); break;
    }
    if (!role.isEmpty())
        text = tr("%1, for the role %2").arg(text, role);
    for (const Document* other : beaten)
        text = tr("%1; it beats %2").arg(text, other->file());
    return text;
}

std::vector<Filled> Plan::documents() const
{
    std::vector<Filled> all;
    all.reserve(choices.size());
    for (const Choice& choice : choices)
        all.push_back(choice.document);
    return all;
}

const Filled* Plan::group(const QString& key) const
{
    for (const Choice& choice : choices)
        if (choice.reason == Reason::NamedGroup && identityKey(choice.document.value(Role::GroupId)) == key)
            return &choice.document;
    return nullptr;
}

std::optional<Finding> Plan::sizeWarning(qint64 leaves) const
{
    if (leaves <= limits::UsualLeaves)
        return {};
    constexpr size_t fieldsPerMember = 4;
    const auto weight = [&](const Choice& choice) {
        const GroupView* view = options.viewOf(choice.document.document());
        return view ? view->size() * fieldsPerMember : choice.document.document().fields().size();
    };
    const Filled& largest = std::ranges::max_element(choices, {}, weight)->document;
    const GroupView* view = options.viewOf(largest.document());
    const QString cause =
        !view ? tr("This document gives the most. Shorten its lists")
        : members == MemberLists::Needed
            ? tr("It uses the group %1 off-network, and so needs all %2 members. Use a smaller group off-network")
            : tr("It gets all %2 members of the group %1. With members = \"needed\" under [handsets] in "
                 "workspace.toml, it "
                 "gets other members only of groups that it uses off-network");
    return warning(code::LargeTree,
                   tr("The handset would get more than %1 leaves, which take long to push and may not fit. %2")
                       .arg(num(limits::UsualLeaves),
                            view ? cause.arg(inQuotes(largest.value(Role::GroupId)), num(view->size())) : cause))
        .in(largest.document().file(), largest.document().root().line());
}

Mapped Plan::map(Imei imei) const
{
    Mapped mapped = mapDocuments(documents(), *model, options, across);
    mapped.findings.insert(mapped.findings.begin(), findings.begin(), findings.end());
    if (const QStringList lacking = lackingLeaves(mapped.mos, *model); !lacking.isEmpty())
        mapped.findings.push_back(lackingAdvice(lacking));
    if (const auto large = sizeWarning(mapped.mos.leafCount()))
        mapped.findings.push_back(*large);
    for (Finding& finding : mapped.findings)
        if (finding.severity == Severity::Error)
            finding = forDevices(finding, {imei});
    return mapped;
}

Result<DocumentPtr> filledDocument(const Workspace& workspace, const Plan::Choice& choice)
{
    const Filled& document = choice.document;
    const Document& original = document.document();
    if (original.takesMembersFromFleet())
        return withMembers(
            document, *workspace.roster().membersOf(document.pointer(), identityKey(document.value(Role::GroupId))));
    return original.isTemplate() ? original.edited(document.edit()) : document.pointer();
}

Plan planFor(const Workspace& workspace, const Device& device)
{
    return Planner(workspace, device).make();
}

} // namespace mcx
