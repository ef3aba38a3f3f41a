#include "xcap/Admission.h"

#include "documents/Values.h"
#include "readiness/Validation.h"
#include "xcap/Listings.h"

namespace mcx::xcap {
namespace {

Refusal refusalFor(const Fault& fault)
{
    const bool isRepeat = fault.rule && fault.rule->kind == Rule::Kind::Unique && fault.rule->phrase.isEmpty();
    return {409, fault.finding.message, isRepeat ? Conflict::Uniqueness : Conflict::Constraint, fault.finding.phrase,
            fault.finding.path.mid(1)};
}

/// A wildcard would let it pass, but a server validates all in the namespaces that it claims (RFC 4825 clause 8.2.5).
bool isMadeUp(const Stray& stray, const DocumentType& type)
{
    const xml::Element& element = *stray.element;
    const auto hasIt = [&](const DocumentType* each) {
        return std::ranges::any_of(each->nodes, [&](const OutlineNode& node) {
            return node.name == element.name && (node.ns == element.ns || each == &type);
        });
    };
    return !stray.attribute && !stray.isText && !stray.parent->node->opaque
           && advertisedNamespaces().contains(element.ns) && !type.leavesOut(element.name)
           && std::ranges::none_of(documentTypes(), hasIt);
}

/// The schemas know a UE document by only one of its two namespaces.
std::shared_ptr<const xml::Source> inSchemasNamespace(const Document& document)
{
    const QString& standard = document.type().root().ns;
    const QString& used = document.source().root().ns;
    if (used == standard || document.type().kind != DocumentType::Kind::Ue
        || !namespacesOf(document.type()).contains(used))
        return nullptr;
    xml::Edit edit;
    for (const xml::Element& element : document.source().elements())
        for (const xml::Attribute& declared : element.namespaces)
            if (declared.value == used)
                edit.push_back({declared.valueSpan, standard});
    return xml::Source::parse(xml::applied(document.source().text(), edit)).value_or(nullptr);
}

/// What is wrong with a document on its own, with the faults that the standard has a phrase for first.
std::vector<Refusal> ownRefusals(const DocumentPtr& document)
{
    std::vector<Refusal> refusals;
    const auto addFaults = [&](bool withPhrase) {
        for (const Fault& fault : document->faults()) {
            const bool isTheStandards =
                fault.rule || fault.finding.code == code::Missing || fault.finding.code == code::Duplicate;
            if (isTheStandards && fault.finding.severity != Severity::Advice
                && fault.finding.phrase.isEmpty() != withPhrase)
                refusals.push_back(refusalFor(fault));
        }
    };
    addFaults(true);
    // A placeholder is no value of its type until it is filled.
    const auto adapted = inSchemasNamespace(*document);
    for (const xml::Violation& violation : documentSchemas().validate(adapted ? *adapted : document->source()))
        if (std::ranges::none_of(document->placeholders(),
                                 [&](const Field* field) { return field->element->order == violation.order; }))
            refusals.push_back(Refusal::because(Conflict::SchemaValidation, violation.message));
    for (const Stray& stray : document->strays())
        if (isMadeUp(stray, document->type()))
            refusals.push_back(Refusal::because(
                Conflict::SchemaValidation,
                tr("The namespace %1 has no element <%2>").arg(stray.element->ns, stray.element->name)));
    addFaults(false);
    for (const Finding& finding : checkDocument(document, *Model::standard()))
        if (finding.severity == Severity::Error)
            refusals.push_back({409, finding.message, Conflict::Constraint, finding.phrase});
    return refusals;
}

std::vector<Refusal> sharedRefusals(const Workspace& workspace, const DocumentPtr& document)
{
    std::vector<Filled> documents;
    for (const Workspace::Entry& entry : workspace.entries())
        if (entry.document && entry.role.isEmpty() && entry.file != document->file())
            documents.emplace_back(*entry.document);
    documents.emplace_back(document);

    std::vector<Refusal> refusals;
    const QString key = documentKey(document);
    for (const Filled& other : documents)
        if (document->type().kind == DocumentType::Kind::Group && other.pointer() != document && !document->isTemplate()
            && documentKey(other) == key)
            refusals.push_back({409, {}, Conflict::Uniqueness, {}, "group/list-service/@uri"});
    for (const Fault& fault : checkAcross(documents)) {
        const auto isItsUser = [&](const Device& device) {
            return workspace.fleet().cell(device, column::User) == fault.finding.value;
        };
        const bool mayBeFilled =
            fault.finding.code == code::NoDefaultProfile && std::ranges::any_of(workspace.fleet().devices(), isItsUser);
        if (fault.finding.severity != Severity::Advice && !mayBeFilled
            && fault.finding.in(document->file()).file == document->file())
            refusals.push_back(refusalFor(fault));
    }
    return refusals;
}

std::vector<Refusal> allRefusals(const Workspace& workspace, const DocumentPtr& document)
{
    std::vector<Refusal> refusals = ownRefusals(document);
    std::ranges::move(sharedRefusals(workspace, document), std::back_inserter(refusals));
    return refusals;
}

QString withoutAliases(const Document& document)
{
    xml::Edit edit;
    for (const Field* alias : document.fieldsWith(Role::Alias)) {
        xml::Span span = alias->element->outer;
        while (xml::isSpace(document.source().text()[span.begin - 1]))
            --span.begin;
        if (alias->origin == Field::Origin::InPlace)
            edit.push_back({span, {}});
    }
    static const QRegularExpression layout(R"(\A\s*<\?xml.*?\?>\s*|(?<=>)\s+(?=<|\z))");
    return xml::applied(document.source().text(), edit).remove(layout);
}

} // namespace

std::optional<Refusal> checkWrite(const Workspace& workspace, const Write& write)
{
    const Location& location = write.location;
    const auto asRequested = Document::parse(
        write.after->source().bytes(), write.after->file(),
        {workspace.folder().domains, location.auid, write.isWhole ? std::optional(location.xui) : std::nullopt});
    if (!asRequested)
        return Refusal::because(Conflict::SchemaValidation, asRequested.error().message);
    std::vector<Refusal> refusals = allRefusals(workspace, *asRequested);

    if (&write.after->type() != location.type()) {
        for (const Fault& fault : (*asRequested)->faults())
            if (fault.rule && fault.rule->kind == Rule::Kind::RequestAuid)
                return refusalFor(fault);
        return Refusal::because(
            Conflict::SchemaValidation,
            tr("This is a %1, which does not belong under %2").arg(write.after->type().name, location.auid));
    }
    if (write.after->isTemplate() && !(write.before && write.before->isTemplate()))
        return Refusal::because(Conflict::Constraint,
                                tr("A value holds a placeholder, which would make the document a template"));
    const Filled written(write.after);
    if (location.isGroupById() && !sameIdentity(written.value(Role::GroupId), location.name.back()))
        return Refusal::because(Conflict::Constraint, tr("The group's URI is not the one in the request"));
    if (write.before && !write.isWhole
        && !sameIdentity(written.value(Role::Xui), Filled(write.before).value(Role::Xui)))
        return checkWrite(workspace, {location, write.before, write.after, true});

    for (const Refusal& old :
         write.before && !write.isWhole ? allRefusals(workspace, write.before) : std::vector<Refusal>())
        if (const auto same = std::ranges::find(refusals, old.message, &Refusal::message); same != refusals.end())
            refusals.erase(same);
    return refusals.empty() ? std::nullopt : std::optional(refusals.front());
}

bool changesOnlyAliases(const Document& before, const Document& after)
{
    return before.type().kind == DocumentType::Kind::Profile && !after.isTemplate()
           && withoutAliases(before) == withoutAliases(after);
}

std::optional<Refusal> checkAliases(const Document& before, const Document& after, const Plan& plan)
{
    const xml::Element* holder = aliasHolder(after);
    if (!holder || holder->content.size() > limits::ProfileAliasCharacters)
        return Refusal::because(
            Conflict::Constraint,
            tr("The aliases must take from 1 to %1 characters of XML").arg(limits::ProfileAliasCharacters));
    double shortest = 0;
    for (const Plan::Choice& choice : plan.choices)
        if (choice.type().service == after.type().service)
            shortest = std::max(shortest, indexIn(choice.document, Role::ShortestAlias).value_or(0));
    for (const Field* alias : after.fieldsWith(Role::Alias))
        if (double(alias->value.toUcs4().size()) < shortest
            && std::ranges::count(before.fieldsWith(Role::Alias), alias->value, &Field::value) == 0)
            return Refusal::because(Conflict::Constraint,
                                    tr("An alias must have at least %1 characters").arg(shortest));
    return {};
}

} // namespace mcx::xcap
