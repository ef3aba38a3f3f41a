#include "editing/TalkGroups.h"

#include "base/Files.h"
#include "documents/Values.h"
#include "editing/Assignment.h"
#include "editing/ProfileGroups.h"
#include "readiness/Addresses.h"
#include "readiness/GroupRefusals.h"

#include <QHostAddress>
#include <QUrl>

namespace mcx {
namespace {

using DocumentKind = DocumentType::Kind;

QString userPartOf(const QString& id)
{
    return QUrl::fromPercentEncoding(id.section(':', 1).section('@', 0, 0).toUtf8());
}

QString freeFileFor(const WorkspaceDraft& draft, const QString& id)
{
    const QString stem = draft.folder().documentsFolder() + "/groups/" + safeFileName(userPartOf(id));
    QString file = stem + ".xml";
    for (int number = 2; draft.document(file) || isPresent(file); ++number)
        file = stem + '-' + num(number) + ".xml";
    return file;
}

/// Every off-network address in the workspace, in one spelling.
QSet<QString> addressesInUse(const WorkspaceDraft& draft)
{
    QSet<QString> used;
    for (const DocumentPtr& group : draft.documents(DocumentKind::Group))
        for (const OutlineNode* node : Procedures::standard().addresses)
            for (const Field* field : group->fieldsAt(*node)) {
                used.insert(field->value.toUpper());
                for (size_t row = 0; field->slot >= 0 && row < draft.fleet().devices().size(); ++row)
                    used.insert(valueFor(*group, field, draft.fleet(), &draft.fleet().devices()[row]).toUpper());
            }
    return used;
}

/// A device's settings rank or relay groups, and some of these lists may not be empty.
Result<> removeFromOtherDocument(WorkspaceDraft& draft, const DocumentPtr& document, const TalkGroup& group)
{
    const std::vector<TalkGroup> all = talkGroupsOf(draft);
    Changes changes;
    for (const Field* field : fieldsNaming(*document, group.id)) {
        const Field* entry = listEntryOf(*field);
        if (entry && (!entry->node->required || entry->parent->all(entry->node).size() > 1)) {
            changes.remove(addressOf(*entry));
            continue;
        }
        const auto other = std::ranges::find_if(all, [&](const TalkGroup& each) {
            return each.id != group.id && std::ranges::count(each.services, document->type().service) > 0;
        });
        if (other == all.end())
            return cannotChange(tr("This document needs the group %1. Name another here first").arg(inQuotes(group.id)))
                .in(document->file(), field->line());
        changes.set(addressOf(*field), other->id);
        draft.note(warning(code::CannotChange,
                           tr("This document must name a group, and now names %1").arg(inQuotes(other->id)))
                       .in(document->file()));
    }
    return draft.change(document->file(), changes);
}

} // namespace

std::vector<TalkGroup> talkGroupsOf(const WorkspaceDraft& draft)
{
    std::vector<TalkGroup> groups;
    QHash<QString, size_t> places;
    for (const DocumentPtr& document : draft.documents(DocumentKind::Group)) {
        const Filled open(document);
        const QString id = open.value(Role::GroupId);
        if (id.isEmpty())
            continue;
        if (!places.contains(identityKey(id))) {
            places.insert(identityKey(id), groups.size());
            TalkGroup& group = groups.emplace_back(TalkGroup{id, open.value(Role::Title), {}, {}});
            group.name = group.name.isEmpty() ? userPartOf(id) : group.name;
            std::ranges::copy_if(UserServices, std::back_inserter(group.services),
                                 [&](Service each) { return carries(open, each); });
        }
        groups[places[identityKey(id)]].files.append(document->file());
    }
    return groups;
}

Result<TalkGroup> findTalkGroup(const WorkspaceDraft& draft, const QString& text)
{
    const std::vector<TalkGroup> all = talkGroupsOf(draft);
    const std::function<bool(const TalkGroup&)> tests[] = {
        [&](const TalkGroup& each) { return sameIdentity(each.id, text); },
        [&](const TalkGroup& each) { return userPartOf(each.id) == text; },
        [&](const TalkGroup& each) {
            return each.name.compare(text, Qt::CaseInsensitive) == 0
                   || userPartOf(each.id).compare(text, Qt::CaseInsensitive) == 0;
        }};
    for (const auto& test : tests)
        if (const auto count = std::ranges::count_if(all, test); count == 1)
            return *std::ranges::find_if(all, test);
        else if (count > 1)
            return failure(code::BadArgument,
                           tr("Several groups are called %1. Name one by its ID, which `mcxconf group list` shows")
                               .arg(inQuotes(text)));
    return failure(code::BadArgument, tr("There is no group %1. `mcxconf group list` shows them").arg(inQuotes(text)));
}

Result<TalkGroup> addTalkGroup(WorkspaceDraft& draft, const NewTalkGroup& group)
{
    MCX_CHECK(needsMembersFromFleet(draft));
    MCX_CHECK(checkName(group.name));
    if (group.id.isEmpty() && draft.folder().domains.isEmpty())
        return failure(
            code::BadArgument,
            tr("The workspace names no domain, so the group needs its whole ID, such as sip:name@example.org"));
    const QString id =
        !group.id.isEmpty()
            ? group.id
            : "sip:" + QString::fromLatin1(QUrl::toPercentEncoding(QString(group.name).replace(' ', '-'), "+")) + '@'
                  + draft.folder().domains.front();
    if (!isUri(id) || !isCallable(id))
        return failure(code::BadArgument, tr("%1 is no identity. Write it as sip:name@example.org").arg(inQuotes(id)));
    for (const TalkGroup& other : talkGroupsOf(draft))
        if (identityKey(other.id).compare(identityKey(id), Qt::CaseInsensitive) == 0)
            return cannotChange(tr("The group %1 exists already").arg(inQuotes(other.id))).in(other.files.front());
    for (const Device& device : draft.fleet().devices())
        if (sameIdentity(draft.fleet().cell(device, column::User), id))
            return cannotChange(tr("%1 is already a user or a group, and the two would become one").arg(inQuotes(id)));
    if (serverAddresses(draft.base()).contains(identityKey(id)))
        return cannotChange(isServersAddress(id));

    Recipe recipe = Recipe::of(draft, group.services);
    recipe.values.insert({{"group", id}, {"group_name", group.name}});
    MCX_CHECK(recipe.create(draft, freeFileFor(draft, id), *Procedures::standard().group));
    MCX_TRY(const TalkGroup added, findTalkGroup(draft, id));
    if (group.offNetwork)
        MCX_CHECK(prepareOffNetwork(draft, added));
    return added;
}

Result<> prepareOffNetwork(WorkspaceDraft& draft, const TalkGroup& group)
{
    // The organisation-local scope of RFC 2365.
    constexpr quint32 firstMulticast = 0xEFC00000;
    const QSet<QString> used = addressesInUse(draft);
    Recipe recipe = Recipe::of(draft, group.services);
    quint32 number = 0;
    do {
        recipe.values["layer_2_id"] = QString("%1").arg(++number, 6, 16, QChar('0')).toUpper();
        recipe.values["multicast"] = QHostAddress(firstMulticast + number).toString();
    } while (used.contains(recipe.values["layer_2_id"]) || used.contains(recipe.values["multicast"]));

    for (const QString& file : group.files) {
        const auto has = [&](const OutlineNode* node) { return firstAt(*draft.document(file), node) != nullptr; };
        if (std::ranges::all_of(Procedures::standard().addresses, has))
            continue;
        MCX_CHECK(recipe.addOffNetwork(draft, file));
        draft.note(Finding{Severity::Advice, code::OffNetworkAddress,
                           tr("The group gets off-network addresses that are free in this workspace. If other "
                              "organisations work on the same channel, agree on them")}
                       .in(file));
    }
    return {};
}

Result<> removeTalkGroup(WorkspaceDraft& draft, const TalkGroup& group)
{
    for (const DocumentPtr& document : draft.documents())
        if (document->type().kind == DocumentKind::Profile)
            MCX_CHECK(takeFromProfile(draft, document->file(), group));
        else if (!group.files.contains(document->file()) && !fieldsNaming(*document, group.id).empty())
            MCX_CHECK(removeFromOtherDocument(draft, document, group));
    dropNeedlessCopies(draft);
    const WorkspacePtr now = draft.workspace();
    if (const auto& left = now->roster().devicesIn(identityKey(group.id)); !left.empty())
        return namedByColumn(group, now->fleet(), left);
    for (const QString& file : group.files)
        draft.remove(file);
    return {};
}

Services servicesOf(const WorkspaceDraft& draft)
{
    const std::vector<DocumentPtr> profiles = draft.documents(DocumentKind::Profile);
    Services services;
    std::ranges::copy_if(UserServices, std::back_inserter(services), [&](Service service) {
        return service == Service::Mcptt || std::ranges::any_of(profiles, [&](const DocumentPtr& each) {
                   return each->type().service == service;
               });
    });
    return services;
}

Result<> needsMembersFromFleet(const WorkspaceDraft& draft)
{
    if (draft.folder().checkContext().membersFromFleet)
        return {};
    return cannotChange(
               tr("In workspace format 1 a group's members cannot come from the fleet. Run `mcxconf upgrade` first"))
        .in(draft.folder().settingsFile());
}

} // namespace mcx
