#include "documents/Document.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "documents/RuleCheck.h"
#include "documents/StructureCheck.h"
#include "documents/Values.h"

#include <future>

namespace mcx {
namespace {

/// At most. Comments and the like count too.
qint64 startTagsIn(QStringView text)
{
    qint64 count = 0;
    for (const char16_t* letter = text.utf16() + 1; letter < text.utf16() + text.size(); ++letter)
        count += int(letter[-1] == u'<') & int(letter[0] != u'/');
    return count;
}

} // namespace

Result<DocumentPtr> Document::load(const QString& file, const CheckContext& context)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::XmlFileBytes));
    return parse(bytes, file, context);
}

Result<DocumentPtr> Document::parse(const QByteArray& bytes, const QString& file, const CheckContext& context)
{
    // Xerces takes as long for a large document as indexing and checking it, so it runs beside both. It keeps something
    // of each element, so it does not start on a text that will be refused as too dense.
    Violations violations;
    const auto validate = [&](const QString& text) {
        if (text.size() > limits::MiB
            && startTagsIn(text) <= limits::mostItems(text.size(), limits::BytesPerDocumentElement))
            violations = std::async(std::launch::async, [text] { return documentSchemas().validate(text); });
    };
    MCX_TRY(auto source, xml::Source::parse(bytes, validate).in(file));
    return read(std::move(source), file, context, true, std::move(violations));
}

Result<DocumentPtr> Document::withText(QString text) const
{
    MCX_TRY(auto source, xml::Source::parse(std::move(text), m_source->encoding()).in(m_file));
    return read(std::move(source), m_file, m_context);
}

Result<DocumentPtr> Document::edited(const xml::Edit& edit) const
{
    return withText(xml::applied(m_source->text(), edit));
}

const std::vector<const Field*>& Document::fieldsWith(Role role) const
{
    static const std::vector<const Field*> none;
    const auto found = m_byRole.find(role);
    return found == m_byRole.end() ? none : found->second;
}

const Field* Document::first(Role role) const
{
    const auto& fields = fieldsWith(role);
    return fields.empty() ? nullptr : fields.front();
}

std::vector<const Field*> Document::members(const QString& identity) const
{
    std::call_once(m_indexing, [&] {
        m_members = IdentityIndex(fieldsWith(Role::Member), [](const Field& member) { return member.value; });
    });
    std::vector<const Field*> found;
    for (const auto& [hash, member] : m_members.candidates(identity))
        if (sameIdentity(member->value, identity))
            found.push_back(member);
    return found;
}

const Field* Document::entryOf(const Field& field) const
{
    const Field* entry = m_memberNode ? &field : nullptr;
    while (entry && entry->node != m_memberNode)
        entry = entry->parent;
    return entry;
}

bool Document::isInMemberTemplate(const Field& field) const
{
    return !m_memberTemplates.empty() && std::ranges::count(m_memberTemplates, entryOf(field)) > 0;
}

Result<DocumentPtr> Document::skim(std::shared_ptr<const xml::Source> source, const QString& file,
                                   const CheckContext& context)
{
    return read(std::move(source), file, context, false);
}

Result<DocumentPtr> Document::read(std::shared_ptr<const xml::Source> source, const QString& file,
                                   const CheckContext& context, bool checks, Violations violations)
{
    qint64 halvesLeft = 2 * limits::mostItems(source->text().size(), limits::BytesPerDocumentElement);
    for (const xml::Element& element : source->elements()) {
        halvesLeft -= 2 + std::ssize(element.attributes);
        if (halvesLeft < 0)
            return tooDense(tr("elements and attributes"), limits::BytesPerDocumentElement).in(file, element.line);
    }
    if (checks && !violations.valid())
        violations = std::async(source->text().size() > limits::MiB ? std::launch::async : std::launch::deferred,
                                [source] { return documentSchemas().validate(*source); });
    auto document = std::make_shared<Document>();
    MCX_TRY(document->m_reading, readFields(*source).in(file));
    document->m_file = file;
    document->m_context = context;
    document->m_source = std::move(source);
    document->index();
    if (checks)
        document->check([&] { return violations.get(); });
    if (document->m_reading.lostErrors) {
        const Finding& first = std::ranges::find(document->faults(), Severity::Error, [](const Fault& each) {
                                   return each.finding.severity;
                               })->finding;
        return failure(code::LimitExceeded, tr("There are more errors than the limit of %1. The first: %2")
                                                .arg(num(limits::DocumentFindings), first.message))
            .in(file, first.line);
    }
    return DocumentPtr(std::move(document));
}

void Document::index()
{
    m_byNode.resize(type().nodes.size());
    for (const Field& field : fields()) {
        m_byNode[size_t(field.node->id)].push_back(&field);
        if (field.node->role != Role::None)
            m_byRole[field.node->role].push_back(&field);
    }

    if (const OutlineNode* member = type().kind == DocumentType::Kind::Group ? type().find(Role::Member) : nullptr)
        m_memberNode = member->parent;
    for (const Field* field : placeholders()) {
        m_parts.push_back(splitPlaceholders(field->value));
        if (field->node->role == Role::Member && field->parent->node == m_memberNode)
            m_memberTemplates.push_back(field->parent);
    }
    for (const Stray& stray : strays()) {
        if (!stray.attribute && !stray.isText)
            m_strayParents.insert(stray.parent);
        if (stray.kind == Stray::Kind::Unknown || (stray.attribute && stray.attribute->ns.isEmpty()))
            m_faultyParents.insert(stray.parent);
    }
}

void Document::check(const std::function<std::vector<xml::Violation>()>& violations)
{
    checkStructure(m_reading);
    RuleCheck rules(*this, nullptr);
    for (const Field& field : fields()) {
        if (!rules.check(field, m_reading.faults))
            m_deferred.push_back(&field);
        m_reading.thinFaults();
    }
    checkSchema(m_reading, *m_source, violations);
    m_reading.thinFaults();
    if (m_reading.unlisted > 0)
        m_reading.faults.push_back(
            Fault::at(fields().front(), Severity::Warning, code::LimitExceeded,
                      tr("%1 more findings are not listed, as they are past the limit of %2. None is an error")
                          .arg(num(m_reading.unlisted), num(limits::DocumentFindings))));

    for (Fault& fault : m_reading.faults) {
        fault.finding.file = m_file;
        for (const Field* field : fault.spoils)
            m_spoiled.insert(field);
    }
    std::ranges::stable_sort(m_reading.faults, {}, [](const Fault& fault) { return fault.finding.line; });
}

} // namespace mcx
