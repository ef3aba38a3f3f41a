#include "CallChecker.h"
#include "base/Files.h"
#include "support/ExampleStation.h"
#include "support/Service.h"

#include <QDir>
#include <QDomDocument>

#include <rapidcheck.h>

namespace mcx::test {
namespace {

template <typename List>
auto anyOf(const List& list)
{
    return list[*rc::gen::resize(100, rc::gen::inRange<decltype(list.size())>(0, list.size()))];
}

class MutatedExample : public ExampleWorkspace {
public:
    MutatedExample()
    {
        keepMembersByHand(*this);
        for (const QString& each : folder.documentFiles() + QStringList{folder.fleetFile()})
            original.insert(QDir(folder.path()).relativeFilePath(each), QString::fromUtf8(contentOf(each)));
    }

    /// By IMEI, with one file changed for the while, or gone if `text` is empty. No device is ready in a fleet with
    /// errors.
    QMap<QString, bool> readyWith(const QString& relative, const QString& text) const
    {
        if (text.isEmpty())
            QFile::remove(file(relative));
        else
            must(writeFile(file(relative), text.toUtf8()));
        QMap<QString, bool> ready;
        for (const QJsonValue device : run({"ready", "--json"}).array())
            ready.insert(device["imei"].toString(), device["ready"].toBool());
        must(writeFile(file(relative), original[relative].toUtf8()));
        return ready;
    }

    Files original;
};

QList<QDomElement> elementsMatching(const QDomElement& parent, const QRegularExpression& pattern,
                                    const QString& path = {})
{
    QList<QDomElement> found;
    for (QDomElement child = parent.firstChildElement(); !child.isNull(); child = child.nextSiblingElement()) {
        const QString own = path + '/' + child.tagName().section(':', -1);
        if (own.contains(pattern))
            found.append(child);
        found += elementsMatching(child, pattern, own);
    }
    return found;
}

const QStringList OtherValues{"",
                              "false",
                              "true",
                              "junk",
                              "sip:command@fire.example.org",
                              "sip:nobody@fire.example.org",
                              "sip:E11-crew1@fire.example.org",
                              "LocallyDetermined",
                              "UseCurrentlySelectedGroup"};

/// Drops an element, or changes its text or one of its attributes. Few of the thousands bear on an emergency call, so
/// most draws are among the likely ones.
QString withOneElementChanged(const QString& text)
{
    static const QRegularExpression likely(
        "(list-service|list|list/entry|-id|service|services|media|speech|invite-members|rule|conditions|member|actions|"
        "emergency(-group)?-call|conference|handling|UserID/uri-entry|group-call|group-call/EmergencyCall.*)$");
    QDomDocument document;
    document.setContent(text);
    const QDomElement root = document.documentElement();
    QDomElement element =
        anyOf(anyOf(QList{0, 1, 1, 1}) ? elementsMatching(root, likely) : elementsMatching(root, QRegularExpression()));
    const int how = anyOf(QList{0, 1, 2});
    if (const QDomNamedNodeMap attributes = element.attributes(); how > 0 && !attributes.isEmpty()) {
        const QString name = attributes.item(*rc::gen::resize(100, rc::gen::inRange(0, attributes.size()))).nodeName();
        how == 1 ? element.setAttribute(name, anyOf(OtherValues)) : element.removeAttribute(name);
    } else if (how > 0 && element.firstChild().isText()) {
        element.firstChild().setNodeValue(anyOf(OtherValues));
    } else {
        element.parentNode().removeChild(element);
    }
    return document.toString();
}

/// For showing the first line that differs.
QString normalised(const QString& text)
{
    QDomDocument document;
    return document.setContent(text) ? document.toString() : text;
}

QString withOneCellChanged(const QString& fleet)
{
    QStringList rows = fleet.split('\n');
    QString& row = rows[*rc::gen::resize(100, rc::gen::inRange(1, 13))];
    QStringList cells = row.split(',');
    cells[anyOf(QList{1, 1, 1, 2, 3, 4, 5})] = anyOf(OtherValues + QStringList{"officer", "south"});
    row = cells.join(',');
    return rows.join('\n');
}

} // namespace

TEST(Mutations, WhereAnEmergencyCallIsRefusedTheHandsetIsNotReady)
{
    const MutatedExample example;
    ASSERT_THAT(refusedEmergencyCalls(example.original), IsEmpty());
    const QStringList relevant = example.original.keys().filter(
        QRegularExpression("fleet|dispatch|fireground|command|(ptt|video|control)-profile"));
    int refusals = 0;
    for (int round = 0; round < 5; ++round)
        EXPECT_PROPERTY([&] {
            // Every round has the same seed, and takes another of its draws.
            QString path;
            QString text;
            for (int draw = 0; draw <= round; ++draw) {
                path = anyOf(relevant);
                const QString& sound = example.original[path];
                text = path == u"fleet.csv"                                  ? withOneCellChanged(sound)
                       : *rc::gen::resize(100, rc::gen::inRange(0, 20)) == 0 ? QString()
                                                                             : withOneElementChanged(sound);
            }
            Files files = example.original;
            files[path] = text;
            const QStringList refused = refusedEmergencyCalls(files);
            if (refused.isEmpty())
                return;
            ++refusals;
            const QStringList before = normalised(example.original[path]).split('\n');
            const QStringList after = normalised(text).split('\n');
            const auto [was, now] = std::ranges::mismatch(before, after);
            RC_LOG() << path.toStdString() << ": " << before.value(was - before.begin()).toStdString() << " became "
                     << after.value(now - after.begin()).toStdString();
            const QMap<QString, bool> ready = example.readyWith(path, text);
            for (const QString& imei : refused)
                RC_ASSERT_FALSE(ready.value(imei));
        });
    EXPECT_GE(refusals, 30);
}

TEST(Mutations, HarmlessOnesLeaveEveryHandsetReady)
{
    const MutatedExample example;
    const QStringList documents = example.original.keys().filter(QRegularExpression("groups/|profile"));
    EXPECT_PROPERTY([&] {
        static const QRegularExpression harmless(
            "/(display-name|owner|participant-type|ParticipantType|MissionCriticalOrganization|Name)$");
        const QString path = anyOf(documents);
        QDomDocument document;
        document.setContent(example.original[path]);
        QDomElement element = anyOf(elementsMatching(document.documentElement(), harmless));
        if (*rc::gen::arbitrary<bool>())
            element.firstChild().setNodeValue("Other <words>");
        else
            element.parentNode().removeChild(element);
        RC_ASSERT(example.readyWith(path, document.toString()).values().count(true) == 12);
    });
    EXPECT_EQ(
        example
            .readyWith("fleet.csv",
                       QString(example.original["fleet.csv"]).replace("Engine", "Pump").replace("officer,", "OFFICER,"))
            .values()
            .count(true),
        12);
    EXPECT_EQ(example.readyWith("documents/mcdata/ue-config.xml", {}).values().count(true), 12);
}

} // namespace mcx::test
