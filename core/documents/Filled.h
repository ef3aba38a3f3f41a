#pragma once

#include "documents/Document.h"

namespace mcx {

/// A document with the values of one device in its placeholders. The values are data: nothing in them is parsed.
class Filled {
public:
    /// A column's value, or nothing if the fleet has no such column.
    using Columns = std::function<std::optional<QString>(const QString& column)>;

    /// Leaves any placeholders open.
    Filled(DocumentPtr document) : m_document(std::move(document)) {}
    /// Fills and checks. A column that is missing or empty is an error among faults().
    /// For a group, `isNamed` says whether the user's own profiles name it.
    Filled(DocumentPtr document, const Columns& columns, bool isNamed = true);

    const Document& document() const { return *m_document; }
    const DocumentPtr& pointer() const { return m_document; }

    bool isOpen(const Field& field) const { return field.slot >= 0 && m_values.empty(); }
    const QString& value(const Field& field) const
    {
        return field.slot < 0 || isOpen(field) ? field.value : m_values[size_t(field.slot)];
    }
    /// The first value with a role. Empty if there is none, or it is open.
    QString value(Role role) const;
    /// Whether it is a profile whose Status is off.
    bool isDisabled() const;
    /// Whether a field is in a member template that does not stand for this user: another entry does, or they are no
    /// member.
    bool isLeftOut(const Field& field) const;
    /// The faults of the filled values, on top of the document's own.
    const Faults& faults() const { return m_faults; }

    /// The splices that write the values into the source text.
    xml::Edit edit() const;
    xml::Edit edit(const Field& placeholder, const xml::Splicer& splicer) const;

private:
    void leaveOutEntries(const Columns& columns, bool isNamed);

    DocumentPtr m_document;
    std::vector<QString> m_values;
    std::vector<const Field*> m_leftOut;
    Faults m_faults;
};

} // namespace mcx
