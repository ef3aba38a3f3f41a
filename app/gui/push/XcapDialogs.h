#pragma once

#include "gui/common/OpenWorkspace.h"
#include "xcap/Server.h"

namespace mcx::gui {

/// Serves the workspace by XCAP, for apps that have no DM client. The server runs on when its dialog is closed.
class XcapSwitch : public QObject {
    Q_OBJECT

public:
    explicit XcapSwitch(const OpenWorkspace& open) : m_open(open) {}

    void showDialog(QWidget* parent);
    /// Empty while it is off.
    QString url() const { return m_server ? m_server->url() : QString(); }

signals:
    void switched();

private:
    const OpenWorkspace& m_open;
    std::unique_ptr<xcap::Server> m_server;
    xcap::Server::Options m_options{{{QHostAddress::LocalHost, DefaultXcapPort}}};
};

/// Lists, issues and revokes the tokens for that server.
void showTokens(QWidget* parent, const OpenWorkspace& open);

} // namespace mcx::gui
