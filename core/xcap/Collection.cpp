#include "xcap/Collection.h"

#include <QUrl>

namespace mcx::xcap {
namespace {

using TypeKind = DocumentType::Kind;

void addOnce(std::vector<Location>& locations, const std::optional<Location>& location)
{
    if (location && location->type() && std::ranges::count(locations, *location) == 0)
        locations.push_back(*location);
}

void addTreeOf(const QString& xui, const Catalogue& catalogue, std::vector<Location>& locations)
{
    const WorkspaceIndex& index = catalogue.index();
    for (const Workspace::Entry& entry : index.workspace().entries())
        if (const auto location = Location::ofFile(index.folder(), entry.file); location && location->xui == xui)
            addOnce(locations, location);
    for (const Ue& ue : catalogue.uesOf({xui}))
        for (const Plan::Choice& choice : ue.plan.choices) {
            const DocumentType& type = choice.type();
            if (type.kind == TypeKind::Ue && ue.device)
                addOnce(locations, Location{type.auid, xui, {ueNameOf(index.workspace().fleet(), *ue.device)}});
            else if (type.kind == TypeKind::Profile && choice.reason != Plan::Reason::DefaultProfile)
                addOnce(locations, Location::fromPattern(type, type.xcapPaths.back(),
                                                         {{"user", xui}, {"index", profileNumber(choice.document)}}));
        }
}

void addGlobalTree(const Catalogue& catalogue, std::vector<Location>& locations)
{
    std::vector<Filled> documents;
    if (catalogue.principal().readsEveryUser())
        for (const Workspace::Entry& entry : catalogue.index().workspace().entries())
            if (entry.document)
                documents.emplace_back(*entry.document);
    for (const Ue& ue : catalogue.uesOf(catalogue.principal().identities))
        std::ranges::move(ue.plan.documents(), std::back_inserter(documents));
    for (const Filled& each : documents)
        if (const DocumentType& type = each.document().type(); type.xcapPaths.front().startsWith(u"global/"))
            addOnce(locations,
                    Location::fromPattern(type, type.xcapPaths.front(), {{"group", each.value(Role::GroupId)}}));
}

} // namespace

QString ueNameOf(const Fleet& fleet, const Device& device)
{
    const QString instance = fleet.cell(device, column::InstanceId);
    return instance.isEmpty() ? device.imei.toString() : instance;
}

std::optional<Collection> Collection::parse(const QByteArray& path)
{
    QStringList steps;
    for (const QByteArray& step : path.split('/'))
        if (!step.isEmpty())
            steps.append(QUrl::fromPercentEncoding(step));
    const auto auid = std::ranges::find_if(steps, [](const QString& each) { return Location{each}.type(); });
    steps.erase(steps.cbegin(), QStringList::const_iterator(auid));
    const bool isUsers = steps.value(1) == u"users";
    const qsizetype treeDepth = isUsers ? 3 : 2;
    if (steps.isEmpty() || (steps.size() > 1 && !isUsers && steps[1] != u"global")
        || (steps.size() > treeDepth && !path.endsWith('/') && steps.mid(1) != QStringList{"global", "byGroupID"}))
        return {};
    return Collection{steps[0], steps.size() < treeDepth ? std::nullopt : std::optional(isUsers ? steps[2] : QString()),
                      isUsers, steps.mid(treeDepth)};
}

std::vector<Location> Collection::locations(const Catalogue& catalogue, qsizetype most) const
{
    const WorkspaceIndex& index = catalogue.index();
    const Principal& principal = catalogue.principal();
    const DocumentType& type = *Location{auid}.type();
    std::vector<Location> found;
    const auto keepOwn = [&] {
        std::erase_if(found, [&](const Location& each) {
            return each.auid != auid || each.name.mid(0, folders.size()) != folders;
        });
    };
    if (!isUsersTree)
        addGlobalTree(catalogue, found);
    if (xui && !xui->isEmpty() && catalogue.checkTree(*xui)) {
        addTreeOf(*xui, catalogue, found);
        if (type.kind == TypeKind::Service)
            addOnce(found, Location::fromPattern(type, type.xcapPaths.back(), {{"user", *xui}}));
    } else if (xui && !xui->isEmpty() && type.kind == TypeKind::Ue && !index.knowsUser(*xui)) {
        addOnce(found, Location{auid, *xui, {xui->startsWith(u"sip:") ? xui->mid(4) : *xui}});
    } else if (xui && !xui->isEmpty() && type.kind == TypeKind::Profile) {
        addTreeOf(*xui, catalogue, found); // A default profile may be among them.
    } else if (!xui && !principal.readsEveryUser()) {
        for (const QString& identity : principal.identities)
            addTreeOf(identity, catalogue, found);
    } else if (!xui && (type.kind == TypeKind::Ue || type.kind == TypeKind::Profile)) {
        for (const Device& device : index.workspace().fleet().devices()) {
            if (keepOwn(); qsizetype(found.size()) > most)
                break;
            for (const QString& identity : index.identitiesOf(device).mid(0, 1))
                addTreeOf(identity, catalogue, found);
        }
    }
    keepOwn();
    return found;
}

Answer<std::vector<std::pair<Location, Served>>> documentsOf(const Catalogue& catalogue, const QString& xui)
{
    if (const Answer<void> allowed = catalogue.checkTree(xui); !allowed)
        return refused(allowed.error());
    std::vector<Location> locations;
    addTreeOf(xui, catalogue, locations);
    std::vector<std::pair<Location, Served>> listed;
    for (const Location& location : locations) {
        const Answer<Served> found = catalogue.find(location);
        const auto isListed = [&](const auto& each) { return each.second.document == found->document; };
        if (found && std::ranges::none_of(listed, isListed))
            listed.emplace_back(location, *found);
    }
    return listed;
}

} // namespace mcx::xcap
