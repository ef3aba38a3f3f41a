#pragma once

#include "xcap/Catalogue.h"
#include "xcap/Selector.h"

namespace mcx::xcap {

/// A request whose URI is understood, from a caller who is known.
struct Call {
    const link::HttpRequest& request;
    Principal principal;
    Location location;
    std::optional<Selector> selector;

    /// Of what the URI names.
    QByteArray mediaType() const;
    /// The body's, in lower case and with no parameters.
    QByteArray sentType() const;
    /// A node has its document's tag (RFC 4825 clause 8.5). `tag` is empty if there is no document.
    std::optional<int> failedCondition(const QByteArray& tag) const;
};

/// Status 404 for a selector that we do not know, and 400 for a prefix that is not bound (RFC 4825 clause 8).
Answer<Selector> selectorAt(const Location& location, const QString& text, const QByteArray& query);
/// A selector for a document that may be in any of its type's namespaces.
Selector selectorFor(const Selector& selector, const Document& document);

} // namespace mcx::xcap
