#include "documents/DocumentType.h"

#include "base/Files.h"
#include "documents/TypeFiles.h"

#include <QDir>

namespace mcx {
namespace {

/// The data is part of the program, so a fault in it is a fault of the build and stops every test.
template <typename T>
T orStop(Result<T> result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().toText()));
    return std::move(*result);
}

QStringList typeFolders()
{
    QStringList folders = QDir(":/schemas").entryList(QDir::Dirs, QDir::Name);
    folders.removeOne("shared");
    return folders;
}

} // namespace

const Rule* ruleAt(const OutlineNode& node, Rule::Kind kind)
{
    const auto found = std::ranges::find(node.rules, kind, &Rule::kind);
    return found == node.rules.end() ? nullptr : *found;
}

const OutlineNode* DocumentType::find(const QString& path) const
{
    const OutlineNode* node = &root();
    for (const QString& step : path.split('/', Qt::SkipEmptyParts))
        node = node && step != u"." ? node->child(step) : node;
    return node;
}

const OutlineNode* DocumentType::find(Role role) const
{
    const auto found = std::ranges::find(nodes, role, &OutlineNode::role);
    return found == nodes.end() ? nullptr : &*found;
}

QStringList DocumentType::sections() const
{
    QStringList list;
    for (const OutlineNode& node : nodes)
        if (!node.hidden && !node.label.isEmpty() && !list.contains(node.section))
            list.append(node.section);
    return list;
}

QByteArray DocumentType::starter() const
{
    return builtIn(":/schemas/" + name + "/starter.xml");
}

const xml::Schemas& documentSchemas()
{
    // Never destroyed: a background check may still use it while the program ends.
    static const xml::Schemas* const schemas = [] {
        QStringList files;
        for (const QString& folder : typeFolders())
            files.append(":/schemas/" + folder + "/schema.xsd");
        return orStop(xml::Schemas::load(files)).release();
    }();
    return *schemas;
}

const std::vector<const DocumentType*>& documentTypes()
{
    static const auto* const types = [] {
        std::vector<DocumentType*> loaded;
        for (const QString& folder : typeFolders())
            loaded.push_back(orStop(readType(folder)).release());
        std::ranges::stable_sort(loaded, {},
                                 [](const DocumentType* type) { return std::pair(type->kind, type->service); });
        for (size_t i = 0; i < loaded.size(); ++i)
            loaded[i]->index = int(i);
        return new std::vector<const DocumentType*>(loaded.begin(), loaded.end());
    }();
    return *types;
}

const DocumentType* findType(const QString& name)
{
    const auto found = std::ranges::find(documentTypes(), name, &DocumentType::name);
    return found == documentTypes().end() ? nullptr : *found;
}

const DocumentType* typeWithMoIdentifier(const QString& urn)
{
    const auto essence = [](const QString& text) {
        static const QRegularExpression noise(R"(:[\d.]+\z|[\s-])");
        return text.trimmed().toLower().remove(noise);
    };
    const QString wanted = essence(urn);
    if (wanted.isEmpty())
        return nullptr;
    const auto found = std::ranges::find_if(documentTypes(), [&](const DocumentType* type) {
        return essence(type->moIdentifier) == wanted
               || std::ranges::count(type->otherMoIdentifiers, wanted, essence) > 0;
    });
    return found == documentTypes().end() ? nullptr : *found;
}

Result<const DocumentType*> typeNamed(const QString& name)
{
    if (const DocumentType* type = findType(name.toLower()))
        return type;
    QStringList known;
    for (const DocumentType* type : documentTypes())
        known.append(type->name);
    return failure(code::BadArgument,
                   tr("%1 is not a document type. The types are: %2").arg(inQuotes(name), known.join(", ")));
}

} // namespace mcx
