#include "dm/Message.h"

namespace mcx::dm {

QString Item::value() const
{
    const bool raw = data && data->form == xml::Markup::TextForm::Binary;
    if (format == mo::Format::Bin && raw)
        return QString::fromLatin1(bytes().toBase64());
    // A real client ends some values with a NUL.
    QString text = QString::fromUtf8(bytes());
    if (text.endsWith(QChar::Null))
        text.chop(1);
    return text;
}

bool Item::matchesSize() const
{
    if (size.value_or(0) == 0 || (data && !data->children.empty()))
        return true;
    // Nothing says what the Size of an interior node is.
    if (format == mo::Format::Node)
        return !bytes().isEmpty();
    const QString text = value();
    return size == bytes().size() || size == text.toUtf8().size() || size == text.size()
           || (format && mo::isBinary(*format) && size == QByteArray::fromBase64(bytes()).size());
}

const Command* Message::headerStatus() const
{
    const auto found = std::ranges::find_if(body, &Command::answersHeader);
    return found == body.end() ? nullptr : &*found;
}

bool Message::hasAlert(Alert alert) const
{
    return std::ranges::count(body, alert, &Command::alert) > 0;
}

Command& Message::add(Command command)
{
    command.id = num(++m_lastId);
    for (Command& inner : command.inner)
        inner.id = num(++m_lastId);
    return body.emplace_back(std::move(command));
}

Command& Message::answer(const Header& answered, Status status)
{
    return add({.msgRef = answered.msgId,
                .cmdRef = "0",
                .cmd = "SyncHdr",
                .targetRef = answered.target,
                .sourceRef = answered.source,
                .status = status});
}

Command& Message::answer(const Header& answered, const Command& command, Status status)
{
    return add({.msgRef = answered.msgId,
                .cmdRef = command.id,
                .cmd = verbName(command.verb),
                .targetRef =
                    command.items.size() == 1 && command.verb != Verb::Alert ? command.items.front().target : QString(),
                .status = status});
}

QByteArray messageMediaType(Syntax syntax)
{
    return syntax == Syntax::Wbxml ? "application/vnd.syncml.dm+wbxml" : "application/vnd.syncml.dm+xml";
}

QString tndsMediaType(Syntax syntax)
{
    return syntax == Syntax::Wbxml ? "application/vnd.syncml.dmtnds+wbxml" : "application/vnd.syncml.dmtnds+xml";
}

} // namespace mcx::dm
