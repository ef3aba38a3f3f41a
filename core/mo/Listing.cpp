#include "mo/Listing.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace mcx::mo {

QByteArray writeList(const Node& tree, const QString& prefix)
{
    QByteArray out;
    tree.forEachLeaf(
        [&](const QString& path, const Node& leaf) {
            out += (escapeLine(path) + '\t' + formatName(leaf.format) + '\t' + escapeLine(leaf.value) + '\n').toUtf8();
        },
        prefix);
    return out;
}

QByteArray writeJson(const Node& tree)
{
    // As one array of all would be written, which would take much more memory.
    QByteArray out = "[";
    tree.forEachLeaf([&](const QString& path, const Node& leaf) {
        const QJsonObject object{{"path", path}, {"format", formatName(leaf.format)}, {"value", leaf.value}};
        out.append(out.size() > 1 ? "," : "").append(QJsonDocument(QJsonArray{object}).toJson().sliced(1).chopped(3));
    });
    return out += "\n]\n";
}

} // namespace mcx::mo
