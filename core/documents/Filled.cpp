#include "documents/Filled.h"

#include "documents/RuleCheck.h"
#include "documents/Values.h"

namespace mcx {

Filled::Filled(DocumentPtr document, const Columns& columns) : m_document(std::move(document))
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
                text += *cell;
            text += parts[i + 1];
        }
        m_values.push_back(normalise(*field->node, text).value);
    }

    RuleCheck rules(*m_document, &m_values);
    for (const Field* field : m_document->deferred())
        if (!unfilled.contains(field))
            rules.check(*field, m_faults);
    for (Fault& fault : m_faults) {
        fault.finding.file = m_document->file();
        fault.repair.reset();
    }
}

QString Filled::value(Role role) const
{
    const Field* field = m_document->first(role);
    return field && !isOpen(*field) ? value(*field) : QString();
}

bool Filled::isDisabled() const
{
    const QString status = value(Role::Enabled);
    return status == u"false" || status == u"0";
}

xml::Edit Filled::edit() const
{
    const xml::Splicer splicer(m_document->source());
    xml::Edit edit;
    for (const Field* field : m_document->placeholders()) {
        if (field->attribute)
            edit.push_back(splicer.setValue(*field->attribute, value(*field)));
        else
            std::ranges::move(splicer.setText(*field->element, value(*field)), std::back_inserter(edit));
    }
    return edit;
}

} // namespace mcx
