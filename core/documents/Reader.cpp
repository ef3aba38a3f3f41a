#include "documents/Reader.h"

#include "documents/Values.h"

namespace mcx {
namespace {

using Mend = Repair::Kind;

struct RootMatch {
    const DocumentType* type;
    const OutlineNode* node;
};

Result<RootMatch> recognise(const xml::Element& root)
{
    QStringList expected;
    for (const DocumentType* type : documentTypes()) {
        const QString ns = type->namespaceVariants.value(root.ns, root.ns);
        if (root.name.compare(type->root().name, Qt::CaseInsensitive) == 0) {
            if (ns == type->root().ns)
                return RootMatch{type, &type->root()};
            expected.append(type->root().ns);
        }
        for (const auto& other : type->otherRoots)
            if (other.name == root.name && other.ns == ns)
                return RootMatch{type, other.node};
    }
    const QString ns = root.ns.isEmpty() ? tr("no namespace") : tr("the namespace %1").arg(inQuotes(root.ns));
    QString message =
        tr("The root element <%1> in %2 is not that of a TS 24.484 or TS 24.481 document").arg(root.name, ns);
    if (!expected.isEmpty())
        message += ". " + tr("Its namespace should be %1").arg(expected.join(tr(" or ")));
    Finding error = failure(code::UnknownRoot, message).in({}, root.line);
    error.path = root.path();
    return error;
}

const OutlineNode* spelledOtherwise(const OutlineNode& parent, const QString& name, bool isAttribute)
{
    for (const OutlineNode* child : parent.children)
        if (child->isAttribute == isAttribute
            && (child->dialects.spellings.contains(name) || child->name.compare(name, Qt::CaseInsensitive) == 0))
            return child;
    return nullptr;
}

/// Whether a list entry could be made up around this one descendant, without inventing anything else that it needs.
bool canImply(const OutlineNode& from, const OutlineNode& target)
{
    for (const OutlineNode* below = &target; below->parent != &from; below = below->parent) {
        const auto needed = [&](const OutlineNode* each) {
            return each != below && each->required && !each->serialPrefix;
        };
        // An exception with a <many> made up around it would grant to everyone else.
        if (below->parent->role == Role::Many)
            return false;
        if (below->parent->repeats && std::ranges::any_of(below->parent->children, needed))
            return false;
    }
    return true;
}

bool repeatsChild(const Field& field, const xml::Element& element)
{
    return std::ranges::any_of(
        field.children, [&](const Field* each) { return !each->attribute && each->element->name == element.name; });
}

QString pathsOf(const std::vector<const OutlineNode*>& nodes)
{
    constexpr size_t most = 4;
    QStringList paths;
    for (size_t i = 0; i < std::min(nodes.size(), most); ++i)
        paths.append(nodes[i]->path);
    return paths.join(tr(" or ")) + (nodes.size() > most ? ", ..." : "");
}

class FieldReader {
public:
    explicit FieldReader(const DocumentType& type) : m_type(type) { m_reading.type = &type; }

    Reading read(const xml::Element& root, const OutlineNode& node)
    {
        Field& top = m_reading.fields.emplace_back(Field{&m_type.root(), &root});
        Field* field = &top;
        if (node.parent) {
            top.origin = Field::Origin::Implied;
            field = &add(top, node, root);
        }
        if (node.parent || root.name != node.name)
            warn(*field, code::DialectRoot,
                 tr("The root element should be <%1>; <%2> was read as <%3>")
                     .arg(m_type.root().name, root.name, node.name))
                .mendedBy(node.parent ? Mend::WrapRoot : Mend::Rename, &root);
        else
            checkNamespace(*field, root);
        readContent(*field, root);

        // Moved elements come last, so that they join the parents that the document does have.
        for (size_t i = 0; i < m_moves.size(); ++i) // NOLINT(modernize-loop-convert): a moved element may add more
            readMoved(Move(m_moves[i]));
        return std::move(m_reading);
    }

private:
    struct Move {
        Field* from;
        const xml::Element* element;
        const OutlineNode* to;
    };

    Field& add(Field& parent, const OutlineNode& node, const xml::Element& element)
    {
        Field& field = m_reading.fields.emplace_back(Field{&node, &element, nullptr, &parent});
        parent.children.push_back(&field);
        return field;
    }

    Fault& warn(const Field& field, Code code, QString message)
    {
        m_reading.thinFaults();
        return m_reading.faults.emplace_back(Fault::at(field, Severity::Warning, code, std::move(message)));
    }

    Fault& report(const Stray& stray, Severity severity, Code code, QString message)
    {
        m_reading.strays.push_back(stray);
        m_reading.thinFaults();
        return m_reading.faults.emplace_back(
            Fault::at(*stray.parent, *stray.element, stray.attribute, severity, code, std::move(message)));
    }

    bool isOwnNamespace(const QString& ns) const
    {
        return ns.isEmpty() || m_type.namespaceVariants.contains(ns) || std::ranges::count(m_type.prefixes, ns) > 0;
    }

    void checkNamespace(const Field& field, const xml::Element& element)
    {
        // A wrong default namespace is one fault, not one for each element that inherits it.
        const bool inherited = field.parent && element.parent && element.parent->ns == element.ns
                               && field.parent->node->ns == field.node->ns;
        if (element.ns == field.node->ns || inherited)
            return;
        Fault& fault = warn(field, code::WrongNamespace,
                            tr("<%1> belongs in the namespace %2, not %3; it was read as if it were there")
                                .arg(element.name, field.node->ns, inQuotes(element.ns)));
        fault.mendedBy(Mend::Rename, &element).finding.allowed = field.node->ns;
    }

    void setValue(Field& field, const QString& written)
    {
        Normalised normal = normalise(*field.node, written);
        field.value = std::move(normal.value);
        if (hasPlaceholder(field.value)) {
            field.slot = int(m_reading.placeholders.size());
            m_reading.placeholders.push_back(&field);
        }
        // The spaces may be part of a password, so `fix` does not take them out of the file.
        if (normal.isDialect && field.node->secret)
            warn(field, code::DialectValue,
                 tr("%1 begins or ends with white space, which DM clients drop, so the UE gets it without")
                     .arg(field.node->shown()));
        else if (normal.isDialect)
            warn(field, code::DialectValue,
                 tr("%1 is written %2 and was read as %3")
                     .arg(field.node->shown(), inQuotes(shownValue(*field.node, written)),
                          inQuotes(shownValue(*field.node, field.value))))
                .mendedBy(Mend::SetValue, nullptr, field.value);
    }

    void readContent(Field& field, const xml::Element& element)
    {
        field.children.reserve(field.children.size() + element.attributes.size() + element.children.size());
        for (const xml::Attribute& attribute : element.attributes)
            readAttribute(field, element, attribute);

        const bool hasText = !xml::trimmed(element.text).isEmpty();
        Field* current = &field;
        int wrappers = 0;
        for (const xml::Element* child : element.children) {
            if (field.node->opaque) {
                m_reading.strays.push_back({Stray::Kind::Extension, &field, child});
                continue;
            }
            if (field.node->dialects.runsOn && repeatsChild(*current, *child)) {
                current = &add(*field.parent, *field.node, element);
                warn(*current, code::DialectWrapper,
                     tr("Each <%1> needs a <%2> of its own around it, and was read so").arg(child->name, element.name))
                    .mendedBy(Mend::Split, child);
            }
            if (!field.node->dialects.wrappers.contains(child->name) || field.node->child(child->name)
                || !isOwnNamespace(child->ns) || (hasText && field.node->valueType())) {
                readElement(*current, *child);
                continue;
            }
            if (wrappers++ > 0)
                current = &add(*field.parent, *field.node, element);
            warn(*current, code::DialectWrapper,
                 tr("<%1> needs no <%2> inside it; that element's content was read as its own")
                     .arg(element.name, child->name))
                .mendedBy(Mend::Unwrap, child);
            readContent(*current, *child);
        }

        if (field.node->valueType() && wrappers == 0)
            setValue(field, element.text);
        else if (hasText)
            readBareText(field, element);
    }

    void readBareText(Field& field, const xml::Element& element)
    {
        const auto& children = field.node->children;
        const auto bare =
            std::ranges::find_if(children, [](const OutlineNode* each) { return each->dialects.bareText; });
        if (bare == children.end()) {
            // <Pre-selected-indication>false</…> says one thing by its text and the opposite by being there.
            Fault& fault = report({Stray::Kind::Unknown, &field, &element, nullptr, true}, Severity::Error,
                                  code::UnexpectedText, tr("<%1> should hold no text of its own").arg(element.name));
            fault.concerns = {field.node};
            if (children.empty())
                fault.spoils = {&field};
            return;
        }
        Field& child = add(field, **bare, element);
        child.origin = Field::Origin::BareText;
        setValue(child, xml::trimmed(element.text).toString());
        warn(child, code::DialectWrapper,
             tr("The text of <%1> belongs in a <%2> inside it, and was read so").arg(element.name, child.node->name))
            .mendedBy(Mend::WrapText);
    }

    void readAttribute(Field& parent, const xml::Element& element, const xml::Attribute& attribute)
    {
        const OutlineNode* node = parent.node->child('@' + attribute.name);
        const bool plain = attribute.ns.isEmpty() || isOwnNamespace(attribute.ns);
        if (!node && plain)
            node = spelledOtherwise(*parent.node, attribute.name, true);
        if (!node || (node->ns != attribute.ns && !(plain && node->ns.isEmpty()))) {
            readStrayAttribute({Stray::Kind::Unknown, &parent, &element, &attribute}, plain);
            return;
        }
        Field& field = add(parent, *node, element);
        field.attribute = &attribute;
        setValue(field, attribute.value);
        if (node->name != attribute.name || node->ns != attribute.ns)
            warn(field, code::DialectName,
                 tr("The attribute %1 should be written %2, with no prefix, and was read so")
                     .arg(attribute.name, node->name))
                .mendedBy(Mend::Rename);
    }

    void readStrayAttribute(Stray stray, bool plain)
    {
        const QString& name = stray.attribute->name;
        const OutlineNode& parent = *stray.parent->node;
        QStringList known;
        std::vector<const OutlineNode*> below;
        for (const OutlineNode* child : parent.children) {
            if (child->isAttribute && !child->hidden)
                known.append(child->name);
            if (const OutlineNode* inner = child->child('@' + name); inner && !inner->hidden)
                below.push_back(inner);
        }
        if (const QString meant = plain ? closestWord(name, known) : QString(); !meant.isEmpty()) {
            report(stray, Severity::Warning, code::Misspelt,
                   tr("The attribute %1 is not known and is ignored; did you mean `%2`?").arg(name, meant));
        } else if (plain && !below.empty()) {
            report(
                stray, Severity::Error, code::Misplaced,
                tr("The attribute %1 does not belong on <%2>. Its place is %3").arg(name, parent.name, pathsOf(below)))
                .concerns = below;
        } else {
            stray.kind = Stray::Kind::Extension;
            m_reading.strays.push_back(stray);
        }
    }

    Field& bind(Field& parent, const OutlineNode& node, const xml::Element& element)
    {
        // Several anyExt are one bag of extensions, in which a setting can be a duplicate.
        const Field* bag = node.isAnyExt() ? parent.child(&node) : nullptr;
        Field& field = bag ? const_cast<Field&>(*bag) : add(parent, node, element);
        if (element.name != node.name && !node.dialects.synonyms.contains(element.name))
            warn(field, code::DialectName,
                 tr("<%1> should be written <%2>, and was read so").arg(element.name, node.name))
                .mendedBy(Mend::Rename, &element);
        else
            checkNamespace(field, element);
        readContent(field, element);
        return field;
    }

    void readElement(Field& parent, const xml::Element& element)
    {
        const OutlineNode* node = parent.node->child(element.name);
        if (node && (node->ns == element.ns || isOwnNamespace(element.ns))) {
            bind(parent, *node, element);
        } else if (!isOwnNamespace(element.ns)) {
            readForeign({Stray::Kind::Extension, &parent, &element}, node);
        } else if (element.name == u"anyExt") {
            for (const xml::Element* child : element.children)
                readExtension(parent, *child, parent);
            for (const xml::Attribute& attribute : element.attributes)
                m_reading.strays.push_back({Stray::Kind::Extension, &parent, &element, &attribute});
            if (!xml::trimmed(element.text).isEmpty())
                m_reading.strays.push_back({Stray::Kind::Extension, &parent, &element, nullptr, true});
        } else if (m_type.leavesOut(element.name)) {
            keepUntyped(parent, element);
        } else if (const OutlineNode* meant = spelledOtherwise(*parent.node, element.name, false)) {
            bind(parent, *meant, element);
        } else if (const OutlineNode* to = parent.node->movedChildren.value(element.name)) {
            m_moves.push_back({&parent, &element, to});
        } else if (parent.node->isAnyExt()) {
            readExtension(parent, element, *parent.parent);
        } else if (!readMisplaced(parent, element, parent) && !reportMisspelling(parent, element, *parent.node)) {
            report({Stray::Kind::Unknown, &parent, &element}, Severity::Warning, code::UnknownName,
                   tr("<%1> is not an element of this type of document, and is ignored").arg(element.name));
        }
    }

    void readForeign(const Stray& stray, const OutlineNode* namesake)
    {
        if (!namesake) {
            m_reading.strays.push_back(stray);
            return;
        }
        report(
            stray, Severity::Advice, code::ForeignNamespace,
            tr("<%1> has a standard name but is in the namespace %2, so it is an extension and does not reach the UE. "
               "The standard element is in %3")
                .arg(stray.element->name, inQuotes(stray.element->ns), namesake->ns));
    }

    /// An element in a standard's namespace that the outline does not have.
    void keepUntyped(const Field& parent, const xml::Element& element)
    {
        const Stray stray{Stray::Kind::Extension, &parent, &element};
        if (m_type.unusedElements.contains(element.name))
            m_reading.strays.push_back(stray);
        else
            report(stray, Severity::Advice, code::LaterRelease,
                   (m_type.laterElements.contains(element.name)
                        ? tr("<%1> is only in the schemas of Release 19. It stays in the file, but will not reach the "
                             "handset")
                        : tr("<%1> is not an element up to Release 18. It stays in the file, but will not reach the "
                             "handset"))
                       .arg(element.name));
    }

    /// An element in an anyExt of `owner`, where later releases may put any name.
    void readExtension(Field& parent, const xml::Element& element, Field& owner)
    {
        const OutlineNode* outside = owner.node->child(element.name);
        if (!isOwnNamespace(element.ns)) {
            m_reading.strays.push_back({Stray::Kind::Extension, &parent, &element});
        } else if (outside && !outside->isAnyExt()) {
            m_moves.push_back({&owner, &element, outside});
        } else if (m_type.leavesOut(element.name)
                   || !(readMisplaced(parent, element, owner) || reportMisspelling(parent, element, *owner.node))) {
            keepUntyped(parent, element);
        }
    }

    bool reportMisspelling(const Field& parent, const xml::Element& element, const OutlineNode& among)
    {
        QStringList known;
        for (const OutlineNode* node : {&among, among.child("anyExt")})
            for (const OutlineNode* child : node ? node->children : std::vector<OutlineNode*>())
                if (!child->isAttribute)
                    known.append(child->name);
        const QString meant = closestWord(element.name, known);
        if (meant.isEmpty())
            return false;
        report({Stray::Kind::Unknown, &parent, &element}, Severity::Warning, code::Misspelt,
               tr("<%1> is not known and is ignored; did you mean `%2`?").arg(element.name, meant))
            .finding.allowed = meant;
        return true;
    }

    /// Gives false if the name is none of the standard's. The element is moved if it has one place below `owner`.
    bool readMisplaced(const Field& parent, const xml::Element& element, Field& owner)
    {
        std::vector<const OutlineNode*> anywhere;
        std::vector<const OutlineNode*> below;
        for (const OutlineNode& node : m_type.nodes)
            if (node.key == element.name && !node.hidden && node.parent) {
                anywhere.push_back(&node);
                if (&node != owner.node && node.isWithin(*owner.node) && canImply(*owner.node, node))
                    below.push_back(&node);
            }
        const auto inAnyExt = [&](const OutlineNode* node) {
            return node->path.mid(owner.node->path.size()).contains(u"anyExt");
        };
        if (!std::ranges::all_of(below, inAnyExt))
            std::erase_if(below, inAnyExt);

        if (below.size() == 1) {
            m_moves.push_back({&owner, &element, below.front()});
        } else if (!anywhere.empty()) {
            const auto& places = below.empty() ? anywhere : below;
            Fault& fault =
                report({Stray::Kind::Unknown, &parent, &element}, Severity::Error, code::Misplaced,
                       tr("<%1> does not belong in <%2>, and what it means there is not clear. Its place is %3")
                           .arg(element.name, element.parent->name, pathsOf(places)));
            fault.concerns = places;
            fault.finding.allowed = pathsOf(places);
        }
        return !anywhere.empty();
    }

    void readMoved(const Move& move)
    {
        Field* parent = move.from;
        while (!move.to->parent->isWithin(*parent->node))
            parent = parent->parent;
        const Address route = extended({{parent->node}}, *move.to->parent);
        for (size_t i = 1; i < route.size(); ++i) {
            const OutlineNode& node = *route[i].node;
            // A list entry that the document has means something of its own, so the element gets a new one.
            const auto found = std::ranges::find_if(parent->children, [&](const Field* each) {
                return each->node == &node && (!node.repeats || each->origin == Field::Origin::Implied);
            });
            const bool exists = found != parent->children.end();
            parent = exists ? const_cast<Field*>(*found) : &add(*parent, node, *move.element->parent);
            if (!exists)
                parent->origin = Field::Origin::Implied;
        }
        Field& field = bind(*parent, *move.to, *move.element);
        field.origin = Field::Origin::Moved;
        warn(field, code::DialectPlace,
             tr("<%1> belongs at %2, and was read as if it were there").arg(move.element->name, move.to->path))
            .mendedBy(Mend::Move);
    }

    const DocumentType& m_type;
    Reading m_reading;
    std::vector<Move> m_moves;
};

} // namespace

void Reading::thinFaults()
{
    constexpr size_t mostWithErrors = 2 * limits::DocumentFindings;
    if (faults.size() <= thinned)
        return;
    const size_t before = faults.size();
    faults.erase(std::remove_if(faults.begin() + qsizetype(thinned), faults.end(),
                                [](const Fault& each) { return each.finding.severity != Severity::Error; }),
                 faults.end());
    if (faults.size() > mostWithErrors) {
        faults.erase(faults.begin() + mostWithErrors, faults.end());
        lostErrors = true;
    }
    unlisted += qint64(before - faults.size());
    thinned = faults.size();
}

Result<Reading> readFields(const xml::Source& source)
{
    MCX_TRY(const RootMatch match, recognise(source.root()));
    return FieldReader(*match.type).read(source.root(), *match.node);
}

} // namespace mcx
