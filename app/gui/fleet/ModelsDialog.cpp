#include "gui/fleet/ModelsDialog.h"

#include "base/Files.h"
#include "gui/common/Background.h"
#include "mapping/DdfImport.h"

#include <QFileInfo>

namespace mcx::gui {
namespace {

Rows* reportOf(const DdfImport& imported)
{
    std::vector<Rows::Row> rows = rowsOf(imported.findings);
    for (const MoReport& mo : imported.mos) {
        for (const QString& path : mo.unfilled)
            rows.push_back(
                {{tr("Unfilled"), mo.type->name + path, tr("(mandatory in the DDF; mcxconf has no value for it)")},
                 Mark::Warning});
        for (const LeafReport& leaf : mo.leaves) {
            QStringList words{leaf.found.isEmpty() ? tr("Absent") : QString(),
                              leaf.moved ? tr("Moved") : QString(),
                              leaf.renamed ? tr("Renamed") : QString(),
                              leaf.retyped ? tr("Retyped") : QString(),
                              leaf.readOnly ? tr("Read-only") : QString(),
                              leaf.departure.isEmpty() ? QString() : tr("Departure")};
            words.removeAll(QString());
            rows.push_back({{words.isEmpty() ? tr("Same") : words.join(", "), mo.type->name + leaf.leaf, leaf.detail()},
                            leaf.found.isEmpty() || leaf.readOnly ? Mark::Warning
                            : words.isEmpty()                     ? Mark::Good
                                                                  : Mark::Info});
        }
    }
    std::ranges::stable_sort(rows, std::greater(), &Rows::Row::mark);
    Rows* table = Rows::create("ddfReport", {tr("Result"), tr("Leaf"), tr("Detail")});
    table->setRows(std::move(rows));
    return table;
}

} // namespace

ModelsDialog::ModelsDialog(WorkspaceWatch& workspace, Prompts& prompts, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_prompts(prompts)
{
    setObjectName("modelsDialog");
    auto* layout = new QVBoxLayout;
    layout->addWidget(plainLabel(
        tr("The built-in MO layout follows the text of TS 24.483 V18.2.0, and no real MC handset has been tried. "
           "Import the DDF files from the UE's maker, and name the model in the fleet's model column.")));
    layout->addWidget(m_models);
    layout->addLayout(inRow({button("importDdf", tr("Import DDF files…"), this, [this] { importModel(); }), nullptr}));
    finishDialog(this, tr("Device models"), layout);
    connect(&workspace, &WorkspaceWatch::loaded, this, [this] { showModels(); });
    showModels();
    resize(760, 380);
}

void ModelsDialog::showModels()
{
    const WorkspacePtr workspace = m_workspace.workspace();
    if (!workspace)
        return;
    QHash<QString, int> counts;
    for (const Device& device : workspace->fleet().devices())
        ++counts[workspace->fleet().cell(device, column::Model).toLower()];
    std::vector<Rows::Row> rows{{{tr("Built-in"), num(counts[{}]), tr("For devices with no model")}, Mark::Info}};
    for (const QString& name : Model::builtInNames())
        if (!workspace->models().contains(name))
            rows.push_back({{name, num(counts[name]), translated(Model::builtIn(name)->description)}, Mark::Info});
    for (const auto& [name, model] : workspace->models().asKeyValueRange())
        rows.push_back({{name, num(counts[name]), model ? "models/" + name + ".toml" : model.error().toText()},
                        model ? Mark::Good : Mark::Bad});
    m_models->setRows(std::move(rows));
}

void ModelsDialog::importModel()
{
    const QStringList files = m_prompts.filesToOpen(this, tr("Import DDF files…"), "DDF (*.ddf *.xml)");
    const std::optional<QString> name = files.isEmpty()
                                            ? std::nullopt
                                            : m_prompts.text(this, tr("The model's name, for the fleet's model column"),
                                                             QFileInfo(files.front()).baseName());
    if (!name)
        return;
    const QString file = m_workspace.folder().modelFile(safeFileName(name->trimmed()));
    if (QFileInfo::exists(file) && !m_prompts.ask(this, tr("A model of this name exists already."), {tr("Replace")}))
        return;
    withProgress(
        this, tr("Importing"),
        [files, file](const Monitor&) -> Result<DdfImport> {
            MCX_TRY(const DdfImport imported, importDdf(files));
            if (!imported.model.isEmpty()) {
                MCX_CHECK(makeFolder(QFileInfo(file).path()));
                MCX_CHECK(writeFile(file, imported.model));
            }
            return imported;
        },
        [this, file](const Result<DdfImport>& imported) {
            m_workspace.refresh();
            if (m_prompts.passes(this, imported))
                showRows(this, windowTitle(),
                         imported->model.isEmpty() ? tr("No model was written") : tr("Wrote %1").arg(file),
                         reportOf(*imported));
        });
}

} // namespace mcx::gui
