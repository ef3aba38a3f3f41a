#include "workspace/Workspace.h"

#include "base/Files.h"
#include "documents/Values.h"
#include "workspace/UeMatch.h"

#include <QFileInfo>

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

} // namespace

Result<WorkspacePtr> Workspace::load(const QString& path)
{
    MCX_TRY(Folder folder, Folder::open(path));
    std::vector<Entry> entries;
    for (const QString& file : folder.documentFiles())
        entries.push_back({file, folder.roleOf(file), Document::load(file, folder.checkContext())});
    QMap<QString, Result<ModelPtr>> models;
    for (const QString& file : folder.modelFiles())
        if (file.endsWith(u".toml", Qt::CaseInsensitive))
            models.insert(QFileInfo(file).completeBaseName().toLower(), Model::load(file));
        else if (const Result<> readable = checkReadable(file); !readable)
            entries.push_back({file, {}, readable.error()});
    FleetReading fleet = folder.fleet();
    return std::make_shared<const Workspace>(std::move(folder), std::move(entries), std::move(fleet),
                                             std::move(models));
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
    for (const Entry& entry : m_entries) {
        if (!entry.role.isEmpty())
            m_roles.insert(entry.role);
        if (!entry.document) {
            m_unreadable.push_back(&entry);
            continue;
        }
        const DocumentPtr& document = *entry.document;
        const auto type = size_t(document->type().index);
        const QStringList keys = keysOf(document);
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
        m_workspace.reset();
        MCX_TRY(m_workspace, Workspace::load(m_folder.path()));
        m_stamp = std::move(stamp);
    }
    return m_workspace;
}

} // namespace mcx
