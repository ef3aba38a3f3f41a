#include "dm/Codec.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "dm/Salvage.h"

namespace mcx::dm {
namespace {

using xml::Markup;

constexpr auto schemeType = names<Scheme>(
    {{Scheme::Basic, "syncml:auth-basic"}, {Scheme::Md5, "syncml:auth-md5"}, {Scheme::Hmac, "syncml:auth-MAC"}});

void addText(Markup& parent, const char* name, const QString& text)
{
    if (!text.isEmpty())
        parent.add(name, text);
}

void addAddress(Markup& parent, const char* name, const QString& uri, const QString& user = {})
{
    if (uri.isEmpty())
        return;
    Markup& address = parent.add(name);
    address.add("LocURI", uri);
    addText(address, "LocName", user);
}

/// Each child names its namespace: without it a real client ends the session.
void addMeta(Markup& parent, std::initializer_list<std::pair<const char*, QString>> values)
{
    Markup meta{"Meta"};
    for (const auto& [name, value] : values)
        if (!value.isEmpty())
            meta.add(name, value).ns = mo::MetInfNamespace;
    if (!meta.children.empty())
        parent.add(std::move(meta));
}

QString optionalNumber(std::optional<qint64> value)
{
    return value ? num(*value) : QString();
}

void addItem(Markup& parent, const Item& item)
{
    Markup& element = parent.add("Item");
    addAddress(element, "Target", item.target);
    addAddress(element, "Source", item.source);
    addMeta(element, {{"Format", item.format ? mo::formatName(*item.format) : QString()},
                      {"Type", item.type},
                      {"Size", optionalNumber(item.size)}});
    if (item.data)
        element.add(*item.data);
    if (item.moreData)
        element.add("MoreData");
}

Markup markupOf(const Command& command)
{
    Markup element{verbName(command.verb).toLatin1()};
    element.add("CmdID", command.id);
    addText(element, "MsgRef", command.msgRef);
    addText(element, "CmdRef", command.cmdRef);
    addText(element, "Cmd", command.cmd);
    addText(element, "TargetRef", command.targetRef);
    addText(element, "SourceRef", command.sourceRef);
    if (const auto& challenge = command.challenge)
        addMeta(element.add("Chal"), {{"Format", "b64"},
                                      {"Type", schemeType(challenge->scheme.value_or(Scheme::Md5))},
                                      {"NextNonce", QString::fromLatin1(challenge->nonce.toBase64())}});
    if (command.verb == Verb::Status || command.verb == Verb::Alert)
        element.add("Data", num(command.verb == Verb::Status ? int(command.status) : int(command.alert)));
    for (const Item& item : command.items)
        addItem(element, item);
    for (const Command& inner : command.inner)
        element.add(markupOf(inner));
    return element;
}

Markup markupOf(const Header& header)
{
    Markup element{"SyncHdr"};
    element.add("VerDTD", header.verDtd);
    element.add("VerProto", header.verProto);
    element.add("SessionID", header.sessionId);
    element.add("MsgID", header.msgId);
    element.add("Target").add("LocURI", header.target);
    addAddress(element, "Source", header.source, header.sourceName);
    addText(element, "RespURI", header.respUri);
    if (const auto& credential = header.credential) {
        Markup& cred = element.add("Cred");
        addMeta(cred, {{"Format", "b64"}, {"Type", schemeType(credential->scheme.value_or(Scheme::Md5))}});
        cred.add("Data", QString::fromLatin1(credential->data));
    }
    addMeta(element,
            {{"MaxMsgSize", optionalNumber(header.maxMsgSize)}, {"MaxObjSize", optionalNumber(header.maxObjSize)}});
    return element;
}

QString nested(const Markup& parent, const char* outer, const char* inner)
{
    const Markup* element = parent.child(outer);
    // Some clients put one more level, MetInf, inside Meta.
    if (element && element->child("MetInf"))
        element = element->child("MetInf");
    return element ? element->textOf(inner) : QString();
}

std::optional<qint64> metaNumber(const Markup& parent, const char* name)
{
    bool ok = false;
    const qint64 value = nested(parent, "Meta", name).toLongLong(&ok);
    return ok && value >= 0 ? std::optional(value) : std::nullopt;
}

Item readItem(const Markup& element, const Markup& command)
{
    // An item's Meta overrides its command's.
    const auto meta = [&](const char* name) {
        const QString own = nested(element, "Meta", name);
        return own.isEmpty() ? nested(command, "Meta", name) : own;
    };
    const Markup* data = element.child("Data");
    const auto size = metaNumber(element, "Size");
    return {.target = nested(element, "Target", "LocURI"),
            .source = nested(element, "Source", "LocURI"),
            .format = mo::formatName.parse(meta("Format")),
            .type = meta("Type"),
            .size = size ? size : metaNumber(command, "Size"),
            .data = data ? std::optional(*data) : std::nullopt,
            .moreData = element.child("MoreData") != nullptr};
}

std::vector<Command> readCommands(const Markup& holder)
{
    std::vector<Command> commands;
    for (const Markup& element : holder.children) {
        const auto verb = verbName.parse(QString::fromLatin1(element.name));
        if (!verb)
            continue;
        Command command{.verb = *verb,
                        .id = element.textOf("CmdID"),
                        .inner = readCommands(element),
                        .msgRef = element.textOf("MsgRef"),
                        .cmdRef = element.textOf("CmdRef"),
                        .cmd = element.textOf("Cmd"),
                        .targetRef = element.textOf("TargetRef"),
                        .sourceRef = element.textOf("SourceRef")};
        if (*verb == Verb::Alert)
            command.alert = Alert(element.textOf("Data").toInt());
        else if (*verb == Verb::Status)
            command.status = Status(element.textOf("Data").toInt());
        if (const Markup* challenge = element.child("Chal"))
            command.challenge = {schemeType.parse(nested(*challenge, "Meta", "Type")),
                                 QByteArray::fromBase64(nested(*challenge, "Meta", "NextNonce").toLatin1())};
        for (const Markup& child : element.children)
            if (child.name == "Item")
                command.items.push_back(readItem(child, element));
        commands.push_back(std::move(command));
    }
    return commands;
}

Header readHeader(const Markup& element)
{
    Header header{.verDtd = element.textOf("VerDTD"),
                  .verProto = element.textOf("VerProto"),
                  .sessionId = element.textOf("SessionID"),
                  .msgId = element.textOf("MsgID"),
                  .target = nested(element, "Target", "LocURI"),
                  .source = nested(element, "Source", "LocURI"),
                  .sourceName = nested(element, "Source", "LocName"),
                  .respUri = element.textOf("RespURI"),
                  .maxMsgSize = metaNumber(element, "MaxMsgSize"),
                  .maxObjSize = metaNumber(element, "MaxObjSize")};
    if (const Markup* cred = element.child("Cred")) {
        const QString type = nested(*cred, "Meta", "Type");
        header.credential = {type.isEmpty() ? Scheme::Basic : schemeType.parse(type), cred->textOf("Data").toLatin1()};
    }
    return header;
}

void restoreBytes(Markup& element)
{
    element.text = QString::fromUtf8(element.text).toLatin1();
    std::ranges::for_each(element.children, restoreBytes);
}

} // namespace

QByteArray encode(const Message& message, Syntax syntax)
{
    Markup root{"SyncML", {}, mo::SyncMlNamespace};
    root.add(markupOf(message.header));
    Markup& body = root.add("SyncBody");
    for (const Command& command : message.body)
        body.add(markupOf(command));
    if (message.final)
        body.add("Final");
    return syntax == Syntax::Wbxml ? mo::encodeWbxml(root) : xml::writeDocument(root, xml::Layout::Wire);
}

qint64 encodedSize(const Command& command, Syntax syntax)
{
    Markup element = markupOf(command);
    element.children.front().text = "99999"; // The CmdID is not known yet.
    return (syntax == Syntax::Wbxml ? mo::encodeWbxml(element) : xml::writeFragment(element)).size();
}

Result<Markup> decodeMarkup(const QByteArray& bytes)
{
    if (bytes.size() > limits::DmMessageBytes)
        return tooLarge(limits::DmMessageBytes);
    if (mo::syntaxOf(bytes) == Syntax::Wbxml || Encoding::marked(bytes))
        return mo::readMarkup(bytes);

    // A real client ends some values with a NUL, which XML forbids.
    const QByteArray clean = QByteArray(bytes).replace('\0', QByteArrayView());
    auto markup = mo::readMarkup(clean);
    if (markup || markup.error().code != code::BadEncoding)
        return markup;
    // A slice of a large object may end inside a character. Read as Latin-1, every byte survives until the slices are
    // joined.
    MCX_TRY(const auto source, xml::Source::parse(QString::fromLatin1(clean)));
    Markup root = Markup::from(source->root());
    restoreBytes(root);
    return root;
}

Result<Message> decode(const QByteArray& bytes)
{
    Result<Markup> markup = decodeMarkup(bytes);
    Message message;
    if (!markup && markup.error().code == code::MalformedXml)
        if (Result<Markup> rest = decodeMarkup(withSoundResults(bytes)))
            message.damage = std::exchange(markup, std::move(rest)).error().message;
    MCX_TRY(const Markup root, std::move(markup));
    const Markup* header = root.child("SyncHdr");
    const Markup* body = root.child("SyncBody");
    if (root.name != "SyncML" || !header || !body)
        return failure(code::BadMessage, tr("Not a DM message: it needs SyncML with a SyncHdr and a SyncBody"));

    message.header = readHeader(*header);
    message.body = readCommands(*body);
    message.final = body->child("Final") != nullptr;
    // These are echoed and kept, also for callers who never authenticate.
    constexpr qsizetype longestField = 1024;
    const Header& read = message.header;
    for (const QString& field : {read.sessionId, read.msgId, read.source, read.target})
        if (field.isEmpty() || field.size() > longestField || !xml::isLegalText(field))
            return failure(code::BadMessage,
                           tr("The message header lacks a usable SessionID, MsgID, Source or Target"));
    return message;
}

void setTnds(Item& item, Markup tree, Syntax syntax, TndsForm form)
{
    item.format = mo::Format::Xml;
    item.type = tndsMediaType(syntax);
    Markup& data = item.data.emplace(Markup{"Data"});
    if (form == TndsForm::Inline) {
        data.add(std::move(tree));
    } else if (syntax == Syntax::Wbxml) {
        item.format = mo::Format::Bin;
        data.text = mo::encodeWbxml(tree);
        data.form = Markup::TextForm::Binary;
    } else {
        data.text = xml::writeFragment(tree);
        data.form = form == TndsForm::Cdata ? Markup::TextForm::Cdata : Markup::TextForm::Escaped;
    }
}

Result<Markup> tndsIn(const Markup& data)
{
    if (const Markup* tree = data.child("MgmtTree"))
        return *tree;
    const bool isDocument = mo::syntaxOf(data.text) == Syntax::Wbxml || data.text.trimmed().startsWith('<');
    return mo::readMarkup(isDocument ? data.text : QByteArray::fromBase64(data.text));
}

} // namespace mcx::dm
