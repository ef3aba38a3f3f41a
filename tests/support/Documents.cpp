#include "support/Documents.h"

#include "mapping/Convert.h"
#include "readiness/Validation.h"

namespace mcx::test {
namespace {

QString randomValue(const Field& field, const std::function<int(int)>& pick)
{
    static const QStringList texts{"a & b", "<x>",   "it's \"so\"", "Zoë 消防 🚒",
                                   "]]>",   "%1 %2", "two\nlines",  "back\\slash"};
    const OutlineNode& node = *field.node;
    if (const QStringList choices = node.choices(); !choices.isEmpty())
        return choices[pick(int(choices.size()))];
    const qint64 low = node.bounds().first.value_or(0);
    switch (node.valueType()->kind) {
    case xml::ValueType::Kind::Boolean: return QStringList{"true", "false", "1", "0"}[pick(4)];
    case xml::ValueType::Kind::Integer:
        return num(low + pick(int(std::min<qint64>(node.bounds().second.value_or(255) - low, 200)) + 1));
    case xml::ValueType::Kind::Duration: return "PT" + num(pick(250)) + 'S';
    case xml::ValueType::Kind::Uri:
        return node.role == Role::Domain ? field.value : "sip:u" + num(pick(1000)) + "@example.org";
    case xml::ValueType::Kind::Text:
        return node.rules.empty() && !node.hidden ? texts[pick(int(texts.size()))] : field.value;
    default: return field.value;
    }
}

void vary(const Field& field, const std::function<int(int)>& pick, const QSet<const OutlineNode*>& fixed,
          Changes& changes)
{
    for (const Field* child : field.children) {
        if (fixed.contains(child->node))
            continue;
        // One of two that take turns cannot go alone.
        const bool paired = std::ranges::any_of(field.node->children, &OutlineNode::alternates);
        if (!child->node->required && !paired && pick(5) == 0)
            changes.remove(addressOf(*child));
        else if (child->node->valueType() && pick(2) == 0)
            changes.set(addressOf(*child), randomValue(*child, pick));
        else
            vary(*child, pick, fixed, changes);
    }
}

DocumentPtr repeated(const DocumentPtr& document, const Field& field)
{
    const xml::Splicer splicer(document->source());
    return must(document->edited({splicer.insert(*field.element->parent, field.element,
                                                 {splicer.lifted(*field.element, field.element->parent)})}));
}

} // namespace

const DocumentType& typeOf(const QString& name)
{
    return *must(typeNamed(name));
}

QString completeFile(const QString& type)
{
    return sourcePath("tests/data/" + type + "/complete.xml");
}

DocumentPtr complete(const QString& type, const CheckContext& context)
{
    return must(Document::load(completeFile(type), context));
}

mo::Node oldMos()
{
    return convertFiles({sourcePath("tests/data/release-0.1.0/complete.wbxml")}, *Model::standard()).mos;
}

DocumentPtr parsed(const QByteArray& text)
{
    return must(Document::parse(text, "test.xml"));
}

Address addressIn(const DocumentType& type, const QString& path)
{
    Address address;
    const OutlineNode* node = &type.root();
    for (const QString& step : path.split('/')) {
        node = node->child(step.section('[', 0, 0));
        if (!node)
            throw std::runtime_error("Not in the outline: " + path.toStdString());
        address.push_back({node, std::max(0, step.section('[', 1).remove(']').toInt() - 1)});
    }
    return address;
}

DocumentPtr changed(const DocumentPtr& document, const Changes& changes)
{
    return must(document->edited(changes.edit(*document)));
}

DocumentPtr edited(DocumentPtr document, const QStringList& edits)
{
    for (const QString& edit : edits) {
        const bool isSet = !edit.startsWith('-') && !edit.startsWith('+');
        const Address address = addressIn(document->type(), isSet ? edit.section('=', 0, 0) : edit.mid(1));
        const Field* field = fieldAt(document->root(), address);
        if (!isSet && !field)
            throw std::runtime_error("Not in the document: " + edit.toStdString());
        const xml::Splicer splicer(document->source());
        if (isSet)
            document = changed(document, Changes().set(address, edit.section('=', 1)));
        else if (edit.startsWith('+'))
            document = repeated(document, *field);
        else
            document = must(document->edited(
                {field->attribute ? splicer.remove(*field->attribute) : splicer.remove(*field->element)}));
    }
    return document;
}

Mapped mapped(const DocumentPtr& document, const Identities& user)
{
    return mapDocuments({document}, *Model::standard(), {.user = user, .trace = true});
}

Leaves leavesOf(const DocumentPtr& document, const Identities& user)
{
    return leavesOf(mapped(document, user).mos);
}

DocumentPtr generated(const DocumentType& type, const std::function<int(int)>& pick,
                      const QSet<const OutlineNode*>& fixed)
{
    while (true) {
        DocumentPtr document = complete(type.name);
        for (int count = pick(4); count > 0; --count) {
            const Field& field = document->fields()[size_t(pick(int(document->fields().size())))];
            if (field.node->repeats && !field.node->isAnyExt() && !fixed.contains(field.node)
                && std::ranges::none_of(field.parent->node->children, &OutlineNode::alternates))
                document = repeated(document, field);
        }
        Changes changes;
        vary(document->root(), pick, fixed, changes);
        document = changed(document, changes);
        if (!firstError(checkDocument(document, *Model::standard())))
            return document;
    }
}

QByteArray groupOf(int members)
{
    QByteArray text = R"(<?xml version="1.0" encoding="UTF-8"?>
<group xmlns="urn:oma:xml:poc:list-service" xmlns:rl="urn:ietf:params:xml:ns:resource-lists"
       xmlns:gi="urn:3gpp:ns:mcpttGroupInfo:1.0">
  <list-service uri="sip:all@example.org">
    <display-name>Everyone</display-name>
    <list>
)";
    for (int i = 1; i <= members; ++i)
        text +=
            QString("      <entry uri=\"sip:user%1@example.org\">\n        <rl:display-name>User %1</rl:display-name>\n"
                    "        <gi:user-priority>%2</gi:user-priority>\n      </entry>\n")
                .arg(i)
                .arg(i % 200)
                .toUtf8();
    return text + "    </list>\n  </list-service>\n</group>\n";
}

std::vector<std::string> EachType::names()
{
    std::vector<std::string> all;
    for (const DocumentType* type : documentTypes())
        all.push_back(type->name.toStdString());
    return all;
}

std::string EachType::label(const testing::TestParamInfo<std::string>& info)
{
    return QString::fromStdString(info.param).replace('-', '_').toStdString();
}

} // namespace mcx::test
