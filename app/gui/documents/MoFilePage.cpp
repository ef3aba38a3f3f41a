#include "gui/documents/MoFilePage.h"

#include "gui/common/Background.h"
#include "gui/common/Details.h"
#include "gui/common/Rows.h"
#include "gui/editor/MoTree.h"
#include "mapping/Convert.h"
#include "mapping/ToDocuments.h"
#include "state/Outputs.h"

#include <QHeaderView>

namespace mcx::gui {

MoFilePage::MoFilePage(Mapped mapped, ModelPtr model, Prompts& prompts)
{
    auto* tree = new MoTree;
    tree->display(std::make_shared<MoOutline>(mapped.mos, *model));
    tree->header()->resizeSection(0, 420);
    Rows* findings = findingRows("findings");
    findings->setRows(rowsOf(mapped.findings));
    const bool isSound = !firstError(mapped.findings);
    QPushButton* save = button("saveMos", tr("Save as…"), this,
                               [this, &prompts, mos = std::move(mapped.mos), model = std::move(model)] {
                                   saveMos(this, prompts, mos, model, "mos");
                               });
    save->setEnabled(isSound);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tree, 3);
    layout->addWidget(findings, 1);
    findings->setHidden(mapped.findings.empty());
    layout->addLayout(inRow({nullptr, save}));
}

void saveMos(QWidget* parent, Prompts& prompts, const mo::Node& mos, const ModelPtr& model, const QString& name)
{
    const std::optional<int> form =
        prompts.ask(parent, tr("Save these settings as:"), {tr("Documents"), isTechnical() ? "TNDS" : tr("One file")});
    const QString target = !form       ? QString()
                           : form == 0 ? prompts.folder(parent, tr("Folder for the documents"))
                                       : prompts.fileToSave(parent, tr("Save"), name + ".xml");
    if (target.isEmpty())
        return;
    inBackground(
        parent,
        [=]() -> Result<Findings> {
            if (form == 1) {
                MCX_CHECK(writeOutput(target, writeMos(mos, MoFormat::Tnds), Access::OwnerOnly));
                return Findings();
            }
            MCX_TRY(const Rebuilt rebuilt, toDocuments(mos, *model));
            if (!firstError(rebuilt.findings))
                MCX_CHECK(saveDocuments(rebuilt.documents, target, false));
            return rebuilt.findings;
        },
        [=, &prompts](const Result<Findings>& findings) {
            if (prompts.passes(parent, findings))
                showFindings(parent, tr("Save"),
                             firstError(*findings) ? tr("Nothing was written.") : tr("Wrote %1").arg(target),
                             *findings);
        });
}

} // namespace mcx::gui
