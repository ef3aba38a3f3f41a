#include "editing/Settings.h"

#include "base/Toml.h"
#include "base/TomlEdit.h"
#include "editing/Setup.h"

#include <ranges>

namespace mcx {

Result<> changeSettings(WorkspaceDraft& draft, const GeneralSettings& wanted)
{
    const Folder old = draft.folder();
    MCX_CHECK(checkName(wanted.name));
    MCX_TRY(TomlEdit edit, TomlEdit::of(old.settings, old.settingsFile()));
    QStringList domains;
    for (const QString& domain : wanted.domains) {
        MCX_CHECK(checkDomain(domain));
        domains.append(Toml::literal(domain));
    }
    if (wanted.name != old.name)
        MCX_CHECK(edit.set({}, "name", Toml::literal(wanted.name)));
    if (wanted.domains != old.domains)
        MCX_CHECK(edit.set({}, "domains", '[' + domains.join(", ") + ']'));
    if (wanted.serverId != old.serverId) {
        MCX_CHECK(edit.set({}, "server_id", Toml::literal(wanted.serverId)));
        draft.note(warning(code::AccountReplaced,
                           tr("With another server ID every handset needs a new account, entered by hand")));
    }
    if (wanted.members != old.members)
        MCX_CHECK(edit.set("handsets", "members", Toml::literal(memberListsName(wanted.members))));
    if (wanted.extensions != old.extensions)
        MCX_CHECK(edit.set("handsets", "extensions", wanted.extensions ? "true" : "false"));
    for (const size_t index : wanted.endedAcceptances | std::views::reverse)
        MCX_CHECK(edit.replace("accept", index, {}));
    return draft.setSettings("workspace.toml", old.settings, edit.bytes());
}

Result<> acceptFault(WorkspaceDraft& draft, Code fault, const QString& reason, const std::vector<Imei>& handsets)
{
    constexpr size_t mostHandsets = 100;
    if (reason.trimmed().isEmpty())
        return failure(code::BadArgument, tr("Say why this is accepted"));
    if (handsets.size() > mostHandsets)
        return cannotChange(
            tr("This reaches more than %1 handsets, which is too many to accept one by one").arg(mostHandsets));
    const Folder old = draft.folder();
    MCX_TRY(TomlEdit edit, TomlEdit::of(old.settings, old.settingsFile()));
    for (const Imei imei : handsets)
        MCX_CHECK(edit.append("accept", {{"code", Toml::literal(codeText(fault))},
                                         {"imei", Toml::literal(imei.toString())},
                                         {"reason", Toml::literal(reason)}}));
    return draft.setSettings("workspace.toml", old.settings, edit.bytes());
}

} // namespace mcx
