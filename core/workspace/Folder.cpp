#include "workspace/Folder.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"
#include "dm/AccountFiles.h"
#include "workspace/Ability.h"
#include "workspace/FileEdit.h"

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QUrl>

namespace mcx {
namespace {

const QString DefaultServerId = QStringLiteral("mcxconf");
const QString SettingsName = QStringLiteral("workspace.toml");

Acceptance readAcceptance(const Toml& table)
{
    Acceptance accepted{
        {}, table.requiredText("reason").simplified(), table.text("role"), table.text("ability"), {}, table.line()};
    const QString wanted = table.requiredText("code");
    QStringList codes;
    for (const Code each : code::Obstacles)
        if (codes.emplace_back(codeText(each)) == wanted)
            accepted.code = each;
    if (accepted.code == Code())
        table.reject("code", tr("must be one of: %1").arg(codes.join(", ")));
    if (accepted.reason.isEmpty())
        table.reject("reason", tr("must say why this is accepted"));

    QStringList abilities;
    for (const Ability each : Ability::all())
        abilities.append(each.name());
    if (table.has("ability") && !abilities.contains(accepted.ability))
        table.reject("ability", tr("must be one of: %1").arg(abilities.join(", ")));
    if (table.has("role") && accepted.role.isEmpty())
        table.reject("role", tr("must not be empty"));
    if (table.has("imei")) {
        const Result<Imei> imei = Imei::parse(table.text("imei"));
        accepted.imei = imei.value_or(Imei());
        if (!imei)
            table.reject("imei", tr("is no IMEI. %1").arg(imei.error().message));
    }
    return accepted;
}

} // namespace

Result<Folder> Folder::open(const QString& path)
{
    Folder folder;
    folder.m_path = QDir::cleanPath(path);
    if (!isPresent(folder.settingsFile()) || QFileInfo(path).isFile())
        return failure(code::NoWorkspace, tr("This is not a workspace: it has no workspace.toml. Name one with -w, or "
                                             "make one with `mcxconf init`"))
            .in(QFileInfo(path).absoluteFilePath());
    MCX_CHECK(settleEdits(folder));
    MCX_TRY(const QByteArray bytes, readFile(folder.settingsFile(), limits::SettingsFileBytes));
    MCX_TRY(folder, withSettings(path, bytes));
    if (isPresent(folder.aliasesFile())) {
        MCX_TRY(const QByteArray aliases, readFile(folder.aliasesFile(), limits::AliasesFileBytes));
        MCX_TRY(folder.aliases, OwnAliases::parse(aliases, folder.aliasesFile()));
    }
    return folder;
}

Result<Folder> Folder::withSettings(const QString& path, const QByteArray& bytes)
{
    Folder folder;
    folder.m_path = QDir::cleanPath(path);
    folder.settings = bytes;
    MCX_TRY(const Toml settings, Toml::parse(bytes, folder.settingsFile()));
    MCX_CHECK(settings.checkFormat(tr("workspace"), Format));
    folder.name = settings.text("name", QFileInfo(QDir(path).absolutePath()).fileName());
    folder.domains = settings.texts("domains");
    folder.serverId = settings.text("server_id", DefaultServerId);
    if (!dm::isServerId(folder.serverId))
        settings.reject("server_id", tr("must be printable ASCII without space or = & * +"));
    folder.format = int(settings.integer("format").value_or(1));
    if (settings.has("accept") && !folder.refusesUnready())
        settings.reject("accept", tr("needs workspace format 2. Take it out, run `mcxconf upgrade`, and put it back"));
    const Toml handsets = settings.table("handsets");
    folder.members = handsets.choice("members", memberListsName, MemberLists::All);
    folder.extensions = handsets.flag("extensions", true);
    if (folder.format < 2 && (folder.members != MemberLists::All || !folder.extensions)) {
        folder.ignored =
            warning(code::BadSetting, tr("[handsets] takes effect only in workspace format 2, after `mcxconf upgrade`"))
                .in(folder.settingsFile(), handsets.line());
        folder.members = MemberLists::All;
        folder.extensions = true;
    }
    for (const Toml& table : settings.tables("accept"))
        folder.acceptances.push_back(readAcceptance(table));
    MCX_CHECK(settings.finish());
    return folder;
}

Result<Folder> Folder::createWith(const QString& path, const QMap<QString, QByteArray>& files)
{
    const QDir folder(path);
    for (const QString& name : QStringList{SettingsName} + files.keys())
        if (folder.exists(name))
            return failure(code::CannotWrite,
                           tr("This file exists already. Choose a new or empty folder for the workspace"))
                .in(folder.filePath(name));
    for (const char* part : {"documents", "models"})
        MCX_CHECK(makeFolder(folder.filePath(part)));
    // The settings come last: they are what makes the folder a workspace.
    for (const bool settings : {false, true})
        for (const auto& [name, bytes] : files.asKeyValueRange())
            if ((name == SettingsName) == settings) {
                MCX_CHECK(makeFolder(QFileInfo(folder.filePath(name)).path()));
                MCX_CHECK(writeFile(folder.filePath(name), bytes));
            }
    MCX_TRY(Folder created, Folder::open(path));
    MCX_CHECK(makePrivateFolder(created.privateFolder()));
    return created;
}

Result<Folder> Folder::create(const QString& path, const QString& name, const QString& domain)
{
    const QString title = name.isEmpty() ? QFileInfo(QDir(path).absolutePath()).fileName() : name;
    const QString settings =
        "format = " + num(Format) + "\nname = " + Toml::literal(title)
        + "\n# The organisation's domains. A document that names another gets a warning; with none, any will "
          "do.\ndomains = ["
        + (domain.isEmpty() ? QString() : Toml::literal(domain.toLower()))
        + "]\n# The name by which UEs know this server. Changing it changes every account.\nserver_id = "
        + Toml::literal(DefaultServerId) + '\n';
    return createWith(path, {{SettingsName, settings.toUtf8()}, {"fleet.csv", Fleet().toCsv()}});
}

Result<Folder> Folder::createFrom(const QString& path, const QString& original)
{
    QMap<QString, QByteArray> files;
    for (const QString& file : filesBelow(original, {})) {
        MCX_TRY(files[QDir(original).relativeFilePath(file)], readFile(file, limits::FleetFileBytes));
    }
    return createWith(path, files);
}

std::optional<QString> Folder::around(const QString& path)
{
    const QFileInfo start(path);
    for (QDir folder(start.isDir() ? start.absoluteFilePath() : start.absolutePath());;) {
        if (folder.exists(SettingsName))
            return folder.absolutePath();
        if (!folder.cdUp())
            return {};
    }
}

QString Folder::filePath(const QString& relative) const
{
    return m_path == u"." ? relative : QDir(m_path).filePath(relative);
}

QStringList Folder::documentFiles() const
{
    // Links may lead to one file by several ways. It counts once for each role, under its own name if it has one here.
    const QStringList files = filesBelow(documentsFolder(), ".xml");
    const QString realFolder = QFileInfo(documentsFolder()).canonicalFilePath();
    QMap<std::pair<QString, QString>, QString> distinct;
    for (const QString& file : files) {
        const QString real = QFileInfo(file).canonicalFilePath();
        QString& kept = distinct[{roleOf(file), real.isEmpty() ? file : real}];
        if (kept.isEmpty() || real == realFolder + file.mid(documentsFolder().size()))
            kept = file;
    }
    QStringList once = distinct.values();
    once.sort();
    return once;
}

QStringList Folder::modelFiles() const
{
    return filesBelow(filePath("models"), ".toml");
}

QString Folder::roleOf(const QString& documentFile) const
{
    const QStringList steps =
        QDir(documentsFolder()).relativeFilePath(QFileInfo(documentFile).absoluteFilePath()).toLower().split('/');
    return steps.size() > 2 && steps.front() == u"roles" ? steps[1] : QString();
}

QString Folder::xcapPathOf(const QString& documentFile) const
{
    const QString relative = QDir(xcapFolder()).relativeFilePath(QFileInfo(documentFile).absoluteFilePath());
    return relative.startsWith(u"..") ? QString() : relative.endsWith(u"~.xml") ? relative.chopped(5) : relative;
}

QString Folder::xcapOwnerOf(const QString& documentFile) const
{
    const QStringList steps = xcapPathOf(documentFile).split('/');
    return steps.size() > 3 && steps[1] == u"users" ? QUrl::fromPercentEncoding(steps[2].toUtf8()) : QString();
}

QByteArray Folder::stamp() const
{
    QByteArray facts;
    for (const QString& file : filesBelow(documentsFolder(), ".xml") + modelFiles()
                                   + QStringList{settingsFile(), fleetFile(), aliasesFile()}) {
        const QFileInfo info(file);
        facts += (file + ' ' + num(info.size()) + ' ' + num(info.lastModified().toMSecsSinceEpoch()) + ' '
                  + num(info.metadataChangeTime().toMSecsSinceEpoch()) + '\n')
                     .toUtf8();
    }
    return sha256(facts);
}

FleetReading Folder::fleet() const
{
    return isPresent(fleetFile()) ? readFleet(fleetFile()) : FleetReading();
}

Result<> Folder::changeFleet(const std::function<Result<>(Fleet&)>& change) const
{
    return replaceFleet([&](FleetReading reading) -> Result<std::optional<Fleet>> {
        // Saving would drop the rows that could not be read.
        if (const Finding* error = firstError(reading.findings))
            return *error;
        MCX_CHECK(change(reading.fleet));
        return std::optional(std::move(reading.fleet));
    });
}

Result<> Folder::replaceFleet(const std::function<Result<std::optional<Fleet>>(FleetReading)>& change) const
{
    return withLock(privateFolder(), "fleet", [&]() -> Result<> {
        MCX_TRY(const std::optional<Fleet> changed, change(fleet()));
        return changed ? writeFile(fleetFile(), changed->toCsv()) : Result<>();
    });
}

QString xcapFileName(const QString& segment)
{
    static const QRegularExpression dot(R"(^\.|\.(?=xml$))", QRegularExpression::CaseInsensitiveOption);
    return QString::fromLatin1(QUrl::toPercentEncoding(segment, "@+", "~")).replace(dot, "%2E");
}

Result<> makePrivateFolder(const QString& path)
{
    MCX_CHECK(makeFolder(path, Access::OwnerOnly));
    return QFileInfo::exists(path + "/.gitignore") ? Result<>()
                                                   : writeFile(path + "/.gitignore", "*\n", Access::OwnerOnly);
}

Result<> withLock(const QString& privateFolder, const QString& name, const std::function<Result<>()>& work)
{
    constexpr int patienceMs = 30'000;
    MCX_CHECK(makePrivateFolder(privateFolder));
    QLockFile lock(privateFolder + '/' + name + ".lock");
    if (!lock.tryLock(patienceMs))
        return failure(code::CannotWrite,
                       lock.error() == QLockFile::LockFailedError
                           ? tr("Another mcxconf is holding this lock. Try again when it has finished")
                           : tr("Cannot create the lock file. Is the disk full, or read-only?"))
            .in(privateFolder + '/' + name + ".lock");
    return work();
}

} // namespace mcx
