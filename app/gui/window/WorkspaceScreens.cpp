#include "gui/window/WorkspaceScreens.h"

#include "gui/common/Background.h"
#include "gui/documents/ExchangeDialog.h"
#include "readiness/WorkspaceSource.h"
#include "state/KeyBackup.h"

#include <QShortcut>

namespace mcx::gui {

WorkspaceScreens::WorkspaceScreens(const Folder& folder, Prompts& prompts, QUndoGroup& undo)
    : m_prompts(prompts),
      m_watch(folder, nullptr),
      documents(new DocumentsPage(&m_watch, prompts, undo)),
      fleet(new FleetPage(m_watch, prompts, [this] { return offerToSave(); })),
      push(new PushPage(
          std::make_shared<WorkspaceSource>(folder), &m_watch,
          [this] {
              std::vector<Imei> imeis;
              if (m_watch.workspace())
                  std::ranges::transform(m_watch.workspace()->fleet().devices(), std::back_inserter(imeis),
                                         &Device::imei);
              return imeis;
          },
          prompts))
{
    setObjectName("screens");
    setDocumentMode(true);
    addTab(documents, tr("Documents"));
    addTab(fleet, tr("Fleet"));
    addTab(push, tr("Push"));
    for (int i = 0; i < count(); ++i)
        new QShortcut(QKeySequence("Ctrl+" + num(i + 1)), this, this, [this, i] { setCurrentIndex(i); });
    undo.addStack(&fleet->history());
    connect(this, &QTabWidget::currentChanged, this, [this, &undo] {
        undo.setActiveStack(currentWidget() == fleet ? &fleet->history()
                            : currentWidget() == documents && documents->current()
                                ? &documents->current()->buffer().history()
                                : nullptr);
        if (currentWidget() == push)
            offerToSave();
        else if (currentWidget() == fleet)
            m_watch.refresh();
    });

    const auto add = [this](const QString& name, const QString& text, const std::function<void()>& act) {
        connect(m_commands.emplace_back(named(new QAction(text, this), name)), &QAction::triggered, this, act);
    };
    const auto exchanging = [this](ExchangeDialog::Direction direction) {
        return [=, this] {
            if (offerToSave())
                (new ExchangeDialog(direction, m_watch, m_prompts, this))->open();
        };
    };
    add("pull", tr("Pull from the online CMS…"), exchanging(ExchangeDialog::Direction::Pull));
    add("publish", tr("Publish to the online CMS…"), exchanging(ExchangeDialog::Direction::Publish));
    add("backUpKeys", tr("Back up the keys…"), [this] { backUp(); });
    add("restoreKeys", tr("Restore the keys…"), [this] { restore(); });

    QPushButton* reminder = button("backupReminder", tr("Back up the keys…"), this, [this] { backUp(); });
    reminder->setIcon(iconOf(Mark::Warning));
    reminder->setFlat(true);
    setCornerWidget(reminder);
    reminder->hide();
    connect(&m_watch, &WorkspaceWatch::checked, this, [=, keys = KeyStore::of(folder)] {
        const Result<Keys> opened = keys.read();
        reminder->setVisible(opened && !opened->backedUp);
    });
}

WorkspaceScreens::~WorkspaceScreens()
{
    // The screens use the watch, which as a member would go before them.
    disconnect(this, nullptr, this, nullptr);
    for (QWidget* screen : std::initializer_list<QWidget*>{push, fleet, documents})
        delete screen;
}

bool WorkspaceScreens::offerToSave()
{
    const std::optional<int> answer =
        documents->isModified()
            ? m_prompts.ask(this, tr("Some documents have changes that are not saved. Only what is saved is used."),
                            {tr("Save"), tr("Go on without them")})
            : 1;
    return answer == 1 || (answer == 0 && documents->saveAll());
}

void WorkspaceScreens::backUp()
{
    const QString file = m_prompts.fileToSave(
        this, tr("Without the keys no UE can be reached again. Keep the backup apart from this computer"),
        "mcxconf-keys.backup");
    const std::optional<QString> passphrase =
        file.isEmpty() ? std::nullopt : m_prompts.secret(this, tr("A passphrase for the backup:"));
    const std::optional<QString> again = passphrase ? m_prompts.secret(this, tr("Passphrase again")) : std::nullopt;
    if (again && again != passphrase)
        m_prompts.tell(this, failure(code::BadArgument, tr("The two passphrases differ.")));
    else if (again)
        withProgress(
            this, tr("Saving"),
            [=, keys = KeyStore::of(m_watch.folder())](const Monitor&) { return backUpKeys(keys, file, *passphrase); },
            [this](const Result<>& done) {
                m_prompts.passes(this, done);
                m_watch.refresh();
            });
}

void WorkspaceScreens::restore()
{
    const QString file = m_prompts.filesToOpen(this, tr("Restore the keys…"), "(*.backup)").value(0);
    if (const std::optional<QString> passphrase =
            file.isEmpty() ? std::nullopt : m_prompts.secret(this, tr("The backup's passphrase, if it has one:")))
        withProgress(
            this, tr("Restoring"),
            [=, keys = KeyStore::of(m_watch.folder())](const Monitor&) {
                return restoreKeys(keys, file, [&] { return *passphrase; });
            },
            [this](const Result<Findings>& done) {
                Finding told =
                    done ? Finding{Severity::Advice, code::BadKey, tr("The keys are restored.")} : done.error();
                for (const Finding& each : done.value_or(Findings()))
                    if (each.severity == Severity::Warning)
                        told.message += "\n\n" + each.message;
                m_prompts.tell(this, told);
                m_watch.refresh();
            });
}

} // namespace mcx::gui
