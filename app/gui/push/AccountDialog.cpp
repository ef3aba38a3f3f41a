#include "gui/push/AccountDialog.h"

#include "base/Owned.h"
#include "dm/AccountFiles.h"
#include "gui/common/Details.h"
#include "gui/common/FormDialog.h"
#include "state/Outputs.h"

#include <QFormLayout>
#include <QJsonDocument>

#include <qrencode.h>

namespace mcx::gui {

QImage qrCode(const QByteArray& text)
{
    constexpr int quiet = 4;
    const Owned<QRcode, QRcode_free> code(
        QRcode_encodeData(int(text.size()), reinterpret_cast<const unsigned char*>(text.constData()), 0, QR_ECLEVEL_M));
    if (!code)
        return {};
    QImage image(code->width + 2 * quiet, code->width + 2 * quiet, QImage::Format_RGB32);
    image.fill(Qt::white);
    for (int i = 0; i < code->width * code->width; ++i)
        if (code->data[i] & 1)
            image.setPixelColor(quiet + i % code->width, quiet + i / code->width, Qt::black);
    return image;
}

AccountDialog::AccountDialog(std::shared_ptr<DeviceSource> source, const QString& url, std::optional<Imei> imei,
                             Prompts& prompts, QWidget* parent)
    : QDialog(parent), m_source(std::move(source)), m_prompts(prompts)
{
    setObjectName("accountDialog");
    m_imei->setText(imei ? imei->toString() : QString());
    m_imei->selectAll();
    m_imei->setPlaceholderText(tr("Dial *#06# on the handset to see it"));
    m_url->setText(url);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_text->setAlignment(Qt::AlignTop);
    m_code->setFixedSize(360, 360);
    m_code->setAlignment(Qt::AlignCenter);

    auto* form = new QFormLayout;
    form->addRow("IMEI", m_imei);
    form->addRow("URL", m_url);
    QHBoxLayout* shown = inRow({m_text, m_code});
    shown->setStretch(0, 1);
    auto* layout = new QVBoxLayout;
    layout->addLayout(form);
    layout->addLayout(shown);
    layout->addLayout(inRow(
        {button("saveAccount", tr("Save as a file…"), this, [this] { save(); }),
         button("factoryAccount", tr("It came with an account…"), this, [this] { askForFactoryAccount(); }), nullptr}));
    finishDialog(this, tr("Account"), layout);
    connect(m_imei, &QLineEdit::textChanged, this, [this] { issue(); });
    connect(m_url, &QLineEdit::editingFinished, this, [this] { issue(); });
    fitToScreen(this, {860, sizeHint().height()});
    issue();
}

void AccountDialog::issue()
{
    m_code->clear();
    const Result<Imei> imei = Imei::parse(m_imei->text());
    m_text->setText(imei || m_imei->text().size() < 14 ? tr("Enter the handset's IMEI to see its account.")
                                                       : imei.error().message);
    if (!imei)
        return;
    inBackground(
        this,
        [source = m_source, imei = *imei, url = m_url->text().trimmed()] { return Accounts(*source).issue(imei, url); },
        [this, asked = m_imei->text()](const Result<dm::Account>& account) {
            if (asked != m_imei->text())
                return;
            if (!account) {
                m_text->setText(account.error().message);
                return;
            }
            const auto secretText = [](const dm::Secret& secret) {
                return tr("Name: %1\nPassword: %2\nNonce (base64): %3")
                    .arg(secret.name, secret.password, QString(secret.nonce.toBase64()));
            };
            m_text->setText(QStringList{tr("Server ID: %1\nAuthentication: %2")
                                            .arg(account->serverId, dm::accountToJson(*account)["auth"].toString()),
                                        tr("The handset logs in with") + '\n' + secretText(account->client),
                                        tr("The server logs in with") + '\n' + secretText(account->server),
                                        tr("Anyone who sees this can configure this handset.")}
                                .join("\n\n"));
            const QImage code = qrCode(QJsonDocument(dm::accountToJson(*account)).toJson(QJsonDocument::Compact));
            const int scale = code.isNull() ? 0 : int(m_code->width() * devicePixelRatioF()) / code.width();
            QPixmap sharp = QPixmap::fromImage(code.scaled(code.size() * scale));
            sharp.setDevicePixelRatio(devicePixelRatioF());
            m_code->setPixmap(sharp);
        });
}

void AccountDialog::save()
{
    const Result<Imei> imei = Imei::parse(m_imei->text());
    if (!m_prompts.passes(this, imei))
        return;
    const std::optional<int> format =
        m_prompts.pick(this, tr("The form that the handset takes:"),
                       {"JSON", isTechnical() ? "TNDS" : "XML (OMA DM)", tr("DM bootstrap message"),
                        "Client Provisioning", tr("CA certificate")});
    const QString file =
        format ? m_prompts.fileToSave(this, tr("Save"),
                                      imei->toString()
                                          + QStringList{".json", ".xml", ".wbxml", ".xml", "-ca.pem"}[*format])
               : QString();
    if (!file.isEmpty())
        inBackground(
            this,
            [=, source = m_source, url = m_url->text().trimmed()]() -> Result<> {
                MCX_TRY(const QByteArray bytes, Accounts(*source).issueAs(*imei, url, AccountFormat(*format)));
                return writeOutput(file, bytes, Access::OwnerOnly);
            },
            [this](const Result<>& written) { m_prompts.passes(this, written); });
}

void AccountDialog::askForFactoryAccount()
{
    const Result<Imei> imei = Imei::parse(m_imei->text());
    if (!m_prompts.passes(this, imei))
        return;
    auto* dialog = new FormDialog(this, "factory", tr("Factory account of %1").arg(imei->toString()), tr("Use it"));
    Questions& form = *dialog->form;
    const QLineEdit* file = form.path("file", tr("From a file"), [this] {
        return m_prompts.filesToOpen(this, tr("Account"), "JSON (*.json)").value(0);
    });
    form.hint(tr("Or type what the maker's sheet says."));
    const QLineEdit* deviceId = form.line("deviceId", tr("Device ID"), imei->deviceId());
    const QLineEdit* serverId = form.line("serverId", tr("Server ID"));
    const QComboBox* scheme =
        form.choice("auth", tr("Authentication"), dm::schemeName.all(), dm::schemeName(dm::Scheme::Md5));
    const auto side = [&](const QString& name, const QString& title) {
        form.wide(headingLabel(title));
        const std::array lines{form.line(name + "Name", tr("Name")), form.secret(name + "Password", tr("Password")),
                               form.line(name + "Nonce", tr("Nonce (base64)"))};
        return [lines] {
            return QJsonObject{{"name", lines[0]->text()}, {"secret", lines[1]->text()}, {"nonce", lines[2]->text()}};
        };
    };
    const auto client = side("client", tr("The handset logs in with"));
    const auto server = side("server", tr("The server logs in with"));
    const QCheckBox* forgets = form.check("derived", tr("Go back to an account made from the keys"));
    connect(dialog, &QDialog::accepted, this, [this] { issue(); });
    dialog->ask([=, this] {
        const QJsonObject typed{{"device_id", deviceId->text().trimmed()},
                                {"server_id", serverId->text().trimmed()},
                                {"auth", scheme->currentText()},
                                {"client", client()},
                                {"server", server()}};
        return offThread(dialog, [&, path = file->text(), isDerived = forgets->isChecked()]() -> Result<> {
            std::optional<dm::Account> account;
            if (!isDerived) {
                MCX_TRY(account, path.isEmpty() ? dm::accountFromJson(typed) : dm::loadAccount(path));
            }
            return Accounts(*m_source).setFactoryAccount(*imei, account);
        });
    });
}

} // namespace mcx::gui
