#include "documents/TypeFiles.h"

#include "base/Files.h"
#include "base/Toml.h"

namespace mcx {
namespace {

using RuleKind = Rule::Kind;
constexpr auto ruleKindName = names<RuleKind>({
    {RuleKind::Range, "range"},
    {RuleKind::Pattern, "pattern"},
    {RuleKind::OneOf, "one-of"},
    {RuleKind::Uri, "uri"},
    {RuleKind::Filled, "filled"},
    {RuleKind::Domain, "domain"},
    {RuleKind::KnownDomain, "known-domain"},
    {RuleKind::Duration, "duration"},
    {RuleKind::NotBelow, "not-below"},
    {RuleKind::NotAbove, "not-above"},
    {RuleKind::AnyOf, "any-of"},
    {RuleKind::AtMostOne, "at-most-one"},
    {RuleKind::MaxCount, "max-count"},
    {RuleKind::Unique, "unique"},
    {RuleKind::ListedIn, "listed-in"},
    {RuleKind::Required, "required"},
    {RuleKind::Single, "single"},
    {RuleKind::Typed, "typed"},
    {RuleKind::RequestAuid, "request-auid"},
    {RuleKind::RequestXui, "request-xui"},
    {RuleKind::ProfileExists, "profile-exists"},
    {RuleKind::ProfileIndexExists, "profile-index-exists"},
    {RuleKind::OnePreSelected, "one-pre-selected"},
});
constexpr auto emptyName = names<Rule::Empty>(
    {{Rule::Empty::Error, "error"}, {Rule::Empty::Warning, "warning"}, {Rule::Empty::Allowed, "allowed"}});
constexpr auto typeKindName = names<DocumentType::Kind>({{DocumentType::Kind::Ue, "ue"},
                                                         {DocumentType::Kind::Profile, "profile"},
                                                         {DocumentType::Kind::Service, "service"},
                                                         {DocumentType::Kind::Group, "group"}});

/// A shared file serves several types, so its patterns need not all match in each.
enum class Scope { Own, Shared };

Result<Toml> builtInToml(const QString& path)
{
    return Toml::parse(builtIn(":/schemas/" + path), "schemas/" + path);
}

std::vector<OutlineNode*> nodesAt(DocumentType& type, const Toml& table, const QString& key, Scope scope)
{
    std::vector<OutlineNode*> nodes;
    for (const QString& pattern : table.texts(key)) {
        const auto selected = select(type.nodes.front(), pattern);
        if (selected.empty() && scope == Scope::Own)
            table.reject(key, "matches nothing: " + pattern);
        for (OutlineNode* node : selected)
            if (std::ranges::find(nodes, node) == nodes.end())
                nodes.push_back(node);
    }
    return nodes;
}

QRegularExpression wholeValuePattern(const Toml& table)
{
    QRegularExpression pattern(QRegularExpression::anchoredPattern(table.text("pattern")));
    if (!pattern.isValid())
        table.reject("pattern", pattern.errorString());
    return pattern;
}

void readRule(DocumentType& type, const Toml& table, Scope scope)
{
    Rule& rule = type.rules.emplace_back();
    rule.id = table.requiredText("id");
    rule.kind = table.choice("kind", ruleKindName, RuleKind::Typed);
    rule.severity = table.choice("severity", severityName, Severity::Error);
    rule.clause = table.text("clause");
    rule.phrase = table.text("phrase");
    rule.allowed = table.text("allowed");
    rule.when = table.text("when").split('/', Qt::SkipEmptyParts);
    rule.is = table.texts("is");
    rule.min = table.integer("min");
    rule.max = table.integer("max");
    if (table.has("pattern"))
        rule.pattern = wholeValuePattern(table);
    rule.values = table.texts("values");
    rule.otherwise = table.text("otherwise");
    rule.empty = table.choice("empty", emptyName, Rule::Empty::Error);
    rule.children = table.texts("children");
    if (rule.kind == RuleKind::ListedIn)
        std::ranges::copy(nodesAt(type, table, "other", scope), std::back_inserter(rule.list));
    else
        rule.other = table.text("other").split('/', Qt::SkipEmptyParts);

    for (OutlineNode* node : nodesAt(type, table, "at", scope)) {
        node->rules.push_back(&rule);
        rule.targets.push_back(node);
    }
}

Result<> readRules(DocumentType& type, const QString& path, Scope scope)
{
    MCX_TRY(const Toml file, builtInToml(path));
    for (const Toml& table : file.tables("rule"))
        readRule(type, table, scope);
    return file.finish();
}

void readDialects(DocumentType& type, const Toml& file, Scope scope)
{
    for (const Toml& table : file.tables("other-root")) {
        const OutlineNode* node = type.find(table.text("as"));
        if (!node || (node->parent && node->parent->parent))
            table.reject("as", "is not a child of the root");
        type.otherRoots.push_back({table.requiredText("namespace"), table.requiredText("name"), node});
    }
    for (const Toml& table : file.tables("spelling")) {
        const QStringList spellings = table.texts("names");
        const QStringList synonyms = table.flag("standard") ? spellings : QStringList();
        for (OutlineNode* node : nodesAt(type, table, "at", scope)) {
            node->dialects.spellings += spellings;
            node->dialects.synonyms += synonyms;
        }
    }
    for (const Toml& table : file.tables("wrapper")) {
        const QString name = table.requiredText("name");
        for (OutlineNode* node : nodesAt(type, table, "at", scope))
            node->dialects.wrappers.append(name);
    }
    for (const Toml& table : file.tables("bare-text"))
        for (OutlineNode* node : nodesAt(type, table, "at", scope))
            node->dialects.bareText = true;
    for (const Toml& table : file.tables("run-on"))
        for (OutlineNode* node : nodesAt(type, table, "at", scope))
            node->dialects.runsOn = true;
    for (const Toml& table : file.tables("rewrite")) {
        const Dialects::Rewrite rewrite{wholeValuePattern(table), table.requiredText("replacement")};
        for (OutlineNode* node : nodesAt(type, table, "at", scope))
            node->dialects.rewrites.push_back(rewrite);
    }
    for (const Toml& table : file.tables("move")) {
        const QString from = table.requiredText("from");
        const auto parents = select(type.nodes.front(), from.section('/', 0, -2));
        const OutlineNode* to = type.find(table.requiredText("to"));
        if (!to || parents.empty())
            table.reject("from", "or \"to\" is not in the outline");
        for (OutlineNode* parent : parents)
            parent->movedChildren.insert(from.section('/', -1), to);
    }
}

} // namespace

Result<std::unique_ptr<DocumentType>> readType(const QString& name)
{
    MCX_TRY(const Toml file, builtInToml(name + "/type.toml"));
    auto type = std::make_unique<DocumentType>();
    type->name = name;
    type->title = file.requiredText("title");
    type->service = file.choice("service", serviceName, Service::Mcs);
    type->kind = file.choice("kind", typeKindName, DocumentType::Kind::Ue);
    type->auid = file.requiredText("auid");
    type->mediaType = file.requiredText("media-type");
    type->xcapPaths = file.texts("xcap-paths");
    type->xcapReadNames = file.texts("xcap-read-names");
    type->xcapMaster = file.text("xcap-master");
    type->moIdentifier = file.requiredText("mo-identifier");
    type->otherMoIdentifiers = file.texts("other-mo-identifiers");
    for (const QString& element : file.texts("later"))
        type->laterElements.insert(element);
    for (const QString& element : file.texts("unused"))
        type->unusedElements.insert(element);

    type->prefixes.insert({}, file.requiredText("namespace"));
    const Toml prefixes = file.table("prefixes");
    for (const QString& prefix : prefixes.keys())
        type->prefixes.insert(prefix, prefixes.text(prefix));
    const Toml variants = file.table("namespace-variants");
    for (const QString& variant : variants.keys())
        type->namespaceVariants.insert(variant, variants.text(variant));

    MCX_CHECK(readOutline(*type, file.requiredText("root")));
    for (const QString& shared : file.texts("shared-rules"))
        MCX_CHECK(readRules(*type, "shared/" + shared + ".rules.toml", Scope::Shared));
    MCX_CHECK(readRules(*type, name + "/rules.toml", Scope::Own));

    MCX_TRY(const Toml sharedDialects, builtInToml("shared/dialects.toml"));
    readDialects(*type, sharedDialects, Scope::Shared);
    readDialects(*type, file, Scope::Own);
    MCX_CHECK(file.finish());
    return type;
}

} // namespace mcx
