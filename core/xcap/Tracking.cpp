#include "xcap/Tracking.h"

#include "mapping/Explain.h"

#include <QDir>

namespace mcx::xcap {
namespace {

constexpr qsizetype MostDifferencesShown = 40;

struct Value {
    QString raw;
    QString shown;
};

QMap<QString, Value> valuesIn(const QByteArray& bytes)
{
    QMap<QString, Value> values;
    if (const auto document = Document::parse(bytes, {})) {
        const Mapped mapped = mapDocuments({*document}, *Model::standard(), {.allowPlaceholders = true, .trace = true});
        for (const Explanation& row : explain(*document, mapped, *Model::standard()))
            values.insert(row.path,
                          {row.attribute ? row.attribute->value : row.element->text.trimmed(), inQuotes(row.value)});
    }
    return values;
}

} // namespace

bool Tracked::matches(const Client::Reply& reply) const
{
    const auto opaque = [](const QByteArray& text) { return text.startsWith("W/") ? text.mid(2) : text; };
    return reply.isOk()
           && (reply.body == content || (!tag.isEmpty() && !reply.tag.startsWith("W/") && reply.tag == opaque(tag)));
}

QString relativeTo(const Folder& folder, const QString& file)
{
    return QDir(folder.path()).relativeFilePath(QFileInfo(file).absoluteFilePath());
}

Result<std::vector<Tracked>> trackedDocuments(const Folder& folder, const Client& client)
{
    MCX_TRY(const auto rows,
            Database::read(folder.privateFolder(), "SELECT url, file, etag, content FROM xcap_documents ORDER BY url"));
    std::vector<Tracked> tracked;
    for (const QVariantList& row : rows) {
        const QUrl url = QUrl::fromEncoded(row[0].toByteArray());
        if (const auto location = Location::parse(url.path(QUrl::FullyEncoded).toLatin1());
            location && client.urlOf(*location) == url)
            tracked.push_back({url, row[1].toString(), row[2].toByteArray(), row[3].toByteArray()});
    }
    return tracked;
}

Result<> track(Database& database, const Tracked& document)
{
    MCX_CHECK(
        database.run("INSERT OR REPLACE INTO xcap_documents VALUES (?, ?, ?, coalesce(?, x''))",
                     {QString(document.url.toEncoded()), document.file, QString(document.tag), document.content}));
    return {};
}

Result<> untrack(Database& database, const QUrl& url)
{
    MCX_CHECK(database.run("DELETE FROM xcap_documents WHERE url = ?", {QString(url.toEncoded())}));
    return {};
}

QString Exchange::summary() const
{
    const auto count = [&](Kind kind) { return num(std::ranges::count(items, kind, &Item::kind)); };
    return tr("Created: %1, replaced: %2, deleted: %3, unchanged: %4")
        .arg(count(Kind::Created), count(Kind::Replaced), count(Kind::Deleted), count(Kind::Unchanged));
}

QStringList valueDifferences(const QByteArray& ours, const QByteArray& theirs)
{
    const QMap<QString, Value> here = valuesIn(ours);
    const QMap<QString, Value> there = valuesIn(theirs);
    QStringList paths = here.keys() + there.keys();
    paths.removeDuplicates();
    const Value absent{{}, tr("absent")};
    QStringList lines;
    for (const QString& path : paths)
        if (here.contains(path) != there.contains(path) || here[path].raw != there[path].raw)
            lines.append(tr("%1: here %2, on the server %3")
                             .arg(path, here.value(path, absent).shown, there.value(path, absent).shown));
    return lines;
}

Finding changedOnBothSides(const QString& file, const QByteArray& ours, const QByteArray& theirs)
{
    QStringList lines = ours.isEmpty()     ? QStringList{tr("It was deleted here")}
                        : theirs.isEmpty() ? QStringList{tr("It was deleted on the server")}
                                           : valueDifferences(ours, theirs);
    if (lines.isEmpty())
        lines.append(tr("Only the layout or comments differ"));
    if (lines.size() > MostDifferencesShown)
        lines = lines.first(MostDifferencesShown) << "...";
    return failure(code::ChangedOnBothSides,
                   tr("The workspace and the server have different changes, and neither was overwritten. Choose with "
                      "`mcxconf xcap pull --prefer server` or `--prefer workspace`")
                       + "\n  " + lines.join("\n  "))
        .in(file);
}

} // namespace mcx::xcap
