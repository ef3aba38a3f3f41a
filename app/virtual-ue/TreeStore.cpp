#include "virtual-ue/TreeStore.h"

#include "base/Files.h"
#include "mo/Tnds.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace mcx::ue {
namespace {

QString treeFile(const QString& folder)
{
    return folder + "/tree.xml";
}

/// A line for each message: an array of [path] for a node that goes, and [path, format, text] for one that is set.
QString logFile(const QString& folder)
{
    return folder + "/tree.log";
}

void replay(const QJsonArray& step, mo::Node& tree)
{
    const QString path = step[0].toString();
    const auto format = mo::formatName.parse(step[1].toString());
    if (!format) {
        tree.remove(path);
        return;
    }
    mo::Node node(mo::nameOf(path), *format);
    if (node.isLeaf())
        node.value = step[2].toString();
    else
        node.setIdentifier(step[2].toString());
    tree.ensure(mo::parentOf(path)).put(std::move(node));
}

} // namespace

bool hasStoredTree(const QString& folder)
{
    return QFileInfo::exists(treeFile(folder));
}

Result<mo::Node> readStoredTree(const QString& folder)
{
    // The log is read first. If it is folded into the tree meanwhile, replaying it changes nothing.
    const QByteArray log = readFile(logFile(folder), limits::FleetFileBytes).value_or(QByteArray());
    MCX_TRY(const QByteArray bytes, readFile(treeFile(folder), limits::XmlFileBytes));
    MCX_TRY(mo::Node tree, mo::readTnds(bytes).in(treeFile(folder)));
    // A line that was cut short does not parse, and its message was never answered.
    for (const QByteArray& line : log.split('\n'))
        for (const QJsonValue step : QJsonDocument::fromJson(line).array())
            replay(step.toArray(), tree);
    return tree;
}

Result<> storeTree(const QString& folder, const mo::Node& tree)
{
    const QByteArray bytes = mo::writeTnds(tree, mo::Syntax::Xml, mo::Nesting::Nested, xml::Layout::Compact);
    if (readFile(treeFile(folder), limits::XmlFileBytes).value_or(QByteArray()) != bytes)
        MCX_CHECK(writeFile(treeFile(folder), bytes, Access::OwnerOnly));
    QFile::remove(logFile(folder));
    return {};
}

Result<> storeChanges(const QString& folder, const mo::Node& tree, const QStringList& paths)
{
    QJsonArray steps;
    const auto set = [&](const QString& path, const mo::Node& node) {
        steps.append(QJsonArray{path, mo::formatName(node.format), node.isLeaf() ? node.value : node.identifier()});
    };
    for (const QString& path : paths)
        if (const mo::Node* node = tree.find(path)) {
            set(path, *node);
            node->forEach(set, path);
        } else {
            steps.append(QJsonArray{path});
        }
    if (steps.isEmpty())
        return {};
    const QByteArray line = QJsonDocument(steps).toJson(QJsonDocument::Compact) + '\n';
    QFile log(logFile(folder));
    if (!log.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner) || log.write(line) != line.size()
        || !log.flush())
        return failure(code::CannotWrite, tr("Cannot write the file: %1").arg(log.errorString())).in(log.fileName());
    return {};
}

} // namespace mcx::ue
