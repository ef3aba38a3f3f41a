#pragma once

#include "xml/Source.h"

#include <functional>

namespace mcx::xml {

/// What a schema says of a value.
struct ValueType {
    enum class Kind { Text, Uri, Boolean, Integer, Decimal, Duration, Hex };

    Kind kind = Kind::Text;
    bool collapsesSpace = false;
    std::optional<qint64> min{};
    std::optional<qint64> max{};
    QStringList choices{};
    QString whenEmpty{}; ///< The schema's default for an empty element.
    /// Asks Xerces. Gives its reason if the value is refused, and nothing otherwise.
    std::function<QString(const QString&)> refusal{};
};

/// What a schema says of an element or attribute.
struct Declaration {
    struct Child {
        const Declaration* declaration;
        int rank; ///< Children must stand in the order of their ranks. Those of a choice share one.
        bool required;
        bool repeats;
    };
    struct Wildcard {
        int rank;
        std::optional<QString> excludedNamespace;
    };

    QString ns;
    QString name;
    std::optional<ValueType> value;
    std::vector<Child> children;
    std::vector<Child> attributes;
    std::vector<Wildcard> wildcards;
};

struct Violation {
    int order; ///< Of its element.
    QString message;
};

/// Compiled XSDs. Once loaded they are read-only, and any thread may use them.
class Schemas {
public:
    static Result<std::unique_ptr<const Schemas>> load(const QStringList& files);
    ~Schemas();

    const Declaration* globalElement(const QString& ns, const QString& name) const;
    std::vector<const Declaration*> globalElements(const QString& ns) const;
    std::vector<Violation> validate(const Source& source) const { return validate(source.text()); }
    /// For a text that has passed the limits of Source::parse().
    std::vector<Violation> validate(const QString& text) const;

private:
    Schemas();

    struct Pool;
    std::unique_ptr<Pool> m_pool;
    std::deque<Declaration> m_declarations;
    std::vector<const Declaration*> m_globals;
};

} // namespace mcx::xml
