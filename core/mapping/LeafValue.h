#pragma once

#include "mapping/Row.h"

namespace mcx {

struct LeafValue {
    QString text;
    QString rounding{};  ///< If the leaf cannot hold the value exactly, what the user should know.
    bool absent = false; ///< A null leaf says no by not being there.
};

/// How many of the leaf's units make one of the document's, as a fraction. Nothing if they measure different things.
std::optional<std::pair<double, double>> unitFactor(const Row& row);

/// A document's value as its leaf holds it. The failure says why it does not fit.
Result<LeafValue> toLeaf(const Row& row, const QString& value);

/// The way back. Nothing if the leaf's value has no form in a document.
std::optional<QString> fromLeaf(const Row& row, const mo::Node& leaf);

/// The items of a value that the MO holds as a list, such as "1280x720, 640x480".
QStringList splitItems(const QString& value);

} // namespace mcx
