#pragma once

#include "base/Finding.h"

#include <QRegularExpression>

namespace mcx {

struct OutlineNode;

/// A constraint from a rules.toml. docs/data-files.md describes the kinds.
struct Rule {
    enum class Kind {
        Range,
        Pattern,
        OneOf,
        Uri,
        Filled,
        Domain,
        KnownDomain,
        Duration,
        NotBelow,
        NotAbove,
        AnyOf,
        AtMostOne,
        MaxCount,
        Unique,
        ListedIn,
        Required,
        Single,
        Typed,
        RequestAuid,
        RequestXui,
        ProfileExists,
        ProfileIndexExists,
        OnePreSelected,
    };
    enum class Empty { Error, Warning, Allowed };

    QString id;
    Kind kind = Kind::Typed;
    Severity severity = Severity::Error;
    QString clause;
    QString phrase;
    QString allowed;

    QStringList when; ///< The steps of a relative path.
    QStringList is;

    std::optional<qint64> min;
    std::optional<qint64> max;
    QRegularExpression pattern;
    QStringList values;
    QString otherwise; ///< For OneOf, what any other value means.
    Empty empty = Empty::Error;
    QStringList other; ///< For NotBelow and NotAbove, the steps of a relative path.
    QStringList children;
    std::vector<const OutlineNode*> list; ///< For ListedIn.
    std::vector<const OutlineNode*> targets;
};

/// The first rule of a kind at a node, or nothing.
const Rule* ruleAt(const OutlineNode& node, Rule::Kind kind);

} // namespace mcx
