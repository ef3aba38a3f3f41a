#pragma once

#include "documents/Field.h"
#include "documents/Rule.h"

namespace mcx {

/// How to rewrite a departure into the standard form without changing its meaning.
struct Repair {
    enum class Kind { Rename, WrapRoot, SetValue, Unwrap, Split, WrapText, Move, Reorder, Remove };

    Kind kind;
    const xml::Element* element = nullptr; ///< The one to rename or unwrap, or before which to split its parent.
    QString value{};
};

/// A finding, with what mapping needs to settle its severity: an error stays one only if it concerns the UE.
struct Fault {
    Finding finding;
    const Field* field;
    std::vector<const OutlineNode*> concerns{};
    std::vector<const Field*> spoils{}; ///< Values that cannot be trusted because of it.
    const xml::Element* stray = nullptr;
    const Rule* rule = nullptr;
    std::optional<Repair> repair{};

    static Fault at(const Field& field, Severity severity, Code code, QString message);
    /// For an element or attribute below `parent` that is no field.
    static Fault at(const Field& parent, const xml::Element& element, const xml::Attribute* attribute,
                    Severity severity, Code code, QString message);

    Fault& by(const Rule* broken);
    Fault& mendedBy(Repair::Kind kind, const xml::Element* element = nullptr, QString value = {});
};

using Faults = std::vector<Fault>;

/// A value as findings and reports may show it.
QString shownValue(const OutlineNode& node, const QString& value);

} // namespace mcx
