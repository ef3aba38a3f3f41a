#include "gui/documents/Comparison.h"

#include "gui/common/Background.h"
#include "gui/common/Rows.h"
#include "gui/push/Outcomes.h"
#include "mapping/Convert.h"

#include <QFileInfo>

namespace mcx::gui {
namespace {

using Differences = std::vector<mo::Difference>;

/// A UE holds several profiles or groups in one MO. The document is compared with the one that is most like it.
Differences closestDifferences(const mo::Node& ours, const mo::Node& theirs, const DocumentType& type,
                               const Model& model)
{
    const mo::Node* mo = theirs.child(type.name);
    std::optional<Differences> best;
    const auto consider = [&](const mo::Node& candidate) {
        mo::Node mos;
        mos.put(candidate);
        if (Differences found = compareMos(ours, mos, model); !best || found.size() < best->size())
            best = std::move(found);
    };
    consider(mo ? *mo : mo::Node(type.name));
    for (const mo::Node& entry : mo&& type.sharesMo() ? mo->children() : std::vector<mo::Node>()) {
        mo::Node alone(type.name);
        alone.put(entry.renamed("1"));
        if (const mo::Node* ext = mo->find("Ext/mcxconf/" + entry.name()))
            alone.ensure("Ext/mcxconf").put(ext->renamed("1"));
        if (entry.name() != u"Ext")
            consider(alone);
    }
    return *best;
}

Result<Differences> withFile(const DocumentPtr& document, const QString& file)
{
    const Model& model = *Model::standard();
    const Mapped theirs = convertFiles({file}, model, {.allowPlaceholders = true});
    if (const Finding* error = theirs.mos.children().empty() ? firstError(theirs.findings) : nullptr)
        return *error;
    return closestDifferences(mapDocuments({document}, model, {.allowPlaceholders = true}).mos, theirs.mos,
                              document->type(), model);
}

Result<Differences> withSnapshot(const DocumentPtr& document, const Workspace& workspace, const SnapshotInfo& snapshot)
{
    MCX_TRY(const Device* device, workspace.device(snapshot.imei));
    MCX_TRY(const mo::Node theirs, Journal(workspace.folder().privateFolder()).snapshot(snapshot.id, snapshot.imei));
    const Fleet& fleet = workspace.fleet();
    MCX_TRY(const ModelPtr model, workspace.model(fleet.cell(*device, column::Model)));
    const Filled filled(document, [&](const QString& name) { return fleet.lookUp(*device, name); });
    const Mapped ours = mapDocuments(
        {filled}, *model, {.user = {fleet.cell(*device, column::User)}, .extensions = workspace.folder().extensions});
    return closestDifferences(ours.mos, theirs, document->type(), *model);
}

} // namespace

void compareWith(QWidget* parent, Prompts& prompts, const DocumentPtr& document, const WorkspaceWatch* watch)
{
    const WorkspacePtr workspace = watch ? watch->workspace() : nullptr;
    const std::optional<int> kind =
        workspace ? prompts.ask(parent, tr("Compare this document with:"), {tr("A file"), tr("A handset")}) : 0;
    QString other;
    std::function<Result<Differences>()> compare;
    if (kind == 0) {
        const QString file = prompts.filesToOpen(parent, tr("Compare"), "XML (*.xml *.wbxml)").value(0);
        other = QFileInfo(file).fileName();
        compare = [=] { return withFile(document, file); };
    } else if (kind == 1) {
        auto snapshots = offThread(parent, [&] { return Journal(workspace->folder().privateFolder()).snapshots(); });
        if (snapshots && snapshots->empty())
            snapshots = failure(code::UnknownDevice,
                                tr("No handset has been read yet. Connect one on the Push screen, and choose Read"));
        if (!prompts.passes(parent, snapshots))
            return;
        std::ranges::reverse(*snapshots);
        QStringList labels;
        for (const SnapshotInfo& each : *snapshots)
            labels.append(each.imei.toString() + ", "
                          + QLocale().toString(each.time.toLocalTime(), QLocale::ShortFormat) + " (" + num(each.id)
                          + ')');
        if (const std::optional<int> picked = prompts.pick(parent, tr("The handset, and when it was read:"), labels)) {
            other = labels[*picked];
            compare = [=, snapshot = (*snapshots)[size_t(*picked)]] {
                return withSnapshot(document, *workspace, snapshot);
            };
        }
    }
    if (!other.isEmpty())
        inBackground(parent, compare, [=, &prompts](const Result<Differences>& found) {
            if (!prompts.passes(parent, found))
                return;
            Rows* table = Rows::create("differences", {tr("Setting"), tr("This document"), other},
                                       tr("Every setting is the same."));
            std::vector<Rows::Row> rows;
            for (const mo::Difference& difference : *found)
                rows.emplace_back(rowOf(difference)).cells.front() = settingAt(difference.path);
            table->setRows(std::move(rows));
            showRows(parent, tr("Compare"), tr("Settings that differ: %1.").arg(found->size()), table);
        });
}

} // namespace mcx::gui
