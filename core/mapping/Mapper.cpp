#include "mapping/Mapper.h"

#include "documents/Values.h"
#include "mapping/MoBuilder.h"

namespace mcx {
namespace {

using Documents = std::vector<const Filled*>;

bool isGuest(const Filled& profile, const MapOptions& options)
{
    return std::ranges::count(options.guests, &profile.document()) > 0;
}

/// The MO has one Status for all its profiles, so a disabled one would be enabled along with the others.
void leaveOutDisabled(Documents& profiles, const Table& table, Findings& findings)
{
    const OutlineNode* status = table.type().find(Role::Enabled);
    const Row* row = status ? table.leafRow(*status) : nullptr;
    if (std::ranges::all_of(profiles, &Filled::isDisabled)
        || (row && std::ranges::any_of(row->path, &Segment::isRunTime)))
        return;
    for (const Filled* profile : profiles)
        if (profile->isDisabled())
            findings.push_back(
                warning(code::ProfileDisabled, tr("This profile is disabled and another is not. The UE has one Status "
                                                  "for all of them, so it does not get this one"))
                    .in(profile->document().file(), profile->document().first(Role::Enabled)->line()));
    std::erase_if(profiles, std::mem_fn(&Filled::isDisabled));
}

/// What the device's other profiles say about this one being pre-selected (TS 24.484 clause 8.3.2.7).
std::optional<bool> preSelection(const Filled& profile, const Documents& profiles, const MapOptions& options)
{
    if (isGuest(profile, options))
        return false;
    const auto isOwn = [&](const Filled* each) { return !isGuest(*each, options); };
    return std::ranges::count_if(profiles, isOwn) == 1 ? std::optional(true) : std::nullopt;
}

/// Those of the documents that go into a type's MO.
Documents documentsFor(const DocumentType& type, const std::vector<Filled>& documents, const Model& model,
                       Findings& findings)
{
    Documents chosen;
    for (const Filled& each : documents) {
        const Document& document = each.document();
        if (&document.type() != &type)
            continue;
        if (!model.mo(type).supported)
            findings.push_back(
                warning(code::Skipped,
                        tr("The device model %1 has no %2 MO, so this document is not sent").arg(model.name, type.name))
                    .in(document.file(), document.root().line()));
        else if (!chosen.empty() && !type.sharesMo())
            findings.push_back(failure(code::Tie, tr("A UE holds one %1, and %2 is one too")
                                                      .arg(translated(type.title), chosen.front()->document().file()))
                                   .in(document.file(), document.root().line()));
        else
            chosen.push_back(&each);
    }
    leaveOutDisabled(chosen, model.table(type), findings);
    return chosen;
}

/// One line for the values of a document whose standard leaves the device lacks.
void reportDropped(const Document& document, const Model& model, Findings& findings)
{
    const Table& table = model.table(document.type());
    std::vector<const Field*> dropped;
    QStringList names;
    for (const Row& row : table.rows())
        if (const auto& fields = document.fieldsAt(*row.node);
            row.state == Row::State::Dropped && !row.isInExt() && !table.leafRow(*row.node) && !fields.empty()) {
            dropped.push_back(fields.front());
            names.append(row.node->shown());
        }
    names.removeDuplicates();
    if (!dropped.empty())
        findings.push_back(Finding{Severity::Advice, code::Skipped,
                                   tr("The device model %1 has no leaf for these, so the handset will lack them: %2")
                                       .arg(model.name, names.join(", "))}
                               .in(document.file(), dropped.front()->line()));
}

void spoil(const Field& field, const QString& why, Mapped& out)
{
    out.placements.insert(&field, {Fate::Invalid, {}, why});
    for (const Field* child : field.children)
        spoil(*child, why, out);
}

void visitWithin(const Field& field, const std::function<void(const Field&)>& visit)
{
    visit(field);
    for (const Field* child : field.children)
        visitWithin(*child, visit);
}

template <typename Plain>
void addBytes(QByteArray& shape, const Plain& value)
{
    shape.append(reinterpret_cast<const char*>(&value), sizeof(Plain));
}

/// Entries that are written out alike have one shape, whoever they are for.
void addMemberShape(QByteArray& shape, const GroupView& view)
{
    addBytes(shape, quintptr(view.fleet.get()));
    if (!view.ownEntries)
        return;
    addBytes(shape, view.ownEntries->size());
    for (const Field* entry : *view.ownEntries)
        if (view.group->isInMemberTemplate(*entry))
            addBytes(shape, quintptr(entry));
        else
            visitWithin(*entry, [&](const Field& field) {
                addBytes(shape, std::array{field.node->id, field.slot, int(view.group->isSpoiled(field))});
            });
}

} // namespace

size_t GroupView::size() const
{
    return ownEntries ? ownEntries->size()
                      : group->fieldsAt(*group->memberNode()).size()
                            + (fleet ? fleet->members.size() - group->memberTemplates().size() : 0);
}

const GroupView* MapOptions::viewOf(const Document& group) const
{
    const auto found = std::ranges::find(groups, &group, &GroupView::group);
    return found == groups.end() ? nullptr : &*found;
}

Subject MapOptions::subjectIn(const Document& document, Service service) const
{
    const GroupView* view = viewOf(document);
    return {view && !view->ids[indexOf(service)].isEmpty() ? Identities{view->ids[indexOf(service)]} : user, service};
}

QByteArray shapeOf(const Filled& document, const Table& table, const MapOptions& options)
{
    QByteArray shape{1, char(isGuest(document, options) + 2 * document.isDisabled())};
    for (const Service service : UserServices)
        if (service == Service::Mcptt || table.type().kind == DocumentType::Kind::Group) {
            const Subject user = options.subjectIn(document.document(), service);
            for (const Field* rule : document.document().fieldsWith(Role::Rule))
                shape += char(matchRule(document, *rule, user, options.now));
        }
    const auto addValue = [&](const Field* field) {
        shape += (field ? document.value(*field).toUtf8() : QByteArray()) + '\0';
    };
    for (const Field* field : document.document().placeholders())
        if (const Role role = field->node->role;
            field->node->key == u"@index" || role == Role::ServiceId || role == Role::From || role == Role::Until)
            addValue(field);
    for (const int index : table.ownRows())
        addValue(ownField(document, table.row(index), options));
    const GroupView* view = options.viewOf(document.document());
    if (view)
        addMemberShape(shape, *view);
    for (const Field* entry : document.document().memberTemplates())
        shape += char((!view || !view->fleet) && document.isLeftOut(*entry));
    return shape;
}

std::vector<const Field*> variablesOf(const Filled& document, const MapOptions& options)
{
    std::vector<const Field*> fields = document.document().placeholders();
    const GroupView* view = options.viewOf(document.document());
    if (!view)
        return fields;
    std::erase_if(fields, [&](const Field* field) {
        const Field* entry = view->group->entryOf(*field);
        return entry
               && (view->ownEntries ? std::ranges::count(*view->ownEntries, entry) == 0
                                    : view->fleet && view->group->isInMemberTemplate(*entry));
    });
    for (const Field* entry : view->ownEntries.value_or(std::vector<const Field*>()))
        if (!view->group->isInMemberTemplate(*entry))
            visitWithin(*entry, [&](const Field& field) {
                if (field.slot < 0 && field.node->valueType())
                    fields.push_back(&field);
            });
    return fields;
}

Mapped mapDocuments(const std::vector<Filled>& documents, const Model& model, const MapOptions& options,
                    const Faults& across)
{
    Mapped out;
    QSet<const Field*> spoiled;
    const auto take = [&](const Faults& faults) {
        for (const Fault& fault : faults) {
            out.findings.push_back(settle(fault, model));
            for (const Field* field : fault.spoils) {
                spoiled.insert(field);
                if (options.trace)
                    spoil(*field, fault.finding.message, out);
            }
        }
    };
    for (const Filled& document : documents) {
        take(document.document().faults());
        take(document.faults());
    }
    take(across);

    for (const DocumentType* type : documentTypes()) {
        const Documents chosen = documentsFor(*type, documents, model, out.findings);
        if (chosen.empty())
            continue;
        MoBuilder builder(model.table(*type), options, spoiled, out);
        for (const Filled* each : chosen) {
            builder.add(*each, preSelection(*each, chosen, options));
            reportDropped(each->document(), model, out.findings);
        }
        out.mos.put(builder.take());
    }
    sortByPlace(out.findings);
    return out;
}

} // namespace mcx
