#pragma once

#include "dm/Message.h"

namespace mcx::dm {

QByteArray encode(const Message& message, Syntax syntax);
/// How many bytes a command adds to a message, at most.
qint64 encodedSize(const Command& command, Syntax syntax);

Result<Message> decode(const QByteArray& bytes);
/// The elements of a message in either syntax, with the faults of real clients' XML forgiven.
Result<xml::Markup> decodeMarkup(const QByteArray& bytes);

/// Puts a TNDS document into an item.
void setTnds(Item& item, xml::Markup tree, Syntax syntax, TndsForm form);
/// The TNDS document in an item's Data, in whichever form it came.
Result<xml::Markup> tndsIn(const xml::Markup& data);

} // namespace mcx::dm
