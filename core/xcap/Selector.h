#pragma once

#include "base/Result.h"
#include "xml/Source.h"

namespace mcx::xcap {

/// A node selector (RFC 4825 clause 6.3), with its prefixes resolved.
struct Selector {
    struct Name {
        QString ns;
        QString local; ///< Empty for "*".
        QString prefix{};
    };
    struct Step {
        Name name;
        std::optional<int> position{};
        std::optional<std::pair<Name, QString>> test{};

        /// The children that have the step's name.
        std::vector<const xml::Element*> named(const std::vector<const xml::Element*>& children) const;
        std::vector<const xml::Element*> select(const std::vector<const xml::Element*>& children) const;
    };
    enum class Target { Element, Attribute, Namespaces };

    /// `text` and `query` are percent-decoded. An element with no prefix is in `defaultNamespace`. The failure has
    /// the code XcapMissing for a selector that may be an extension of XCAP, and BadArgument for a prefix or a query.
    static Result<Selector> parse(const QString& text, const QString& query, const QString& defaultNamespace);

    /// The element that the first steps lead to, if each of them selects exactly one.
    const xml::Element* element(const xml::Source& source, size_t stepCount) const;
    const xml::Element* element(const xml::Source& source) const { return element(source, steps.size()); }

    /// The same, with `used` for each of these namespaces, which all mean one.
    Selector in(const QStringList& alike, const QString& used) const;

    std::vector<Step> steps;
    Target target = Target::Element;
    Name attribute{};
};

const xml::Attribute* findAttribute(const xml::Element& element, const Selector::Name& name);

/// The value of an XML AttValue, which includes its quotation marks. Nothing if the text is none.
std::optional<QString> attributeValue(const QString& literal);

} // namespace mcx::xcap
