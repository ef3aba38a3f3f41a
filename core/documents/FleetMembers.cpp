#include "documents/FleetMembers.h"

namespace mcx {
namespace {

QString markupOf(const FleetMembers::Member& member, const xml::Splicer& splicer)
{
    const Document& group = member.values.document();
    const xml::Span entry = member.entry->element->outer;
    xml::Edit edit;
    for (const Field* field : group.placeholders())
        if (group.entryOf(*field) == member.entry)
            for (const auto& [span, text] : member.values.edit(*field, splicer))
                edit.push_back({{span.begin - entry.begin, span.end - entry.begin}, text});
    return xml::applied(group.source().text(entry).toString(), edit);
}

bool saysTheSame(const Document& written, const Field& field, const Filled& values, const Field& pattern)
{
    return field.node == pattern.node && field.value == values.value(pattern) && !written.hasFaultyContent(field)
           && written.hasStrayElement(field) == values.document().hasStrayElement(pattern)
           && std::ranges::equal(field.children, pattern.children, [&](const Field* one, const Field* other) {
                  return saysTheSame(written, *one, values, *other);
              });
}

} // namespace

Result<DocumentPtr> withMembers(const Filled& group, const FleetMembers& fleet)
{
    const Document& document = group.document();
    const xml::Splicer splicer(document.source());
    xml::Edit edit;
    for (const Field* field : document.placeholders())
        if (!document.isInMemberTemplate(*field) && !group.isOpen(*field))
            std::ranges::move(group.edit(*field, splicer), std::back_inserter(edit));
    for (const Field* entry : document.memberTemplates()) {
        xml::Splice splice = splicer.remove(*entry->element);
        const QStringView lineStart = document.source().text({splice.span.begin, entry->element->outer.begin});
        for (const FleetMembers::Member& member : fleet.members)
            if (member.entry == entry)
                splice.text.append(lineStart).append(markupOf(member, splicer));
        edit.push_back(std::move(splice));
    }
    return document.edited(edit);
}

Result<DocumentPtr> withMember(const FleetMembers::Member& member)
{
    static const QRegularExpression lineBreak(R"(\s*[\r\n]\s*)");
    const Document& group = member.values.document();
    const int at = member.entry->element->outer.begin;
    return group.edited({{{at, at}, markupOf(member, xml::Splicer(group.source())).replace(lineBreak, " ")}});
}

Result<DocumentPtr> withTemplates(const Document& written, const Document& pattern, const FleetMembers& fleet)
{
    const auto& lists = written.fieldsAt(*written.memberNode()->parent);
    if (lists.empty())
        return failure(code::CannotChange, tr("The group has no list of members")).in(written.file());
    const xml::Splicer splicer(written.source());
    const xml::Splicer ofPattern(pattern.source());
    xml::Edit edit;
    QSet<const Field*> placed;
    for (const auto& [entry, values] : fleet.members) {
        const Field& id = *entry->child(Role::Member);
        const std::vector<const Field*> listed = written.members(values.value(id));
        const auto found = std::ranges::find(listed, id.node, &Field::node);
        if (found == listed.end())
            return failure(code::CannotChange,
                           tr("%1 is a member because their profile names the group. Take the group out of that")
                               .arg(inQuotes(values.value(id))))
                .in(written.file());
        const xml::Element& element = *(*found)->parent->element;
        const bool isRemarked = written.source().text(splicer.withComments(element)).contains(u"<!--")
                                && !pattern.source().text(ofPattern.withComments(*entry->element)).contains(u"<!--");
        if (isRemarked || !saysTheSame(written, *(*found)->parent, values, *entry))
            continue;
        edit.push_back(placed.contains(entry)
                           ? splicer.remove(element)
                           : splicer.replace(element, ofPattern.lifted(*entry->element, element.parent)));
        placed.insert(entry);
    }
    QStringList others;
    for (const Field* entry : pattern.memberTemplates())
        if (!placed.contains(entry))
            others.append(ofPattern.lifted(*entry->element, lists.front()->element));
    const auto& entries = written.fieldsAt(*written.memberNode());
    if (!others.isEmpty())
        edit.push_back(
            splicer.insert(*lists.front()->element, entries.empty() ? nullptr : entries.back()->element, others));
    return written.edited(edit);
}

} // namespace mcx
