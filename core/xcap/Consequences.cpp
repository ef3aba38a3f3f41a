#include "xcap/Consequences.h"

namespace mcx::xcap {
namespace {

WorkspacePtr workspaceAfter(const Workspace& now, const Change& change)
{
    std::vector<Workspace::Entry> entries = now.entries();
    std::erase_if(entries, [&](const Workspace::Entry& each) { return each.file == change.file; });
    if (change.after)
        entries.push_back({change.file, now.folder().roleOf(change.file), change.after});
    for (const DocumentPtr& other : change.others)
        entries.push_back({other->file(), {}, other});
    std::ranges::sort(entries, {}, &Workspace::Entry::file);
    return std::make_shared<const Workspace>(now.folder(), std::move(entries), FleetReading{now.fleet(), {}},
                                             now.models());
}

std::optional<Refusal> checkSameUri(const Catalogue& then, const Change& change)
{
    const Answer<Served> found = then.find(change.location);
    if (change.after)
        return found && found->document->file() == change.file
                   ? std::nullopt
                   : std::optional(
                         Refusal::because(Conflict::CannotInsert, tr("This URI would then give another document")));
    // What the user gets from a template or a master may show through. That cannot be deleted from here.
    const bool isShared = !change.location.xui.isEmpty() && change.location.type()->kind != DocumentType::Kind::Profile;
    if (found && found->use == Served::Use::Anything && !found->isMade && !isShared)
        return Refusal::because(Conflict::CannotDelete, tr("This URI would then give another document"));
    return {};
}

std::optional<Refusal> checkProfiles(const Catalogue& now, const Catalogue& then, const Change& change)
{
    const DocumentType& type = *change.location.type();
    const QString& user = change.location.xui;
    const auto textsOf = [&](const Catalogue& catalogue, const QString& whose) {
        QStringList texts;
        for (const Served& each : catalogue.profiles(type, whose))
            texts.append(each.document->source().text());
        return texts;
    };
    if (!change.after)
        return {};
    const QString key = documentKey(change.after);
    if ((!change.before || documentKey(change.before) != key)
        && std::ranges::any_of(now.profiles(type, user),
                               [&](const Served& each) { return documentKey(each.document) == key; }))
        return Refusal{409,
                       tr("The user has a profile with this index already"),
                       Conflict::Uniqueness,
                       {},
                       type.root().name + "/@" + type.find(Role::ProfileIndex)->name};
    // A profile also reaches whom its ID in the service names.
    const QString other = Filled(change.after).value(Role::OwnId);
    const auto& theirs = now.index().devicesOf({other});
    if (!theirs.empty() && theirs != now.index().devicesOf({user}) && textsOf(now, other) != textsOf(then, other)
        && (!change.before || Filled(change.before).value(Role::OwnId) != other))
        return Refusal::because(Conflict::Constraint,
                                tr("This would become the profile of %1, who is another user").arg(other));
    return {};
}

std::optional<Refusal> checkDevices(const Catalogue& now, const Catalogue& then, const Change& change)
{
    const Workspace& before = now.index().workspace();
    const Workspace& after = then.index().workspace();
    const DocumentType& type = *change.location.type();
    const auto tiesIn = [](const Plan& plan) { return std::ranges::count(plan.findings, code::Tie, &Finding::code); };
    const Refusal tie = Refusal::because(
        Conflict::Constraint, tr("Another document would apply just as much, and a device can have only one"));
    const auto meant = then.index().devicesAt(change.location);
    bool reaches = meant.empty() || !change.after;
    // What was stored for some devices is only the last resort of the others, unless it names them.
    const bool isOnlyTheirs = !meant.empty() && change.after && !change.after->first(Role::UeId);
    for (const Device& device : after.fleet().devices()) {
        const bool isMeant = std::ranges::count(meant, &device) > 0;
        if (isOnlyTheirs && !isMeant)
            continue;
        const Ue ue{planFor(after, device), &device, {}};
        if (tiesIn(ue.plan) > 0 && tiesIn(ue.plan) > tiesIn(planFor(before, device)))
            return tie;
        reaches = reaches || (isMeant && ue.choiceOf(type) && ue.choiceOf(type)->stored().file() == change.file);
    }
    if (after.fleet().devices().empty() && change.location.xui.isEmpty() && after.folder().domains.size() < 2
        && tiesIn(then.uesOf({"-"}).front().plan) > tiesIn(now.uesOf({"-"}).front().plan))
        return tie;
    if (!reaches)
        return Refusal::because(
            Conflict::CannotInsert,
            tr("The UE would not get this document, since it names other UEs or another names this one"));
    return {};
}

} // namespace

std::optional<Refusal> checkConsequences(const Catalogue& now, const Change& change)
{
    const WorkspaceIndex index(workspaceAfter(now.index().workspace(), change), &now.index());
    const Catalogue then(index, {Principal::Kind::Administrator});
    if (std::optional<Refusal> refusal = checkSameUri(then, change))
        return refusal;
    switch (change.location.type()->kind) {
    case DocumentType::Kind::Group: return {};
    case DocumentType::Kind::Profile: return checkProfiles(now, then, change);
    default: return checkDevices(now, then, change);
    }
}

} // namespace mcx::xcap
