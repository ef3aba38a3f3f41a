#pragma once

#include "base/Result.h"

#include <QHash>

#include <QSharedDataPointer>
#include <functional>

namespace mcx::mo {

enum class Format { Node, Chr, Int, Bool, Bin, B64, Xml, Date, Time, Float, Null };
constexpr auto formatName = names<Format>({{Format::Node, "node"},
                                           {Format::Chr, "chr"},
                                           {Format::Int, "int"},
                                           {Format::Bool, "bool"},
                                           {Format::Bin, "bin"},
                                           {Format::B64, "b64"},
                                           {Format::Xml, "xml"},
                                           {Format::Date, "date"},
                                           {Format::Time, "time"},
                                           {Format::Float, "float"},
                                           {Format::Null, "null"}});

inline bool isBinary(Format format)
{
    return format == Format::Bin || format == Format::B64;
}

/// A node of a management tree. A nameless node serves as a set of MOs, each a child.
class Node {
public:
    Node() = default;
    explicit Node(QString name, Format kind = Format::Node, QString text = {})
        : format(kind), value(std::move(text)), m_name(std::move(name))
    {}

    Format format = Format::Node;
    QString value; ///< Binary values are held as base64.

    const QString& name() const { return m_name; }
    /// On the root of an MO, its URN.
    QString identifier() const { return m_rare ? m_rare->identifier : QString(); }
    void setIdentifier(const QString& identifier);
    Node renamed(QString name) const;
    bool isLeaf() const { return format != Format::Node; }
    const std::vector<Node>& children() const { return m_children; }

    const Node* child(const QString& name) const;
    Node* child(const QString& name);
    /// The node at a path such as "A/B". The empty path is this node.
    const Node* find(const QString& path) const;
    Node* find(const QString& path);

    // These change the list of children, which ends the life of any reference to one.
    /// Adds a child, or replaces the one with its name.
    Node& put(Node node);
    /// The node at a path, with interior nodes created as far as needed.
    Node& ensure(const QString& path);
    Node& ensureChild(const QString& name);
    bool remove(const QString& path);
    void sortChildren(const std::function<bool(const Node&, const Node&)>& less);

    using Visitor = std::function<void(const QString& path, const Node& node)>;
    /// Visits every descendant, parents first.
    void forEach(const Visitor& visit, const QString& path = {}) const;
    void forEachLeaf(const Visitor& visit, const QString& path = {}) const;
    /// The number of descendants.
    int size() const;
    int leafCount() const;

private:
    /// What few of a tree's nodes have, and so costs the others only a pointer.
    struct Rare : QSharedData {
        QString identifier;
        QHash<QString, size_t> index; ///< Only for a long list whose names are not 1, 2, 3 and so on.
    };

    Rare& rare();
    bool hasIndex() const { return m_rare && !m_rare->index.isEmpty(); }
    void reindex();

    QString m_name;
    std::vector<Node> m_children;
    QSharedDataPointer<Rare> m_rare;
};

QString join(const QString& parent, const QString& name);
QString parentOf(const QString& path);
QString nameOf(const QString& path);
/// Whether `path` is `ancestor` or below it.
bool isWithin(const QString& path, const QString& ancestor);

/// Whether text is a value of the format, in the one form that strict clients accept.
bool fitsFormat(const QString& value, Format format);

} // namespace mcx::mo
