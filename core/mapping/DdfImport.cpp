#include "mapping/DdfImport.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"
#include "mapping/LeafMatch.h"
#include "mo/Ddf.h"
#include "mo/Tnds.h"

#include <QFileInfo>

namespace mcx {
namespace {

struct TheirLeaves {
    std::vector<MoPath> paths;
    std::vector<const mo::Description*> nodes;
    std::vector<size_t> optionalDepth; ///< The depth of each leaf's nearest optional node, itself included, or 0.
    QStringList fixed;

    void collect(const mo::Description& parent, const MoPath& parentPath, size_t optional)
    {
        const bool hasList = std::ranges::any_of(parent.children, [](const auto& each) { return each.name.isEmpty(); });
        for (const mo::Description& node : parent.children) {
            MoPath path = parentPath;
            path.push_back({node.name, node.name.isEmpty()});
            if (hasList && !node.name.isEmpty())
                fixed.append(pathText(path));
            const size_t depth = node.required ? optional : path.size();
            if (node.format == mo::Format::Node) {
                collect(node, path, depth);
            } else {
                paths.push_back(path);
                nodes.push_back(&node);
                optionalDepth.push_back(depth);
            }
        }
    }
};

QString prefixText(const MoPath& path, size_t depth)
{
    return pathText({path.begin(), path.begin() + qsizetype(depth)});
}

/// A mandatory leaf matters if we would create the optional node that it lies in.
QStringList unfilledLeaves(const TheirLeaves& theirs, const std::vector<LeafMatch>& matches)
{
    QSet<QString> written{pathText({})};
    for (const LeafMatch& match : matches)
        for (size_t depth = 1; match.theirs && depth <= theirs.paths[*match.theirs].size(); ++depth)
            written.insert(prefixText(theirs.paths[*match.theirs], depth));
    QStringList unfilled;
    for (size_t i = 0; i < theirs.paths.size(); ++i)
        if (!written.contains(pathText(theirs.paths[i]))
            && written.contains(prefixText(theirs.paths[i], theirs.optionalDepth[i])))
            unfilled.append(pathText(theirs.paths[i]));
    return unfilled;
}

void compareMo(MoReport& report, const mo::Description& root)
{
    std::vector<MoPath> ours;
    std::vector<mo::Format> formats;
    for (const Row& row : Table::standard(*report.type).rows())
        if (row.isLeaf() && std::ranges::count(report.leaves, pathText(row.path), &LeafReport::leaf) == 0) {
            ours.push_back(row.path);
            formats.push_back(row.format);
            report.leaves.push_back({pathText(row.path)});
        }
    TheirLeaves theirs;
    theirs.collect(root, {}, 0);

    const std::vector<LeafMatch> matches = matchLeaves(ours, theirs.paths);
    for (size_t i = 0; i < ours.size(); ++i) {
        LeafReport& leaf = report.leaves[i];
        for (const size_t candidate : matches[i].candidates)
            leaf.candidates.append(pathText(theirs.paths[candidate]));
        if (!matches[i].theirs)
            continue;
        const MoPath& path = theirs.paths[*matches[i].theirs];
        leaf.found = modelPath(ours[i], path);
        leaf.moved = prefixText(path, path.size() - 1) != prefixText(ours[i], ours[i].size() - 1);
        leaf.renamed = path.back().name != ours[i].back().name;
        if (const mo::Format format = theirs.nodes[*matches[i].theirs]->format; format != formats[i])
            leaf.retyped = format;
    }
    report.unfilled = unfilledLeaves(theirs, matches);
    report.fixed = theirs.fixed;
}

void findInDdf(const std::vector<mo::Description>& nodes, const QString& parentPath, const QString& file,
               DdfImport& out)
{
    for (const mo::Description& node : nodes) {
        const auto type = std::ranges::find_if(documentTypes(), [&](const DocumentType* each) {
            return each->moIdentifier.compare(node.identifier, Qt::CaseInsensitive) == 0;
        });
        const bool isMo = type != documentTypes().end();
        const QString parent = node.path.isEmpty() ? parentPath : mo::pathOfUri(node.path);
        // 3GPP's own files leave the root's name and place to the device.
        const bool unplaced = isMo && node.name.isEmpty() && node.path.isEmpty() && parent.isEmpty();
        const QString path = unplaced ? Model::standard()->mo(**type).path
                                      : mo::join(parent, !node.name.isEmpty() ? node.name
                                                         : isMo               ? (*type)->name
                                                                              : "1");
        if (!isMo) {
            findInDdf(node.children, path, file, out);
        } else if (const auto earlier = std::ranges::find(out.mos, *type, &MoReport::type); earlier != out.mos.end()) {
            out.findings.push_back(
                failure(code::Tie,
                        tr("%1 is described twice, here and in %2. Import only one").arg((*type)->name, earlier->file))
                    .in(file, node.line));
        } else {
            compareMo(out.mos.emplace_back(MoReport{*type, file, mo::uriOfPath(path)}), node);
        }
    }
}

QString modelRows(const MoReport& report)
{
    const QString head = "\n[[row]]\nmo = " + Toml::literal(report.type->name) + '\n';
    QString text;
    for (const LeafReport& leaf : report.leaves) {
        text += head + "leaf = " + Toml::literal(leaf.leaf) + '\n';
        if (leaf.moved || leaf.renamed)
            text += "path = " + Toml::literal(leaf.found) + '\n';
        if (leaf.retyped)
            text += "format = " + Toml::literal(mo::formatName(*leaf.retyped)) + '\n';
        text += leaf.found.isEmpty() ? "drop = true\n" : "evidence = \"ddf\"\n";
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

QStringList LeafReport::verdicts() const
{
    if (found.isEmpty())
        return {"absent"};
    QStringList words;
    for (const auto& [holds, word] :
         {std::pair(moved, "moved"), {renamed, "renamed"}, {retyped.has_value(), "retyped"}})
        if (holds)
            words.append(word);
    return words.isEmpty() ? QStringList{"same"} : words;
}

QString LeafReport::detail() const
{
    if (!candidates.isEmpty())
        return tr("(ambiguous, so not guessed: %1)").arg(candidates.join(tr(" or ")));
    return ((moved || renamed ? "-> " + found : QString())
            + (retyped ? " (" + mo::formatName(*retyped) + ')' : QString()))
        .trimmed();
}

Result<DdfImport> importDdf(const QStringList& files)
{
    DdfImport out;
    for (const QString& file : files) {
        MCX_TRY(const QByteArray bytes, readFile(file, limits::XmlFileBytes));
        MCX_TRY(const auto tops, mo::readDdf(bytes).in(file));
        const auto before = std::pair(out.mos.size(), out.findings.size());
        findInDdf(tops, {}, file, out);
        if (before == std::pair(out.mos.size(), out.findings.size()))
            out.findings.push_back(
                warning(code::BadMo, tr("This DDF holds no MCS object: no node has the identifier of a TS 24.483 MO"))
                    .in(file));
    }
    if (out.mos.empty() || any(out.findings, Severity::Error))
        return out;
    std::ranges::sort(out.mos, {}, [](const MoReport& report) { return report.type->index; });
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
