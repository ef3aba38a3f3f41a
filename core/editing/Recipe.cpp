#include "editing/Recipe.h"

#include "base/DataTable.h"
#include "base/Files.h"
#include "documents/Values.h"
#include "readiness/Procedures.h"

namespace mcx {
namespace {

enum RecipeColumn { TypeColumn, WhenColumn, PathColumn, ValueColumn };

Result<Address> addressAt(const DocumentType& type, const DataRow& row)
{
    Address address;
    const OutlineNode* node = &type.root();
    for (const QString& step : row[PathColumn].split('/')) {
        node = node->child(step.section('[', 0, 0));
        if (!node)
            return failure(code::BadSetting, "Not an element of " + type.name + ": " + step).in("setup.tsv", row.line);
        address.push_back({node, std::max(0, step.section('[', 1).remove(']').toInt() - 1)});
    }
    return address;
}

Result<QString> valueOf(const DataRow& row, const QHash<QString, QString>& values)
{
    static const QRegularExpression variable(R"(\$\{(\w+)\})");
    QString value = row[ValueColumn];
    const QRegularExpressionMatch match = variable.match(value);
    if (!match.hasMatch())
        return value;
    if (values.value(match.captured(1)).isEmpty())
        return cannotChange(
            tr("The workspace has no initial configuration with its servers, or names no domain. Add these first"));
    return value.replace(match.capturedStart(), match.capturedLength(), values.value(match.captured(1)));
}

/// A step other than "new" changes nothing that the document has.
Result<Changes> changesFor(const Document& document, const QString& step, const Recipe& recipe)
{
    static const std::vector<DataRow> rows = dataRows(builtIn(":/schemas/shared/setup.tsv"));
    Changes changes;
    for (const DataRow& row : rows) {
        const QStringList when = row[WhenColumn].split(' ');
        const bool isForType = row[TypeColumn].startsWith('*') ? document.type().name.endsWith(row[TypeColumn].mid(1))
                                                               : document.type().name == row[TypeColumn];
        if (!isForType || when.front() != step
            || (when.size() > 1 && std::ranges::count(recipe.services, when.back(), serviceName) == 0))
            continue;
        std::vector<Address> addresses;
        for (const Field& field : document.fields())
            if ('=' + field.value == row[PathColumn])
                addresses.push_back(addressOf(field));
        if (!row[PathColumn].startsWith('=')) {
            MCX_TRY(addresses.emplace_back(), addressAt(document.type(), row));
        }
        for (const Address& address : addresses) {
            if (step != u"new" && fieldAt(document.root(), address))
                continue;
            MCX_TRY(const QString value, valueOf(row, recipe.values));
            value.isEmpty() ? changes.add(address) : changes.set(address, value);
        }
    }
    return changes;
}

bool everyoneHas(const Fleet& fleet, const QString& name)
{
    return fleet.columns().contains(name) && std::ranges::all_of(fleet.devices(), [&](const Device& device) {
               return fleet.isSpare(device) || !fleet.cell(device, name).isEmpty();
           });
}

/// As the first template of a profile has it.
QString patternOf(const WorkspaceDraft& draft, Service service, Role role)
{
    for (const DocumentPtr& profile : draft.documents(DocumentType::Kind::Profile))
        if (const Field* field = profile->first(role); profile->type().service == service && field && field->slot >= 0)
            return field->value;
    return "{{user}}";
}

} // namespace

Recipe Recipe::of(const WorkspaceDraft& draft, const Services& services)
{
    Recipe recipe{services, {}};
    QHash<QString, QString>& values = recipe.values;
    values["domain"] = draft.folder().domains.value(0);
    values["organisation"] = draft.folder().name;
    values["name"] = everyoneHas(draft.fleet(), column::Name) ? "{{name}}" : "{{user}}";
    values["role"] = everyoneHas(draft.fleet(), column::Role) ? "{{role}}" : "member";
    for (const Service service : UserServices) {
        values[serviceName(service) + "_id"] = patternOf(draft, service, Role::OwnId);
        values[serviceName(service) + "_xui"] = patternOf(draft, service, Role::Xui);
    }
    const Procedures& all = Procedures::standard();
    const QStringList servers{"authorize", "token", "gms", "cms", "kms"};
    for (const DocumentPtr& document : draft.documents(DocumentType::Kind::Ue))
        for (qsizetype i = 0; &document->type() == all.initial && i < servers.size(); ++i)
            if (const Field* field = firstAt(*document, all.servers[size_t(i)]); field && !values.contains(servers[i]))
                values[servers[i]] = field->value;
    return recipe;
}

Result<> Recipe::create(WorkspaceDraft& draft, const QString& file, const DocumentType& type) const
{
    Recipe own = *this;
    const QString service = serviceName(type.service == Service::Mcs ? Service::Mcptt : type.service);
    own.values["id"] = values[service + "_id"];
    own.values["xui"] = values[service + "_xui"];
    const bool hasContact = values.contains("contact");
    own.values["contact_usage"] = hasContact ? "UsePreConfigured" : "LocallyDetermined";
    own.values["contact"] = values.value("contact", own.values["id"]);
    own.values["contact_name"] = hasContact ? values["contact"].section(':', 1).section('@', 0, 0) : values["name"];
    MCX_CHECK(draft.create(file, type.starter()));
    MCX_TRY(const Changes changes, changesFor(*draft.document(file), "new", own));
    return draft.change(file, changes);
}

Result<> Recipe::addOffNetwork(WorkspaceDraft& draft, const QString& file) const
{
    MCX_TRY(const Changes changes, changesFor(*draft.document(file), "off-network", *this));
    return draft.change(file, changes);
}

Result<> checkName(const QString& name)
{
    if (name.trimmed().isEmpty() || name != name.simplified() || !xml::isLegalText(name) || name.contains(u"{{"))
        return failure(
            code::BadArgument,
            tr("%1 cannot be a name. Write it on one line, with single spaces and no {{").arg(inQuotes(name)));
    return {};
}

} // namespace mcx
