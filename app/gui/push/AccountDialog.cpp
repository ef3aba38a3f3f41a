#include "gui/push/AccountDialog.h"

#include "base/Owned.h"
#include "dm/AccountFiles.h"
#include "gui/common/Background.h"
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
    m_imei->setPlaceholderText(tr("Dial *#06# on the UE to see it"));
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
    layout->addLayout(inRow({button("saveAccount", tr("Save as a file…"), this, [this] { save(); }), nullptr}));
    finishDialog(this, tr("DM account"), layout);
    connect(m_imei, &QLineEdit::textChanged, this, [this] { issue(); });
    connect(m_url, &QLineEdit::editingFinished, this, [this] { issue(); });
    resize(860, sizeHint().height());
    issue();
}

void AccountDialog::issue()
{
    m_code->clear();
    const Result<Imei> imei = Imei::parse(m_imei->text());
    m_text->setText(imei || m_imei->text().size() < 14 ? tr("Enter the UE's IMEI to see its account.")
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
                                        tr("The UE logs in with") + '\n' + secretText(account->client),
                                        tr("The server logs in with") + '\n' + secretText(account->server),
                                        tr("Anyone who sees this can configure this UE.")}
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
        m_prompts.pick(this, tr("The form that the UE takes:"),
                       {"JSON", "TNDS", tr("DM bootstrap message"), "Client Provisioning", tr("CA certificate")});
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

} // namespace mcx::gui
