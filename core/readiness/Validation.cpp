#include "readiness/Validation.h"

#include "base/Files.h"
#include "readiness/Addresses.h"
#include "readiness/Detachment.h"
#include "readiness/Procedures.h"
#include "readiness/Tally.h"
#include "workspace/PersonalProfiles.h"

#include <QFileInfo>

#include <set>

namespace mcx {
namespace {

void addAcross(const std::vector<Filled>& documents, const Model& model, Findings& findings)
{
    for (const Fault& fault : checkAcross(documents))
        findings.push_back(settle(fault, model));
}

/// A document that is written for someone, and reaches nobody, has most likely a mistyped name.
Finding unusedFinding(const DocumentPtr& document, const Folder& folder)
{
    const Filled open(document);
    const DocumentType::Kind kind = document->type().kind;
    const QString owner = kind == DocumentType::Kind::Profile ? open.value(Role::Xui) : QString();
    Finding finding{Severity::Advice, code::Unused, tr("No device gets this document")};
    if (kind == DocumentType::Kind::Group)
        finding = warning(code::Unused, tr("No device gets this group, since no profile in use names it"));
    else if (!owner.isEmpty())
        finding = warning(
            code::Unused,
            tr("No device gets this profile of %1. Check the user and their role in the fleet").arg(inQuotes(owner)));
    else if (document->first(Role::UeId) || document->first(Role::IssuedTo))
        finding = warning(code::Unused, tr("No device gets this document. Check the devices that it names"));
    else if (const QString role = folder.roleOf(document->file()); !role.isEmpty())
        finding.message = tr("No device gets this document of the role %1").arg(inQuotes(role));
    return finding.in(document->file(), document->root().line());
}

/// One line for the types that the workspace leaves to the online servers, in the services that it has.
Findings typesLeftToServer(const Workspace& workspace)
{
    QSet<const DocumentType*> present{Procedures::standard().initial};
    std::set<Service> services{Service::Mcs};
    for (const Workspace::Entry& entry : workspace.entries())
        if (entry.document) {
            present.insert(&(*entry.document)->type());
            services.insert((*entry.document)->type().service);
        }
    if (services.size() == 1)
        services.insert(Service::Mcptt);
    QStringList absent;
    for (const DocumentType* type : documentTypes())
        if (services.contains(type->service) && !present.contains(type))
            absent.append(translated(type->title));
    if (absent.isEmpty())
        return {};
    return {Finding{Severity::Advice, code::LeftToServer,
                    tr("The workspace has none of these, so handsets must get them from the online servers: %1")
                        .arg(absent.join(", "))}
                .in(workspace.folder().documentsFolder())};
}

/// What is written out in a group, against whose profiles name it.
Findings checkWrittenMembers(const Workspace& workspace)
{
    Findings findings;
    const Fleet& fleet = workspace.fleet();
    QSet<QString> users;
    for (const Device& device : fleet.devices())
        users.insert(identityKey(fleet.cell(device, column::User)));
    for (const Workspace::Entry& entry : workspace.entries()) {
        const DocumentPtr group = entry.document.value_or(nullptr);
        const QString id = group && group->context().membersFromFleet ? Filled(group).value(Role::GroupId) : QString();
        if (id.isEmpty())
            continue;
        QSet<QString> naming;
        for (const Device* device : workspace.roster().devicesIn(identityKey(id)))
            naming.insert(identityKey(fleet.cell(*device, column::User)));
        const auto isListed = [&](const QString& user) { return !group->members(user).empty(); };
        if (!group->isTemplate() && naming.size() > 1 && std::ranges::all_of(naming, isListed))
            findings.push_back(Finding{Severity::Advice, code::WrittenOut,
                                       tr("The members are written out, so a new colleague must be added here too. "
                                          "`mcxconf group from-fleet --dry-run` shows how the fleet can give them")}
                                   .in(entry.file, group->first(Role::GroupId)->line()));
        for (const Field* member :
             group->memberTemplates().empty() ? std::vector<const Field*>() : group->fieldsWith(Role::Member))
            if (const QString key = identityKey(member->value);
                member->parent->node == group->memberNode() && users.contains(key) && !naming.contains(key))
                findings.push_back(warning(code::WrittenOut,
                                           tr("%1 stays a member because they are written out here, although none of "
                                              "their profiles names the group. Remove the entry if they have left")
                                               .arg(inQuotes(member->value)))
                                       .in(entry.file, member->line()));
    }
    return findings;
}

Findings checkDevices(const Workspace& workspace, const Findings& known, const Monitor& monitor)
{
    Tally tally(workspace.folder().fleetFile());
    QSet<const Document*> used;
    QSet<int> accepted;
    bool anyInService = false;
    const Result<> finished = DeviceCheck(workspace).checkAll(
        [&](const CheckedDevice& checked) {
            tally.add(workspace.fleet(), checked);
            anyInService = anyInService || checked.readiness.standing != Standing::Spare;
            for (const Document* document : checked.documents)
                used.insert(document);
            for (const int line : checked.readiness.acceptedOnLines)
                accepted.insert(line);
        },
        monitor);
    if (!finished)
        return {finished.error()};
    Findings findings = tally.findings(known);
    if (!anyInService || firstError(workspace.fleetFindings()))
        return findings;
    for (const Workspace::Entry& entry : workspace.entries())
        if (entry.document && !used.contains(entry.document->get()))
            findings.push_back(unusedFinding(*entry.document, workspace.folder()));
    for (const Acceptance& each : workspace.folder().acceptances)
        if (!accepted.contains(each.line))
            findings.push_back(
                warning(code::Unused,
                        tr("No handset needs this [[accept]]. Correct it, or remove it before it hides a later fault"))
                    .in(workspace.folder().settingsFile(), each.line));
    append(findings, typesLeftToServer(workspace));
    append(findings, checkWrittenMembers(workspace));
    append(findings, checkPersonalProfiles(workspace));
    append(findings, checkDetachment(workspace));
    return findings;
}

} // namespace

Findings checkDocument(const DocumentPtr& document, const Model& model)
{
    return mapDocuments({document}, model, {.allowPlaceholders = true}).findings;
}

Findings checkWorkspace(const Workspace& workspace, const Monitor& monitor)
{
    Findings findings = workspace.fleetFindings();
    for (const Result<ModelPtr>& model : workspace.models())
        if (!model)
            findings.push_back(model.error());

    // A role's documents meet the general ones, but never another role's.
    const Model& standard = *Model::standard();
    std::map<QString, std::vector<Filled>> byRole{{QString(), {}}};
    for (const Workspace::Entry& entry : workspace.entries()) {
        append(findings, entry.document ? checkDocument(*entry.document, standard) : Findings{entry.document.error()});
        if (entry.document)
            byRole[entry.role].emplace_back(*entry.document);
    }
    QSet<QString> told;
    for (auto [role, documents] : byRole) {
        if (!role.isEmpty())
            documents.insert(documents.begin(), byRole[{}].begin(), byRole[{}].end());
        Findings across;
        addAcross(documents, standard, across);
        for (const Finding& finding : across) {
            // A default profile may come from a template, and a group from a role, which only a device can tell.
            const bool needsDevice = finding.code == code::NoGroupDocument
                                     || (finding.code == code::NoDefaultProfile
                                         && std::ranges::any_of(workspace.fleet().devices(), [&](const Device& device) {
                                                return workspace.fleet().cell(device, column::User) == finding.value;
                                            }));
            const bool isOwn = workspace.folder().roleOf(finding.file) == role;
            if (isOwn && !(needsDevice && !workspace.fleet().devices().empty()) && !told.contains(placeKey(finding))) {
                told.insert(placeKey(finding));
                findings.push_back(finding);
            }
        }
    }

    append(findings, checkAddresses(workspace));
    append(findings, checkDevices(workspace, findings, monitor));
    sortByPlace(findings);
    return findings;
}

Findings checkPath(const QString& path, const Model& model)
{
    const QFileInfo info(path);
    if (info.isDir() && QFileInfo::exists(path + "/workspace.toml")) {
        const auto workspace = Workspace::load(path);
        return workspace ? checkWorkspace(**workspace) : Findings{workspace.error()};
    }
    const QStringList files = info.isDir() ? filesBelow(path, ".xml") : QStringList{path};
    if (files.isEmpty())
        return {failure(code::CannotRead, tr("This folder holds no .xml file")).in(path)};

    Findings findings;
    std::vector<Filled> documents;
    for (const QString& file : files) {
        const auto document = Document::load(file);
        append(findings, document ? checkDocument(*document, model) : Findings{document.error()});
        if (document)
            documents.emplace_back(*document);
    }
    if (info.isDir())
        addAcross(documents, model, findings);
    sortByPlace(findings);
    return findings;
}

} // namespace mcx
