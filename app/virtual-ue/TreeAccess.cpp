#include "virtual-ue/TreeAccess.h"

#include "dm/Codec.h"
#include "mo/Tnds.h"

namespace mcx::ue {
namespace {

using dm::Status;

bool isPermanent(const QString& path)
{
    return path.isEmpty() || mo::isWithin(path, "DevInfo") || mo::isWithin(path, "DevDetail");
}

bool isInList(const QString& path)
{
    const QString mo = mo::nameOf(mo::parentOf(path));
    return mo.endsWith(u"-user-profile") || mo == u"mcs-group";
}

dm::Item resultFor(const QString& uri, const mo::Node& node)
{
    dm::Item item{.source = uri,
                  .format = mo::isBinary(node.format) ? mo::Format::B64 : node.format,
                  .type = node.isLeaf() ? "text/plain" : node.identifier()};
    QStringList names;
    for (const mo::Node& child : node.children())
        names.append(child.name());
    item.setBytes((node.isLeaf() ? node.value : names.join('/')).toUtf8());
    return item;
}

} // namespace

Status TreeAccess::write(dm::Verb verb, const dm::Item& item)
{
    if (++m_writes == m_faults.refuse)
        return Status::Failed;
    if (item.target.isEmpty() || item.target.endsWith('/') || item.target.contains(u".."))
        return Status::BadRequest;
    const QString path = mo::pathOfUri(item.target);
    if (verb == dm::Verb::Delete)
        return remove(path);
    if (item.type.contains(u"dmtnds"))
        return m_handset.behaviour.plain || verb != dm::Verb::Add ? Status::WrongFormat : addTree(path, item);

    mo::Node node(mo::nameOf(path), item.format.value_or(mo::Format::Chr), item.value());
    if (!item.data && node.isLeaf() && node.format != mo::Format::Null)
        return Status::Incomplete;
    if (!node.isLeaf())
        node.setIdentifier(item.type);
    return verb == dm::Verb::Add ? add(path, std::move(node)) : replace(path, node);
}

Status TreeAccess::admit(const QString& path, const mo::Node& node) const
{
    const int longest = m_handset.behaviour.maxUriLength;
    if (longest > 0 && mo::uriOfPath(path).size() > longest)
        return Status::UriTooLong;
    if (node.name() == m_faults.lack || (m_faults.refuseExt && node.name() == u"Ext") || isPermanent(path))
        return Status::NotAllowed;
    if (m_faults.fixedRoot && !path.contains('/'))
        return Status::Failed;
    if (m_faults.listsOnly && isInList(path) && node.isLeaf())
        return Status::WrongFormat;
    if (m_faults.listsOnly && isInList(mo::parentOf(path)) && mo::nameOf(mo::parentOf(path)) == u"Ext")
        return Status::Failed;
    if (!mo::fitsFormat(node.value, node.format))
        return Status::WrongFormat;
    for (const mo::Node& child : node.children())
        if (const Status status = admit(mo::join(path, child.name()), child); status != Status::Ok)
            return status;
    return Status::Ok;
}

mo::Node TreeAccess::asStored(mo::Node node) const
{
    if (m_faults.corrupt && node.format == mo::Format::Int)
        node.value = num(node.value.toInt() ^ 1);
    else if (m_faults.corrupt && node.format == mo::Format::Chr)
        node.value += '?';
    else if (m_faults.corrupt && node.format == mo::Format::Bool)
        node.value = "false";
    for (const mo::Node& child : std::vector(m_faults.corrupt ? node.children() : std::vector<mo::Node>()))
        node.put(asStored(child));
    return node;
}

Status TreeAccess::add(const QString& path, mo::Node node)
{
    m_written.append(path);
    mo::Node* parent = m_handset.tree.find(mo::parentOf(path));
    if (!parent)
        return m_faults.forget ? Status::Ok : Status::NotFound;
    if (parent->isLeaf())
        return Status::NotAllowed;
    if (path.isEmpty() || parent->child(node.name()))
        return Status::AlreadyExists;
    if (const Status status = admit(path, node); status != Status::Ok)
        return status;
    if (m_faults.full > 0 && m_handset.tree.size() + node.size() >= m_sizeAtStart + m_faults.full)
        return Status::DeviceFull;
    if (!m_faults.forget)
        parent->put(asStored(std::move(node)));
    return Status::Ok;
}

Status TreeAccess::addTree(const QString& parent, const dm::Item& item)
{
    const auto markup = item.data ? dm::tndsIn(*item.data) : Result<xml::Markup>(failure(code::BadMo, {}));
    const auto tops = markup ? mo::fromTnds(*markup) : markup.error();
    if (!tops)
        return Status::BadRequest;
    for (const mo::Node& top : tops->children())
        if (const Status status = add(mo::join(parent, top.name()), top); status != Status::Ok)
            return status;
    return Status::Ok;
}

Status TreeAccess::replace(const QString& path, const mo::Node& leaf)
{
    m_written.append(path);
    mo::Node* node = m_handset.tree.find(path);
    if (!node)
        return Status::NotFound;
    if (!node->isLeaf())
        return Status::NotAllowed;
    if (const Status status = admit(path, leaf); status != Status::Ok)
        return status;
    if (leaf.format != node->format && !(mo::isBinary(leaf.format) && mo::isBinary(node->format)))
        return Status::WrongFormat;
    const bool isPassword = leaf.name() == u"AAuthSecret";
    if (isPassword && m_faults.fixedAccount)
        return Status::AccessDenied;
    if (!m_faults.forget && isPassword)
        m_handset.replacePassword(path, leaf.value);
    else if (!m_faults.forget)
        node->value = asStored(leaf).value;
    return Status::Ok;
}

Status TreeAccess::remove(const QString& path)
{
    m_written.append(path);
    if (!m_handset.tree.find(path))
        return Status::NotFound;
    if (isPermanent(path) || m_faults.refuseDelete)
        return Status::NotAllowed;
    if (!m_faults.forget)
        m_handset.tree.remove(path);
    return Status::Ok;
}

mo::Node TreeAccess::readable(const mo::Node& node) const
{
    mo::Node copy = node;
    if (m_faults.writeOnlyKey)
        node.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
            if (leaf.name() == u"Key")
                copy.find(path)->value.clear();
        });
    return copy;
}

Status TreeAccess::get(const dm::Item& item, std::vector<dm::Item>& results) const
{
    const QString uri = item.target.section('?', 0, 0);
    const QString query = item.target.section('?', 1);
    const mo::Node* node = m_handset.tree.find(mo::pathOfUri(uri));
    if (!node)
        return Status::NotFound;
    if (((m_faults.writeOnlyKey && node->name() == u"Key") || node->name() == u"AAuthSecret") && query.isEmpty())
        return Status::NotAllowed;

    const bool lists = !m_handset.behaviour.plain;
    if (query.isEmpty()) {
        results.push_back(resultFor(uri, *node));
    } else if (query == u"prop=Type" || query == u"prop=Format") {
        const QString type = node->isLeaf() ? "text/plain" : m_faults.noTypes ? QString() : node->identifier();
        results.push_back(resultFor(
            item.target, mo::Node({}, mo::Format::Chr, query == u"prop=Type" ? type : mo::formatName(node->format))));
    } else if (lists && query == u"list=StructData") {
        results.push_back(resultFor(uri, *node));
        readable(*node).forEach(
            [&](const QString& path, const mo::Node& each) { results.push_back(resultFor(path, each)); }, uri);
    } else if (lists && query.startsWith(u"list=TNDS")) {
        mo::Node tops;
        tops.put(readable(*node));
        dm::setTnds(results.emplace_back(dm::Item{.source = uri}), mo::toTnds(tops), m_handset.behaviour.syntax,
                    dm::TndsForm::Cdata);
    } else {
        return Status::Unsupported;
    }
    return Status::Ok;
}

} // namespace mcx::ue
