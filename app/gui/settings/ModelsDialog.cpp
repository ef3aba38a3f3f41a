#include "gui/settings/ModelsDialog.h"

#include "base/Files.h"
#include "base/Toml.h"
#include "gui/settings/ModelEditor.h"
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
    Rows* table = Rows::create("ddfReport", {tr("Result"), tr("Setting"), tr("Detail")});
    table->setRows(std::move(rows));
    return table;
}

} // namespace

ModelsDialog::ModelsDialog(const OpenWorkspace& open, const std::function<void()>& probe, QWidget* parent)
    : QDialog(parent), m_open(open)
{
    setObjectName("modelsDialog");
    QPushButton* editing = button("editModel", tr("Edit…"), this, [this] { edit(); });
    m_models->enablesWhenSelected(editing);
    auto* layout = new QVBoxLayout;
    layout->addWidget(plainLabel(
        tr("The built-in layout follows the text of TS 24.483 V18.2.0, and no real MC handset has been tried. "
           "A model fits it to one kind of handset. Pick it for those handsets under People and handsets.")));
    layout->addWidget(m_models);
    layout->addLayout(inRow({button("importDdf", tr("Import DDF files…"), this, [this] { importModel(); }),
                             button("probeModel", tr("Probe a handset…"), this,
                                    [this, probe] {
                                        probe();
                                        accept();
                                    }),
                             button("newModel", tr("New…"), this, [this] { create(); }), nullptr, editing}));
    finishDialog(this, tr("Device models"), layout);
    connect(&open.watch, &WorkspaceWatch::loaded, this, [this] { showModels(); });
    showModels();
    fitToScreen(this, {760, 380});
}

void ModelsDialog::showModels()
{
    const WorkspacePtr workspace = m_open.watch.workspace();
    QHash<QString, int> counts = m_open.watch.survey().choices->handsetsByModel;
    std::vector<Rows::Row> rows{{{tr("Built-in"), num(counts[{}]), tr("For handsets with no model")}, Mark::Info}};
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
    const QStringList files = m_open.prompts.filesToOpen(this, tr("Import DDF files…"), "DDF (*.ddf *.xml)");
    if (files.isEmpty())
        return;
    const Result<DdfImport> imported = offThread(this, [&] { return importDdf(files); });
    if (!m_open.prompts.passes(this, imported))
        return;
    if (imported->model.isEmpty())
        showRows(this, windowTitle(), tr("No model was written"), reportOf(*imported));
    else if (const auto file = saveModel(this, m_open, QFileInfo(files.front()).baseName(), imported->model))
        showRows(this, windowTitle(), tr("Wrote %1").arg(*file), reportOf(*imported));
}

/// It starts from the built-in model that is selected, if any.
void ModelsDialog::create()
{
    const QString base = m_models->model()->index(m_models->selectedRow(), 0).data().toString();
    QByteArray text = "format = " + QByteArray::number(Model::Format) + '\n';
    if (Model::builtInNames().contains(base))
        text += "base = " + Toml::literal(base).toUtf8() + '\n';
    if (const std::optional<QString> file = saveModel(this, m_open, {}, text))
        editModel(this, m_open, *file);
}

void ModelsDialog::edit()
{
    const int row = m_models->selectedRow();
    const QString name = m_models->model()->index(row, 0).data().toString();
    for (const QString& file : offThread(this, [folder = m_open.watch.folder()] { return folder.modelFiles(); }))
        if (row > 0 && QFileInfo(file).completeBaseName().toLower() == name)
            return editModel(this, m_open, file);
    // A built-in model cannot change, but another can start from it.
    create();
}

std::optional<QString> saveModel(QWidget* parent, const OpenWorkspace& open, const QString& suggestion,
                                 const QByteArray& text)
{
    const QString name =
        open.prompts.text(parent, tr("A name for the new model:"), suggestion).value_or(QString()).trimmed();
    const QString file = open.watch.folder().modelFile(safeFileName(name));
    if (name.isEmpty()
        || (offThread(parent, [&] { return isPresent(file); })
            && !open.prompts.ask(parent, tr("A model of this name exists already."), {tr("Replace")})))
        return {};
    const Result<> written = offThread(parent, [&]() -> Result<> {
        MCX_CHECK(makeFolder(QFileInfo(file).path()));
        return writeFile(file, text);
    });
    open.watch.refresh();
    return open.prompts.passes(parent, written) ? std::optional(file) : std::nullopt;
}

} // namespace mcx::gui
