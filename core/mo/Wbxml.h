#pragma once

#include "xml/Markup.h"

/// WBXML 1.2 with the three code pages of OMA DM: SyncML, MetInf, and DDF (which TNDS shares).
namespace mcx::mo {

inline const QByteArray SyncMlNamespace = QByteArrayLiteral("SYNCML:SYNCML1.2");
inline const QByteArray MetInfNamespace = QByteArrayLiteral("syncml:metinf");
inline const QByteArray DdfNamespace = QByteArrayLiteral("syncml:dmddf1.2");

enum class Syntax { Xml, Wbxml };

/// Told by the first byte, since clients label their messages loosely.
Syntax syntaxOf(const QByteArray& bytes);

/// `root` is SyncML or MgmtTree, and every element must have a token.
QByteArray encodeWbxml(const xml::Markup& root);
/// An element within a MgmtTree.
QByteArray encodeDdfElement(const xml::Markup& element);
/// Gets each element as soon as it is whole, to take out what is not needed.
using Shrink = void (*)(xml::Markup&);
Result<xml::Markup> decodeWbxml(const QByteArray& bytes, Shrink shrink = nullptr);

/// Reads a file in either syntax.
Result<xml::Markup> readMarkup(const QByteArray& bytes);

} // namespace mcx::mo
