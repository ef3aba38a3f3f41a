#pragma once

#include "xcap/Refusal.h"
#include "xcap/Selector.h"

/// Reading and writing one element or attribute of any XML text (RFC 4825 clause 8). Nothing around it changes.
namespace mcx::xcap {

QByteArray mediaTypeOf(Selector::Target target);

std::optional<QString> getNode(const xml::Source& source, const Selector& selector);

/// An element's text, with the namespace declarations that it inherits.
QString withOwnNamespaces(const xml::Source& source, const xml::Element& element);

/// These give the whole new text.
Answer<QString> putNode(const xml::Source& source, const Selector& selector, const QString& body);
Answer<QString> deleteNode(const xml::Source& source, const Selector& selector);

} // namespace mcx::xcap
