#include "mo/Node.h"

#include <algorithm>

namespace mcx::mo {
namespace {

constexpr size_t LongList = 24;

/// 0 unless the name is a number as we write them.
size_t numberIn(const QString& name)
{
    size_t number = 0;
    for (const QChar digit : name) {
        if (digit < '0' || digit > '9' || name.size() > 9 || name.front() == '0')
            return 0;
        number = number * 10 + size_t(digit.unicode() - '0');
    }
    return number;
}

} // namespace

Node::Rare& Node::rare()
{
    if (!m_rare)
        m_rare.reset(new Rare);
    return *m_rare;
}

void Node::setIdentifier(const QString& identifier)
{
    if (m_rare.constData() || !identifier.isEmpty())
        rare().identifier = identifier;
}

Node Node::renamed(QString name) const
{
    Node copy = *this;
    copy.m_name = std::move(name);
    return copy;
}

const Node* Node::child(const QString& name) const
{
    if (hasIndex()) {
        const auto found = m_rare->index.constFind(name);
        return found == m_rare->index.cend() ? nullptr : &m_children[*found];
    }
    if (m_children.size() > LongList) {
        const size_t index = numberIn(name) - 1;
        return index < m_children.size() ? &m_children[index] : nullptr;
    }
    const auto found = std::ranges::find(m_children, name, &Node::m_name);
    return found == m_children.end() ? nullptr : &*found;
}

Node* Node::child(const QString& name)
{
    return const_cast<Node*>(std::as_const(*this).child(name));
}

const Node* Node::find(const QString& path) const
{
    const Node* node = this;
    for (const QString& name : path.split('/', Qt::SkipEmptyParts))
        node = node ? node->child(name) : nullptr;
    return node;
}

Node* Node::find(const QString& path)
{
    return const_cast<Node*>(std::as_const(*this).find(path));
}

Node& Node::put(Node node)
{
    if (Node* existing = child(node.m_name))
        return *existing = std::move(node);
    m_children.push_back(std::move(node));
    if (hasIndex())
        rare().index.insert(m_children.back().m_name, m_children.size() - 1);
    else if (m_children.size() == LongList + 1
             || (m_children.size() > LongList && numberIn(m_children.back().m_name) != m_children.size()))
        reindex();
    return m_children.back();
}

Node& Node::ensure(const QString& path)
{
    Node* node = this;
    for (const QString& name : path.split('/', Qt::SkipEmptyParts))
        node = &node->ensureChild(name);
    return *node;
}

Node& Node::ensureChild(const QString& name)
{
    Node* existing = child(name);
    return existing ? *existing : put(Node(name));
}

bool Node::remove(const QString& path)
{
    Node* parent = find(parentOf(path));
    const Node* node = parent ? parent->child(nameOf(path)) : nullptr;
    if (!node)
        return false;
    parent->m_children.erase(parent->m_children.begin() + (node - parent->m_children.data()));
    parent->reindex();
    return true;
}

void Node::sortChildren(const std::function<bool(const Node&, const Node&)>& less)
{
    if (std::ranges::is_sorted(m_children, less))
        return;
    std::ranges::stable_sort(m_children, less);
    reindex();
}

void Node::forEach(const Visitor& visit, const QString& path) const
{
    for (const Node& node : m_children) {
        const QString childPath = join(path, node.m_name);
        visit(childPath, node);
        node.forEach(visit, childPath);
    }
}

void Node::forEachLeaf(const Visitor& visit, const QString& path) const
{
    forEach(
        [&](const QString& nodePath, const Node& node) {
            if (node.isLeaf())
                visit(nodePath, node);
        },
        path);
}

int Node::size() const
{
    int count = int(m_children.size());
    for (const Node& node : m_children)
        count += node.size();
    return count;
}

int Node::leafCount() const
{
    int count = 0;
    for (const Node& node : m_children)
        count += node.isLeaf() ? 1 : node.leafCount();
    return count;
}

void Node::reindex()
{
    if (hasIndex())
        rare().index.clear();
    const auto isAtItsNumber = [&](const Node& each) {
        return numberIn(each.m_name) == size_t(&each - m_children.data()) + 1;
    };
    if (m_children.size() > LongList && !std::ranges::all_of(m_children, isAtItsNumber))
        for (size_t i = 0; i < m_children.size(); ++i)
            rare().index.insert(m_children[i].m_name, i);
}

QString join(const QString& parent, const QString& name)
{
    return parent.isEmpty() ? name : name.isEmpty() ? parent : parent + '/' + name;
}

QString parentOf(const QString& path)
{
    return path.left(std::max<qsizetype>(path.lastIndexOf('/'), 0));
}

QString nameOf(const QString& path)
{
    return path.mid(path.lastIndexOf('/') + 1);
}

bool isWithin(const QString& path, const QString& ancestor)
{
    return ancestor.isEmpty()
           || (path.startsWith(ancestor) && (path.size() == ancestor.size() || path[ancestor.size()] == '/'));
}

bool fitsFormat(const QString& value, Format format)
{
    bool fits = true;
    switch (format) {
    case Format::Int: value.toInt(&fits); return fits && value == value.trimmed();
    case Format::Float: value.toDouble(&fits); return fits;
    case Format::Bool: return value == u"true" || value == u"false";
    case Format::Bin:
    case Format::B64:
        return bool(QByteArray::fromBase64Encoding(value.toLatin1(), QByteArray::AbortOnBase64DecodingErrors));
    case Format::Node:
    case Format::Null: return value.isEmpty();
    default: return true;
    }
}

} // namespace mcx::mo
