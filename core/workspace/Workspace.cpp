#include "workspace/Workspace.h"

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
        models.insert(QFileInfo(file).completeBaseName().toLower(), Model::load(file));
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
      m_index(documentTypes().size())
{
    for (const Entry& entry : m_entries) {
        if (!entry.role.isEmpty())
            m_roles.insert(entry.role);
        if (!entry.document) {
            m_unreadable.push_back(&entry);
            continue;
        }
        for (const QString& key : keysOf(*entry.document))
            m_index[size_t((*entry.document)->type().index)][key].push_back({*entry.document, entry.role});
    }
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
