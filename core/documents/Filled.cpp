#include "documents/Filled.h"

#include "documents/RuleCheck.h"
#include "documents/Values.h"

namespace mcx {

Filled::Filled(DocumentPtr document, const Columns& columns, bool isNamed) : m_document(std::move(document))
{
    QSet<const Field*> unfilled;
    m_values.reserve(m_document->placeholders().size());
    for (const Field* field : m_document->placeholders()) {
        const auto fail = [&](Code code, const QString& why) {
            m_faults.push_back(Fault::at(*field, Severity::Error, code, why));
            unfilled.insert(field);
        };
        const QStringList& parts = m_document->placeholderParts()[size_t(field->slot)];
        QString text = parts.front();
        for (qsizetype i = 1; i < parts.size(); i += 2) {
            const std::optional<QString> cell = columns(parts[i]);
            if (!cell)
                fail(code::Unfilled, tr("The fleet has no column %1").arg(inQuotes(parts[i])));
            else if (cell->isEmpty())
                fail(code::Unfilled, tr("The column %1 is empty").arg(inQuotes(parts[i])));
            else if (!xml::isLegalText(*cell))
                fail(code::Unfilled,
                     tr("The column %1 holds a control character, which XML cannot carry").arg(inQuotes(parts[i])));
            else
                text = text.isEmpty() ? *cell : text + *cell;
            text += parts[i + 1];
        }
        m_values.push_back(normalise(*field->node, text).value);
    }

    leaveOutEntries(columns, isNamed);

    RuleCheck rules(*m_document, &m_values);
    for (const Field* field : m_document->deferred())
        if (!unfilled.contains(field))
            rules.check(*field, m_faults);
    std::erase_if(m_faults, [&](const Fault& fault) { return isLeftOut(*fault.field); });
    for (Fault& fault : m_faults) {
        fault.finding.file = m_document->file();
        fault.repair.reset();
    }
}

void Filled::leaveOutEntries(const Columns& columns, bool isNamed)
{
    const auto& entries = m_document->memberTemplates();
    const auto idIn = [&](const Field* entry) { return value(*entry->child(Role::Member)); };
    // Of several for one user, that of their role counts, and failing that the first.
    const auto rank = [&](const Field* entry) {
        const Field* kind = entry->child(Role::MemberKind);
        const bool isOfRole = kind && kind->slot < 0
                              && kind->value.compare(columns("role").value_or(QString()), Qt::CaseInsensitive) == 0;
        return std::pair(!isOfRole, entry->element->order);
    };
    for (const Field* entry : entries) {
        const auto isWrittenOut = [&](const Field* other) {
            return other->parent->node == entry->node && other->slot < 0;
        };
        const auto beats = [&](const Field* other) {
            return other != entry && sameIdentity(idIn(other), idIn(entry)) && rank(other) < rank(entry);
        };
        if (!isNamed || std::ranges::any_of(m_document->members(idIn(entry)), isWrittenOut)
            || std::ranges::any_of(entries, beats))
            m_leftOut.push_back(entry);
    }
}

QString Filled::value(Role role) const
{
    const Field* field = m_document->first(role);
    return field && !isOpen(*field) ? value(*field) : QString();
}

bool Filled::isLeftOut(const Field& field) const
{
    return !m_leftOut.empty() && std::ranges::count(m_leftOut, m_document->entryOf(field)) > 0;
}

bool Filled::isDisabled() const
{
    const QString status = value(Role::Enabled);
    return status == u"false" || status == u"0";
}

xml::Edit Filled::edit() const
{
    const xml::Splicer splicer(m_document->source());
    xml::Edit all;
    for (const Field* field : m_document->placeholders())
        if (!isLeftOut(*field))
            std::ranges::move(edit(*field, splicer), std::back_inserter(all));
    for (const Field* entry : m_leftOut)
        all.push_back(splicer.remove(*entry->element));
    return all;
}

xml::Edit Filled::edit(const Field& placeholder, const xml::Splicer& splicer) const
{
    return placeholder.attribute ? xml::Edit{splicer.setValue(*placeholder.attribute, value(placeholder))}
                                 : splicer.setText(*placeholder.element, value(placeholder));
}

} // namespace mcx
