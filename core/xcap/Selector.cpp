#include "xcap/Selector.h"

#include "base/Limits.h"

#include <QRegularExpression>

namespace mcx::xcap {
namespace {

using Prefixes = QMap<QString, QString>;
const QString NcName = QStringLiteral(R"([\p{L}_][\p{L}\p{N}\p{M}._\x{B7}-]*+)");
const QString QName = "(?:" + NcName + ":)?" + NcName;

Finding badSelector(const QString& text, Code code = code::XcapMissing)
{
    return failure(code, tr("The node selector is not understood at %1").arg(inQuotes(text)));
}

/// The query is an XPointer, of which only xmlns() counts (RFC 4825 clause 6.4).
Result<Prefixes> readBindings(const QString& query)
{
    Prefixes prefixes{{"xml", xml::XmlNamespace}};
    QString scheme;
    QString data;
    int depth = 0;
    for (qsizetype i = 0; i < query.size(); ++i) {
        const QChar letter = query[i];
        if (depth > 0 && letter == '^' && i + 1 < query.size()) {
            data += query[++i];
        } else if (letter == ')' && depth == 1) {
            depth = 0;
            const QString prefix = data.section('=', 0, 0).trimmed();
            if (scheme.trimmed() == u"xmlns" && data.contains('=') && prefix != u"xml")
                prefixes.insert(prefix, data.section('=', 1).trimmed());
            scheme.clear();
            data.clear();
        } else if (letter == '(' && depth == 0) {
            depth = 1;
        } else {
            depth += depth > 0 ? int(letter == '(') - int(letter == ')') : 0;
            (depth > 0 ? data : scheme) += letter;
        }
    }
    return depth == 0 ? Result<Prefixes>(prefixes) : badSelector(query, code::BadArgument);
}

Result<Selector::Name> resolveName(const QString& name, const Prefixes& prefixes, const QString& unprefixed)
{
    if (!name.contains(':'))
        return Selector::Name{unprefixed, name == u"*" ? QString() : name};
    const QString prefix = name.section(':', 0, 0);
    if (!prefixes.contains(prefix))
        return failure(code::BadArgument, tr("No xmlns() in the query binds the prefix %1").arg(inQuotes(prefix)));
    return Selector::Name{prefixes[prefix], name.section(':', 1), prefix};
}

} // namespace

std::optional<QString> attributeValue(const QString& literal)
{
    const bool quoted = literal.size() >= 2 && (literal.front() == '"' || literal.front() == '\'')
                        && literal.indexOf(literal.front(), 1) == literal.size() - 1;
    if (!quoted)
        return {};
    const auto source = xml::Source::parse("<a b=" + literal + "/>");
    return source ? std::optional((*source)->root().attributes.front().value) : std::nullopt;
}

const xml::Attribute* findAttribute(const xml::Element& element, const Selector::Name& name)
{
    for (const xml::Attribute& attribute : element.attributes)
        if (attribute.name == name.local && attribute.ns == name.ns)
            return &attribute;
    return nullptr;
}

Result<Selector> Selector::parse(const QString& text, const QString& query, const QString& defaultNamespace)
{
    static const QRegularExpression step("\\G(\\*|" + QName + R"()(?:\[([0-9]++)\])?(?:\[@()" + QName
                                         + R"()=("[^"]*+"|'[^']*+')\])?(?:/(?!\z)|\z))");
    static const QRegularExpression terminal("\\G(?:@(" + QName + R"()|namespace::\*)\z)");
    MCX_TRY(const Prefixes prefixes, readBindings(query));

    Selector selector;
    for (qsizetype at = 0; at < text.size() || selector.steps.empty();) {
        if (const auto end = terminal.match(text, at); end.hasMatch() && !selector.steps.empty()) {
            selector.target = end.hasCaptured(1) ? Target::Attribute : Target::Namespaces;
            MCX_TRY(selector.attribute, resolveName(end.captured(1), prefixes, {}));
            break;
        }
        const auto match = step.match(text, at);
        if (!match.hasMatch() || selector.steps.size() > size_t(limits::XmlDepth))
            return badSelector(text.mid(at));
        Step& added = selector.steps.emplace_back();
        MCX_TRY(added.name, resolveName(match.captured(1), prefixes, defaultNamespace));
        if (match.hasCaptured(2))
            added.position = match.captured(2).toInt(); // Too large a number gives 0, which selects nothing either.
        if (match.hasCaptured(3)) {
            MCX_TRY(const Name name, resolveName(match.captured(3), prefixes, {}));
            const std::optional<QString> value = attributeValue(match.captured(4));
            if (!value)
                return badSelector(match.captured(4));
            added.test = {name, *value};
        }
        at = match.capturedEnd();
    }
    return selector;
}

Selector Selector::in(const QStringList& alike, const QString& used) const
{
    Selector adapted = *this;
    for (Step& step : adapted.steps)
        if (alike.contains(step.name.ns))
            step.name.ns = used;
    return adapted;
}

std::vector<const xml::Element*> Selector::Step::named(const std::vector<const xml::Element*>& children) const
{
    std::vector<const xml::Element*> found;
    for (const xml::Element* child : children)
        if (name.local.isEmpty() || (child->name == name.local && child->ns == name.ns))
            found.push_back(child);
    return found;
}

std::vector<const xml::Element*> Selector::Step::select(const std::vector<const xml::Element*>& children) const
{
    std::vector<const xml::Element*> found = named(children);
    if (position && (*position < 1 || size_t(*position) > found.size()))
        return {};
    if (position)
        found = {found[size_t(*position - 1)]};
    std::erase_if(found, [&](const xml::Element* element) {
        const xml::Attribute* tested = test ? findAttribute(*element, test->first) : nullptr;
        return test && (!tested || tested->value != test->second);
    });
    return found;
}

const xml::Element* Selector::element(const xml::Source& source, size_t stepCount) const
{
    const xml::Element* current = nullptr;
    for (size_t i = 0; i < stepCount; ++i) {
        const auto found = current ? steps[i].select(current->children) : steps[i].select({&source.root()});
        if (found.size() != 1)
            return nullptr;
        current = found.front();
    }
    return current;
}

} // namespace mcx::xcap
