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

} // namespace

Subject MapOptions::subjectIn(const Document& document, Service service) const
{
    for (const auto& [group, ids] : usersOfGroups)
        if (group == &document && !ids[indexOf(service)].isEmpty())
            return {{ids[indexOf(service)]}, service};
    return {user, service};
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
    return shape;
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
