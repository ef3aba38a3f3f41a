#include "support/Service.h"

#include "base/Files.h"

#include <QDir>

namespace mcx::test {

QString person(const QString& name)
{
    return "sip:" + name + "@fire.example.org";
}

QMap<QString, QString> membersIn(const Leaves& leaves, const QString& group)
{
    QMap<QString, QString> members;
    for (const auto& [path, id] : leaves.asKeyValueRange()) {
        if (!path.startsWith(u"mcs-group/") || !path.endsWith(u"/MCPTTGroupID") || id != person(group))
            continue;
        const QString list = path.section('/', 0, 1) + "/Common/MCPTTGroupMemberList/";
        for (auto leaf = leaves.lowerBound(list); leaf != leaves.end() && leaf.key().startsWith(list); ++leaf)
            if (leaf.key().endsWith(u"/MCPTTID"))
                members[*leaf] += leaves.value(leaf.key().section('/', 0, -2) + "/UserPriority");
    }
    return members;
}

QStringList groupsIn(const Leaves& leaves)
{
    QStringList names;
    for (const auto& [path, id] : leaves.asKeyValueRange())
        if (path.startsWith(u"mcs-group/") && path.endsWith(u"/Common/MCPTTGroupID"))
            names.append(id.section('@', 0, 0).mid(4));
    names.sort();
    return names;
}

QStringList valuesAt(const Leaves& leaves, const QString& part)
{
    QStringList values;
    for (const auto& [path, value] : leaves.asKeyValueRange())
        if (path.contains(QRegularExpression(part)))
            values.append(value);
    return values;
}

QStringList withoutEntryNames(const Leaves& leaves)
{
    static const QRegularExpression number(R"(/\d+(?=/))");
    QStringList lines;
    for (const auto& [path, value] : leaves.asKeyValueRange())
        lines.append(QString(path).replace(number, "/*") + '=' + value);
    lines.sort();
    return lines;
}

QMap<QString, QByteArray> filesOf(const QString& workspace)
{
    QMap<QString, QByteArray> files;
    for (const QString& file : filesBelow(workspace, {}))
        files.insert(QDir(workspace).relativeFilePath(file), contentOf(file));
    return files;
}

void hire(const ExampleWorkspace& workspace, int count)
{
    must(workspace.folder.changeFleet([&](Fleet& fleet) {
        for (qint64 i = 1; i <= count; ++i)
            fleet.put(must(Imei::parse(num(35209900300000 + i))), {{column::User, person("crew" + num(i))},
                                                                   {column::Role, "firefighter"},
                                                                   {column::Name, "Crew " + num(i)},
                                                                   {"station", "north"},
                                                                   {"prose_id", num(100000000000 + i)}});
        return Result<>();
    }));
}

void useAllMembers(const ExampleWorkspace& workspace)
{
    replaceIn(workspace.folder.settingsFile(), "\"needed\"", "\"all\"");
}

void writeOutMembers(const ExampleWorkspace& workspace, const QString& group)
{
    const WorkspacePtr loaded = workspace.load();
    const DocumentPtr pattern = loaded->named(*findType("mcs-group"), person(group)).front().document;
    must(writeFile(pattern->file(), must(loaded->filledGroup(pattern, person(group)))->source().bytes()));
}

void keepMembersByHand(const ExampleWorkspace& workspace)
{
    for (const QString& file : filesBelow(workspace.file("documents/groups"), ".xml"))
        writeOutMembers(workspace, QFileInfo(file).baseName());
    const QByteArray settings = contentOf(workspace.folder.settingsFile());
    must(writeFile(workspace.folder.settingsFile(), settings.left(settings.indexOf("\n[handsets]"))));
}

} // namespace mcx::test
