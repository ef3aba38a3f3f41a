#include "gui/fleet/ExportDialog.h"

#include "base/Files.h"
#include "bundle/Export.h"
#include "gui/common/Background.h"
#include "gui/common/Rows.h"

#include <QFormLayout>

namespace mcx::gui {

ExportDialog::ExportDialog(Folder folder, const Fleet& fleet, std::vector<Imei> selected, Prompts& prompts,
                           QWidget* parent)
    : QDialog(parent), m_folder(std::move(folder)), m_selected(std::move(selected)), m_prompts(prompts)
{
    setObjectName("exportDialog");
    for (const auto& [choice, name] : {std::pair(m_role, column::Role), std::pair(m_model, column::Model)}) {
        QSet<QString> values;
        for (const Device& device : fleet.devices())
            values.insert(fleet.cell(device, name));
        values.remove({});
        QStringList sorted = values.values();
        sorted.sort();
        choice->addItems(QStringList{tr("All")} + sorted);
    }
    m_onlySelected->setText(tr("Only the selected devices (%1)").arg(m_selected.size()));
    m_onlySelected->setEnabled(!m_selected.empty());
    m_since->setPlaceholderText(tr("An earlier bundle, optional"));
    m_accountsUrl->setPlaceholderText(tr("The URL that the UEs are to call, optional"));
    m_passphrase->setPlaceholderText(tr("Needed for accounts, a pre-shared key or a password"));
    for (QLineEdit* line : {m_passphrase, m_again})
        line->setEchoMode(QLineEdit::Password);

    auto* form = new QFormLayout;
    form->addRow(tr("Role"), m_role);
    form->addRow(tr("Model"), m_model);
    form->addRow(QString(), m_onlySelected);
    form->addRow(tr("Only changes since"), withBrowse(m_since, [this] {
                     return m_prompts.filesToOpen(this, tr("Open a bundle"), "ZIP (*.zip)").value(0);
                 }));
    form->addRow(QString(), m_binary);
    form->addRow(QString(), m_perDevice);
    form->addRow(tr("Include DM accounts"), m_accountsUrl);
    form->addRow(tr("Passphrase"), m_passphrase);
    form->addRow(tr("Passphrase again"), m_again);
    auto* layout = new QVBoxLayout;
    layout->addLayout(form);
    layout->addWidget(m_problem);
    connect(finishDialog(this, tr("Export a bundle"), layout, tr("Export")), &QPushButton::clicked, this,
            [this] { start(); });
    resize(640, sizeHint().height());
}

void ExportDialog::start()
{
    m_problem->tell(m_passphrase->text() == m_again->text() ? QString() : tr("The two passphrases differ."));
    const QString file = m_problem->isHidden()
                             ? m_prompts.fileToSave(this, tr("Export a bundle"), safeFileName(m_folder.name) + ".zip")
                             : QString();
    if (file.isEmpty())
        return;
    const auto chosen = [](const QComboBox* choice) {
        return choice->currentIndex() > 0 ? QStringList{choice->currentText()} : QStringList();
    };
    const ExportOptions options{.file = file,
                                .roles = chosen(m_role),
                                .models = chosen(m_model),
                                .imeis = m_onlySelected->isChecked() ? m_selected : std::vector<Imei>(),
                                .syntax = m_binary->isChecked() ? mo::Syntax::Wbxml : mo::Syntax::Xml,
                                .filePerDevice = m_perDevice->isChecked(),
                                .accountsUrl = m_accountsUrl->text().trimmed(),
                                .passphrase = m_passphrase->text()};

    withProgress(
        this, tr("Exporting"),
        [options, path = m_folder.path(), since = m_since->text()](const Monitor& monitor) -> Result<Exported> {
            MCX_TRY(const WorkspacePtr workspace, Workspace::load(path));
            ExportOptions all = options;
            if (!since.isEmpty()) {
                MCX_TRY(all.changedSince, Bundle::open(since, [&] { return options.passphrase; }));
                MCX_CHECK(all.changedSince->checkTrust());
            }
            return exportBundle(*workspace, all, monitor);
        },
        [this, file](const Result<Exported>& exported) {
            const Finding* error = exported ? firstError(exported->findings) : nullptr;
            if (!m_prompts.passes(this, exported) || (error && error->code == code::Cancelled))
                return;
            if (!error)
                accept();
            showFindings(error ? this : parentWidget(), windowTitle(),
                         error
                             ? tr("Nothing was written.")
                             : tr("Wrote %1: %2 devices, %3 MO files, signed by %4")
                                       .arg(file, num(exported->devices), num(exported->files), exported->signer.text())
                                   + (QStringList{QString()} + exported->cautions()).join('\n'),
                         exported->findings);
        });
}

} // namespace mcx::gui
