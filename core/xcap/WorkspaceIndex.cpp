#include "xcap/WorkspaceIndex.h"

#include "documents/Identity.h"
#include "workspace/UeMatch.h"
#include "xcap/Listings.h"
#include "xcap/Settings.h"

namespace mcx::xcap {
namespace {

QString lastKnownText(const WorkspaceIndex& earlier, const QString& file)
{
    const auto broken = std::ranges::find(earlier.broken(), file, &BrokenFile::file);
    const DocumentPtr sound = earlier.documentIn(file);
    return sound                                                        ? sound->source().text()
           : broken != earlier.broken().end() && !broken->types.empty() ? broken->text
                                                                        : QString();
}

} // namespace

WorkspaceIndex::WorkspaceIndex(WorkspacePtr workspace, const WorkspaceIndex* earlier)
    : m_workspace(std::move(workspace))
{
    for (const Workspace::Entry& entry : m_workspace->entries()) {
        m_owners.insert(identityKey(folder().xcapOwnerOf(entry.file)));
        if (entry.document) {
            m_documents.insert(entry.file, *entry.document);
            for (const Role role : {Role::Xui, Role::OwnId})
                m_owners.insert(identityKey(Filled(*entry.document).value(role)));
        } else {
            m_broken.emplace_back(entry, folder(), earlier ? lastKnownText(*earlier, entry.file) : QString());
            m_owners.insert(identityKey(m_broken.back().owner));
        }
    }
    const Fleet& fleet = m_workspace->fleet();
    for (const Device& device : fleet.devices()) {
        for (const QString& identity : identitiesOf(device))
            m_devicesByUser.insert(identityKey(identity), &device);
        if (const QString instance = fleet.cell(device, column::InstanceId); !instance.isEmpty())
            m_devicesByKey.insert(deviceKeyInPath(instance), &device);
    }
}

QStringList WorkspaceIndex::identitiesOf(const Device& device) const
{
    QStringList identities;
    for (const QString& name : {column::User, column::McvideoId, column::McdataId})
        if (const QString cell = m_workspace->fleet().cell(device, name); !cell.isEmpty() && !identities.contains(cell))
            identities.append(cell);
    return identities;
}

WorkspaceIndex::Devices WorkspaceIndex::devicesOf(const QStringList& identities) const
{
    Devices devices;
    for (const QString& identity : identities)
        for (const Device* device : m_devicesByUser.values(identityKey(identity)))
            if (overlap(identitiesOf(*device), {identity}) && std::ranges::count(devices, device) == 0)
                devices.push_back(device);
    std::ranges::sort(devices);
    return devices;
}

const Device* WorkspaceIndex::deviceNamed(const QString& step) const
{
    const QString key = deviceKeyInPath(step);
    constexpr int imeiDigits = 14;
    const std::optional<Imei> imei =
        Imei::fromDeviceId(key.size() > imeiDigits / 2 ? key.rightJustified(imeiDigits, '0') : key);
    const Device* device = imei ? m_workspace->fleet().find(*imei) : nullptr;
    return device ? device : m_devicesByKey.value(key);
}

bool WorkspaceIndex::knowsUser(const QString& xui) const
{
    return m_devicesByUser.contains(identityKey(xui)) || m_owners.contains(identityKey(xui));
}

WorkspaceIndex::Devices WorkspaceIndex::devicesAt(const Location& location) const
{
    if (location.xui.isEmpty() || location.name.size() > 1)
        return {};
    if (const Device* device = deviceNamed(location.name.back()))
        return {device};
    return location.hasUsualName() ? devicesOf({location.xui}) : Devices();
}

const BrokenFile* WorkspaceIndex::brokenAt(const Location& location) const
{
    const auto found = std::ranges::find(m_broken, location.fileIn(folder()), &BrokenFile::file);
    return found == m_broken.end() ? nullptr : &*found;
}

Result<DocumentPtr> WorkspaceIndex::once(const DocumentPtr& group, const QString& values,
                                         const std::function<Result<DocumentPtr>()>& fill) const
{
    if (!group->takesMembersFromFleet())
        return fill();
    const std::scoped_lock lock(m_mutex);
    const auto known = m_groups.find({group, values});
    return known != m_groups.end() ? known->second : m_groups.emplace(std::pair(group, values), fill()).first->second;
}

Result<DocumentPtr> WorkspaceIndex::filled(const Plan::Choice& choice) const
{
    QString values;
    for (const Field* field : choice.document.document().placeholders())
        if (!choice.document.document().isInMemberTemplate(*field))
            values += choice.document.value(*field) + '\n';
    return once(choice.document.pointer(), values, [&] { return filledDocument(*m_workspace, choice); });
}

Result<DocumentPtr> WorkspaceIndex::withMembers(const DocumentPtr& document) const
{
    return once(document, {},
                [&] { return m_workspace->filledGroup(document, identityKey(Filled(document).value(Role::GroupId))); });
}

QByteArray WorkspaceIndex::tagOf(const DocumentPtr& document) const
{
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_tags.find(document); known != m_tags.end())
        return known->second;
    QByteArray tag = entityTag(asUtf8(document->source()));
    // A document that was made for one caller is not to be kept.
    const auto isIt = [&](const auto& each) { return each.second && *each.second == document; };
    if (document->memberNode() && (documentIn(document->file()) == document || std::ranges::any_of(m_groups, isIt)))
        m_tags.emplace(document, tag);
    return tag;
}

IndexPtr LiveIndex::last()
{
    const std::scoped_lock lock(m_mutex);
    return m_index;
}

Result<IndexPtr> LiveIndex::current()
{
    const std::scoped_lock lock(m_mutex);
    MCX_TRY(WorkspacePtr workspace, m_workspace.current());
    if (!m_index || &m_index->workspace() != workspace.get())
        m_index = std::make_shared<const WorkspaceIndex>(std::move(workspace), m_index.get());
    return m_index;
}

} // namespace mcx::xcap
