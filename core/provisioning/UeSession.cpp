#include "provisioning/UeSession.h"

#include "mo/Tnds.h"

namespace mcx {
namespace {

constexpr int DeepestSearch = 5;
constexpr qsizetype WidestSearch = 400;
constexpr qint64 UsualListBytes = 200;

/// DM 1.2 has no query by identifier, so the interior nodes are asked for their Type, level by level.
dm::Task<Result<>> locate(UeSession& ue, std::vector<const DocumentType*> types)
{
    static const QStringList standardObjects{"DevInfo", "DevDetail", "DMAcc", "Inbox"};
    QMap<QString, QString> found;
    QStringList level{QString()};
    qsizetype asked = 0;
    for (int depth = 0; depth <= DeepestSearch && !level.isEmpty() && asked < WidestSearch; ++depth) {
        level = level.mid(0, WidestSearch - asked);
        asked += level.size();
        std::vector<dm::Request> requests;
        for (const QString& path : level) {
            requests.push_back(getRequest(mo::uriOfPath(path), UsualListBytes));
            requests.push_back(getRequest(mo::uriOfPath(path) + "?prop=Type", UsualListBytes));
        }
        const dm::Replies replies = co_await ue.link.send(std::move(requests));

        QStringList next;
        for (qsizetype i = 0; i < level.size(); ++i) {
            const dm::Reply& node = replies[size_t(2 * i)];
            const QString identifier = valueIn(replies[size_t(2 * i + 1)]);
            const DocumentType* type = typeWithMoIdentifier(identifier);
            if (type && found.contains(type->name))
                co_return failure(code::Tie, tr("The UE has two %1 MOs, at ./%2 and ./%3. Name one in the device model")
                                                 .arg(type->name, found[type->name], level[i]));
            if (type)
                found.insert(type->name, level[i]);
            else if (!node.items.empty() && node.items.front().format == mo::Format::Node)
                for (const QString& name : childNames(node.items.front()))
                    if (depth > 0 || !standardObjects.contains(name))
                        next.append(mo::join(level[i], name));
        }
        level = next;
    }
    for (const DocumentType* type : types)
        ue.roots[type->name] = found.value(type->name, ue.roots[type->name]);
    co_return Result<>();
}

} // namespace

QString UeSession::uri(const QString& path) const
{
    const qsizetype slash = path.indexOf('/');
    return mo::uriOfPath(slash < 0 ? roots.value(path) : roots.value(path.left(slash)) + path.mid(slash));
}

QString UeSession::pathOf(const QString& nodeUri) const
{
    const QString path = mo::pathOfUri(nodeUri);
    for (const auto& [name, root] : roots.asKeyValueRange())
        if (mo::isWithin(path, root))
            return name + path.mid(root.size());
    return {};
}

QString UeSession::uriRefusal(const QString& nodeUri) const
{
    const QStringList steps = mo::pathOfUri(nodeUri).split('/');
    if (maxDepth > 0 && steps.size() > maxDepth)
        return tr("it is deeper than the UE's limit of %1 levels").arg(maxDepth);
    if (maxLength > 0 && nodeUri.size() > maxLength)
        return tr("it is longer than the UE's limit of %1 characters").arg(maxLength);
    if (maxSegment > 0 && std::ranges::any_of(steps, [&](const QString& step) { return step.size() > maxSegment; }))
        return tr("a name in it is longer than the UE's limit of %1 characters").arg(maxSegment);
    return {};
}

Finding UeSession::failed(dm::Verb verb, const QString& nodeUri, dm::Status status) const
{
    if (link.lost())
        return *link.lost();
    const QString what = verb == dm::Verb::Get      ? tr("Could not read %1: %2")
                         : verb == dm::Verb::Delete ? tr("Could not delete %1: %2")
                                                    : tr("Could not write %1: %2");
    Finding finding = failure(code::CommandFailed, what.arg(escapeLine(nodeUri), dm::explain(status)));
    finding.path = nodeUri;
    if (verb != dm::Verb::Add || status == dm::Status::DeviceFull)
        return finding;
    const QString path = pathOf(nodeUri);
    const Layout* parent = model->layoutAt(mo::parentOf(path));
    const Layout* layout = model->layoutAt(path);
    if (std::ranges::any_of(roots, [&](const QString& root) { return mo::isWithin(root, mo::pathOfUri(nodeUri)); }))
        finding.message += ". " + rootAdvice();
    else if (parent && layout && parent->isList() && !layout->segment.isRunTime && !isOptional(path))
        finding.message +=
            ". " + tr("Some UEs cannot hold a named node beside a list's entries. Move or drop it in the device model");
    return finding;
}

Finding UeSession::failed(const QString& nodeUri, const dm::Reply& toGet) const
{
    Finding finding = failed(dm::Verb::Get, nodeUri, toGet.status);
    if (!link.lost() && !toGet.doubt.isEmpty())
        finding.message = tr("Could not read %1: %2").arg(escapeLine(nodeUri), toGet.doubt);
    return finding;
}

void UeSession::note(const Finding& finding)
{
    if (std::ranges::count(notes, finding) == 0)
        notes.push_back(finding);
}

dm::Task<Result<>> survey(UeSession& ue, std::vector<const DocumentType*> types)
{
    for (const DocumentType* type : types)
        ue.roots.insert(type->name, ue.model->mo(*type).path);
    if (ue.options.locate) {
        const Result<> located = co_await locate(ue, types);
        if (!located)
            co_return located;
    }

    QStringList parents;
    for (const QString& root : ue.roots)
        for (QString parent = mo::parentOf(root); !parent.isEmpty(); parent = mo::parentOf(parent))
            parents.append(parent);
    parents.removeDuplicates();
    parents.sort();

    const QStringList details{"DevDetail/URI/MaxDepth", "DevDetail/URI/MaxTotLen", "DevDetail/URI/MaxSegLen",
                              "DevDetail/LrgObj"};
    std::vector<dm::Request> requests;
    for (const QString& path : details + parents)
        requests.push_back(getRequest(mo::uriOfPath(path), UsualListBytes));
    const dm::Replies replies = co_await ue.link.send(std::move(requests));
    if (ue.link.lost())
        co_return *ue.link.lost();

    ue.maxDepth = valueIn(replies[0]).toInt();
    ue.maxLength = valueIn(replies[1]).toInt();
    ue.maxSegment = valueIn(replies[2]).toInt();
    ue.link.largeObjects =
        ue.options.largeObjects && QStringList{"true", "1"}.contains(valueIn(replies[3]), Qt::CaseInsensitive);
    for (qsizetype i = 0; i < parents.size(); ++i)
        // Otherwise it is taken to be there, and reading the MOs shows whether it is.
        if (replies[size_t(details.size() + i)].status == dm::Status::NotFound)
            ue.missingParents.append(parents[i]);
    co_return Result<>();
}

dm::Request getRequest(const QString& uri, qint64 expectedBytes)
{
    return {dm::Verb::Get, {.target = uri}, expectedBytes};
}

dm::Task<dm::Replies> getEach(UeSession& ue, QStringList paths, QString suffix, qint64 expectedBytes)
{
    std::vector<dm::Request> requests;
    for (const QString& path : paths)
        requests.push_back(getRequest(mo::uriOfPath(path) + suffix, expectedBytes));
    co_return co_await ue.link.send(std::move(requests));
}

QString valueIn(const dm::Reply& reply)
{
    return reply.status == dm::Status::Ok && !reply.items.empty() ? reply.items.front().value().trimmed() : QString();
}

QStringList childNames(const dm::Item& item)
{
    QStringList names = item.value().trimmed().split('/', Qt::SkipEmptyParts);
    names.removeIf([](const QString& name) {
        return name == u"." || name == u".." || name.contains('?') || !xml::isLegalText(name);
    });
    return names;
}

bool isDenied(dm::Status status)
{
    return status == dm::Status::NotAllowed || status == dm::Status::AccessDenied || status == dm::Status::Forbidden;
}

bool isOptional(const QString& path)
{
    return isInExt(path) || path.section('/', 1) == u"Name";
}

QString rootAdvice()
{
    return tr("If the UE keeps its MOs elsewhere, set `root` in a device model. `mcxconf model probe` finds them");
}

bool isInExt(const QString& path)
{
    return path.section('/', 1, 1) == u"Ext";
}

} // namespace mcx
