#include "editing/Preview.h"

#include "base/Encoding.h"

namespace mcx {
namespace {

/// A document's values under their labels, or the lines of another file.
QStringList statementsIn(const QString& name, const QByteArray& bytes)
{
    if (!name.endsWith(u".xml", Qt::CaseInsensitive)) {
        QStringList lines =
            decodeText(bytes).value_or(QString::fromLatin1(bytes)).remove('\r').split('\n', Qt::SkipEmptyParts);
        std::ranges::transform(lines, lines.begin(), escapeLine);
        return lines;
    }
    const Result<DocumentPtr> document = Document::parse(bytes, name);
    if (!document)
        return {};
    QStringList statements;
    for (const Field& field : (*document)->fields())
        if (field.node->valueType() && !field.node->hidden)
            statements.append(field.node->formLabel() + " = " + escapeLine(shownValue(*field.node, field.value)));
    return statements;
}

QStringList without(const QStringList& statements, const QStringList& others)
{
    QHash<QString, int> counts;
    for (const QString& other : others)
        ++counts[other];
    QStringList left;
    std::ranges::copy_if(statements, std::back_inserter(left),
                         [&](const QString& each) { return counts[each]-- <= 0; });
    return left;
}

} // namespace

std::vector<FilePreview> previewOf(const FileEdit& edit)
{
    std::vector<FilePreview> previews;
    for (const auto& [name, before, after] : edit.files) {
        if (!before || !after) {
            previews.push_back({name, after ? FilePreview::Kind::Created : FilePreview::Kind::Removed});
            continue;
        }
        const QStringList old = statementsIn(name, *before);
        const QStringList now = statementsIn(name, *after);
        previews.push_back({name, FilePreview::Kind::Changed, without(old, now), without(now, old)});
    }
    return previews;
}

} // namespace mcx
