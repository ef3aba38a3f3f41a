#include "gui/bundles/OpenBundle.h"

#include "bundle/BundleDiff.h"
#include "gui/common/FormDialog.h"
#include "gui/common/Rows.h"
#include "gui/push/Outcomes.h"

#include <QFileInfo>

namespace mcx::gui {
namespace {

Result<std::vector<Rows::Row>> differencesOf(const Bundle& before, const Bundle& after, size_t& handsets)
{
    constexpr size_t mostRows = 5000;
    std::vector<Rows::Row> rows;
    MCX_CHECK(compareBundles(before, after, [&](const DeviceDifference& device) {
        ++handsets;
        const bool isGone = device.kind == DeviceDifference::Kind::Removed;
        const Bundle::Member& member = *(isGone ? before : after).find(device.imei);
        const QString who = (member.name.isEmpty() ? member.user : member.name) + ", " + device.imei.toString();
        if (device.leaves.empty() && rows.size() < mostRows)
            rows.push_back({{who, {}, isGone ? tr("Removed") : tr("Added")}, isGone ? Mark::Warning : Mark::Info});
        for (size_t i = 0; i < device.leaves.size() && rows.size() < mostRows; ++i) {
            const QStringList cells = rowOf(device.leaves[i]).cells;
            rows.push_back({{who, settingAt(cells[0]), cells[1] + " → " + cells[2]}});
        }
    }));
    if (rows.size() == mostRows)
        rows.push_back({{tr("Only the first %1 are listed").arg(mostRows)}, Mark::Warning});
    return rows;
}

} // namespace

BundlePtr openBundle(QWidget* parent, Prompts& prompts, const QString& file, Checking how,
                     const QString& likelyPassphrase)
{
    const Finding locked = failure(code::NeedsEncryption, {});
    std::optional<QString> passphrase = likelyPassphrase.isEmpty() ? std::nullopt : std::optional(likelyPassphrase);
    for (bool wasAsked = false;; wasAsked = true) {
        const Result<BundlePtr> bundle =
            withProgress(parent, tr("Checking the bundle"), [&](const Monitor& monitor) -> Result<BundlePtr> {
                MCX_TRY(const BundlePtr opened,
                        Bundle::open(file, [&] { return passphrase ? Result<QString>(*passphrase) : locked; }));
                if (how == Checking::Everything)
                    MCX_CHECK(opened->verify(monitor));
                return freedInBackground(opened);
            });
        if (bundle || bundle.error().code != (passphrase ? code::BadKey : locked.code))
            return prompts.passes(parent, bundle) ? *bundle : nullptr;
        passphrase = prompts.secret(parent, (wasAsked ? bundle.error().message + ".\n" : QString())
                                                + tr("The passphrase of %1:").arg(QFileInfo(file).fileName()));
        if (!passphrase)
            return nullptr;
    }
}

bool isTrusted(QWidget* parent, Prompts& prompts, const Bundle& bundle)
{
    const Result<> trusted = offThread(parent, [&] { return bundle.checkTrust(); });
    if (trusted || offThread(parent, [&] { return wasDistrusted(bundle.signer); }))
        return prompts.passes(parent, trusted);
    return prompts.ask(parent,
                       tr("This computer does not know who signed this bundle. Trust the signer only if your "
                          "administrator gave you the same key by another way:")
                           + "\n\n" + bundle.signer.text(),
                       {tr("Trust this signer")})
           && prompts.passes(parent, offThread(parent, [&] { return trust(bundle.signer); }));
}

void showTrustedSigners(QWidget* parent, Prompts& prompts)
{
    auto* dialog = named(new QDialog(parent), "signersDialog");
    Rows* rows = Rows::create("signers", {tr("Signer's key")}, tr("This computer trusts no signer yet."));
    const auto refresh = [=, &prompts] {
        const auto signers = offThread(dialog, trustedSigners);
        std::vector<Rows::Row> lines;
        for (const Signer& each : prompts.passes(dialog, signers) ? *signers : std::vector<Signer>())
            lines.push_back({{each.text()}});
        rows->setRows(std::move(lines));
    };
    const auto change = [=, &prompts](const QString& text, Result<> (*act)(const Signer&)) {
        const Result<Signer> signer = Signer::parse(text.trimmed().toUtf8());
        prompts.passes(dialog, signer ? offThread(dialog, [&] { return act(*signer); }) : signer.error());
        refresh();
    };
    QPushButton* remove = button("distrust", tr("Remove"), dialog, [=, &prompts] {
        if (prompts.ask(dialog, tr("Bundles of this signer are refused until you add the key again."), {tr("Remove")}))
            change(rows->model()->index(rows->selectedRow(), 0).data().toString(), distrust);
    });
    rows->enablesWhenSelected(remove);
    auto* layout = new QVBoxLayout;
    layout->addWidget(rows);
    layout->addLayout(inRow({button("trust", tr("Add…"), dialog,
                                    [=, &prompts] {
                                        if (const auto text = prompts.text(
                                                dialog, tr("The key, as your administrator gave it to you:"), {}))
                                            change(*text, trust);
                                    }),
                             remove, nullptr}));
    finishDialog(dialog, tr("Trusted signers"), layout);
    fitToScreen(dialog, {720, 300});
    dialog->open();
    refresh();
}

void compareTwoBundles(QWidget* parent, Prompts& prompts)
{
    auto* dialog = new FormDialog(parent, "comparison", tr("Compare two bundles"), tr("Compare"));
    const auto browse = [=, &prompts] {
        return prompts.filesToOpen(dialog, tr("Open a bundle"), "ZIP (*.zip)").value(0);
    };
    const QLineEdit* first = dialog->form->path("before", tr("The earlier"), browse);
    const QLineEdit* second = dialog->form->path("after", tr("The later"), browse);
    dialog->ask([=, &prompts]() -> Result<> {
        if (first->text().isEmpty() || second->text().isEmpty())
            return failure(code::BadArgument, tr("Choose both bundles"));
        const BundlePtr before = openBundle(dialog, prompts, first->text(), Checking::Manifest);
        const BundlePtr after = before ? openBundle(dialog, prompts, second->text(), Checking::Manifest) : nullptr;
        if (!after)
            return cancelled();
        size_t handsets = 0;
        MCX_TRY(std::vector<Rows::Row> rows,
                offThread(dialog, [&] { return differencesOf(*before, *after, handsets); }));
        Rows* table =
            Rows::create("differences", {tr("Handset"), tr("Setting"), tr("Change")}, tr("No handset would change"));
        table->setRows(std::move(rows));
        showRows(parent, dialog->windowTitle(), tr("Handsets that would change: %1").arg(handsets), table->wrapped());
        return {};
    });
}

} // namespace mcx::gui
