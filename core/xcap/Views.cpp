#include "xcap/Views.h"

#include "documents/Values.h"
#include "mapping/Permissions.h"
#include "readiness/Procedures.h"

namespace mcx::xcap {
namespace {

bool hasErrors(const Filled& document, const Model& model)
{
    const auto isError = [&](const Fault& fault) { return settle(fault, model).severity == Severity::Error; };
    return std::ranges::any_of(document.document().faults(), isError)
           || std::ranges::any_of(document.faults(), isError);
}

/// Whether the user's row is faulty, or another document applies as much as this one.
bool isInDoubt(const Plan::Choice& choice, const Ue& ue, const WorkspaceIndex& index)
{
    return hasFaultyRow(ue, index) || std::ranges::any_of(ue.plan.findings, [&](const Finding& finding) {
               const DocumentPtr rival = finding.code == code::Tie ? index.documentIn(finding.file) : nullptr;
               if (!rival)
                   return false;
               const QString group = Filled(rival).value(Role::GroupId);
               return &rival->type() == &choice.type()
                      && (group.isEmpty() || sameIdentity(group, choice.document.value(Role::GroupId)));
           });
}

/// TS 24.481 clause 7.2.12.1.
bool seesMembers(const Filled& group, const QStringList& identities)
{
    return std::ranges::any_of(UserServices, [&](Service service) {
        const Subject user{identities, service};
        return !memberships(group, user).empty()
               && Grants(group, user, QDateTime::currentDateTimeUtc()).allow(*Procedures::standard().showsMembers);
    });
}

/// Removes fields, of which one may be in another.
Result<DocumentPtr> without(const DocumentPtr& document, std::vector<const xml::Element*> elements)
{
    std::ranges::sort(elements, {}, &xml::Element::order);
    const xml::Splicer splicer(document->source());
    xml::Edit edit;
    for (const xml::Element* element : elements)
        if (edit.empty() || edit.back().span.end <= element->outer.begin)
            edit.push_back(splicer.remove(*element));
    return edit.empty() ? document : document->edited(edit);
}

Result<DocumentPtr> withOwnEntryOnly(const Filled& group, const QStringList& identities)
{
    MCX_TRY(const DocumentPtr filled,
            group.document().isTemplate() ? group.document().edited(group.edit()) : group.pointer());
    QSet<const Field*> own;
    for (const QString& identity : identities)
        for (const Field* id : filled->members(identity))
            own.insert(filled->entryOf(*id));
    std::vector<const xml::Element*> others;
    for (const Field* entry : filled->fieldsAt(*filled->memberNode()))
        if (!own.contains(entry))
            others.push_back(entry->element);
    return without(filled, others);
}

std::vector<const xml::Element*> secretsIn(const Document& document)
{
    std::vector<const xml::Element*> secrets;
    for (const Field& field : document.fields())
        if (field.node->secret)
            secrets.push_back(field.element);
    // What the outline does not know could be a key under a wrong name.
    for (const Stray& stray : document.strays())
        if (document.type().kind == DocumentType::Kind::Ue && stray.kind == Stray::Kind::Unknown && !stray.attribute
            && !stray.isText)
            secrets.push_back(stray.element);
    return secrets;
}

Result<DocumentPtr> stripped(const DocumentPtr& document, const Principal& principal, bool isInFleet)
{
    if (principal.isAdministrator() || document->type().kind == DocumentType::Kind::Group)
        return document;
    const bool isOwn =
        principal.kind == Principal::Kind::User && (isInFleet || document->type().kind != DocumentType::Kind::Ue);
    std::vector<const xml::Element*> hidden = isOwn ? std::vector<const xml::Element*>() : secretsIn(*document);
    // TS 24.484 clause 7.2.2.7: a UE's own copy does not say which other UEs get the document.
    for (const Field* id : principal.readsEveryUser() ? std::vector<const Field*>() : document->fieldsWith(Role::UeId))
        hidden.push_back(id->element);
    return without(document, hidden);
}

} // namespace

bool hasFaultyRow(const Ue& ue, const WorkspaceIndex& index)
{
    return ue.device && std::ranges::any_of(ue.plan.findings, [&](const Finding& each) {
               return each.severity == Severity::Error && each.file == index.folder().fleetFile()
                      && each.code != code::UnknownModel;
           });
}

const Plan::Choice* Ue::choiceOf(const DocumentType& type) const
{
    const auto found = std::ranges::find_if(plan.choices, [&](const Plan::Choice& each) {
        return &each.type() == &type && each.reason != Plan::Reason::DefaultProfile;
    });
    return found == plan.choices.end() ? nullptr : &*found;
}

Answer<Served> viewOf(const Plan::Choice& choice, const Ue& ue, const WorkspaceIndex& index, const Principal& principal)
{
    const Document& original = choice.document.document();
    const auto needsRow = [&](const Field* field) {
        return !original.takesMembersFromFleet() || !original.isInMemberTemplate(*field);
    };
    if (!ue.device && std::ranges::any_of(original.placeholders(), needsRow))
        return notFound();
    if (!principal.isAdministrator() && (hasErrors(choice.document, *ue.plan.model) || isInDoubt(choice, ue, index)))
        return withheld();

    const bool hidesMembers =
        original.memberNode() && !principal.readsEveryUser() && !seesMembers(choice.document, principal.identities);
    Result<DocumentPtr> document =
        hidesMembers ? withOwnEntryOnly(choice.document, principal.identities) : index.filled(choice);
    if (document)
        document = stripped(*document, principal, ue.device != nullptr);
    if (!document)
        return refused({503, document.error().message});
    return Served{*document, document->get() != &choice.stored(), nullptr, ue.device};
}

Answer<Served> viewOf(const DocumentPtr& stored, const WorkspaceIndex& index, const Principal& principal)
{
    if (!principal.isAdministrator() && hasErrors(stored, *Model::standard()))
        return withheld();
    // A server that got a group without some of its members would turn those away.
    const auto isProfile = [](const BrokenFile& each) {
        return each.types.empty() ? !each.role.isEmpty() : each.types.front()->kind == DocumentType::Kind::Profile;
    };
    if (!principal.isAdministrator() && stored->takesMembersFromFleet()
        && (firstError(index.workspace().fleetFindings()) || std::ranges::any_of(index.broken(), isProfile)))
        return withheld();
    const Result<DocumentPtr> filled = index.withMembers(stored);
    const Result<DocumentPtr> shown = filled ? stripped(*filled, principal, false) : filled;
    if (!shown)
        return refused({503, shown.error().message});
    const bool getsMembers = *filled != stored;
    return Served{*shown, getsMembers && (*filled)->isTemplate(), getsMembers ? stored : nullptr};
}

QByteArray withoutMembers(const Document& group)
{
    const xml::Splicer splicer(group.source());
    xml::Edit edit;
    for (const Field* list : group.fieldsAt(*group.memberNode()->parent))
        for (const Field* part : list->origin == Field::Origin::Implied ? list->children : std::vector{list})
            edit.push_back(splicer.remove(*part->element));
    return asUtf8(xml::applied(group.source().text(), edit));
}

} // namespace mcx::xcap
