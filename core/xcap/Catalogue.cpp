#include "xcap/Catalogue.h"

#include "documents/Values.h"
#include "workspace/UeMatch.h"
#include "xcap/Settings.h"

namespace mcx::xcap {
namespace {

using TypeKind = DocumentType::Kind;
using Use = Served::Use;

auto forbidden()
{
    return refused({403, tr("This is not one of your documents")});
}

QString stemOf(const QString& name)
{
    return name.endsWith(u".xml") ? name.chopped(4) : name;
}

bool hasReadName(const Location& location)
{
    return location.type()->xcapReadNames.contains(stemOf(location.name.back()));
}

Answer<Served> usedFor(Use use, Answer<Served> served)
{
    if (served)
        served->use = use;
    return served;
}

bool isMaster(const Plan::Choice* choice, const Folder& folder)
{
    const std::optional<Location> stored = choice ? Location::ofFile(folder, choice->stored().file()) : std::nullopt;
    return choice && (!stored || stored->xui.isEmpty() || stored->name.back() == choice->type().xcapMaster);
}

/// Whether the UE would get the broken file in place of `choice`, which is null if it has none.
bool mayMiss(const BrokenFile& broken, const DocumentType& type, const Plan::Choice* choice, const Ue& ue, bool isSure,
             const WorkspaceIndex& index)
{
    const Fleet& fleet = index.workspace().fleet();
    const bool isOwn = broken.isOwnOf(ue.identities) || (ue.device && index.deviceNamed(broken.owner) == ue.device);
    if (!broken.mayBe(type)
        || (!broken.role.isEmpty() && (!ue.device || broken.role != fleet.cell(*ue.device, column::Role).toLower())))
        return false;
    if (!choice)
        return isOwn || broken.owner.isEmpty() || type.kind != TypeKind::Profile;
    if (!isOwn && (broken.types.empty() || !broken.owner.isEmpty()))
        return false;
    switch (type.kind) {
    case TypeKind::Group: return broken.group == identityKey(choice->document.value(Role::GroupId));
    case TypeKind::Profile:
        if (choice->reason != Plan::Reason::Template)
            return isOwn && !isSure;
        return isOwn || (broken.role == choice->role ? !isSure : choice->role.isEmpty());
    default:
        return !broken.types.empty()
               && (!ue.device || broken.mayBeFor(ue.device->imei, fleet.cell(*ue.device, column::InstanceId)));
    }
}

} // namespace

Catalogue::Catalogue(const WorkspaceIndex& index, Principal principal)
    : m_index(index), m_principal(std::move(principal))
{
    for (const Device* device : index.devicesOf(m_principal.identities))
        m_principal.identities += index.identitiesOf(*device);
    m_principal.identities.removeDuplicates();
}

Ue Catalogue::ueOf(const Device& device) const
{
    return {planFor(m_index.workspace(), device), &device, m_index.identitiesOf(device)};
}

const std::vector<Ue>& Catalogue::uesOf(const QStringList& identities) const
{
    std::vector<Ue>& ues = m_ues[identities];
    if (!ues.empty())
        return ues;
    for (const Device* device : m_index.devicesOf(identities))
        ues.push_back(ueOf(*device));
    const QStringList& columns = m_index.workspace().fleet().columns();
    for (const QString& identity : ues.empty() ? identities : QStringList()) {
        Device none{{}, QStringList(columns.size())};
        none.cells[columns.indexOf(column::User)] = identity;
        ues.push_back({planFor(m_index.workspace(), none), nullptr, {identity}});
    }
    return ues;
}

DocumentPtr Catalogue::storedAt(const Location& location) const
{
    return m_index.documentIn(location.fileIn(m_index.folder()));
}

Answer<void> Catalogue::checkTree(const QString& xui) const
{
    if (overlap({xui}, m_principal.identities))
        return {};
    if (!m_index.knowsUser(xui) && isFleetBroken())
        return withheld();
    if (!m_index.knowsUser(xui))
        return refused({404, tr("There is no such user")});
    return m_principal.readsEveryUser() ? Answer<void>() : forbidden();
}

Answer<Served> Catalogue::unavailable(const BrokenFile& broken) const
{
    if (!m_principal.isAdministrator())
        return withheld();
    return refused({503, broken.error.toText().remove(m_index.folder().documentsFolder() + '/')});
}

Answer<Served> Catalogue::offer(const DocumentType& type, const Plan::Choice* choice, const Ue& ue, Use use,
                                bool isSure) const
{
    for (const BrokenFile& broken : m_index.broken())
        if (mayMiss(broken, type, choice, ue, isSure, m_index))
            return unavailable(broken);
    if (!choice && hasFaultyRow(ue, m_index))
        return withheld();
    return choice ? usedFor(use, viewOf(*choice, ue, m_index, m_principal)) : notFound();
}

std::vector<Served> Catalogue::profiles(const DocumentType& type, const QString& xui) const
{
    std::vector<Served> found;
    const Ue& ue = uesOf({xui}).front();
    for (const Plan::Choice& choice : ue.plan.choices)
        if (&choice.type() == &type && choice.reason != Plan::Reason::DefaultProfile)
            if (const Answer<Served> profile = viewOf(choice, ue, m_index, m_principal))
                found.push_back(*profile);
    return found;
}

/// The numbers of a user's profiles that the principal's UEs use before login (TS 24.484 clause 4.2.2.1).
QSet<QString> Catalogue::defaultProfilesOf(const QString& xui) const
{
    std::vector<Filled> documents;
    if (m_principal.isAnonymous())
        for (const Workspace::Entry& entry : m_index.workspace().entries())
            if (entry.document)
                documents.emplace_back(*entry.document);
    for (const Ue& ue : uesOf(m_principal.identities))
        std::ranges::move(ue.plan.documents(), std::back_inserter(documents));
    QSet<QString> numbers;
    for (const Filled& each : documents)
        if (const auto number = indexIn(each, Role::DefaultIndex);
            number && sameIdentity(each.value(Role::DefaultUser), xui))
            numbers.insert(QString::number(*number));
    return numbers;
}

Answer<Served> Catalogue::findProfile(const Location& location) const
{
    if (location.xui.isEmpty())
        return notFound();
    const Answer<void> allowed = checkTree(location.xui);
    const QSet<QString> defaults = allowed ? QSet<QString>() : defaultProfilesOf(location.xui);
    if (!allowed && defaults.isEmpty())
        return refused(allowed.error());

    const Ue& ue = uesOf({location.xui}).front();
    std::vector<const Plan::Choice*> all;
    for (const Plan::Choice& choice : ue.plan.choices)
        if (&choice.type() == location.type() && choice.reason != Plan::Reason::DefaultProfile
            && (allowed || defaults.contains(profileNumber(choice.document))))
            all.push_back(&choice);
    const DocumentPtr stored = storedAt(location);
    for (const Plan::Choice* choice : all)
        if (&choice->stored() == stored.get())
            return offer(*location.type(), choice, ue, allowed ? Use::Anything : Use::Reading);
    if (location.name.size() > 1)
        return notFound();
    for (const Plan::Choice* choice : all)
        if (const Field* name = choice->document.document().root().child("ProfileName");
            location.hasUsualName(profileNumber(choice->document))
            || (name && choice->document.value(*name) == location.name.back()))
            return offer(*location.type(), choice, ue, allowed ? Use::Anything : Use::Reading);
    if (all.empty() || !hasReadName(location))
        return allowed ? offer(*location.type(), nullptr, ue, Use::Reading) : forbidden();

    // A name with no number may come to mean another profile, so nothing is deleted by it.
    const auto chosen =
        std::ranges::find_if(all, [](const Plan::Choice* each) { return each->stored().first(Role::PreSelected); });
    return offer(*location.type(), chosen == all.end() ? all.front() : *chosen, ue,
                 allowed && all.size() == 1 && location.hasUsualName() ? Use::Replacing : Use::Reading, false);
}

/// The UE document that names no device (TS 24.484 clauses 7.2.1.0 and 8.2.1).
Answer<Served> Catalogue::findMaster(const DocumentType& type) const
{
    if (m_principal.kind == Principal::Kind::User)
        for (const Ue& ue : uesOf(m_principal.identities))
            if (const Plan::Choice* own = ue.choiceOf(type); own && own->reason == Plan::Reason::Default)
                return offer(type, own, ue, Use::Reading);
    const Plan::Choice* master = stranger().choiceOf(type);
    // What was stored for another UE is not to look, to one who writes, like a document of this one.
    return offer(type, m_principal.isAdministrator() && !isMaster(master, m_index.folder()) ? nullptr : master,
                 stranger(), Use::Reading);
}

Answer<Served> Catalogue::findUeDocument(const Location& location) const
{
    const DocumentType& type = *location.type();
    const QString& name = location.name.back();
    const DocumentPtr stored = storedAt(location);
    if (!stored && location.name.size() > 1)
        return notFound();
    if (stemOf(name).compare(stemOf(type.xcapMaster), Qt::CaseInsensitive) == 0)
        return findMaster(type);
    if (location.xui.isEmpty())
        return notFound();

    const Device* named = m_index.deviceNamed(name);
    const Device* owner = m_index.deviceNamed(location.xui);
    const Device* device = named ? named : owner;
    const bool isUser = m_principal.kind == Principal::Kind::User;
    if (device && isUser && std::ranges::count(m_index.devicesOf(m_principal.identities), device) == 0)
        return forbidden();
    if (device) {
        const bool isUsersTree = overlap({location.xui}, m_index.identitiesOf(*device));
        if (!isUsersTree && owner != device)
            return notFound();
        const bool isStandard =
            named && (isUsersTree || (type.service == Service::Mcs && location.xui.startsWith(u"sip:")));
        const Ue ue = ueOf(*device);
        return offer(type, ue.choiceOf(type), ue, isStandard ? Use::Anything : Use::Reading);
    }

    // A client that was never told its UE's ID sends one of its own, and some put it in place of the user too.
    const bool isUesTree = deviceKeyInPath(location.xui) == deviceKeyInPath(name);
    if (m_principal.isAnonymous() || (isUesTree && !isUser))
        return findMaster(type);
    if (const Answer<void> allowed = isUesTree ? Answer<void>() : checkTree(location.xui); !allowed)
        return refused(allowed.error());
    const Ue& ue = uesOf(isUesTree ? m_principal.identities : QStringList{location.xui}).front();
    const Plan::Choice* choice = ue.choiceOf(type);
    if (!isUser && !ue.device && !location.hasUsualName() && !isMaster(choice, m_index.folder()))
        return notFound();
    if (choice && stored && std::ranges::count(choice->beaten, stored.get()) > 0 && !stored->isTemplate())
        return viewOf({Filled(stored), Plan::Reason::Default, {}}, ue, m_index, m_principal);
    return offer(type, choice, ue, location.hasUsualName() ? Use::Anything : Use::Reading);
}

Answer<Served> Catalogue::findService(const Location& location) const
{
    const DocumentType& type = *location.type();
    const Folder& folder = m_index.folder();
    const DocumentPtr stored = storedAt(location);
    if (!stored && (!hasReadName(location) || location.name.size() > (location.xui.isEmpty() ? 2 : 1)))
        return notFound();
    if (const Answer<void> allowed = location.xui.isEmpty() ? Answer<void>() : checkTree(location.xui); !allowed)
        return refused(allowed.error());
    // A folder in the global tree is named after its organisation (TS 24.484 clause 8.4.2.9).
    const auto isThere = [&](const Filled& document) {
        return location.name.size() == 1 || document.pointer() == stored
               || QStringList{document.value(Role::Domain), folder.name}.contains(location.name.front(),
                                                                                  Qt::CaseInsensitive);
    };
    const bool isUsual = Location{location.auid, {}, {location.name.back()}}.hasUsualName();

    if (!location.xui.isEmpty() || !m_principal.readsEveryUser()) {
        const Ue& ue = uesOf(location.xui.isEmpty() ? m_principal.identities : QStringList{location.xui}).front();
        const Plan::Choice* choice = ue.choiceOf(type);
        return choice && !isThere(choice->document) ? notFound()
                                                    : offer(type, choice, ue, isUsual ? Use::Anything : Use::Reading);
    }
    std::vector<DocumentPtr> general;
    for (const Workspace::Candidate& each : m_index.workspace().unnamed(type))
        if (each.role.isEmpty() && folder.xcapOwnerOf(each.document->file()).isEmpty() && isThere(each.document))
            general.push_back(each.document);
    if (general.empty())
        return offer(type, nullptr, stranger(), Use::Reading);
    const bool isItsName = isUsual && general.size() == 1 && (location.name.size() == 1 || folder.domains.size() > 1);
    return usedFor(isItsName ? Use::Anything : Use::Reading, viewOf(general.front(), m_index, m_principal));
}

Answer<Served> Catalogue::findGroup(const Location& location) const
{
    const DocumentType& type = *location.type();
    const DocumentPtr stored = storedAt(location);
    // MCOP asks for "byGroup".
    const bool isReadName = location.xui.isEmpty() ? location.name.size() == 2 && location.name.front() == u"byGroup"
                                                   : location.name.size() == 1;
    if (!stored && !location.isGroupById() && !isReadName)
        return notFound();
    const QString key = identityKey(stored ? Filled(stored).value(Role::GroupId) : location.name.back());
    const auto missing = [&]() -> Answer<Served> {
        for (const BrokenFile& broken : m_index.broken())
            if (broken.mayBe(type) && (broken.group == key || (broken.group.isEmpty() && location.xui.isEmpty())))
                return unavailable(broken);
        return notFound();
    };
    if (key.isEmpty())
        return notFound();

    if (m_principal.readsEveryUser()) {
        const Workspace::Candidates& candidates = m_index.workspace().named(type, key);
        for (const Workspace::Candidate& candidate : candidates)
            if (candidate.role.isEmpty() || candidates.size() == 1)
                return usedFor(location.isGroupById() ? Use::Anything : Use::Reading,
                               viewOf(candidate.document, m_index, m_principal));
        // A template may stand for several groups, such as each station's.
        if (const auto& members = m_index.workspace().roster().devicesIn(key); !members.empty())
            for (const Ue ue = ueOf(*members.front()); const Plan::Choice& choice : ue.plan.choices)
                if (&choice.type() == &type && identityKey(choice.document.value(Role::GroupId)) == key)
                    return viewOf(choice, ue, m_index, m_principal);
        return missing();
    }
    bool isNamed = false;
    for (const Ue& ue : uesOf(m_principal.identities))
        for (const Plan::Choice& choice : ue.plan.choices) {
            if (&choice.type() == &type && identityKey(choice.document.value(Role::GroupId)) == key)
                return offer(type, &choice, ue, Use::Reading);
            for (const Field* group : choice.document.document().fieldsWith(Role::Group))
                isNamed =
                    isNamed
                    || (choice.type().kind == TypeKind::Profile && identityKey(choice.document.value(*group)) == key);
        }
    // A profile that cannot be had may be the one that names it.
    for (const Ue& ue : uesOf(m_principal.identities))
        for (const DocumentType* profile : documentTypes())
            if (profile->kind == TypeKind::Profile
                && (hasFaultyRow(ue, m_index) || std::ranges::any_of(m_index.broken(), [&](const BrokenFile& each) {
                        return (!each.types.empty() || !each.role.isEmpty())
                               && mayMiss(each, *profile, ue.choiceOf(*profile), ue, false, m_index);
                    })))
                return withheld();
    const Answer<Served> absent = missing();
    return isNamed && absent.error().status == 503 ? absent : forbidden();
}

Answer<Served> Catalogue::find(const Location& location) const
{
    if (const auto scope = m_principal.lackedScopes.constFind(location.type()->service);
        scope != m_principal.lackedScopes.cend())
        return refused(Refusal::lacksScope(*scope));
    // Their row may be the one that cannot be read.
    if (m_principal.kind == Principal::Kind::User && isFleetBroken()
        && m_index.devicesOf(m_principal.identities).empty())
        return withheld();
    if (m_principal.readsEveryUser()) {
        if (const BrokenFile* broken = m_index.brokenAt(location))
            return unavailable(*broken);
        if (const DocumentPtr stored = storedAt(location))
            return viewOf(stored, m_index, m_principal);
    }
    switch (location.type()->kind) {
    case TypeKind::Profile: return findProfile(location);
    case TypeKind::Ue: return findUeDocument(location);
    case TypeKind::Service: return findService(location);
    case TypeKind::Group: break;
    }
    return findGroup(location);
}

} // namespace mcx::xcap
