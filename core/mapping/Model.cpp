#include "mapping/Model.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"
#include "mo/Tnds.h"

#include <QFileInfo>

namespace mcx {
namespace {

const QString DefaultRoot = QStringLiteral("./MCS");
const QString BuiltInFolder = QStringLiteral(":/mo-mapping/models");

QString pathSetting(const Toml& table, const QString& key, const QString& fallback)
{
    static const QRegularExpression forbidden(R"((^|/)\.+(/|$)|[?\s])");
    const QString path = mo::pathOfUri(table.text(key, fallback));
    if (path.contains(forbidden))
        table.reject(key, tr("must be a URI in the management tree, such as ./MCS"));
    return path;
}

int boundedSetting(const Toml& table, const QString& key, int fallback, int most)
{
    const qint64 value = table.integer(key).value_or(fallback);
    if (value < 1 || value > most)
        table.reject(key, tr("must be from 1 to %1").arg(most));
    return int(std::clamp<qint64>(value, 1, most));
}

dm::Options readDmOptions(const Toml& table)
{
    const dm::Options plain;
    return {.auth = table.choice("auth", dm::schemeName, plain.auth),
            .listing = table.choice("list", dm::listingName, plain.listing),
            .tnds = table.choice("tnds", dm::tndsFormName, plain.tnds),
            .atomic = table.flag("atomic"),
            .largeObjects = table.flag("large_objects", plain.largeObjects),
            .locate = table.flag("locate"),
            .maxCommands = boundedSetting(table, "max_commands", plain.maxCommands, 10'000),
            .accounts = pathSetting(table, "accounts", plain.accounts)};
}

bool hasSecretWithin(const Layout& layout, int levels)
{
    return layout.secret || (levels > 0 && std::ranges::any_of(layout.children, [&](const Layout& child) {
                                 return hasSecretWithin(child, levels - 1);
                             }));
}

Result<> applyRow(Table& table, const Toml& row)
{
    const Evidence evidence = row.choice("evidence", evidenceName, Evidence::Model);
    const auto format =
        row.has("format") ? std::optional(row.choice("format", mo::formatName, mo::Format::Chr)) : std::nullopt;
    if (row.has("keep"))
        return table.reserve(row.text("keep"));
    if (row.flag("drop"))
        return table.drop(row.text("leaf"));
    const auto unit = row.has("unit") ? std::optional(row.choice("unit", unitName, Unit::Seconds)) : std::nullopt;
    if (!row.has("xml"))
        return table.change({row.text("leaf"), row.text("path"), format, unit, evidence});

    Row added;
    added.node = table.type().find(row.text("xml"));
    if (!added.node)
        return failure(code::BadSetting,
                       tr("%1 is not a path in a %2 document").arg(inQuotes(row.text("xml")), table.type().name));
    added.conversion = row.choice("conversion", conversionName, Conversion::Text);
    if (added.conversion == Conversion::None)
        return failure(code::BadSetting, tr("Write `drop = true` to keep a leaf out"));
    added.format = format.value_or(added.isList() ? mo::Format::Node : mo::Format::Chr);
    added.unit = unit;
    added.evidence = evidence;
    return table.add(std::move(added), row.text("path"));
}

} // namespace

Model::Model(const QString& root)
{
    for (const DocumentType* type : documentTypes())
        m_mos.push_back({std::shared_ptr<const Table>(std::shared_ptr<void>(), &Table::standard(*type)),
                         mo::join(root, type->name)});
}

const ModelPtr& Model::standard()
{
    static const auto* const model = new ModelPtr(new Model(mo::pathOfUri(DefaultRoot)));
    return *model;
}

QStringList Model::builtInNames()
{
    QStringList names;
    for (const QString& file : filesBelow(BuiltInFolder, ".toml"))
        names.append(QFileInfo(file).completeBaseName());
    return names;
}

ModelPtr Model::builtIn(const QString& name)
{
    if (name.isEmpty() || name.compare("default", Qt::CaseInsensitive) == 0)
        return standard();
    static const auto* const models = [] {
        auto* all = new QHash<QString, ModelPtr>;
        for (const QString& each : builtInNames()) {
            const QString file = BuiltInFolder + '/' + each + ".toml";
            const auto model = parse(mcx::builtIn(file), file);
            if (!model)
                qFatal("%s", qPrintable(model.error().toText()));
            all->insert(each, *model);
        }
        return all;
    }();
    return models->value(name.toLower());
}

Result<ModelPtr> Model::load(const QString& file)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::SettingsFileBytes));
    return parse(bytes, file);
}

Result<ModelPtr> Model::parse(const QByteArray& bytes, const QString& file)
{
    MCX_TRY(const Toml toml, Toml::parse(bytes, file));
    MCX_CHECK(toml.checkFormat(tr("device model"), Format));
    std::shared_ptr<Model> model(new Model(pathSetting(toml, "root", DefaultRoot)));
    model->name = QFileInfo(file).completeBaseName();
    model->text = bytes;
    toml.text("name");
    model->description = toml.text("description");
    model->dm = readDmOptions(toml.table("dm"));
    model->obexCommand = toml.table("serial").text("obex_command", model->obexCommand);
    model->baudRate = boundedSetting(toml.table("serial"), "baud_rate", model->baudRate, 12'000'000);

    const QStringList supported = toml.texts("mos");
    for (const QString& name : supported)
        MCX_CHECK(typeNamed(name).in(file));
    for (const DocumentType* type : documentTypes()) {
        Mo& mo = model->m_mos[size_t(type->index)];
        mo.supported = !toml.has("mos") || supported.contains(type->name, Qt::CaseInsensitive);
        mo.path = pathSetting(toml.table("uri"), type->name, mo.path);
    }
    for (const Mo& a : model->m_mos)
        for (const Mo& b : model->m_mos)
            if (&a != &b && a.supported && b.supported && mo::isWithin(a.path, b.path))
                toml.reject("uri", tr("puts %1 inside %2").arg(a.table->type().name, b.table->type().name));

    // A push deletes what is not ours in an MO's lists, and would take the UE's account with it.
    for (const Mo& mo : model->m_mos)
        for (const QString& own : {QString("DevInfo"), QString("DevDetail"), QString("DMAcc"), model->dm.accounts})
            if (mo.supported && (mo::isWithin(mo.path, own) || mo::isWithin(own, mo.path))
                && !mo::isWithin(mo::parentOf(mo.path), own + "/Ext"))
                toml.reject(toml.has("uri") ? "uri" : "root",
                            tr("puts %1 inside %2").arg(mo.table->type().name, mo::uriOfPath(own)));

    const ModelPtr base = builtIn(toml.text("base"));
    if (!base)
        toml.reject("base", tr("must be one of: %1").arg(builtInNames().join(", ")));
    for (const DocumentType* type : documentTypes())
        model->m_mos[size_t(type->index)].table = (base ? base : standard())->mo(*type).table;

    std::map<int, std::shared_ptr<Table>> changed;
    const auto tableOf = [&](const DocumentType& type) -> Table& {
        auto& table = changed[type.index];
        return *(table = table ? table : std::make_shared<Table>(model->table(type)));
    };
    if (!toml.flag("later_leaves", true))
        for (const DocumentType* type : documentTypes())
            tableOf(*type).dropLater();
    for (const Toml& row : toml.tables("row")) {
        MCX_TRY(const DocumentType* type, typeNamed(row.text("mo")).in(file, row.line()));
        MCX_CHECK(applyRow(tableOf(*type), row).in(file, row.line()));
    }
    MCX_CHECK(toml.finish());
    for (const auto& [index, table] : changed) {
        MCX_CHECK(table->finish().in(file));
        model->m_mos[size_t(index)].table = table;
    }
    return ModelPtr(model);
}

const Layout* Model::layoutAt(const QString& path) const
{
    const DocumentType* type = findType(path.section('/', 0, 0));
    return type ? table(*type).layout().find(path.section('/', 1)) : nullptr;
}

QString Model::shownValue(const QString& path, const QString& value) const
{
    const Layout* layout = layoutAt(path);
    // A leaf that we do not know, close to a secret, may be that secret where another model has put it.
    const Layout* known = layout;
    for (QString above = path; !known && above.contains('/');)
        known = layoutAt(above = mo::parentOf(above));
    constexpr int close = 2;
    return known && hasSecretWithin(*known, layout ? 0 : close) && !value.isEmpty() ? MaskedValue : value;
}

} // namespace mcx
