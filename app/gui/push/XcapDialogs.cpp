#include "gui/push/XcapDialogs.h"

#include "documents/Values.h"
#include "gui/common/Rows.h"

#include <QSpinBox>

namespace mcx::gui {
namespace {

void askToIssueToken(QWidget* parent, const OpenWorkspace& open, const std::function<void()>& issued)
{
    constexpr int mostHours = 24 * 3660;
    auto* dialog = new FormDialog(parent, "newToken", tr("New token"), tr("Issue"));
    QLineEdit* user = dialog->form->line("user", tr("For the user"), {},
                                         "sip:name@" + open.watch.folder().domains.value(0, "example.org"));
    const QCheckBox* isAdministrator =
        dialog->form->check("administrator", tr("For an administrator, who may change anything"));
    QObject::connect(isAdministrator, &QCheckBox::toggled, user, &QWidget::setDisabled);
    auto* hours = named(new QSpinBox, "hours");
    hours->setRange(1, mostHours);
    hours->setValue(24);
    dialog->form->row(tr("Hours that it is valid"), hours);
    const QCheckBox* isLogin =
        dialog->form->check("digest", tr("A name and password for HTTP Digest, in place of a token"));
    dialog->ask([=, &open]() -> Result<> {
        const QString id = isAdministrator->isChecked() ? QString() : user->text().trimmed();
        if (!isAdministrator->isChecked() && !isUri(id))
            return failure(code::InvalidUri,
                           tr("%1 is no identity. Write it as sip:name@example.org").arg(inQuotes(id)));
        const QDateTime expires = QDateTime::currentDateTimeUtc().addSecs(qint64(hours->value()) * 3600);
        MCX_TRY(const QByteArray token,
                offThread(dialog, [&, tokens = xcap::Tokens(open.watch.folder()), wantsLogin = isLogin->isChecked()] {
                    return wantsLogin ? tokens.issueLogin(id, expires) : tokens.issue(id, expires);
                }));
        issued();
        auto* shown = new FormDialog(parent, "issuedToken", tr("New token"), {});
        shown->form->text(tr("Copy this token now. It is not shown again."));
        if (!id.isEmpty() && std::ranges::count(open.watch.survey().choices->users, id, &Choices::Identity::id) == 0)
            shown->form->text(
                tr("%1 is not in the fleet, and so gets no document that is filled from a template.").arg(id));
        QLineEdit* line = shown->form->line("token", tr("Token"), token);
        line->setReadOnly(true);
        line->selectAll();
        shown->ask();
        return {};
    });
}

} // namespace

void XcapSwitch::showDialog(QWidget* parent)
{
    QStringList addresses;
    for (const link::Interface& each : offThread(parent, link::interfaces))
        addresses.append(each.address.toString());
    auto* dialog = new FormDialog(parent, "xcap", tr("Serve by XCAP"), {});
    Questions& form = *dialog->form;
    form.text(tr("For apps that fetch their documents themselves, and have no DM client."));
    QComboBox* address =
        form.choice("xcapAddress", tr("Address"), addresses, m_options.listening.endpoint.address.toString());
    auto* port = named(new QSpinBox, "xcapPort");
    port->setRange(0, std::numeric_limits<quint16>::max());
    port->setValue(m_options.listening.endpoint.port);
    form.row(tr("Port"), port);
    QCheckBox* isPlain = form.check("xcapPlain", tr("Without TLS"), m_options.listening.allowPlainHttp);
    QCheckBox* isOpen =
        form.check("xcapOpen", tr("Initial settings need no token"), m_options.openInitialConfiguration);
    QCheckBox* notifies =
        form.check("xcapSip", tr("Tell apps of changes (SIP subscriptions)"), m_options.sip.has_value());
    auto* sipPort = named(new QSpinBox, "xcapSipPort");
    sipPort->setRange(0, std::numeric_limits<quint16>::max());
    sipPort->setValue(m_options.sip ? m_options.sip->port : DefaultSipPort);
    form.row(tr("SIP port"), sipPort);
    QLabel* state = named(plainLabel(), "xcapUrl");
    state->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QPushButton* serve = button("serveXcap", {}, dialog, [=, this] {
        m_options = {{{QHostAddress(address->currentText()), quint16(port->value())}, isPlain->isChecked()},
                     isOpen->isChecked()};
        if (notifies->isChecked())
            m_options.sip = {m_options.listening.endpoint.address, quint16(sipPort->value())};
        auto started =
            offThread(dialog, [this, folder = m_open.watch.folder()]() -> Result<std::unique_ptr<xcap::Server>> {
                return std::exchange(m_server, nullptr) ? nullptr : xcap::Server::start(folder, m_options);
            });
        if (dialog->passes(started ? Result<>() : started.error()))
            m_server = std::move(*started);
        emit switched();
        for (const Finding& finding : m_server ? m_server->warnings() : Findings())
            m_open.prompts.tell(dialog, finding);
    });
    auto* buttons = new QWidget;
    buttons->setLayout(inRow({serve, m_open.buttonFor(Task::Tokens), nullptr}));
    buttons->layout()->setContentsMargins({});
    form.row({}, buttons);
    form.row(tr("Serving at"), state);
    const auto showState = [=, this] {
        for (QWidget* each : std::initializer_list<QWidget*>{address, port, isOpen, notifies})
            each->setEnabled(!m_server);
        sipPort->setEnabled(!m_server && notifies->isChecked());
        // Loopback needs no TLS, and has none.
        isPlain->setEnabled(!m_server);
        dialog->form->setShown(isPlain, !QHostAddress(address->currentText()).isLoopback());
        serve->setText(m_server ? tr("Stop") : tr("Start"));
        const auto sip = m_server ? m_server->sipEndpoint() : std::nullopt;
        state->setText(sip ? url() + "\nSIP: " + sip->authority() : url());
    };
    showState();
    connect(this, &XcapSwitch::switched, dialog, showState);
    connect(notifies, &QCheckBox::toggled, dialog, showState);
    connect(address, &QComboBox::currentIndexChanged, dialog, showState);
    dialog->ask();
}

void showTokens(QWidget* parent, const OpenWorkspace& open)
{
    auto* dialog = named(new QDialog(parent), "tokensDialog");
    Rows* rows = Rows::create("tokenList", {"ID", tr("Valid until"), tr("User")}, tr("There are no tokens."));
    const xcap::Tokens tokens(open.watch.folder());
    const auto refresh = [=, &open] {
        const auto entries = offThread(dialog, [&] { return tokens.list(); });
        std::vector<Rows::Row> lines;
        for (const xcap::Tokens::Entry& each :
             open.prompts.passes(dialog, entries) ? *entries : std::vector<xcap::Tokens::Entry>())
            lines.push_back({{each.id, QLocale().toString(each.expires.toLocalTime(), QLocale::ShortFormat),
                              each.user.isEmpty() ? tr("Administrator") : each.user}});
        rows->setRows(std::move(lines));
    };
    QPushButton* revoke = button("revokeToken", tr("Revoke"), dialog, [=, &open] {
        const QString id = rows->model()->index(rows->selectedRow(), 0).data().toString();
        open.prompts.passes(dialog, offThread(dialog, [&] { return tokens.revoke(id); }));
        refresh();
    });
    rows->enablesWhenSelected(revoke);
    auto* layout = new QVBoxLayout;
    layout->addWidget(rows);
    layout->addLayout(
        inRow({button("issueToken", tr("New token…"), dialog, [=, &open] { askToIssueToken(dialog, open, refresh); }),
               revoke, nullptr}));
    finishDialog(dialog, tr("Tokens"), layout);
    fitToScreen(dialog, {640, 360});
    dialog->open();
    refresh();
}

} // namespace mcx::gui
