#include "readiness/Detachment.h"

#include "documents/Identity.h"
#include "planning/Plan.h"

namespace mcx {
namespace {

/// The template that a user of this role would have, or null.
DocumentPtr templateOf(const Workspace& workspace, const DocumentType& type, const QString& role)
{
    for (const QString& wanted : {role, QString()})
        for (const Workspace::Candidate& candidate : workspace.unnamed(type))
            if (candidate.role == wanted)
                return candidate.document;
    return nullptr;
}

} // namespace

Findings checkDetachment(const Workspace& workspace)
{
    const Folder& folder = workspace.folder();
    QSet<const Document*> fromXcap;
    QSet<QString> users;
    for (const Workspace::Entry& entry : workspace.entries())
        if (const DocumentPtr profile = entry.document.value_or(nullptr);
            profile && profile->type().kind == DocumentType::Kind::Profile
            && !folder.xcapOwnerOf(entry.file).isEmpty()) {
            fromXcap.insert(profile.get());
            users.insert(identityKey(Filled(profile).value(Role::Xui)));
        }
    QSet<const OwnAliases::Overlay*> unused;
    for (const OwnAliases::Overlay& overlay : folder.aliases->all()) {
        unused.insert(&overlay);
        users.insert(identityKey(overlay.user));
    }
    if (users.isEmpty())
        return {};

    Findings findings;
    const Fleet& fleet = workspace.fleet();
    for (const Device& device : fleet.devices()) {
        const auto isConcerned = [&](const QString& name) {
            return users.contains(identityKey(fleet.cell(device, name)));
        };
        if (std::ranges::none_of(std::array{column::User, column::McvideoId, column::McdataId}, isConcerned))
            continue;
        for (const Plan::Choice& choice : planFor(workspace, device).choices) {
            if (choice.type().kind != DocumentType::Kind::Profile || choice.reason == Plan::Reason::DefaultProfile)
                continue;
            unused.remove(folder.aliases->find(choice.document));
            const DocumentPtr pattern =
                templateOf(workspace, choice.type(), fleet.cell(device, column::Role).toLower());
            if (pattern && fromXcap.remove(&choice.stored()))
                findings.push_back(
                    warning(code::Detached,
                            tr("This profile came by XCAP, so %1 no longer follows %2, not even if that is disabled. "
                               "Delete it to go back")
                                .arg(fleet.shortName(device), pattern->file()))
                        .in(choice.stored().file(), choice.stored().root().line()));
        }
    }
    for (const OwnAliases::Overlay* overlay : unused)
        findings.push_back(warning(code::Unused, tr("No device gets these aliases of %1. Remove them if that user has "
                                                    "left, or has a profile of their own")
                                                     .arg(inQuotes(overlay->user)))
                               .in(folder.aliasesFile(), overlay->line));
    return findings;
}

} // namespace mcx
