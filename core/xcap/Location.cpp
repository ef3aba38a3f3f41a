#include "xcap/Location.h"

#include "documents/CrossChecks.h"
#include "documents/Values.h"

#include <QDir>
#include <QUrl>

namespace mcx::xcap {
namespace {

QStringList segmentsOf(const Location& location)
{
    return (location.xui.isEmpty() ? QStringList{location.auid, "global"}
                                   : QStringList{location.auid, "users", location.xui})
           + location.name;
}

QStringList decodedSegments(const QByteArray& path)
{
    QStringList segments;
    for (const QByteArray& segment : path.split('/'))
        segments.append(QUrl::fromPercentEncoding(segment));
    return segments;
}

} // namespace

std::optional<Location> Location::parse(const QStringList& segments)
{
    const auto auid = std::ranges::find_if(segments, [](const QString& each) {
        return each == CapsAuid || each == DirectoryAuid || Location{each}.type();
    });
    const QStringList root(segments.begin(), auid);
    const QStringList rest(auid, segments.end());
    // Then the path is below an AUID that we do not know.
    if (root.contains(u"users") || root.contains(u"global"))
        return {};
    const bool isUsers = rest.value(1) == u"users";
    const Location location{rest.value(0), isUsers ? rest.value(2) : QString(), rest.mid(isUsers ? 3 : 2)};
    const auto isName = [](const QString& each) {
        return !each.isEmpty() && each != u"." && each != u".." && xml::isLegalText(each);
    };
    if ((!isUsers && rest.value(1) != u"global") || location.name.isEmpty() || !std::ranges::all_of(rest, isName))
        return {};
    return location;
}

std::optional<Location> Location::parse(const QByteArray& path)
{
    return parse(decodedSegments(path));
}

std::optional<Location> Location::fromPattern(const DocumentType& type, const QString& pattern,
                                              const QMap<QString, QString>& values)
{
    QStringList segments{type.auid};
    for (const QString& segment : pattern.split('/', Qt::SkipEmptyParts)) {
        static const QRegularExpression brace("[{}]");
        QStringList parts = segment.split(brace);
        for (qsizetype i = 1; i < parts.size(); i += 2) {
            parts[i] = values.value(parts[i]);
            if (parts[i].isEmpty())
                return {};
        }
        segments.append(parts.join(QString()));
    }
    return parse(segments);
}

std::optional<Location> Location::ofFile(const Folder& folder, const QString& file)
{
    const QString path = folder.xcapPathOf(file);
    return path.isEmpty() ? std::nullopt : parse(path.toUtf8());
}

const DocumentType* Location::type() const
{
    const auto found = std::ranges::find(documentTypes(), auid, &DocumentType::auid);
    return found == documentTypes().end() ? nullptr : *found;
}

bool Location::hasUsualName(const QString& index) const
{
    return name.size() == 1 && std::ranges::any_of(type()->xcapPaths, [&](QString pattern) {
               return pattern.contains(u"{index}") != index.isEmpty()
                      && pattern.replace("{index}", index).section('/', -1) == name.back() && !pattern.endsWith('}');
           });
}

QByteArray Location::path() const
{
    QByteArrayList encoded;
    for (const QString& segment : segmentsOf(*this))
        encoded.append(QUrl::toPercentEncoding(segment, ":@+"));
    return encoded.join('/');
}

QString Location::fileIn(const Folder& folder) const
{
    // A name that lacks ".xml" gets "~.xml", so "a" is not "a.xml".
    QString file = folder.xcapFolder();
    for (const QString& segment : segmentsOf(*this))
        file += '/' + xcapFileName(segment);
    return file.endsWith(u"%2Exml") ? file.chopped(6) + ".xml" : file + "~.xml";
}

SplitPath::SplitPath(const QByteArray& path) : document(path)
{
    // The separator may be percent-encoded like anything else (RFC 4825 clause 6).
    static const QRegularExpression separator("/(?:~|%7[Ee]){2}/");
    if (const auto split = separator.match(QString::fromLatin1(path)); split.hasMatch()) {
        document.truncate(split.capturedStart());
        selector = QUrl::fromPercentEncoding(path.mid(split.capturedEnd()));
    }
}

QString profileNumber(const Filled& profile, int fallback)
{
    return QString::number(indexIn(profile, Role::ProfileIndex).value_or(fallback));
}

QString documentKey(const Filled& document)
{
    const DocumentType& type = document.document().type();
    switch (type.kind) {
    case DocumentType::Kind::Group: return type.name + ' ' + identityKey(document.value(Role::GroupId));
    case DocumentType::Kind::Service: return type.name;
    case DocumentType::Kind::Profile:
        return type.name + ' ' + identityKey(document.value(Role::Xui)) + ' ' + profileNumber(document);
    case DocumentType::Kind::Ue: break;
    }
    return {};
}

QByteArray asUtf8(QString text)
{
    if (const QStringView name = xml::declaredEncoding(text);
        !name.isEmpty() && name.compare(u"utf-8", Qt::CaseInsensitive) != 0)
        text.replace(name.data() - text.constData(), name.size(), "UTF-8");
    return text.toUtf8();
}

} // namespace mcx::xcap
