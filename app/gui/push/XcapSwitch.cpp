#include "gui/push/XcapSwitch.h"

#include "documents/Values.h"
#include "gui/common/Background.h"

namespace mcx::gui {

XcapSwitch::XcapSwitch(Folder folder, const LinkPanel& link, Prompts& prompts)
    : m_folder(std::move(folder)), m_link(link), m_prompts(prompts)
{
    m_url->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(inRow(
        {inColumn({m_on, m_open, m_url, button("token", tr("Token for a user…"), this, [this] { issueToken(); })})}));
    layout()->setContentsMargins({});
    m_url->hide();
    connect(m_on, &QCheckBox::clicked, this, [this](bool on) { serve(on); });
}

void XcapSwitch::serve(bool on)
{
    using Started = Result<std::shared_ptr<xcap::Server>>;
    ListenSettings listening = m_link.link().listening;
    listening.endpoint.port = listening.endpoint.port == 0 ? 0 : DefaultXcapPort;
    m_on->setEnabled(false);
    inBackground(
        this,
        [=, old = std::move(m_server), folder = m_folder, open = m_open->isChecked()]() mutable -> Started {
            old.reset();
            if (!on)
                return nullptr;
            MCX_TRY(std::shared_ptr server, xcap::Server::start(folder, {listening, open}));
            return server;
        },
        [this](const Started& started) {
            m_server = started.value_or(nullptr);
            m_on->setEnabled(true);
            m_on->setChecked(m_server != nullptr);
            m_open->setEnabled(!m_server);
            m_url->setVisible(m_server != nullptr);
            m_url->setText(m_server ? m_server->url() : QString());
            m_prompts.passes(this, started);
            for (const Finding& finding : m_server ? m_server->warnings() : Findings())
                m_prompts.tell(this, finding);
        });
}

void XcapSwitch::issueToken()
{
    const std::optional<QString> user = m_prompts.text(this, tr("The user's identity:"), "sip:");
    if (!user)
        return;
    const Result<QByteArray> token =
        isUri(user->trimmed())
            ? xcap::Tokens(m_folder).issue(user->trimmed(), QDateTime::currentDateTimeUtc().addDays(1))
            : failure(code::InvalidUri, tr("%1 is not a URI").arg(inQuotes(*user)));
    if (m_prompts.passes(this, token))
        m_prompts.text(this, tr("Copy this token now. It is valid for a day, and is not shown again."), *token);
}

} // namespace mcx::gui
