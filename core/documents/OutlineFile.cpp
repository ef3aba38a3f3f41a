#include "base/DataTable.h"
#include "base/Files.h"
#include "documents/TypeFiles.h"

namespace mcx {
namespace {

constexpr auto roleName = names<Role>({
    {Role::Title, "title"},
    {Role::Domain, "domain"},
    {Role::UeId, "ue-id"},
    {Role::InstanceId, "instance-id"},
    {Role::IssuedTo, "issued-to"},
    {Role::ImeiRange, "imei-range"},
    {Role::Tac, "tac"},
    {Role::Snr, "snr"},
    {Role::SnrRange, "snr-range"},
    {Role::LowSnr, "low-snr"},
    {Role::HighSnr, "high-snr"},
    {Role::DefaultUser, "default-user"},
    {Role::DefaultIndex, "default-index"},
    {Role::Xui, "xui"},
    {Role::Alias, "alias"},
    {Role::ProfileIndex, "profile-index"},
    {Role::PreSelected, "pre-selected"},
    {Role::Enabled, "enabled"},
    {Role::OwnId, "own-id"},
    {Role::Group, "group"},
    {Role::User, "user"},
    {Role::GroupId, "group-id"},
    {Role::Member, "member"},
    {Role::MemberKind, "member-kind"},
    {Role::ServiceId, "service-id"},
    {Role::Rule, "rule"},
    {Role::Conditions, "conditions"},
    {Role::Identity, "identity"},
    {Role::One, "one"},
    {Role::Many, "many"},
    {Role::Except, "except"},
    {Role::IsMember, "is-member"},
    {Role::Validity, "validity"},
    {Role::From, "from"},
    {Role::Until, "until"},
    {Role::Area, "area"},
    {Role::Polygon, "polygon"},
    {Role::Arc, "arc"},
    {Role::ShortestAlias, "shortest-alias"},
});

enum OutlineColumn { NameColumn, CountColumn, SectionColumn, OptionsColumn, LabelColumn, HelpColumn };

struct OutlineRow {
    QString file;
    DataRow cells;
    std::vector<OutlineRow> children{};

    QString name() const { return cells[NameColumn].trimmed(); }
    Finding fault(const QString& why) const
    {
        return failure(code::BadSetting, name() + ": " + why).in(file, cells.line);
    }
};

std::vector<OutlineRow> nestedRows(const QString& file)
{
    std::vector<OutlineRow> top;
    for (const DataRow& row : dataRows(builtIn(file))) {
        std::vector<OutlineRow>* level = &top;
        for (QStringView name = row.cells.front(); name.startsWith(u"  ") && !level->empty(); name = name.mid(2))
            level = &level->back().children;
        level->push_back({file, row});
    }
    return top;
}

class OutlineBuilder {
public:
    explicit OutlineBuilder(DocumentType& type) : m_type(type) {}

    Result<> build(const QString& rootName)
    {
        static const auto shared = [] {
            std::vector<OutlineRow> rows;
            for (const QString& file : filesBelow(":/schemas/shared", ".outline.tsv"))
                std::ranges::move(nestedRows(file), std::back_inserter(rows));
            return rows;
        }();
        const auto own = nestedRows(":/schemas/" + m_type.name + "/outline.tsv");
        for (const auto* rows : {&shared, &own})
            for (const OutlineRow& row : *rows)
                if (row.name().startsWith('='))
                    m_blocks.insert(row.name().mid(1), &row);

        OutlineNode& root = m_type.nodes.emplace_back();
        root.type = &m_type;
        root.ns = m_type.prefixes.value({});
        root.key = root.name = rootName;
        root.required = true;
        root.declaration = documentSchemas().globalElement(root.ns, rootName);
        if (!root.declaration)
            return failure(code::BadSetting, "The XSD does not declare " + rootName).in(m_type.name);
        MCX_CHECK(addRows(root, own));
        addBookkeeping(root);
        return {};
    }

private:
    OutlineNode& addNode(OutlineNode& parent, const QString& ns, const QString& name, bool isAttribute)
    {
        OutlineNode& node = m_type.nodes.emplace_back();
        node.id = int(m_type.nodes.size()) - 1;
        node.type = &m_type;
        node.ns = ns;
        node.name = name;
        node.isAttribute = isAttribute;
        node.key = isAttribute ? '@' + name : name;
        node.path = parent.path.isEmpty() ? node.key : parent.path + '/' + node.key;
        node.parent = &parent;
        node.section = parent.section;
        node.hidden = parent.hidden;
        node.offNetwork = parent.offNetwork;
        parent.children.push_back(&node);
        parent.childByKey.insert(node.key, &node);
        return node;
    }

    Result<> addRows(OutlineNode& parent, const std::vector<OutlineRow>& rows)
    {
        for (const OutlineRow& row : rows)
            if (!row.name().startsWith('='))
                MCX_CHECK(addRow(parent, row));
        return {};
    }

    Result<> addRow(OutlineNode& parent, const OutlineRow& row)
    {
        const bool isAttribute = row.name().startsWith('@');
        const QString qualified = row.name().mid(isAttribute ? 1 : 0);
        const QString prefix = qualified.section(':', 0, -2);
        const QString ns = prefix == u"xml" ? xml::XmlNamespace
                           : isAttribute    ? QString()
                                            : m_type.prefixes.value(prefix);
        if (parent.child((isAttribute ? "@" : "") + qualified.section(':', -1)))
            return row.fault("is listed twice");
        OutlineNode& node = addNode(parent, ns, qualified.section(':', -1), isAttribute);

        const QString count = row.cells[CountColumn];
        if (!QStringList{"1", "0..1", "1..n", "0..n"}.contains(count))
            return row.fault("has no valid count");
        node.required = count.startsWith('1');
        node.repeats = count.endsWith('n');
        if (!row.cells[SectionColumn].isEmpty())
            node.section = row.cells[SectionColumn];
        node.label = row.cells[LabelColumn];
        node.help = row.cells[HelpColumn];
        if (!declare(node))
            return row.fault("is not declared here by the XSD");

        std::vector<const OutlineRow*> blocks;
        for (const QString& option : row.cells[OptionsColumn].split(' ', Qt::SkipEmptyParts))
            if (!applyOption(node, option.section('=', 0, 0), option.section('=', 1), blocks))
                return row.fault("has an unknown option, block or role: " + option);
        for (const OutlineRow* block : blocks)
            MCX_CHECK(addRows(node, block->children));
        MCX_CHECK(addRows(node, row.children));
        addBookkeeping(node);
        return {};
    }

    bool applyOption(OutlineNode& node, const QString& key, const QString& value,
                     std::vector<const OutlineRow*>& blocks) const
    {
        static const QHash<QString, bool OutlineNode::*> flags{
            {"hidden", &OutlineNode::hidden},         {"secret", &OutlineNode::secret},
            {"critical", &OutlineNode::critical},     {"off-network", &OutlineNode::offNetwork},
            {"alternates", &OutlineNode::alternates}, {"opaque", &OutlineNode::opaque}};
        if (flags.contains(key))
            node.*flags[key] = true;
        else if (key == u"unit")
            node.unit = value;
        else if (key == u"default")
            node.defaultValue = value;
        else if (key == u"serial")
            node.serialPrefix = value;
        else if (key == u"role" && roleName.parse(value))
            node.role = *roleName.parse(value);
        else if (key == u"use" && m_blocks.contains(value))
            blocks.push_back(m_blocks[value]);
        else
            return false;
        return true;
    }

    static bool declare(OutlineNode& node)
    {
        const xml::Declaration& parent = *node.parent->declaration;
        for (const auto& child : node.isAttribute ? parent.attributes : parent.children)
            if (child.declaration->name == node.name && child.declaration->ns == node.ns) {
                node.declaration = child.declaration;
                node.ranks.push_back(child.rank);
            }
        if (!node.isAttribute) {
            std::ranges::copy(wildcardRanks(parent, node.ns), std::back_inserter(node.ranks));
            if (!node.declaration && !node.ranks.empty())
                node.declaration = documentSchemas().globalElement(node.ns, node.name);
        }
        return node.declaration != nullptr;
    }

    /// The optional index and xml:lang attributes, which nearly every element may have, need no rows.
    void addBookkeeping(OutlineNode& node)
    {
        for (const auto& attribute : node.declaration->attributes) {
            const xml::Declaration& declared = *attribute.declaration;
            if ((declared.name == u"index" || declared.name == u"lang") && !node.child('@' + declared.name)) {
                OutlineNode& added = addNode(node, declared.ns, declared.name, true);
                added.declaration = &declared;
                added.hidden = true;
            }
        }
    }

    DocumentType& m_type;
    QHash<QString, const OutlineRow*> m_blocks;
};

} // namespace

Result<> readOutline(DocumentType& type, const QString& rootName)
{
    return OutlineBuilder(type).build(rootName);
}

} // namespace mcx
