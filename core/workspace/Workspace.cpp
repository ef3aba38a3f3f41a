#include "workspace/Workspace.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "documents/Values.h"
#include "workspace/FileEdit.h"
#include "workspace/Parallel.h"
#include "workspace/UeMatch.h"

#include <QFileInfo>
#include <QUrl>
#include <span>

namespace mcx {
namespace {

/// The keys under which a document is found. The empty key puts it among those that every device must consider.
QStringList keysOf(const DocumentPtr& document)
{
    const Filled open(document);
    switch (document->type().kind) {
    case DocumentType::Kind::Ue: return singleDeviceKeys(open);
    case DocumentType::Kind::Group: return {identityKey(open.value(Role::GroupId))};
    case DocumentType::Kind::Service: return {QString()};
    case DocumentType::Kind::Profile: break;
    }
    // A template that names its user outright is that user's own profile, and nobody else's.
    const Field* ownId = document->first(Role::OwnId);
    if (ownId && open.isOpen(*ownId))
        return {QString()};
    const QString owner = document->first(Role::Xui) ? open.value(Role::Xui) : open.value(Role::OwnId);
    return owner.isEmpty() && !document->isTemplate() ? QStringList() : QStringList{identityKey(owner)};
}

/// A pull of a whole fleet stores a UE document for each device. Others need to consider only one of each wording.
class UeCopies {
public:
    UeCopies(const Folder& folder, const Fleet& fleet) : m_folder(folder), m_fleet(fleet) {}

    QStringList keysOf(const Document& document)
    {
        const QString path = m_folder.xcapPathOf(document.file());
        if (m_folder.xcapOwnerOf(document.file()).isEmpty())
            return {QString()};
        for (const Device& device : m_devices.isEmpty() ? std::span(m_fleet.devices()) : std::span<const Device>())
            for (const QString& key : deviceKeys(device.imei, m_fleet.cell(device, column::InstanceId)))
                m_devices.insert(key);
        const QString key = deviceKeyInPath(QUrl::fromPercentEncoding(path.section('/', -1).toUtf8()));
        if (!m_devices.contains(key) || !m_texts.contains(document.source().text())) {
            m_texts.insert(document.source().text());
            return {QString()};
        }
        return {key};
    }

private:
    const Folder& m_folder;
    const Fleet& m_fleet;
    QSet<QString> m_devices;
    QSet<QString> m_texts;
};

Result<DocumentPtr> loadDocument(const QString& file, const Folder& folder, const DocumentPtr& earlier)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::XmlFileBytes));
    return earlier && earlier->source().bytes() == bytes ? earlier
                                                         : Document::parse(bytes, file, folder.checkContext());
}

QByteArray hashOf(const QString& file)
{
    const Result<QByteArray> bytes = readFile(file, limits::FleetFileBytes);
    return bytes ? sha256(*bytes) : QByteArray();
}

Result<ModelPtr> loadModel(const QString& file, const Result<ModelPtr>& earlier)
{
    const bool isSame = earlier && *earlier && readFile(file, limits::SettingsFileBytes) == (*earlier)->text;
    return isSame ? earlier : Model::load(file);
}

} // namespace

Result<WorkspacePtr> Workspace::load(const QString& path, const Workspace* earlier)
{
    constexpr int mostTries = 5;
    for (int tries = 0; tries < mostTries; ++tries) {
        MCX_TRY(const Folder folder, Folder::open(path));
        const QStringList mark = editMark(folder);
        MCX_TRY(Folder settled, Folder::open(path));
        MCX_TRY(WorkspacePtr workspace, read(std::move(settled), earlier));
        if (editMark(folder) == mark)
            return workspace;
    }
    return failure(code::CannotRead,
                   tr("Another mcxconf keeps changing this workspace. Try again when it has finished"))
        .in(path);
}

Result<WorkspacePtr> Workspace::read(Folder folder, const Workspace* earlier)
{
    QHash<QString, DocumentPtr> known;
    if (earlier && earlier->folder().settings == folder.settings)
        for (const Entry& entry : earlier->entries())
            known.insert(entry.file, entry.document.value_or(nullptr));
    std::vector<Entry> entries;
    const QStringList files = folder.documentFiles();
    MCX_CHECK(inParallel(
        size_t(files.size()),
        [&](size_t i) {
            const QString& file = files[qsizetype(i)];
            return Entry{file, folder.roleOf(file), loadDocument(file, folder, known.value(file))};
        },
        [&](size_t, Entry& entry) {
            entries.push_back(std::move(entry));
            return Result<>();
        },
        {}));

    QMap<QString, Result<ModelPtr>> models;
    for (const QString& file : folder.modelFiles())
        if (const QString name = QFileInfo(file).completeBaseName().toLower();
            file.endsWith(u".toml", Qt::CaseInsensitive))
            models.insert(name, loadModel(file, earlier ? earlier->m_models.value(name) : nullptr));
        else if (const Result<> readable = checkReadable(file); !readable)
            entries.push_back({file, {}, readable.error()});

    // Hashed before it is parsed, so that a change made meanwhile is seen next time.
    const QByteArray hash = hashOf(folder.fleetFile());
    FleetReading fleet = earlier && !hash.isEmpty() && hash == earlier->m_fleetHash ? earlier->m_fleet : folder.fleet();
    auto workspace =
        std::make_shared<Workspace>(std::move(folder), std::move(entries), std::move(fleet), std::move(models));
    workspace->m_fleetHash = hash;
    return WorkspacePtr(std::move(workspace));
}

Workspace::Workspace(Folder folder, std::vector<Entry> entries, FleetReading fleet,
                     QMap<QString, Result<ModelPtr>> models)
    : m_folder(std::move(folder)),
      m_entries(std::move(entries)),
      m_fleet(std::move(fleet)),
      m_models(std::move(models)),
      m_index(documentTypes().size()),
      m_profilesByOwnId(documentTypes().size())
{
    for (const QString& name : knownColumns())
        m_usedColumns.insert(name);
    UeCopies copies(m_folder, m_fleet.fleet);
    for (const Entry& entry : m_entries) {
        if (!entry.role.isEmpty())
            m_roles.insert(entry.role);
        if (!entry.document) {
            m_unreadable.push_back(&entry);
            continue;
        }
        const DocumentPtr& document = *entry.document;
        const auto type = size_t(document->type().index);
        QStringList keys = keysOf(document);
        if (document->type().kind == DocumentType::Kind::Ue && keys == QStringList{QString()})
            keys = copies.keysOf(*document);
        for (const QString& key : keys)
            m_index[type][key].push_back({document, entry.role});
        if (const QString id = Filled(document).value(Role::OwnId); !id.isEmpty() && !keys.contains(QString()))
            m_profilesByOwnId[type][identityKey(id)].push_back({document, entry.role});
        for (const QStringList& parts : document->placeholderParts())
            for (qsizetype i = 1; i < parts.size(); i += 2)
                m_usedColumns += {parts[i], columnName(parts[i])};
    }
}

WorkspacePtr Workspace::withFleet(Fleet fleet) const
{
    return std::make_shared<const Workspace>(m_folder, m_entries, FleetReading{std::move(fleet), {}}, m_models);
}

WorkspacePtr Workspace::withFolder(Folder folder) const
{
    std::vector<Entry> entries = m_entries;
    for (Entry& entry : entries)
        if (entry.document)
            entry.document = Document::parse((*entry.document)->source().bytes(), entry.file, folder.checkContext());
    return std::make_shared<const Workspace>(std::move(folder), std::move(entries), m_fleet, m_models);
}

const Roster& Workspace::roster() const
{
    const std::scoped_lock lock(m_rosterMutex);
    if (!m_roster)
        m_roster = std::make_unique<const Roster>(*this);
    return *m_roster;
}

void Workspace::takeRosterFrom(const Workspace& earlier, const EarlierRows& rows) const
{
    if (&earlier == this)
        return;
    const std::scoped_lock lock(m_rosterMutex, earlier.m_rosterMutex);
    if (!m_roster && earlier.m_roster)
        m_roster = std::make_unique<const Roster>(*this, earlier.m_roster.get(), rows);
}

Result<DocumentPtr> Workspace::filledGroup(const DocumentPtr& group, const QString& key) const
{
    if (!group->takesMembersFromFleet())
        return group;
    Filled values(group);
    if (const auto& devices = roster().devicesIn(key); values.value(Role::GroupId).isEmpty() && !devices.empty())
        values = Filled(group, [&](const QString& name) { return fleet().lookUp(*devices.front(), name); });
    return withMembers(values, *roster().membersOf(group, key));
}

Workspace::Profiles Workspace::profilesOf(const Device& device, const DocumentType& type) const
{
    const QString role = fleet().cell(device, column::Role).toLower();
    const QString own = type.service == Service::Mcvideo  ? fleet().cell(device, column::McvideoId)
                        : type.service == Service::Mcdata ? fleet().cell(device, column::McdataId)
                                                          : QString();
    Candidates found;
    for (const auto* index : {&m_index, &m_profilesByOwnId})
        for (const QString& identity : {own, fleet().cell(device, column::User)})
            if (found.empty() && !identity.isEmpty())
                std::ranges::copy_if((*index)[size_t(type.index)].value(identityKey(identity)),
                                     std::back_inserter(found),
                                     [&](const Candidate& each) { return each.role.isEmpty() || each.role == role; });
    const bool areOwn = !found.empty();
    for (const QString& wanted : {role, QString()})
        if (found.empty())
            std::ranges::copy_if(unnamed(type), std::back_inserter(found),
                                 [&](const Candidate& each) { return each.role == wanted; });
    return {std::move(found), areOwn};
}

Result<const Device*> Workspace::device(Imei imei) const
{
    if (const Finding* error = firstError(m_fleet.findings))
        return *error;
    if (const Device* found = fleet().find(imei))
        return found;
    return failure(code::UnknownDevice,
                   tr("IMEI %1 is not in the fleet. Enrol it with `mcxconf enrol %1 --user ID`").arg(imei.toString()))
        .in(m_folder.fleetFile());
}

Result<ModelPtr> Workspace::model(const QString& name) const
{
    if (const auto found = m_models.constFind(name.toLower()); found != m_models.cend())
        return *found;
    if (ModelPtr builtIn = Model::builtIn(name))
        return builtIn;
    return failure(
        code::UnknownModel,
        tr("There is no device model %1: the file %2 does not exist").arg(inQuotes(name), m_folder.modelFile(name)));
}

const Workspace::Candidates& Workspace::named(const DocumentType& type, const QString& key) const
{
    static const Candidates none;
    const auto& index = m_index[size_t(type.index)];
    const auto found = index.constFind(key);
    return found == index.cend() ? none : *found;
}

void LiveWorkspace::forget()
{
    const std::lock_guard lock(m_mutex);
    m_stamp.clear();
}

Result<WorkspacePtr> LiveWorkspace::current()
{
    const std::scoped_lock lock(m_mutex);
    // Stamped before reading, so that a change made meanwhile is seen next time.
    if (QByteArray stamp = m_folder.stamp(); stamp != m_stamp || !m_workspace) {
        const WorkspacePtr earlier = std::exchange(m_workspace, nullptr);
        MCX_TRY(m_workspace, Workspace::load(m_folder.path(), earlier.get()));
        m_stamp = std::move(stamp);
    }
    return m_workspace;
}

} // namespace mcx
