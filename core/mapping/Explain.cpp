#include "mapping/Explain.h"

namespace mcx {
namespace {

class Explainer {
public:
    Explainer(const Filled& document, const Mapped& mapped, const Model& model)
        : m_document(document), m_mapped(mapped), m_model(model), m_mo(model.mo(document.document().type()))
    {
        // A profile may hold a partner's whole initial configuration.
        for (const DocumentType* type : documentTypes())
            for (const OutlineNode& node : type->nodes)
                if (node.secret)
                    m_secretNames.append(node.name);
    }

    std::vector<Explanation> run()
    {
        const Document& document = m_document.document();
        for (const Field& field : document.fields())
            addField(field);

        QHash<QString, const Fault*> faultAt;
        for (const Fault& fault : document.faults())
            if (fault.stray && fault.finding.code != code::DialectOrder && fault.finding.code != code::Schema)
                faultAt.insert(fault.finding.path, &fault);
        for (const Stray& stray : document.strays())
            addStray(stray, faultAt.value(pathOf(*stray.element, stray.attribute)));

        std::ranges::stable_sort(m_rows, {}, [](const Explanation& row) {
            return row.attribute ? row.attribute->nameSpan.begin : row.element->content.begin - 1;
        });
        return std::move(m_rows);
    }

private:
    static QString pathOf(const xml::Element& element, const xml::Attribute* attribute)
    {
        return attribute ? element.path() + "/@" + attribute->name : element.path();
    }

    void addField(const Field& field)
    {
        const OutlineNode& node = *field.node;
        const bool isEmptyElement = field.element->children.empty() && field.origin != Field::Origin::Implied
                                    && xml::trimmed(field.element->text).isEmpty();
        if (!node.valueType() && !isEmptyElement && !m_mo.table->leafRow(node))
            return;
        const QString& reason = m_mo.table->keptOutBecause(node);
        const QString note = !m_mo.supported    ? tr("The device model has no such MO.")
                             : reason.isEmpty() ? tr("The element holds no value.")
                                                : translated(reason);
        const Placement placement = m_mapped.placements.value(&field, {Fate::NotInMo, {}, note});
        m_rows.push_back({field.path(), field.line(), shownValue(node, m_document.value(field)), placement.fate,
                          placement.leaf, placement.note, field.element, field.attribute});
    }

    void addStray(const Stray& stray, const Fault* fault)
    {
        Explanation row{{}, 0, {}, stray.kind == Stray::Kind::Extension ? Fate::Extension : Fate::Unknown};
        row.note =
            fault ? fault->finding.message : tr("An element of a later release or of a vendor. It stays in the file.");
        if (stray.parent->node->opaque) {
            row.fate = Fate::NotInMo;
            row.note = translated(m_mo.table->keptOutBecause(*stray.parent->node));
        }
        if (fault && settle(*fault, m_model).severity == Severity::Error)
            row.fate = Fate::Invalid;
        // A stray beside a secret may be that secret, misspelt.
        const bool masked = std::ranges::any_of(stray.parent->node->children, &OutlineNode::secret);
        if (stray.attribute || stray.isText)
            addValue(row, *stray.element, stray.attribute, masked);
        else
            addSubtree(row, *stray.element, masked);
    }

    void addValue(Explanation row, const xml::Element& element, const xml::Attribute* attribute, bool masked)
    {
        row.path = pathOf(element, attribute);
        row.line = attribute ? attribute->line : element.line;
        row.value = attribute ? attribute->value : xml::trimmed(element.text).toString();
        if (!row.value.isEmpty() && (masked || m_secretNames.contains(element.name, Qt::CaseInsensitive)))
            row.value = MaskedValue;
        row.element = &element;
        row.attribute = attribute;
        m_rows.push_back(std::move(row));
    }

    void addSubtree(const Explanation& row, const xml::Element& element, bool masked)
    {
        for (const xml::Attribute& attribute : element.attributes)
            addValue(row, element, &attribute, masked);
        if (element.children.empty() || !element.text.isEmpty())
            addValue(row, element, nullptr, masked);
        for (const xml::Element* child : element.children)
            addSubtree(row, *child, masked);
    }

    const Filled& m_document;
    const Mapped& m_mapped;
    const Model& m_model;
    const Model::Mo& m_mo;
    QStringList m_secretNames;
    std::vector<Explanation> m_rows;
};

} // namespace

std::vector<Explanation> explain(const Filled& document, const Mapped& mapped, const Model& model)
{
    return Explainer(document, mapped, model).run();
}

} // namespace mcx
