#pragma once

#include "documents/Document.h"

#include <QSet>

#include <map>

namespace mcx {

/// Checks fields against their rules and their XSD types.
class RuleCheck {
public:
    /// `filled` holds the values of the fields with placeholders, or is null while they are open.
    RuleCheck(const Document& document, const std::vector<QString>* filled) : m_document(document), m_filled(filled) {}

    /// Adds the field's faults. Gives false, and adds none, if the verdict depends on a placeholder that is open.
    bool check(const Field& field, Faults& faults);

private:
    struct Index {
        IdentityIndex fields;
        bool isOpen = false;
    };

    const QString& valueOf(const Field& field);
    const Index& indexOf(const Rule& rule, const std::vector<const OutlineNode*>& nodes);
    const Field* firstWith(const Index& index, const QString& value);
    bool applies(const Rule& rule, const Field& field);

    std::optional<Fault> test(const Rule& rule, const Field& field);
    std::optional<Fault> testValue(const Rule& rule, const Field& field);
    std::optional<Fault> testChildren(const Rule& rule, const Field& field);
    std::optional<Fault> testRelation(const Rule& rule, const Field& field);
    std::optional<Fault> testType(const Field& field);
    Fault mustBe(const Field& field, Severity severity, Code code, const QString& allowed);

    const Document& m_document;
    const std::vector<QString>* m_filled;
    bool m_sawOpen = false;
    std::map<const Rule*, Index> m_indexes;
    QSet<std::pair<const OutlineNode*, QString>> m_accepted;
};

} // namespace mcx
