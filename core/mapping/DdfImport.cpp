#include "mapping/DdfImport.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"
#include "mo/Tnds.h"

#include <QFileInfo>

namespace mcx {
namespace {

/// The one type whose MO has most of a node's leaves, if that is enough to tell.
const DocumentType* typeByShape(const mo::Description& node)
{
    constexpr int telling = 2;
    std::multimap<int, const DocumentType*, std::greater<>> ranked;
    for (const DocumentType* type : documentTypes())
        ranked.emplace(likeness(node, *type), type);
    const auto& [best, type] = *ranked.begin();
    return best >= telling && ranked.count(best) == 1 ? type : nullptr;
}

using Recogniser = std::function<const DocumentType*(const mo::Description& node)>;

void findInDdf(const std::vector<mo::Description>& nodes, const QString& parentPath, const QString& file,
               const Recogniser& recognise, DdfImport& out)
{
    for (const mo::Description& node : nodes) {
        const QString parent = node.path.isEmpty() ? parentPath : mo::pathOfUri(node.path);
        if (node.name == u"." || node.name == u"./") {
            findInDdf(node.children, parent, file, recognise, out);
            continue;
        }
        const DocumentType* identified = typeWithMoIdentifier(node.identifier);
        const DocumentType* type = identified ? identified : recognise(node);
        // 3GPP's own files leave the root's name and place to the device.
        const bool unplaced = type && node.name.isEmpty() && node.path.isEmpty() && parent.isEmpty();
        const QString name = !node.name.isEmpty() ? mo::pathOfUri(node.name) : type ? type->name : "1";
        const QString path = unplaced ? Model::standard()->mo(*type).path : mo::join(parent, name);
        if (!type) {
            findInDdf(node.children, path, file, recognise, out);
        } else if (const auto earlier = std::ranges::find(out.mos, type, &MoReport::type); earlier != out.mos.end()) {
            out.findings.push_back(
                failure(code::Tie,
                        tr("%1 is described twice, here and in %2. Import only one").arg(type->name, earlier->file))
                    .in(file, node.line));
        } else {
            compareMo(out.mos.emplace_back(MoReport{type, file, mo::uriOfPath(path)}), node);
            if (!identified)
                out.findings.push_back(
                    Finding{Severity::Advice, code::BadMo,
                            tr("%1 does not have the identifier of a TS 24.483 MO, and was taken for %2")
                                .arg(inQuotes(mo::uriOfPath(path)), type->name)}
                        .in(file, node.line));
        }
    }
}

/// The node that is most like a type's MO. Of several, the highest.
void findLikest(const std::vector<mo::Description>& nodes, const DocumentType& type,
                std::pair<int, const mo::Description*>& best)
{
    for (const mo::Description& node : nodes) {
        if (const int score = likeness(node, type);
            score > best.first && !node.children.empty() && !node.name.endsWith('.'))
            best = {score, &node};
        findLikest(node.children, type, best);
    }
}

/// A DDF states no units. One with the names of Release 14 may well have that release's units too.
Findings unitWarning(const MoReport& report)
{
    const Table& older = Model::builtIn("release-14")->table(*report.type);
    QStringList doubtful;
    for (const LeafReport& leaf : report.leaves)
        if (const Layout* same = older.layout().at(leaf.row->path);
            same && !leaf.found.isEmpty() && older.row(same->rows.front()).unit != leaf.row->unit)
            doubtful.append(leaf.row->path.back().name);
    if (doubtful.isEmpty()
        || std::ranges::all_of(report.leaves, [](const LeafReport& leaf) { return leaf.row->isLeaf(); }))
        return {};
    return {warning(code::OldLayout, tr("%1 has names of Release 14, in which these had another unit: %2. Ask the "
                                        "maker, and set `unit` in the model if it differs")
                                         .arg(report.type->name, doubtful.join(", ")))
                .in(report.file)};
}

QString modelRows(const MoReport& report)
{
    const QString head = "\n[[row]]\nmo = " + Toml::literal(report.type->name) + '\n';
    QString text;
    for (const LeafReport& leaf : report.leaves) {
        const QString named = pathText(leaf.row->path);
        const bool written = !leaf.found.isEmpty() && !leaf.readOnly;
        text += head + "leaf = " + Toml::literal(named) + '\n';
        if (written && leaf.found != named)
            text += "path = " + Toml::literal(leaf.found) + '\n';
        // Where 0.1.0 had another format, its imports said nothing and meant that one.
        if (written
            && (leaf.format != leaf.row->format
                || Table::standard(*report.type).layout().at(leaf.row->path)->hasRetiredFormat))
            text += "format = " + Toml::literal(mo::formatName(leaf.format)) + '\n';
        text += written ? "evidence = \"ddf\"\n" : "drop = true\n";
        for (const QString& candidate : leaf.candidates)
            text += "# If this is the leaf, write it in place of drop: path = " + Toml::literal(candidate) + '\n';
    }
    for (const QString& path : report.fixed)
        text += head + "keep = " + Toml::literal(path) + '\n';
    return text;
}

QByteArray modelText(const std::vector<MoReport>& mos)
{
    QStringList names;
    QStringList files;
    QString uris;
    QString rows;
    for (const MoReport& report : mos) {
        names.append(Toml::literal(report.type->name));
        files.append(QFileInfo(report.file).fileName());
        uris += report.type->name + " = " + Toml::literal(report.uri) + '\n';
        rows += modelRows(report);
    }
    files.removeDuplicates();
    return ("format = " + num(Model::Format) + "\ndescription = " + Toml::literal("Imported from " + files.join(", "))
            + "\nmos = [" + names.join(", ") + "]\n\n[uri]\n" + uris + rows)
        .toUtf8();
}

mo::Description describeLayout(const Layout& layout, const Table& table)
{
    mo::Description node{layout.segment.isRunTime ? QString() : layout.segment.name, layout.format};
    node.repeats = layout.segment.isRunTime;
    if (layout.isLeaf()) {
        const OutlineNode& source = *table.row(layout.rows.front()).node;
        node.title = source.label;
    }
    for (const Layout& child : layout.children)
        if (!child.retired)
            node.children.push_back(describeLayout(child, table));
    return node;
}

} // namespace

Result<DdfImport> importDdf(const QStringList& files, const DocumentType* named)
{
    DdfImport out;
    for (const QString& file : files) {
        MCX_TRY(const QByteArray bytes, readFile(file, limits::XmlFileBytes));
        MCX_TRY(const auto tops, mo::readDdf(bytes).in(file));
        const auto before = std::pair(out.mos.size(), out.findings.size());
        std::pair<int, const mo::Description*> likest{-1, nullptr};
        if (named)
            findLikest(tops, *named, likest);
        findInDdf(
            tops, {}, file,
            [&](const mo::Description& node) {
                return !named ? typeByShape(node) : &node == likest.second ? named : nullptr;
            },
            out);
        if (before == std::pair(out.mos.size(), out.findings.size()))
            out.findings.push_back(
                warning(code::BadMo,
                        tr("This DDF holds no MCS object: no node has the identifier or the leaves of a TS 24.483 MO"))
                    .in(file));
    }
    if (out.mos.empty() || any(out.findings, Severity::Error))
        return out;
    std::ranges::sort(out.mos, {}, [](const MoReport& report) { return report.type->index; });
    for (const MoReport& report : out.mos)
        append(out.findings, unitWarning(report));
    out.model = modelText(out.mos);
    MCX_CHECK(Model::parse(out.model, files.front()));
    return out;
}

QByteArray exportDdf(const Model& model)
{
    std::vector<mo::Description> tops;
    for (const DocumentType* type : documentTypes()) {
        const Model::Mo& mo = model.mo(*type);
        if (!mo.supported)
            continue;
        mo::Description& top = tops.emplace_back(describeLayout(mo.table->layout(), *mo.table));
        top.name = mo::nameOf(mo.path);
        top.path = mo::uriOfPath(mo::parentOf(mo.path));
        top.identifier = type->moIdentifier;
        top.title = type->title;
    }
    return mo::writeDdf(tops);
}

} // namespace mcx
