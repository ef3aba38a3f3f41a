#include "readiness/Procedures.h"

#include "base/Files.h"
#include "base/Toml.h"
#include "base/Wording.h"

namespace mcx {
namespace {

const QString Actions = QStringLiteral("ruleset/rule/actions/");
const QString InGroup = QStringLiteral("list-service/");

const OutlineNode* nodeNamed(const Toml& table, const QString& key, const DocumentType& type, const QString& path)
{
    const OutlineNode* node = type.find(path);
    if (!node)
        table.reject(key, "names no element of " + type.name + ": " + path);
    return node;
}

const OutlineNode* nodeAt(const Toml& table, const QString& key, const DocumentType& type, const QString& parent = {})
{
    return table.has(key) ? nodeNamed(table, key, type, parent + table.text(key)) : nullptr;
}

Result<Toml> readAbilities(const QString& folder)
{
    return Toml::parse(builtIn(":/schemas/" + folder + "/abilities.toml"), "schemas/" + folder + "/abilities.toml");
}

Result<ServiceProcedures> readService(const DocumentType& profile, const DocumentType& initial,
                                      const DocumentType& group)
{
    MCX_TRY(const Toml file, readAbilities(profile.name));
    ServiceProcedures read{};
    read.profile = &profile;
    read.server = nodeAt(file, "server", initial);
    read.groups = nodeAt(file, "groups", profile);
    read.joinedGroups = nodeAt(file, "joined_groups", profile);
    read.mostJoined = nodeAt(file, "most_joined", profile);
    for (const auto& [kind, name] : abilityKindName.entries) {
        const Toml table = file.table(name);
        read.procedures[size_t(kind)] = {
            nodeNamed(table, "permission", profile, Actions + table.requiredText("permission")),
            nodeAt(table, "needs", profile, Actions), nodeAt(table, "group", profile),
            nodeAt(table, "allowed_by", group, InGroup + Actions), nodeAt(table, "user", profile)};
        if (kind == Ability::Kind::OffNetwork) {
            read.offNetworkGroups = nodeAt(table, "groups", profile);
            read.userInfoId = nodeAt(table, "user_info_id", profile);
        }
    }
    const Toml table = file.table("group");
    read.enablers = table.texts("enablers");
    read.medium = nodeAt(table, "medium", group, InGroup + "supported-services/service/group-media/");
    read.join = nodeAt(table, "join", group, InGroup + Actions);
    read.start = nodeAt(table, "start", group, InGroup + Actions);
    read.prearranged = nodeAt(table, "prearranged", group, InGroup);
    read.listenOnly = nodeAt(table, "listen_only", group, InGroup);
    read.send = nodeAt(table, "send", group, InGroup + Actions);
    MCX_CHECK(file.finish());
    return read;
}

Result<Procedures> readProcedures()
{
    MCX_TRY(const Toml file, readAbilities("shared"));
    Procedures read{};
    const Toml initial = file.table("initial");
    MCX_TRY(read.initial, typeNamed(initial.requiredText("type")));
    for (const QString& path : initial.texts("servers"))
        read.servers.push_back(nodeNamed(initial, "servers", *read.initial, path));

    const Toml group = file.table("group");
    MCX_TRY(read.group, typeNamed(group.requiredText("type")));
    read.disabled = nodeAt(group, "disabled", *read.group, InGroup);
    read.temporary = nodeAt(group, "temporary", *read.group, InGroup);
    read.regrouped = nodeAt(group, "regrouped", *read.group, InGroup);
    read.preconfiguredOnly = nodeAt(group, "preconfigured_only", *read.group, InGroup);
    read.showsMembers = nodeAt(group, "shows_members", *read.group, InGroup + Actions);
    for (const QString& path : group.texts("addresses"))
        read.addresses.push_back(nodeNamed(group, "addresses", *read.group, InGroup + path));
    MCX_CHECK(file.finish());

    for (const DocumentType* type : documentTypes())
        if (type->kind == DocumentType::Kind::Profile) {
            MCX_TRY(read.services[indexOf(type->service)], readService(*type, *read.initial, *read.group));
        }
    return read;
}

} // namespace

const Procedures& Procedures::standard()
{
    static const Procedures procedures = [] {
        Result<Procedures> read = readProcedures();
        if (!read)
            qFatal("%s", qPrintable(read.error().toText()));
        return std::move(*read);
    }();
    return procedures;
}

bool isDropped(const Model& model, const OutlineNode& node)
{
    const Row* standard = Table::standard(*node.type).leafRow(node);
    return standard && !standard->isInExt()
           && (!model.mo(*node.type).supported || !model.table(*node.type).leafRow(node));
}

const Field* firstAt(const Document& document, const OutlineNode* node)
{
    return node && !document.fieldsAt(*node).empty() ? document.fieldsAt(*node).front() : nullptr;
}

Finding placed(Finding finding, const Filled& document, const Field* field)
{
    const Field& place = field ? *field : document.document().root();
    finding.path = place.path();
    return finding.in(document.document().file(), place.line());
}

QString labelled(const OutlineNode& node)
{
    return node.label.isEmpty() || wording() != Wording::Shell ? node.shown()
                                                               : inQuotes(translated(node.label)) + ' ' + node.shown();
}

} // namespace mcx
