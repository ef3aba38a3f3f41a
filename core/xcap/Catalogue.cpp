#include "xcap/Catalogue.h"

#include "documents/Values.h"

#include <QFileInfo>

namespace mcx::xcap {
namespace {

using TypeKind = DocumentType::Kind;

auto notFound()
{
    return refused({404, tr("There is no such document")});
}

auto forbidden()
{
    return refused({403, tr("This is not one of your documents")});
}

/// Whether a location has the name that one of the type's patterns gives.
bool hasUsualName(const Location& location, const QString& index = {})
{
    return std::ranges::any_of(location.type()->xcapPaths, [&](QString pattern) {
        return pattern.replace("{index}", index).section('/', -1) == location.name.back()
               && (index.isEmpty() || pattern.contains(index + '.'));
    });
}

} // namespace

Catalogue::Catalogue(const Workspace& workspace, Principal principal)
    : m_workspace(workspace), m_principal(std::move(principal))
{
    // One person may have another identity in each service.
    for (const Device* device : devicesOf(m_principal.identities))
        for (const QString& name : {column::User, column::McvideoId, column::McdataId})
            if (const QString identity = m_workspace.fleet().cell(*device, name);
                !identity.isEmpty() && !isOwn(identity))
                m_principal.identities.append(identity);
}

bool Catalogue::isOwn(const QString& identity) const
{
    return std::ranges::any_of(m_principal.identities,
                               [&](const QString& each) { return sameIdentity(each, identity); });
}

std::vector<const Device*> Catalogue::devicesOf(const QStringList& identities) const
{
    std::vector<const Device*> devices;
    for (const Device& device : m_workspace.fleet().devices()) {
        bool matches = false;
        for (const QString& name : {column::User, column::McvideoId, column::McdataId})
            for (const QString& identity : identities) {
                const QString cell = m_workspace.fleet().cell(device, name);
                matches = matches || (!cell.isEmpty() && sameIdentity(cell, identity));
            }
        if (matches)
            devices.push_back(&device);
    }
    return devices;
}

std::vector<Catalogue::Ue> Catalogue::uesOf(const QStringList& identities) const
{
    const Fleet& fleet = m_workspace.fleet();
    std::vector<Ue> ues;
    for (const Device* device : devicesOf(identities)) {
        const QString instance = fleet.cell(*device, column::InstanceId);
        ues.push_back({planFor(m_workspace, *device), instance.isEmpty() ? device->imei.toString() : instance, true});
    }
    // A user who is not in the fleet has what was stored for them, and nothing from templates.
    for (qsizetype i = 0; i < identities.size() && (ues.empty() || !ues.front().isInFleet); ++i) {
        Device stranger{{}, QStringList(fleet.columns().size())};
        stranger.cells[fleet.columns().indexOf(column::User)] = identities[i];
        ues.push_back({planFor(m_workspace, stranger), {}, false});
    }
    return ues;
}

const Device* Catalogue::deviceNamed(const QString& name) const
{
    QString id = name.startsWith(u"sip:") ? name.mid(4) : name;
    if (id.endsWith(u".xml"))
        id.chop(4);
    if (const auto imei = Imei::fromDeviceId(id); imei && m_workspace.fleet().find(*imei))
        return m_workspace.fleet().find(*imei);
    for (const Device& device : m_workspace.fleet().devices())
        if (!id.isEmpty() && m_workspace.fleet().cell(device, column::InstanceId).compare(id, Qt::CaseInsensitive) == 0)
            return &device;
    return nullptr;
}

Answer<Served> Catalogue::served(const Plan::Choice& choice, const Ue& ue) const
{
    const Document& original = choice.document.document();
    const auto needsRow = [&](const Field* field) {
        return !original.takesMembersFromFleet() || !original.isInMemberTemplate(*field);
    };
    if (!ue.isInFleet && std::ranges::any_of(original.placeholders(), needsRow))
        return notFound();
    if (!m_principal.isAdministrator) {
        Findings findings = ue.isInFleet ? ue.plan.findings : Findings();
        for (const Faults* faults : {&original.faults(), &choice.document.faults()})
            for (const Fault& fault : *faults)
                findings.push_back(settle(fault, *ue.plan.model));
        if (firstError(findings))
            return refused({503, tr("The document has errors, so it is not served. Ask your administrator")});
    }

    Result<DocumentPtr> document = filledDocument(m_workspace, choice);
    if (document && !m_principal.isAdministrator) {
        // TS 24.484 clause 7.2.2.7: a UE's own copy does not say which other UEs get the document.
        const xml::Splicer splicer((*document)->source());
        xml::Edit edit;
        for (const Field& field : (*document)->fields())
            if (field.node->role == Role::UeId || (field.node->secret && m_principal.isAnonymous()))
                edit.push_back(splicer.remove(*field.element));
        // What the outline does not know could be a key under a wrong name.
        for (const Stray& stray : (*document)->strays())
            if (m_principal.isAnonymous() && stray.kind == Stray::Kind::Unknown && !stray.attribute && !stray.isText)
                edit.push_back(splicer.remove(*stray.element));
        if (!edit.empty())
            document = (*document)->edited(edit);
    }
    if (!document)
        return refused({503, document.error().message});
    return Served{*document, *document != choice.document.pointer()};
}

std::vector<Served> Catalogue::profiles(const DocumentType& type, const QString& xui) const
{
    std::vector<Served> found;
    const Ue ue = uesOf({xui}).front();
    for (const Plan::Choice& choice : ue.plan.choices)
        if (&choice.document.document().type() == &type && choice.reason != Plan::Reason::DefaultProfile)
            if (const Answer<Served> profile = served(choice, ue))
                found.push_back(*profile);
    return found;
}

Answer<Served> Catalogue::asStored(const DocumentPtr& document) const
{
    const Result<DocumentPtr> filled =
        m_workspace.filledGroup(document, identityKey(Filled(document).value(Role::GroupId)));
    if (!filled)
        return refused({503, filled.error().message});
    const bool getsMembers = *filled != document;
    return Served{*filled, getsMembers && (*filled)->isTemplate(), getsMembers ? document : nullptr};
}

Answer<Served> Catalogue::findStored(const Location& location) const
{
    const QString file = location.fileIn(m_workspace.folder());
    for (const Workspace::Entry& entry : m_workspace.entries())
        if (entry.file == file && entry.document)
            return asStored(*entry.document);
    return notFound();
}

Answer<Served> Catalogue::findProfile(const Location& location) const
{
    if (!m_principal.isAdministrator && !isOwn(location.xui))
        return forbidden();
    const std::vector<Served> all =
        location.xui.isEmpty() ? std::vector<Served>() : profiles(*location.type(), location.xui);
    const QString file = location.fileIn(m_workspace.folder());
    const std::function<bool(const Served&)> tests[] = {
        [&](const Served& each) { return each.document->file() == file; },
        [&](const Served& each) { return hasUsualName(location, profileNumber(each.document)); },
        [&](const Served& each) {
            const Field* name = each.document->root().child("ProfileName");
            return name && name->value == location.name.back();
        },
        [&](const Served& each) { return hasUsualName(location) && each.document->first(Role::PreSelected); },
        [&](const Served&) { return hasUsualName(location); }};
    for (const auto& test : tests)
        if (const auto found = std::ranges::find_if(all, test); found != all.end())
            return *found;
    // A profile that is held back for its errors must not look deleted.
    const Ue ue = uesOf({location.xui}).front();
    for (const Plan::Choice& choice : ue.plan.choices)
        if (&choice.document.document().type() == location.type())
            if (Answer<Served> profile = served(choice, ue); !profile && profile.error().status != 404)
                return profile;
    return notFound();
}

Answer<Served> Catalogue::findUeDocument(const Location& location) const
{
    const Device* device = deviceNamed(location.name.back());
    if (!device)
        device = deviceNamed(location.xui);
    const bool isStranger = !m_principal.isAdministrator && !m_principal.isAnonymous();
    if (isStranger
        && (device ? std::ranges::count(devicesOf(m_principal.identities), device) == 0 : !isOwn(location.xui)))
        return forbidden();
    const Answer<Served> stored = findStored(location);
    if (!device && !hasUsualName(location) && !stored && !m_principal.isAnonymous())
        return notFound();

    const Ue ue = device ? Ue{planFor(m_workspace, *device), {}, true}
                         : uesOf({m_principal.isAnonymous() ? QString("-") : location.xui}).front();
    for (const Plan::Choice& choice : ue.plan.choices)
        if (&choice.document.document().type() == location.type()
            && (!stored || stored->document == choice.document.pointer()))
            return served(choice, ue);
    return notFound();
}

Answer<Served> Catalogue::findShared(const Location& location) const
{
    const DocumentType& type = *location.type();
    const bool isGroup = type.kind == TypeKind::Group;
    const Answer<Served> stored = findStored(location);
    const QString key =
        !isGroup ? QString()
                 : identityKey(stored ? Filled(stored->document).value(Role::GroupId) : location.name.back());
    if (!isGroup && !stored && !hasUsualName(location))
        return notFound();

    if (m_principal.isAdministrator) {
        for (const Workspace::Candidate& candidate : m_workspace.named(type, key))
            if (candidate.role.isEmpty() || (isGroup && m_workspace.named(type, key).size() == 1))
                return asStored(candidate.document);
        return notFound();
    }
    if (!isGroup && !location.xui.isEmpty() && !isOwn(location.xui))
        return forbidden();
    for (const Ue& ue : uesOf(m_principal.identities))
        for (const Plan::Choice& choice : ue.plan.choices)
            if (&choice.document.document().type() == &type
                && (!isGroup || identityKey(choice.document.value(Role::GroupId)) == key))
                return served(choice, ue);
    return isGroup ? forbidden() : notFound();
}

Answer<Served> Catalogue::find(const Location& location) const
{
    if (m_principal.isAdministrator)
        if (Answer<Served> stored = findStored(location))
            return stored;
    switch (location.type()->kind) {
    case TypeKind::Profile: return findProfile(location);
    case TypeKind::Ue: return findUeDocument(location);
    default: return findShared(location);
    }
}

Answer<std::vector<std::pair<Location, Served>>> Catalogue::list(const QString& xui) const
{
    if (!m_principal.isAdministrator && !isOwn(xui))
        return forbidden();
    std::vector<std::pair<Location, Served>> listed;
    const auto add = [&](const Location& location) {
        const Answer<Served> found = find(location);
        const auto isListed = [&](const auto& each) {
            return each.first == location || each.second.document == found->document;
        };
        if (found && std::ranges::none_of(listed, isListed))
            listed.emplace_back(location, *found);
    };
    for (const Workspace::Entry& entry : m_workspace.entries())
        if (const auto location = Location::ofFile(m_workspace.folder(), entry.file);
            location && location->type() && location->xui == xui)
            add(*location);
    for (const Ue& ue : uesOf({xui}))
        for (const Plan::Choice& choice : ue.plan.choices) {
            const DocumentType& type = choice.document.document().type();
            if (type.kind == TypeKind::Ue && ue.isInFleet)
                add({type.auid, xui, {ue.name}});
            else if (type.kind == TypeKind::Profile && choice.reason != Plan::Reason::DefaultProfile)
                add(*Location::fromPattern(type, type.xcapPaths.back(),
                                           {{"user", xui}, {"index", profileNumber(choice.document)}}));
        }
    return listed;
}

} // namespace mcx::xcap
