#include "dm/Trace.h"

#include "dm/Codec.h"
#include "dm/Salvage.h"

#include <QRegularExpression>

namespace mcx::dm {
namespace {

void mask(xml::Markup* element)
{
    if (element && !element->text.isEmpty())
        *element = {element->name, MaskedValue.toUtf8(), element->ns};
}

xml::Markup* childOf(xml::Markup& parent, const char* name)
{
    return const_cast<xml::Markup*>(parent.child(name));
}

void maskItem(xml::Markup& item, const QStringList& secretLeaves)
{
    xml::Markup* data = childOf(item, "Data");
    const xml::Markup* address = item.child("Target") ? item.child("Target") : item.child("Source");
    if (!data)
        return;
    if (address && secretLeaves.contains(mo::nameOf(address->textOf("LocURI"))))
        return mask(data);

    // A TNDS document in text or bytes is opened, to mask what is inside. A slice of one cannot be, and is masked
    // whole.
    const bool isTree = (item.child("Meta") && item.child("Meta")->textOf("Type").contains(u"dmtnds"))
                        || data->text.contains("NodeName") || data->text.contains("</Value>")
                        || data->form == xml::Markup::TextForm::Binary;
    if (isTree && data->children.empty()) {
        if (auto tree = tndsIn(*data))
            *data = {.name = "Data", .children = {std::move(*tree)}};
        else if (data->form != xml::Markup::TextForm::Binary || !xml::isLegalText(QString::fromUtf8(data->text)))
            mask(data);
    }
}

void maskSecrets(xml::Markup& element, const QStringList& secretLeaves)
{
    static const QRegularExpression token(R"((?<=[?&]s=)[\w-]+)");
    if (element.name == "Cred")
        mask(childOf(element, "Data"));
    else if (element.name == "NextNonce")
        mask(&element);
    else if (element.name == "Item")
        maskItem(element, secretLeaves);
    else if (element.name == "Node" && secretLeaves.contains(element.textOf("NodeName")))
        mask(childOf(element, "Value"));
    else if (element.name.endsWith("URI") || element.name.endsWith("Ref"))
        element.text = QString::fromUtf8(element.text).replace(token, MaskedValue).toUtf8();

    if (element.form == xml::Markup::TextForm::Binary && xml::isLegalText(QString::fromUtf8(element.text)))
        element.form = xml::Markup::TextForm::Escaped;
    for (xml::Markup& child : element.children)
        maskSecrets(child, secretLeaves);
}

} // namespace

QString traceText(const QByteArray& message, const QStringList& secretLeaves)
{
    auto root = decodeMarkup(message);
    const QString fault = root ? QString() : root.error().message + '\n';
    // What cannot be parsed cannot be masked, and so is not shown.
    if (!root)
        root = decodeMarkup(withSoundResults(message));
    if (!root)
        return fault;
    maskSecrets(*root, secretLeaves);
    return fault + QString::fromUtf8(xml::writeDocument(*root, xml::Layout::Indented)).section('\n', 1);
}

} // namespace mcx::dm
