#include "mapping/Convert.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "documents/Identity.h"
#include "mapping/Retired.h"
#include "mapping/ToDocuments.h"
#include "mo/Listing.h"

#include <QThreadPool>

namespace mcx {
namespace {

/// A TNDS file is not mapped, so one that was made for another model would pass for this one's.
Findings otherModelWarning(const mo::Node& mos, const Model& model)
{
    QString foreign;
    mos.forEachLeaf([&](const QString& path, const mo::Node&) {
        const Layout* standard = Model::standard()->layoutAt(path);
        if (foreign.isEmpty() && standard && !standard->retired && !model.layoutAt(path))
            foreign = path;
    });
    if (foreign.isEmpty())
        return {};
    return {warning(
        code::BadMo,
        tr("This file was not made for the device model %1, which has no %2. TNDS is taken as it is, and not converted")
            .arg(model.name, foreign))};
}

Result<> readInput(const QString& file, const Model& model, std::vector<Filled>& documents, Mapped& ready)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::XmlFileBytes));
    const bool isWbxml = mo::syntaxOf(bytes) == mo::Syntax::Wbxml;
    const auto document = isWbxml ? Result<DocumentPtr>() : Document::parse(bytes, file);
    if (!isWbxml && (document || document.error().path != u"/MgmtTree")) {
        MCX_TRY(DocumentPtr loaded, document);
        documents.emplace_back(std::move(loaded));
        return {};
    }

    MCX_TRY(const mo::Node tree, mo::readTnds(bytes).in(file));
    Findings findings;
    const mo::Node mos = findMos(tree, model, findings);
    if (mos.children().empty())
        return failure(code::BadMo, tr("This TNDS file holds no MCS object")).in(file);
    for (const mo::Node& mo : mos.children()) {
        if (ready.mos.child(mo.name()))
            return failure(code::Tie, tr("%1 is a second %2 MO").arg(file, mo.name())).in(file);
        ready.mos.put(mo);
    }
    append(findings, oldLayoutWarning(mos, model, tr("They are read through the table of retired paths")));
    append(findings, otherModelWarning(mos, model));
    for (const Finding& finding : findings)
        ready.findings.push_back(finding.in(file));
    return {};
}

/// The profiles that an initial configuration names as the default, if someone else's stand beside them.
std::vector<const Document*> guestsAmong(const std::vector<Filled>& documents)
{
    std::vector<const Document*> guests;
    bool hasOthers = false;
    for (const Filled& profile : documents) {
        const QString owner = profile.value(Role::Xui);
        const auto namesOwner = [&](const Filled& ue) { return sameIdentity(ue.value(Role::DefaultUser), owner); };
        if (!owner.isEmpty() && std::ranges::any_of(documents, namesOwner))
            guests.push_back(&profile.document());
        else
            hasOthers = hasOthers || profile.document().type().kind == DocumentType::Kind::Profile;
    }
    return hasOthers ? guests : std::vector<const Document*>();
}

/// `mos`, with each MO in the old layout brought to the current one where `other` has that.
mo::Node inLayoutOf(const mo::Node& other, const Model& otherModel, const mo::Node& mos, const Model& model)
{
    mo::Node comparable = mos;
    for (const DocumentType* type : documentTypes())
        if (other.child(type->name) && hasOldLayout(mos, *type, model) && !hasOldLayout(other, *type, otherModel))
            comparable.put(inCurrentLayout(*mos.child(type->name), model.table(*type)));
    return comparable;
}

bool hasSecretLeaf(const mo::Node& node, const Layout& layout)
{
    return (layout.secret && !node.value.isEmpty()) || std::ranges::any_of(node.children(), [&](const mo::Node& child) {
               const Layout* below = layout.child(child.name());
               return below && hasSecretLeaf(child, *below);
           });
}

} // namespace

Mapped convertFiles(const QStringList& files, const Model& model, MapOptions options)
{
    std::vector<Filled> documents;
    Mapped ready;
    for (const QString& file : files)
        if (const Result<> read = readInput(file, model, documents, ready); !read)
            ready.findings.push_back(read.error());

    options.guests = guestsAmong(documents);
    Mapped mapped = mapDocuments(documents, model, options);
    mapped.placements.clear();
    // Freeing a large document takes a twentieth of the whole conversion, which need not wait for it.
    QThreadPool::globalInstance()->start([done = std::move(documents)] {});
    for (const mo::Node& mo : ready.mos.children()) {
        if (mapped.mos.child(mo.name()))
            ready.findings.push_back(
                failure(code::Tie, tr("Both a document and a TNDS file give the %1 MO").arg(mo.name())));
        else
            model.layoutAt(mo.name())->sort(mapped.mos.put(mo));
    }
    mapped.findings.insert(mapped.findings.begin(), ready.findings.begin(), ready.findings.end());
    return mapped;
}

QByteArray writeMos(const mo::Node& mos, MoFormat format, mo::Nesting nesting)
{
    switch (format) {
    case MoFormat::Json: return mo::writeJson(mos);
    case MoFormat::List: return mo::writeList(mos);
    default: return mo::writeTnds(mos, format == MoFormat::Wbxml ? mo::Syntax::Wbxml : mo::Syntax::Xml, nesting);
    }
}

Result<> streamMos(const mo::Node& mos, MoFormat format, mo::Nesting nesting, const ByteSink& sink)
{
    return format == MoFormat::Tnds ? mo::streamTnds(mos, mo::Syntax::Xml, nesting, xml::Layout::Indented, sink)
                                    : sink(writeMos(mos, format, nesting));
}

bool holdsSecret(const mo::Node& mos, const Model& model)
{
    return std::ranges::any_of(mos.children(), [&](const mo::Node& mo) {
        const Layout* layout = model.layoutAt(mo.name());
        return layout && hasSecretLeaf(mo, *layout);
    });
}

std::vector<mo::Difference> compareMos(const mo::Node& before, const mo::Node& after, const Model& model)
{
    return compareMos(before, model, after, model);
}

std::vector<mo::Difference> compareMos(const mo::Node& before, const Model& beforeModel, const mo::Node& after,
                                       const Model& afterModel)
{
    std::vector<mo::Difference> differences = mo::differences(inLayoutOf(after, afterModel, before, beforeModel),
                                                              inLayoutOf(before, beforeModel, after, afterModel));
    for (mo::Difference& difference : differences)
        for (auto* leaf : {&difference.before, &difference.after})
            if (*leaf)
                (*leaf)->value =
                    afterModel.shownValue(difference.path, beforeModel.shownValue(difference.path, (*leaf)->value));
    return differences;
}

} // namespace mcx
