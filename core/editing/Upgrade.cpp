#include "editing/Upgrade.h"

#include "base/Encoding.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"
#include "readiness/Tally.h"
#include "state/KeyStore.h"

namespace mcx {

Result<Findings> blockedByUpgrade(const Workspace& workspace, const Monitor& monitor)
{
    Folder folder = workspace.folder();
    folder.format = Folder::Format;
    const WorkspacePtr newest = workspace.withFolder(folder);
    const Workspace& upgraded = *newest;
    Tally tally(folder.fleetFile());
    MCX_CHECK(DeviceCheck(upgraded).checkAll(
        [&](CheckedDevice& each) {
            std::erase_if(each.readiness.findings,
                          [](const Finding& finding) { return finding.severity != Severity::Error; });
            tally.add({each.device->imei, upgraded.fleet().person(*each.device)}, each.readiness.findings);
        },
        monitor));
    return tally.findings();
}

Findings changedByUpgrade(const Workspace& workspace)
{
    Findings findings;
    if (const auto& ignored = workspace.folder().ignored)
        findings.push_back(*ignored);
    for (const Workspace::Entry& entry : workspace.entries())
        if (entry.document)
            for (const Field* field : (*entry.document)->memberTemplates())
                findings.push_back(
                    warning(code::WrittenOut, tr("This member entry now stands for the handset's own user. In format "
                                                 "2 it stands for everyone whose profiles name the group, so handsets "
                                                 "get them all, unless members = \"needed\" is set under [handsets]"))
                        .in(entry.file, field->line()));
    return findings;
}

Result<> upgrade(const Folder& folder)
{
    const QString file = folder.settingsFile();
    MCX_TRY(const QByteArray bytes, readFile(file, limits::SettingsFileBytes));
    const Encoding encoding = Encoding::marked(bytes).value_or(Encoding());
    MCX_TRY(QString text, encoding.decode(bytes).in(file));

    static const QRegularExpression number(R"(^[ \t]*["']?format["']?[ \t]*=[ \t]*(\+?\w+))",
                                           QRegularExpression::MultilineOption);
    if (const auto match = number.match(text); match.hasMatch())
        text.replace(match.capturedStart(1), match.capturedLength(1), num(Folder::Format));
    else
        text.prepend("format = " + num(Folder::Format) + (text.contains(u"\r\n") ? "\r\n" : "\n"));
    const QByteArray upgraded = encoding.encode(text);
    // The line that was found could be inside a text of several lines.
    if (const auto settings = Toml::parse(upgraded, file); !settings || settings->integer("format") != Folder::Format)
        return failure(code::BadSetting,
                       tr("The format's line was not found. Write format = %1 at the top yourself").arg(Folder::Format))
            .in(file);
    MCX_CHECK(writeFile(file, upgraded));

    // Opening the keys records them as the workspace's own.
    MCX_TRY(const Folder now, Folder::open(folder.path()));
    if (KeyStore::of(now).exists())
        MCX_CHECK(KeyStore::of(now).open());
    return {};
}

} // namespace mcx
