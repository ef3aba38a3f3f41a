#include "gui/bundles/ExportDialog.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "bundle/PendingChanges.h"
#include "gui/bundles/OpenBundle.h"
#include "readiness/FleetReadiness.h"
#include "state/ListenSettings.h"

#include <QFileInfo>
#include <QSettings>

namespace mcx::gui {
namespace {

QString lastBundleKey(const Folder& folder)
{
    return "lastBundle/" + QString::fromLatin1(sha256(folder.path().toUtf8()).toHex());
}

constexpr int PurposeWidth = 380;

QString unreadyNotice(int count)
{
    return tr("Handsets that are not ready: %1. Mend them on the Overview, or leave them out.").arg(count);
}

using Review = std::pair<size_t, std::vector<Rows::Row>>;

Result<Review> reviewOf(const QString& path, const Bundle* since, const Monitor& monitor)
{
    constexpr size_t namedPeople = 4;
    constexpr size_t mostCauses = 2000;
    MCX_TRY(const WorkspacePtr workspace, Workspace::load(path));
    MCX_TRY(const std::vector<PendingChange> changes, pendingChanges(*workspace, since, monitor));
    const Fleet& fleet = workspace->fleet();
    const std::vector<CommonChange> causes = byCause(changes);
    std::vector<Rows::Row> rows;
    for (const CommonChange& common : causes) {
        if (rows.size() == mostCauses) {
            rows.push_back({{{}, tr("and %1 more").arg(causes.size() - mostCauses)}});
            break;
        }
        QStringList names;
        for (size_t i = 0; i < std::min(namedPeople, common.devices.size()); ++i) {
            const Holder& holder = common.devices[i]->holder;
            names.append(fleet.find(holder.imei) ? fleet.shortName(*fleet.find(holder.imei)) : holder.person);
        }
        rows.push_back({{peopleOf(names, common.devices.size()), common.cause}, common.harms ? Mark::Bad : Mark::Info});
    }
    return Review(changes.size(), std::move(rows));
}

/// Those of the choice that need no mending. With no choice, of the whole fleet.
Result<std::vector<Imei>> withoutUnready(const WorkspacePtr& workspace, const std::vector<Imei>& chosen,
                                         const Monitor& monitor)
{
    MCX_TRY(const FleetReadiness readiness, FleetReadiness::of(workspace, monitor));
    const QSet<Imei> wanted(chosen.begin(), chosen.end());
    std::vector<Imei> imeis;
    for (const Device& device : workspace->fleet().devices())
        if (!readiness.of(device).readiness.needsMending() && !workspace->fleet().isSpare(device)
            && (wanted.isEmpty() || wanted.contains(device.imei)))
            imeis.push_back(device.imei);
    if (imeis.empty())
        return failure(code::BadArgument, tr("None of these handsets is ready"));
    return imeis;
}

} // namespace

ExportDialog::ExportDialog(const OpenWorkspace& open, std::vector<Imei> selected, QWidget* parent)
    : QDialog(parent), m_open(open), m_selected(std::move(selected))
{
    setObjectName("exportDialog");
    auto* halves = new QHBoxLayout;
    halves->addWidget(buildReview(), 1);
    halves->addSpacing(8);
    QScrollArea* purpose = scrolling(new QWidget);
    purpose->setFixedWidth(PurposeWidth);
    halves->addWidget(purpose);
    auto* layout = new QVBoxLayout;
    layout->addLayout(halves, 1);
    layout->addWidget(m_problem);
    connect(finishDialog(this, tr("Export a bundle"), layout, tr("Export")), &QPushButton::clicked, this,
            [this] { start(); });
    fitToScreen(this, {1100, 520});
    const auto layOut = [=, this] {
        purpose->setWidget(m_form);
        m_form->setAutoFillBackground(false);
        purpose->setFixedWidth(std::max(PurposeWidth, m_form->minimumSizeHint().width() + 20));
        m_passphrase->setFocus();
    };
    const auto makeWindow = [this] {
        this->layout()->activate();
        create();
        review();
    };
    inTurns(this, {[this] { buildPurpose(); }, layOut, makeWindow, [this] { QDialog::open(); }});
}

QWidget* ExportDialog::buildReview()
{
    m_since->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_since->addItem(tr("Compared with what was last pushed"));
    if (const QString last = QSettings().value(lastBundleKey(m_open.watch.folder())).toString(); !last.isEmpty())
        m_since->addItem(tr("Compared with %1").arg(QFileInfo(last).fileName()), last);
    m_since->addItem(tr("Compare with another bundle…"));
    connect(m_since, &QComboBox::activated, this, [this] { chooseBaseline(); });
    return inColumn({m_summary, m_since, m_changes});
}

void ExportDialog::buildPurpose()
{
    m_form = new Questions;
    m_form->setParent(this);
    const Survey& survey = m_open.watch.survey();
    m_forTechnician = m_form->option("forTechnician", tr("For a technician"));
    m_form->hint(tr("With the handsets' accounts, under a passphrase."));
    m_form->option("forFlashing", tr("For a flashing line"));
    m_form->hint(tr("Only the settings. It needs a passphrase only if they hold a secret."));
    m_link = m_form->choice("exportLink", tr("Link"), {tr("USB serial"), tr("WLAN or USB tether")});
    m_url = m_form->line("accountsUrl", tr("Laptop's address"), QSettings().value("accountsUrl").toString(),
                         "192.168.42.10");
    m_passphrase = m_form->secret("passphrase", tr("Passphrase"));
    m_again = m_form->secret("again", tr("Passphrase again"));
    const auto wideCheck = [this](const QString& name, const QString& text) {
        auto* box = named(new QCheckBox(text), name);
        m_form->wide(box);
        return box;
    };
    m_perDevice = wideCheck("perDevice", tr("One file for each handset"));
    m_binary = wideCheck("wbxml", tr("WBXML in place of XML"));
    m_form->wide(headingLabel(tr("Which handsets")));
    m_role = m_form->choice("role", tr("Role"), QStringList{tr("All")} + survey.choices->cells.value(column::Role));
    m_model = m_form->choice("model", tr("Model"), QStringList{tr("All")} + survey.choices->cells.value(column::Model));
    m_onlySelected = wideCheck("onlySelected", tr("Only the selected ones (%1)").arg(m_selected.size()));
    m_onlyChanged = wideCheck("onlyChanged", tr("Only those that change"));
    m_onlyReady = wideCheck("onlyReady", tr("Leave out those that are not ready"));
    m_form->setShown(m_onlySelected, !m_selected.empty());
    if (const int unready = survey.verdicts ? survey.verdicts->inService - survey.verdicts->ready : 0; unready > 0)
        m_problem->tell(unreadyNotice(unready));
    connect(m_forTechnician, &QRadioButton::toggled, this, [this] { showChoices(); });
    connect(m_link, &QComboBox::currentIndexChanged, this, [this] { showChoices(); });
    showChoices();
}

void ExportDialog::showChoices()
{
    const bool forTechnician = m_forTechnician->isChecked();
    m_form->setShown(m_link, forTechnician);
    m_form->setShown(m_url, forTechnician && m_link->currentIndex() > 0);
    m_form->setShown(m_perDevice, !forTechnician);
    m_form->setShown(m_binary, !forTechnician);
    m_form->setShown(m_onlyChanged, m_baseline != nullptr);
}

void ExportDialog::chooseBaseline()
{
    const bool isOther = m_since->currentIndex() + 1 == m_since->count();
    const QString file = isOther ? m_open.prompts.filesToOpen(this, tr("Open a bundle"), "ZIP (*.zip)").value(0)
                                 : m_since->currentData().toString();
    m_baseline =
        file.isEmpty() ? nullptr : openBundle(this, m_open.prompts, file, Checking::Manifest, m_passphrase->text());
    if (m_baseline && !isTrusted(this, m_open.prompts, *m_baseline))
        m_baseline = nullptr;
    if (m_baseline && m_since->findData(file) < 0)
        m_since->insertItem(1, tr("Compared with %1").arg(QFileInfo(file).fileName()), file);
    m_since->setCurrentIndex(m_baseline ? m_since->findData(file) : 0);
    showChoices();
    review();
}

void ExportDialog::review()
{
    m_summary->setText(tr("Checking"));
    m_changes->setRows({});
    m_work.run(
        this,
        [path = m_open.watch.folder().path(), since = m_baseline](const Monitor& monitor) {
            return reviewOf(path, since.get(), monitor);
        },
        [this](Result<Review> found) {
            m_summary->setText(!found              ? withPlace(found.error())
                               : found->first == 0 ? tr("No handset would change")
                                                   : tr("Handsets that would change: %1").arg(found->first));
            if (found)
                m_changes->setRows(std::move(found->second));
        });
}

Result<ExportOptions> ExportDialog::options() const
{
    const bool forTechnician = m_forTechnician->isChecked();
    if (m_passphrase->text() != m_again->text())
        return failure(code::BadArgument, tr("The two passphrases differ."));
    if (forTechnician && m_passphrase->text().isEmpty())
        return failure(code::BadArgument, tr("A technician's bundle needs a passphrase, since it opens the handsets."));
    // Over a serial port the laptop calls, so the address in the accounts is never used.
    QString url = link::Endpoint{QHostAddress::LocalHost, DefaultDmPort}.url(false, "/dm");
    if (forTechnician && m_link->currentIndex() > 0) {
        url = m_url->text().trimmed();
        if (url.isEmpty())
            return failure(code::BadArgument, tr("Give the address that the technician's laptop has on that network."));
        if (!url.contains(u"://")) {
            MCX_TRY(const link::Endpoint laptop, link::Endpoint::parse(url, DefaultDmPort));
            url = laptop.url(ListenSettings{laptop}.usesTls(), "/dm");
        }
    }
    const auto chosen = [](const QComboBox* choice) {
        return choice->currentIndex() > 0 ? QStringList{choice->currentText()} : QStringList();
    };
    return ExportOptions{.file = {},
                         .roles = chosen(m_role),
                         .models = chosen(m_model),
                         .imeis = m_onlySelected->isChecked() ? m_selected : std::vector<Imei>(),
                         .changedSince = m_onlyChanged->isChecked() ? m_baseline : nullptr,
                         .syntax = !forTechnician && m_binary->isChecked() ? mo::Syntax::Wbxml : mo::Syntax::Xml,
                         .filePerDevice = !forTechnician && m_perDevice->isChecked(),
                         .accountsUrl = forTechnician ? url : QString(),
                         .passphrase = m_passphrase->text()};
}

void ExportDialog::start()
{
    const Folder folder = m_open.watch.folder();
    Result<ExportOptions> wanted = options();
    m_problem->tell(wanted ? QString() : wanted.error().message);
    if (!wanted)
        return;
    const auto& verdicts = m_open.watch.survey().verdicts;
    const bool isWholeFleet =
        wanted->roles.isEmpty() && wanted->models.isEmpty() && wanted->imeis.empty() && !wanted->changedSince;
    if (verdicts && verdicts->inService > verdicts->ready && isWholeFleet && !m_onlyReady->isChecked()
        && folder.refusesUnready() && folder.acceptances.empty())
        return m_problem->tell(unreadyNotice(verdicts->inService - verdicts->ready));
    wanted->file =
        m_open.prompts.fileToSave(this, windowTitle(),
                                  safeFileName(folder.name) + '-' + QDate::currentDate().toString(Qt::ISODate)
                                      + (m_forTechnician->isChecked() ? ".zip" : "-flashing.zip"));
    if (wanted->file.isEmpty())
        return;
    const Result<Exported> exported = withProgress(
        this, tr("Exporting"), [&, onlyReady = m_onlyReady->isChecked()](const Monitor& monitor) -> Result<Exported> {
            MCX_TRY(const WorkspacePtr workspace, Workspace::load(folder.path()));
            if (onlyReady) {
                MCX_TRY(wanted->imeis, withoutUnready(workspace, wanted->imeis, monitor));
            }
            return exportBundle(*workspace, *wanted, monitor);
        });
    const Finding* error = exported ? firstError(exported->findings) : nullptr;
    if (!m_open.prompts.passes(this, exported) || (error && error->code == code::Cancelled))
        return;
    if (error)
        return showFindings(this, windowTitle(), tr("Nothing was written."), readable(exported->findings));
    QSettings().setValue(lastBundleKey(folder), wanted->file);
    QSettings().setValue("accountsUrl", m_url->text());
    m_open.watch.refreshStatuses();
    accept();
    const QStringList lines{tr("Wrote %1, for %2 handset(s).").arg(wanted->file, num(exported->devices)),
                            tr("Send the signer's key, and any passphrase, by another way than the bundle:"),
                            exported->signer.text()};
    showFindings(parentWidget(), windowTitle(), (lines + exported->cautions()).join('\n'),
                 readable(exported->findings));
}

} // namespace mcx::gui
