#include "readiness/SetupCheck.h"

#include "documents/Values.h"
#include "readiness/Procedures.h"

namespace mcx {
namespace {

bool isOwnProfile(const Plan::Choice& choice)
{
    return choice.reason == Plan::Reason::OwnProfile || choice.reason == Plan::Reason::Template;
}

bool isHeld(const Plan::Choice& choice, const Plan& plan)
{
    return plan.model->mo(choice.type()).supported;
}

bool hasOwnProfile(const Plan& plan, const DocumentType& type, bool disabled)
{
    return std::ranges::any_of(plan.choices, [&](const Plan::Choice& each) {
        return &each.type() == &type && isOwnProfile(each) && isHeld(each, plan)
               && each.document.isDisabled() == disabled;
    });
}

bool namesDevices(const xml::Element& element, const OutlineNode& list)
{
    const auto isOfList = [&](const OutlineNode* node) {
        return node->name.compare(element.name, Qt::CaseInsensitive) == 0 && !node->isAnyExt();
    };
    return std::ranges::any_of(select(list, "**"), isOfList)
           || std::ranges::any_of(element.children,
                                  [&](const xml::Element* child) { return namesDevices(*child, list); });
}

/// A fault after which it is not clear which devices a document's author meant.
const Fault* faultOfDeviceList(const Filled& document)
{
    const OutlineNode* list = document.document().type().find(Role::UeId);
    const auto isInList = [&](const OutlineNode* node) {
        return node->isWithin(*list) || node->role == Role::IssuedTo;
    };
    for (const Faults* faults : {&document.document().faults(), &document.faults()})
        for (const Fault& fault : *faults)
            if (list && fault.finding.severity > Severity::Advice && !fault.repair
                && (isInList(fault.field->node) || std::ranges::any_of(fault.concerns, isInList)
                    || fault.finding.allowed == list->name
                    || (fault.stray && fault.stray != fault.field->element && namesDevices(*fault.stray, *list))))
                return &fault;
    return nullptr;
}

class SetupCheck {
public:
    SetupCheck(const Workspace& workspace, const FleetFacts& facts, const Device& device, const Plan& plan,
               const QString& modelFile)
        : m_workspace(workspace),
          m_facts(facts),
          m_device(device),
          m_plan(plan),
          m_modelFile(modelFile),
          m_user(workspace.fleet().cell(device, column::User))
    {}

    Findings run()
    {
        checkRow();
        checkProfiles();
        checkInitialConfiguration();
        const bool startersAreForeign = areStartersForeign();
        for (const Plan::Choice& choice : m_plan.choices) {
            if (!isHeld(choice, m_plan))
                continue;
            if (choice.type().kind == DocumentType::Kind::Ue)
                checkDeviceList(choice.document);
            if (isUsableProfile(choice, m_plan))
                checkIdentity(choice);
            if (startersAreForeign && !choice.document.isDisabled())
                checkStarterValues(choice.document);
        }
        return std::move(m_findings);
    }

private:
    void atRow(const Finding& finding)
    {
        m_findings.push_back(finding.in(m_workspace.folder().fleetFile(), m_device.line));
    }
    void at(const Filled& document, const Field* field, const Finding& finding)
    {
        m_findings.push_back(placed(finding, document, field));
    }

    void checkRow()
    {
        for (const QString& identity : m_plan.options.user)
            if (const QString known = m_facts.otherCaseOf(identity); !known.isEmpty())
                atRow(otherCaseWarning(identity, known));
        if (const auto clash = m_workspace.fleet().checkSecondImei(m_device); !clash)
            atRow(asWarnings({clash.error()}).front());
        // Two may be a handset and a vehicle's radio. More are likelier a cell that was dragged down a column.
        if (const int count = m_facts.handsetsOf(m_user); count > 1)
            atRow({count > 2 ? Severity::Warning : Severity::Advice, code::SeveralHandsets,
                   tr("The user %1 has %2 handsets, which nobody can tell apart in an emergency. If they are for "
                      "different people, give each their own identity")
                       .arg(inQuotes(m_user), num(count))});
    }

    void checkProfiles()
    {
        bool hasAny = false;
        bool workspaceHasAny = false;
        for (const ServiceProcedures& service : Procedures::standard().services) {
            hasAny = hasAny || hasOwnProfile(m_plan, *service.profile, false)
                     || hasOwnProfile(m_plan, *service.profile, true);
            workspaceHasAny = workspaceHasAny || m_facts.has(*service.profile);
            if (!hasOwnProfile(m_plan, *service.profile, false))
                checkSuspension(*service.profile);
        }
        const DocumentType* voice = Procedures::standard().of(Service::Mcptt).profile;
        if (hasAny && m_facts.has(*voice) && std::ranges::none_of(m_plan.choices, [&](const Plan::Choice& each) {
                return isOwnProfile(each) && &each.type() == voice;
            }))
            atRow(warning(code::NoProfile, tr("The user has no MCPTT profile, though others have, and so no voice "
                                              "emergency call. If they need one, add it to their role")));
        if (hasAny || std::ranges::count(m_plan.findings, code::NoProfile, &Finding::code) > 0)
            return;
        if (std::ranges::any_of(m_plan.choices, isOwnProfile))
            m_findings.push_back(
                failure(code::NoProfile,
                        tr("The device model %1 has no MO for any of the user's profiles. Correct the model")
                            .arg(inQuotes(m_plan.model->name)))
                    .in(m_modelFile));
        else if (workspaceHasAny || m_plan.choices.empty())
            atRow(failure(code::NoProfile, tr("The handset gets no profile: the user has none of their own, and no "
                                              "template applies. Give them a role, or a profile")));
    }

    void checkSuspension(const DocumentType& type)
    {
        for (const Plan::Choice& choice : m_plan.choices) {
            if (&choice.type() != &type || !isOwnProfile(choice) || !isHeld(choice, m_plan))
                continue;
            const Field* status = choice.document.document().first(Role::Enabled);
            at(choice.document, status,
               isDropped(*m_plan.model, *status->node)
                   ? failure(code::NotOnHandset, tr("The profile is disabled, but the device model %1 has no leaf to "
                                                    "tell the handset so. Clear the handset instead")
                                                     .arg(inQuotes(m_plan.model->name)))
                   : warning(
                         code::ProfileDisabled,
                         tr("The user is suspended from %1, and can raise no emergency there. Turn on %2 to end that")
                             .arg(serviceTitle(type.service), labelled(*status->node))));
        }
    }

    void checkInitialConfiguration()
    {
        const Procedures& all = Procedures::standard();
        const auto chosen =
            std::ranges::find(m_plan.choices, all.initial, [](const Plan::Choice& each) { return &each.type(); });
        if (chosen == m_plan.choices.end() && m_facts.has(*all.initial))
            return atRow(
                failure(code::NoInitialConfig, tr("No initial configuration applies to the handset, so it finds no "
                                                  "server. Add it to one, or add one that names no device")));
        if (chosen == m_plan.choices.end())
            return m_findings.push_back(
                warning(code::LeftToServer, tr("The workspace has no initial configuration, which tells a handset "
                                               "where its servers are. Add one, unless the handsets have it already"))
                    .in(m_workspace.folder().documentsFolder()));
        if (!isHeld(*chosen, m_plan))
            return m_findings.push_back(
                failure(code::NoInitialConfig, tr("The device model %1 has no MO for the initial configuration, so the "
                                                  "handset finds no server. Correct the model")
                                                   .arg(inQuotes(m_plan.model->name)))
                    .in(m_modelFile));
        const Filled& initial = chosen->document;
        QStringList lacking;
        QStringList dropped;
        for (const OutlineNode* server : all.servers) {
            if (const Field* field = firstAt(initial.document(), server); !field || initial.value(*field).isEmpty())
                lacking.append(labelled(*server));
            else if (isDropped(*m_plan.model, *server))
                dropped.append(labelled(*server));
        }
        if (!lacking.isEmpty())
            at(initial, firstAt(initial.document(), all.servers.front()->parent),
               failure(code::NoServers, tr("The handset cannot log in without these servers: %1. Enter their addresses")
                                            .arg(lacking.join(", "))));
        if (!dropped.isEmpty())
            m_findings.push_back(
                failure(code::NoServers, tr("The device model %1 keeps these servers from the handset, which then "
                                            "cannot log in: %2. Give them their leaves in the model")
                                             .arg(inQuotes(m_plan.model->name), dropped.join(", ")))
                    .in(m_modelFile));
        checkServiceServers(initial);
        checkDefaultProfile(initial);
    }

    /// These came with Release 15, so a handset may have none at all. One that is missing among others is an oversight.
    void checkServiceServers(const Filled& initial)
    {
        const auto isThere = [&](const ServiceProcedures& service) {
            return firstAt(initial.document(), service.server) && !isDropped(*m_plan.model, *service.server);
        };
        const auto& services = Procedures::standard().services;
        for (const ServiceProcedures& service : services)
            if (!isThere(service) && hasOwnProfile(m_plan, *service.profile, false)
                && std::ranges::any_of(services, isThere))
                at(initial, nullptr,
                   warning(code::NoServers, tr("The handset gets the address of other services' servers, but not of "
                                               "the %1 server. Enter it, and check that the device model has its leaf")
                                                .arg(serviceTitle(service.profile->service))));
    }

    /// The handset looks for it by the ID in the profile's MO, where no XUI is (TS 24.484 clause 4.2.3.1).
    void checkDefaultProfile(const Filled& initial)
    {
        const QString user = initial.value(Role::DefaultUser);
        const Field* named = initial.document().first(Role::DefaultUser);
        const auto isMissing = [](const Fault& fault) { return fault.finding.code == code::NoDefaultProfile; };
        if (user.isEmpty() || isDropped(*m_plan.model, *named->node) || std::ranges::any_of(m_plan.across, isMissing))
            return;
        const auto index = indexIn(initial, Role::DefaultIndex);
        const Plan::Choice* disabled = nullptr;
        for (const Plan::Choice& choice : m_plan.choices) {
            if (!isHeld(choice, m_plan) || !sameIdentity(choice.document.value(Role::OwnId), user)
                || (index && indexIn(choice.document, Role::ProfileIndex) != index))
                continue;
            if (!choice.document.isDisabled() || (isOwnProfile(choice) && isSuspended(m_plan)))
                return;
            disabled = &choice;
        }
        if (disabled)
            at(disabled->document, disabled->document.document().first(Role::Enabled),
               failure(code::DefaultProfileUnusable,
                       tr("The default profile is disabled, so the handset can do nothing before its user logs in. "
                          "Enable it, or name another")));
        else
            at(initial, named,
               failure(code::DefaultProfileUnusable,
                       tr("The default profile is that of %1, but no profile on the handset has that user ID. Give the "
                          "profile the same user ID as its XUI")
                           .arg(inQuotes(user))));
    }

    void checkDeviceList(const Filled& document)
    {
        if (const Fault* fault = faultOfDeviceList(document))
            m_findings.push_back(
                failure(code::FaultyDeviceList, tr("This document names its devices faultily, so it may not be meant "
                                                   "for this handset. Correct this line"))
                    .in(document.document().file(), fault->finding.line));
    }

    void checkIdentity(const Plan::Choice& choice)
    {
        const Filled& profile = choice.document;
        const Field* id = profile.document().first(Role::OwnId);
        const OutlineNode& node = *choice.type().find(Role::OwnId);
        if (profile.value(Role::OwnId).isEmpty())
            return at(
                profile, id,
                failure(code::NoIdentity,
                        tr("The profile has no %1, so no server knows who is calling. Enter it").arg(labelled(node))));
        if (isDropped(*m_plan.model, node))
            m_findings.push_back(
                failure(code::NoIdentity,
                        tr("The device model %1 keeps the user's %2 ID from the handset. Give it its leaf in the model")
                            .arg(inQuotes(m_plan.model->name), serviceTitle(choice.type().service)))
                    .in(m_modelFile));
        if (!isOwnProfile(choice))
            return;

        const auto isUsers = [&](Role role) {
            return std::ranges::any_of(m_plan.options.user,
                                       [&](const QString& each) { return sameIdentity(each, profile.value(role)); });
        };
        // A user column that holds no URI is only a part, of which the templates make the identity.
        if (!isUsers(Role::Xui) && !isUsers(Role::OwnId) && isUri(m_user))
            at(profile, id,
               failure(code::ForeignProfile, tr("This profile is someone else's: neither its XUI nor its user ID is "
                                                "the user in the fleet. Write {{user}} in them")));
        for (const Field* field : FleetFacts::ownFields(profile.document()))
            if (const QStringList users = m_facts.sharersOf(*field->node, profile.value(*field)); !users.isEmpty())
                at(profile, field,
                   failure(code::SharedIdentity,
                           (field->slot < 0 ? tr("%1 is %2 for more than one user, such as %3 and %4. Fill it from a "
                                                 "column of the fleet")
                                            : tr("%1 is %2 for more than one user, such as %3 and %4. Give each their "
                                                 "own in the fleet"))
                               .arg(labelled(*field->node), inQuotes(profile.value(*field)), users[0], users[1])));
    }

    bool areStartersForeign() const
    {
        QStringList domains = m_workspace.folder().domains;
        for (const Plan::Choice& choice : m_plan.choices)
            if (m_workspace.folder().domains.isEmpty() && isOwnProfile(choice))
                domains.append(domainOf(choice.document.value(Role::OwnId)));
        domains.removeAll(QString());
        return !domains.isEmpty() && !domains.contains(StarterDomain, Qt::CaseInsensitive);
    }

    void checkStarterValues(const Filled& document)
    {
        for (const Field* field : m_facts.starterFields(document))
            if (m_plan.model->table(document.document().type()).leafRow(*field->node))
                at(document, field,
                   failure(code::StarterValue, tr("%1 is still the starter's made-up address. Replace it with yours")
                                                   .arg(inQuotes(document.value(*field)))));
    }

    const Workspace& m_workspace;
    const FleetFacts& m_facts;
    const Device& m_device;
    const Plan& m_plan;
    const QString& m_modelFile;
    const QString m_user;
    Findings m_findings;
};

} // namespace

Findings checkSetup(const Workspace& workspace, const FleetFacts& facts, const Device& device, const Plan& plan,
                    const QString& modelFile)
{
    return SetupCheck(workspace, facts, device, plan, modelFile).run();
}

bool isUsableProfile(const Plan::Choice& choice, const Plan& plan)
{
    return choice.type().kind == DocumentType::Kind::Profile && isHeld(choice, plan) && !choice.document.isDisabled();
}

bool isSuspended(const Plan& plan)
{
    for (const ServiceProcedures& service : Procedures::standard().services) {
        if (hasOwnProfile(plan, *service.profile, false))
            return false;
        if (hasOwnProfile(plan, *service.profile, true))
            return true;
    }
    return false;
}

} // namespace mcx
