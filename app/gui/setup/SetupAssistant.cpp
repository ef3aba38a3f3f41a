#include "gui/setup/SetupAssistant.h"

#include "base/Files.h"
#include "editing/DocumentFiles.h"
#include "gui/fleet/ImportDialog.h"
#include "sheets/Csv.h"
#include "state/Outputs.h"

#include <QDir>
#include <QStandardPaths>

namespace mcx::gui {
namespace {

QPlainTextEdit* listOfNames(Questions& page, const QString& name, const QString& label, const QString& example)
{
    auto* list = named(new QPlainTextEdit, name);
    list->setTabChangesFocus(true);
    list->setPlaceholderText(example);
    list->setFixedHeight(130);
    list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    page.row(label, list);
    return list;
}

QStringList namesIn(const QPlainTextEdit& list)
{
    QStringList names = list.toPlainText().split(QRegularExpression(R"(\s*[\n\t,;]\s*)"));
    std::ranges::transform(names, names.begin(), [](const QString& each) { return each.simplified(); });
    names.removeAll(QString());
    return names;
}

struct SheetFacts {
    size_t rows;
    QStringList roles;
};

/// Only a first look. Importing checks the rows, and lets the user match the columns.
Result<SheetFacts> factsOf(const QString& file)
{
    const ColumnHints hints;
    MCX_TRY(const Sheets sheets, readSheets(file, headerScore(&hints)));
    MCX_TRY(const ChosenSheets chosen, chooseSheets(sheets, {}, hints, ImportMode::Merge));
    const auto& [sheet, header] = chosen.sheets.front();
    const Fleet fleet = readFleet(*sheet, header, UserColumn::Optional).fleet;
    QMap<QString, QString> roles;
    for (const Device& device : fleet.devices())
        if (const QString role = fleet.cell(device, column::Role); !role.isEmpty())
            roles.insert(role.toLower(), role);
    return SheetFacts{sheet->rows.size() - std::min(sheet->rows.size(), header.row + 1), roles.values()};
}

QStringList beyond(QStringList roles, const QStringList& known)
{
    roles.removeIf([&](const QString& each) { return known.contains(each, Qt::CaseInsensitive); });
    return roles;
}

} // namespace

SetupAssistant::SetupAssistant(Prompts& prompts, std::function<void(const Made&)> done, QWidget* parent)
    : QDialog(parent), m_prompts(prompts), m_done(std::move(done))
{
    setObjectName("setup");
    buildStart();
    buildServers();
    buildGroups();
    buildRoles();
    buildPeople();
    auto* layout = new QVBoxLayout;
    layout->addWidget(m_step);
    layout->addWidget(m_title);
    layout->addSpacing(6);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_problem);
    m_next = finishDialog(this, tr("Set up a new service"), layout, tr("Next"));
    m_back = button("back", tr("Back"), this, [this] { showPage(m_pages->currentIndex() - 1); });
    findChild<QDialogButtonBox*>()->addButton(m_back, QDialogButtonBox::ResetRole);
    connect(m_next, &QPushButton::clicked, this, [this] { goOn(); });
    fitToScreen(this, {720, 470});
    showPage(0);
}

Questions& SetupAssistant::addPage(const QString& title, const std::function<Result<>()>& check)
{
    auto* page = new Questions;
    m_pages->addWidget(scrolling(page));
    m_steps.push_back({title, check});
    return *page;
}

void SetupAssistant::buildStart()
{
    Questions& page = addPage(tr("Your organisation"), [this] { return checkStart(); });
    m_name = page.line("name", tr("Name"), {}, tr("Riverside Fire Brigade"));
    m_domain = page.line("domain", tr("Domain"), {}, "fire.example.org");
    page.hint(tr("What follows the @ in your people's identities. Your operator knows it."));
    m_origin = page.choice("origin", tr("Start from"),
                           {tr("A few questions"), tr("A folder of XML files from a vendor"),
                            tr("An online configuration server (CMS)"), tr("Nothing: an empty workspace")});
    m_vendorFolder = page.path("vendorFolder", tr("Vendor's folder"),
                               [this] { return m_prompts.folder(this, tr("Vendor's folder")); });
    m_folder = page.path("folder", tr("Keep it in"), [this] {
        const QString chosen = m_prompts.folder(this, tr("Keep it in"));
        const bool isTaken = !chosen.isEmpty() && offThread(this, [&] { return !QDir(chosen).isEmpty(); });
        return isTaken ? chosen + '/' + safeFileName(m_name->text().trimmed()) : chosen;
    });
    page.hint(tr("The workspace: a folder of plain files, which is made if it is not there."));
    connect(m_name, &QLineEdit::textChanged, this, [this](const QString& name) {
        m_folder->setPlaceholderText(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + '/'
                                     + safeFileName(name.trimmed()));
    });
    const auto followOrigin = [this, &page] {
        page.setShown(m_vendorFolder->parentWidget(), origin() == Origin::VendorFiles);
    };
    followOrigin();
    connect(m_origin, &QComboBox::currentIndexChanged, this, [=, this] {
        followOrigin();
        m_step->setVisible(origin() == Origin::Questions);
        m_next->setText(origin() == Origin::Questions ? tr("Next") : tr("Create"));
    });
}

void SetupAssistant::buildServers()
{
    Questions& page =
        addPage(tr("Your operator's servers"), [this] { return checkServer(setup().server, setup().plmn); });
    m_server = page.line("server", tr("Address"), {}, "https://mcx.example.org");
    page.hint(tr(
        "Where handsets log in and fetch their documents. If the servers differ, change each later under Documents."));
    m_plmn = page.line("plmn", tr("Home network (PLMN)"), {}, "26201");
    page.hint(tr("The country's three digits, and the network's two or three."));
    m_video = page.check("mcvideo", tr("Video (MCVideo)"), false, tr("Beside voice"));
    m_data = page.check("mcdata", tr("Messages and files (MCData)"));
}

void SetupAssistant::buildGroups()
{
    Questions& page = addPage(tr("Talk groups"), [this] {
        Setup wanted = setup();
        wanted.roles = QStringList{"any"};
        wanted.contact.clear();
        return wanted.groups.isEmpty() ? failure(code::BadArgument, tr("Name one at least")) : checkProposal(wanted);
    });
    m_groups = listOfNames(page, "groups", tr("One on each line, or with commas"), tr("Dispatch, Fireground, Command"));
    page.hint(tr("Emergency calls go to the first. Everyone gets every group; you can change that afterwards under "
                 "Talk groups."));
    m_offNetwork = page.check("offNetwork", tr("The last is also used off-network"));
    page.hint(tr("Handset to handset. Each person then needs a ProSe ID from your operator."));
}

void SetupAssistant::buildRoles()
{
    Questions& page = addPage(tr("Roles"), [this] {
        return setup().roles.isEmpty() ? failure(code::BadArgument, tr("Name one at least")) : checkProposal(setup());
    });
    m_roles = listOfNames(page, "roles", tr("One on each line, or with commas"), tr("Firefighter, Officer"));
    page.hint(tr("People of one role share their talk groups and permissions."));
    m_contact = page.line("contact", tr("Control room"), {}, "sip:control@fire.example.org");
    page.hint(tr("Whom a private emergency call goes to. If you leave it empty, the caller chooses."));
}

void SetupAssistant::buildPeople()
{
    Questions& page = addPage(tr("People and their handsets"), [] { return Result<>(); });
    page.text(tr("Choose a spreadsheet with a row for each person: their name, their identity, their role and their "
                 "handset's IMEI. "
                 "You can also leave this empty, and add people later."));
    m_sheet = page.path("sheet", tr("Spreadsheet"), [this] { return sheetToImport(this, m_prompts); });
    m_sheetFacts = named(page.hint({}), "sheetFacts");
    auto* holder = new QWidget;
    holder->setLayout(inRow(
        {button("emptySheet", tr("Save an empty one to fill in…"), this, [this] { saveEmptySheet(); }), nullptr}));
    holder->layout()->setContentsMargins({});
    page.row({}, holder);
    connect(m_sheet, &QLineEdit::textChanged, this, [this] { describeSheet(); });
}

void SetupAssistant::describeSheet()
{
    m_reading.run(
        this, [file = m_sheet->text()](const Monitor&) { return factsOf(file); },
        [this](const Result<SheetFacts>& facts) {
            if (!facts)
                return m_sheetFacts->setText(m_sheet->text().isEmpty() ? QString() : facts.error().message);
            const QStringList others = beyond(facts->roles, setup().roles);
            m_sheetFacts->setText(
                tr("Rows: %1.").arg(facts->rows)
                + (others.isEmpty()
                       ? QString()
                       : ' ' + tr("It has these roles too, which will be added: %1").arg(others.join(", "))));
        });
}

void SetupAssistant::saveEmptySheet()
{
    QStringList header{column::Name, column::User, column::Role, column::Imei};
    if (m_offNetwork->isChecked())
        header.append("prose_id");
    const QString file = m_prompts.fileToSave(this, tr("Spreadsheet"), "people.csv");
    if (!file.isEmpty() && m_prompts.passes(this, offThread(this, [&] { return writeOutput(file, csvLine(header)); })))
        m_sheet->setText(file);
}

void SetupAssistant::showPage(int index)
{
    m_problem->tell({});
    m_pages->setCurrentIndex(index);
    m_title->setText(m_steps[size_t(index)].title);
    m_step->setText(tr("Step %1 of %2").arg(num(index + 1), num(m_pages->count())));
    m_back->setVisible(index > 0);
    m_next->setText(index + 1 == m_pages->count() ? tr("Create") : tr("Next"));
    std::array<QWidget*, 5>{m_name, m_server, m_groups, m_roles, m_sheet}.at(size_t(index))->setFocus();
}

void SetupAssistant::goOn()
{
    const int index = m_pages->currentIndex();
    if (const Result<> sound = m_steps[size_t(index)].check(); !sound)
        return m_problem->tell(sound.error().message);
    if (origin() == Origin::Questions && index + 1 < m_pages->count())
        return showPage(index + 1);
    const Result<Made> made = create();
    if (!made)
        return m_problem->tell(withPlace(made.error()));
    hide();
    m_done(*made);
    accept();
}

SetupAssistant::Origin SetupAssistant::origin() const
{
    return Origin(m_origin->currentIndex());
}

QString SetupAssistant::folderPath() const
{
    const QString typed = m_folder->text().trimmed();
    const QString path = typed.isEmpty() ? m_folder->placeholderText() : typed.startsWith(u"~/") ? typed.mid(2) : typed;
    return QDir::cleanPath(QDir::home().absoluteFilePath(path));
}

Setup SetupAssistant::setup() const
{
    const QString server = m_server->text().trimmed();
    return {.name = m_name->text().simplified(),
            .domain = m_domain->text().trimmed(),
            .server = server.isEmpty() || server.contains(u"://") ? server : "https://" + server,
            .plmn = m_plmn->text().remove(QRegularExpression("[ -]")),
            .roles = namesIn(*m_roles),
            .groups = namesIn(*m_groups),
            .contact = m_contact->text().trimmed(),
            .mcvideo = m_video->isChecked(),
            .mcdata = m_data->isChecked(),
            .offNetwork = m_offNetwork->isChecked()};
}

Result<> SetupAssistant::checkStart()
{
    const Setup wanted = setup();
    if (wanted.name.isEmpty())
        return failure(code::BadArgument, tr("Give your organisation's name"));
    MCX_CHECK(checkName(wanted.name));
    if (origin() == Origin::Questions || !wanted.domain.isEmpty())
        MCX_CHECK(checkDomain(wanted.domain));
    return offThread(this,
                     [path = folderPath(), source = m_vendorFolder->text(),
                      needsFiles = origin() == Origin::VendorFiles]() -> Result<> {
                         if (isPresent(path + "/workspace.toml") || isPresent(path + "/fleet.csv"))
                             return failure(code::CannotWrite,
                                            tr("%1 holds a workspace already. Choose another folder").arg(path));
                         if (needsFiles && (source.isEmpty() || filesBelow(source, ".xml").isEmpty()))
                             return failure(code::CannotRead, tr("Choose a vendor's folder that holds XML files"));
                         return {};
                     });
}

Result<> SetupAssistant::checkProposal(const Setup& wanted)
{
    return offThread(this, [&, path = folderPath()]() -> Result<> {
        MCX_CHECK(proposeSetup(path, wanted));
        return {};
    });
}

Result<SetupAssistant::Made> SetupAssistant::create()
{
    return offThread(this,
                     [wanted = setup(), from = origin(), path = folderPath(), sheet = m_sheet->text().trimmed(),
                      source = m_vendorFolder->text()]() -> Result<Made> {
                         if (from == Origin::Questions) {
                             Setup whole = wanted;
                             if (!sheet.isEmpty()) {
                                 MCX_TRY(const SheetFacts facts, factsOf(sheet));
                                 whole.roles += beyond(facts.roles, wanted.roles);
                             }
                             MCX_TRY(const Proposal proposal, proposeSetup(path, whole));
                             MCX_TRY(const Folder folder, createWorkspace(proposal));
                             return Made{folder, from, sheet};
                         }
                         MCX_TRY(const Folder folder, Folder::create(path, wanted.name, wanted.domain));
                         MCX_TRY(const Findings leftOut,
                                 from == Origin::VendorFiles ? importFolder(folder, source) : Findings());
                         return Made{folder, from, {}, leftOut};
                     });
}

} // namespace mcx::gui
