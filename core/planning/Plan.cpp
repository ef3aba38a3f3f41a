#include "planning/Plan.h"

#include "documents/Values.h"
#include "mapping/Required.h"
#include "workspace/UeMatch.h"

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
        checkRow();
        for (const DocumentType* type : documentTypes()) {
            switch (type->kind) {
            case TypeKind::Ue: chooseUe(*type); break;
            case TypeKind::Profile: chooseProfiles(*type); break;
            case TypeKind::Service: chooseBest(rivalsAmong(m_workspace.unnamed(*type), Reason::Service)); break;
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
                m_plan.user.append(identity);
        if (const auto model = m_workspace.model(cell(column::Model)))
            m_plan.model = *model;
        else
            report(model.error());
        if (hasUnknownRole())
            report({Severity::Advice, code::NoProfile,
                    tr("The role %1 has no documents of its own in documents/roles").arg(inQuotes(m_role))});
        // A file that cannot be read may have been meant for this device.
        for (const Workspace::Entry* entry : m_workspace.unreadable())
            if (isForRole(entry->role))
                m_plan.findings.push_back(entry->document.error());
    }

    /// A document from a user's XCAP folder comes first for that user, and last for everyone else.
    int distance(const Choice& choice) const
    {
        const QString owner = m_workspace.folder().xcapOwnerOf(choice.document.document().file());
        return owner.isEmpty() ? 1 : std::ranges::count(m_plan.user, identityKey(owner), identityKey) > 0 ? 0 : 2;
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
            return match == UeMatch::None;
        });
        chooseBest(std::move(rivals));
    }

    void chooseProfiles(const DocumentType& type)
    {
        const QString user = cell(column::User);
        const QString own = type.service == Service::Mcvideo  ? cell(column::McvideoId)
                            : type.service == Service::Mcdata ? cell(column::McdataId)
                                                              : QString();
        std::vector<Choice> profiles;
        for (const QString& identity : {own, user})
            if (profiles.empty() && !identity.isEmpty())
                profiles = rivalsAmong(m_workspace.named(type, identityKey(identity)), Reason::OwnProfile);
        for (const QString& role : {m_role, QString()})
            if (profiles.empty())
                for (const Workspace::Candidate& candidate : m_workspace.unnamed(type))
                    if (candidate.role == role)
                        profiles.push_back(choiceOf(candidate, Reason::Template));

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
                const auto isSame = [&](const Choice& each) {
                    return each.document.pointer() == named.document.pointer();
                };
                if (indexIn(named.document, Role::ProfileIndex) == indexIn(ue.document, Role::DefaultIndex)
                    && std::ranges::none_of(profiles, isSame))
                    profiles.push_back(std::move(named));
            }
        }
    }

    void chooseGroups(const DocumentType& type)
    {
        std::vector<std::pair<QString, const Document*>> named;
        for (const Choice& choice : m_plan.choices)
            if (const Document& profile = choice.document.document();
                profile.type().kind == TypeKind::Profile && m_plan.model->mo(profile.type()).supported)
                for (const Field* field : profile.fieldsWith(Role::Group))
                    if (QString key = identityKey(choice.document.value(*field));
                        !key.isEmpty() && !m_groups.contains(key)) {
                        m_groups.insert(key, nullptr);
                        named.emplace_back(std::move(key), &profile);
                    }

        const std::vector<Choice> templates = rivalsAmong(m_workspace.unnamed(type), Reason::NamedGroup);
        for (const auto& [key, profile] : named) {
            std::vector<Choice> rivals = rivalsAmong(m_workspace.named(type, key), Reason::NamedGroup);
            for (const Choice& filled : templates)
                if (identityKey(filled.document.value(Role::GroupId)) == key)
                    rivals.push_back(filled);
            if (rivals.empty())
                continue;
            chooseBest(std::move(rivals));
            m_plan.choices.back().namedBy = profile;
            m_groups[key] = &m_plan.choices.back().document.document();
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
        } else if (!hasOwn)
            report(warning(code::NoProfile, tr("The user has no profile of their own and no template applies, so the "
                                               "UE gets no profile for them")));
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

MapOptions Plan::mapOptions() const
{
    MapOptions options{.user = user};
    for (const Choice& choice : choices)
        if (choice.reason == Reason::DefaultProfile)
            options.guests.push_back(&choice.document.document());
    return options;
}

Mapped Plan::map(Imei imei) const
{
    Mapped mapped = mapDocuments(documents(), *model, mapOptions(), across);
    mapped.findings.insert(mapped.findings.begin(), findings.begin(), findings.end());
    if (const QStringList lacking = lackingLeaves(mapped.mos, *model); !lacking.isEmpty())
        mapped.findings.push_back(lackingAdvice(lacking));
    for (Finding& finding : mapped.findings)
        if (finding.severity == Severity::Error)
            finding = forDevices(finding, {imei});
    return mapped;
}

Plan planFor(const Workspace& workspace, const Device& device)
{
    return Planner(workspace, device).make();
}

Finding forDevices(Finding finding, const std::vector<Imei>& first, int count)
{
    QStringList named;
    for (const Imei imei : first)
        named.append(imei.toString());
    if (count > named.size())
        named.append("...");
    finding.message = count == 1 ? tr("%1 (device %2)").arg(finding.message, named.front())
                                 : tr("%1 (%2 devices: %3)").arg(finding.message, num(count), named.join(", "));
    return finding;
}

} // namespace mcx
