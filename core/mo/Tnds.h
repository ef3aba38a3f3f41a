#pragma once

#include "base/Files.h"
#include "mo/Node.h"
#include "mo/Wbxml.h"

/// TNDS, the serialised form of a management tree (OMA DM Tree and Description Serialization 1.2).
namespace mcx::mo {

enum class Nesting { Nested, Flat };

/// A MgmtTree with each child of `tops` as a top node.
xml::Markup toTnds(const Node& tops, Nesting nesting = Nesting::Nested);
QByteArray writeTnds(const Node& tops, Syntax syntax, Nesting nesting = Nesting::Nested,
                     xml::Layout layout = xml::Layout::Indented);
Result<> streamTnds(const Node& tops, Syntax syntax, Nesting nesting, xml::Layout layout, const ByteSink& sink);

/// Gives a nameless node with the top nodes as its children. Nodes may be nested, flat, or both.
Result<Node> fromTnds(const xml::Markup& tree);
Result<Node> readTnds(const QByteArray& bytes);

/// "./A/B/" and "A/B" are both the path "A/B", and "." is the empty path.
QString pathOfUri(const QString& uri);
QString uriOfPath(const QString& path);

/// The format named by the one child of a Format or DFFormat element.
std::optional<Format> formatIn(const xml::Markup* holder);

} // namespace mcx::mo
