#include "gui/settings/KeysDialog.h"

#include "bundle/Signer.h"
#include "state/KeyBackup.h"

namespace mcx::gui {
namespace {

std::pair<QString, Mark> wordFor(AccountState state)
{
    switch (state) {
    case AccountState::Current: return {tr("Current"), Mark::Good};
    case AccountState::Factory: return {tr("From the factory"), Mark::Info};
    case AccountState::Replaced: return {tr("Replaced: connect it once more"), Mark::Info};
    case AccountState::Old: return {tr("Old: push to it"), Mark::Warning};
    case AccountState::LockedOut: return {tr("Locked out"), Mark::Bad};
    case AccountState::Ended: return {tr("Ended"), Mark::Warning};
    case AccountState::Unseen: break;
    }
    return {tr("Not seen yet"), Mark::Waiting};
}

struct KeyFacts {
    QString signer;
    bool lacksKey;
    std::vector<Imei> imeis{};
    std::vector<Rows::Row> rows{};
};

Result<KeyFacts> keyFactsOf(const Folder& folder)
{
    MCX_TRY(const Keys keys, KeyStore::of(folder).open());
    MCX_TRY(const std::vector<AccountStatus> statuses, accountStatuses(folder, keys));
    KeyFacts facts{Signer::ofSeed(keys.signingSeed).text(), !keys.lacking.isEmpty()};
    for (const AccountStatus& status : statuses) {
        const auto [word, mark] = wordFor(status.state);
        facts.imeis.push_back(status.imei);
        facts.rows.push_back({{word, status.imei.toString(), status.user,
                               QLocale().toString(status.seen.toLocalTime(), QLocale::ShortFormat)},
                              mark});
    }
    return facts;
}

Result<Findings> rotateAndDistrust(const Folder& folder, const Rotation& rotation)
{
    MCX_TRY(const Keys before, KeyStore::of(folder).open());
    MCX_TRY(const Findings findings, rotateKeys(folder, rotation));
    if (rotation.signingKey)
        MCX_CHECK(retireSigner(Signer::ofSeed(before.signingSeed)));
    return findings;
}

} // namespace

KeysDialog::KeysDialog(const OpenWorkspace& open, QWidget* parent) : QDialog(parent), m_open(open)
{
    setObjectName("keysDialog");
    m_signer->setReadOnly(true);
    const QString pushNext = tr("A push replaces a handset's old account, which works until then. When all are "
                                "current, retire the old accounts.");
    QPushButton* renewOne = button("rotateOne", tr("New account"), this, [=, this] {
        rotate({.imeis = selected()}, tr("Give this handset a new account?"), pushNext);
    });
    QPushButton* endOne = button("endAccount", tr("End its account"), this, [this] {
        rotate({.imeis = selected(), .dropOld = true, .asLost = true},
               tr("End this handset's account, as lost? This cannot be undone."),
               tr("Bundles that were exported before still admit it: give the technicians new ones."));
    });
    m_accounts->enablesWhenSelected(renewOne);
    m_accounts->enablesWhenSelected(endOne);
    const QList<QAction*> forAll{
        action("rotateAll", tr("New accounts for all handsets…"), this,
               [=, this] {
                   rotate({.force = m_lacksKey},
                          m_lacksKey
                              ? tr("The workspace has a newer key than this computer. Retire it as lost, and give "
                                   "every handset a new account? Those that use it must then get theirs by hand.")
                              : tr("Give every handset a new account?"),
                          pushNext);
               }),
        action("retireKeys", tr("Retire the old accounts…"), this, [this] { retireOld(); }),
        action("rotateSigner", tr("New key for signing bundles…"), this,
               [this] {
                   rotate({.signingKey = true}, tr("Replace the key that signs bundles?"),
                          tr("Export the bundles again. Each technician must remove the old "
                             "signer under File, Trusted signers, and trust the new one."));
               }),
        action("rotateAuthority", tr("New certificate authority…"), this, [this] {
            rotate({.authority = true}, tr("Replace the certificate authority?"),
                   tr("Each handset needs the new CA certificate, from its account. Until "
                      "then it can be reached only by USB serial."));
        })};
    QLabel* title = plainLabel(tr("Signer's key"));
    title->setWordWrap(false);
    auto* layout = new QVBoxLayout;
    layout->addLayout(inRow({title, m_signer}));
    layout->addWidget(m_notice);
    layout->addWidget(m_accounts, 1);
    layout->addLayout(inRow({renewOne, endOne, menuButton("forAll", tr("For all"), forAll), nullptr}));
    layout->addLayout(inRow(
        {button("backUp", tr("Back up the keys…"), this,
                [this] { connect(askToBackUpKeys(this, m_open), &QDialog::accepted, this, [this] { refresh(); }); }),
         button("restoreKeys", tr("Restore the keys…"), this, [this] { restore(); }), nullptr}));
    finishDialog(this, tr("Keys and accounts"), layout);
    fitToScreen(this, {860, 520});
    refresh();
}

void KeysDialog::refresh()
{
    m_work.run(
        this, [folder = m_open.watch.folder()](const Monitor&) { return keyFactsOf(folder); },
        [this](Result<KeyFacts> facts) {
            m_open.watch.refreshStatuses();
            if (!facts)
                return m_notice->tell(facts.error().message);
            m_signer->setText(facts->signer);
            m_signer->setCursorPosition(0);
            m_lacksKey = facts->lacksKey;
            m_imeis = std::move(facts->imeis);
            m_accounts->setRows(std::move(facts->rows));
        });
}

std::vector<Imei> KeysDialog::selected() const
{
    return {m_imeis.at(size_t(m_accounts->selectedRow()))};
}

void KeysDialog::tellDone(const QString& text, const Findings& findings)
{
    QStringList sentences{text};
    for (const Finding& finding : findings)
        if (finding.severity > Severity::Advice)
            sentences.append(finding.message);
    m_notice->tell(sentences.join('\n'));
    refresh();
}

void KeysDialog::rotate(const Rotation& rotation, const QString& question, const QString& afterwards)
{
    if (!m_open.prompts.ask(this, question + "\n\n" + afterwards, {tr("Go on")}))
        return;
    const Result<Findings> done =
        offThread(this, [&, folder = m_open.watch.folder()] { return rotateAndDistrust(folder, rotation); });
    if (m_open.prompts.passes(this, done))
        tellDone(afterwards + ' ' + tr("Back the keys up again."), *done);
}

void KeysDialog::retireOld()
{
    const Folder folder = m_open.watch.folder();
    const Result<Findings> lockedOut = offThread(this, [&] { return whoWouldBeLockedOut(folder); });
    if (!m_open.prompts.passes(this, lockedOut))
        return;
    QStringList question{tr("Admit only each handset's newest account from now on?")};
    std::ranges::transform(*lockedOut, std::back_inserter(question), &Finding::message);
    if (m_open.prompts.ask(this, question.join("\n\n"), {tr("Go on")})
        && m_open.prompts.passes(this, offThread(this, [&] { return retireKeys(folder); })))
        tellDone(tr("Only the newest key works now. Back the keys up again, and commit key-ids.toml."), {});
}

void KeysDialog::restore()
{
    auto* dialog = new FormDialog(this, "restoreDialog", tr("Restore the keys"), tr("Restore"));
    const QLineEdit* file = dialog->form->path("file", tr("Backup"), [this] {
        return m_open.prompts.filesToOpen(this, tr("Restore the keys"), "(*.backup)").value(0);
    });
    const QLineEdit* passphrase = dialog->form->secret("passphrase", tr("Passphrase"));
    const QCheckBox* force = dialog->form->check("force", tr("Restore all the same"));
    dialog->form->hint(tr("Also take another workspace's backup, and admit retired accounts again"));
    dialog->ask([=, this]() -> Result<> {
        MCX_TRY(const Findings findings,
                offThread(dialog,
                          [keys = KeyStore::of(m_open.watch.folder()), path = file->text(), secret = passphrase->text(),
                           how = force->isChecked() ? Restoring::ByForce : Restoring::Safely] {
                              return restoreKeys(keys, path, [&] { return secret; }, how);
                          }));
        tellDone(tr("The keys are restored."), findings);
        return {};
    });
}

QDialog* askToBackUpKeys(QWidget* parent, const OpenWorkspace& open)
{
    auto* dialog = new FormDialog(parent, "backupDialog", tr("Back up the keys"), tr("Save"));
    dialog->form->text(
        tr("Without the keys no handset can be reached again. Keep the backup apart from this computer."));
    const QLineEdit* passphrase = dialog->form->secret("passphrase", tr("Passphrase"));
    const QLineEdit* again = dialog->form->secret("again", tr("Passphrase again"));
    dialog->form->hint(tr("With none, anyone who finds the backup can configure your handsets."));
    dialog->ask([=, &open]() -> Result<> {
        if (passphrase->text() != again->text())
            return failure(code::BadArgument, tr("The two passphrases differ."));
        const QString file = open.prompts.fileToSave(dialog, dialog->windowTitle(), "mcxconf-keys.backup");
        if (file.isEmpty())
            return cancelled();
        MCX_CHECK(offThread(dialog, [&, keys = KeyStore::of(open.watch.folder()), secret = passphrase->text()] {
            return backUpKeys(keys, file, secret);
        }));
        open.watch.refreshStatuses();
        return {};
    });
    return dialog;
}

} // namespace mcx::gui
