#pragma once

#include "provisioning/Station.h"
#include "support/Support.h"
#include "virtual-ue/HttpCall.h"
#include "workspace/Workspace.h"

#include <QJsonObject>

namespace mcx::test {

/// A copy of the example workspace.
class ExampleWorkspace : public Scratch {
public:
    ExampleWorkspace();

    QString file(const QString& relative) const { return folder.filePath(relative); }
    WorkspacePtr load() const { return must(Workspace::load(folder.path())); }
    Imei imei(size_t row = 0) const { return folder.fleet().fleet.devices().at(row).imei; }
    /// Runs a command on the workspace.
    Ran run(const QStringList& arguments) const { return cli(arguments + QStringList{"-w", folder.path()}); }
    /// The leaves that a device should hold below ./MCS.
    Leaves wanted(size_t row = 0) const;
    void setCell(size_t row, const QString& column, const QString& value) const;
    /// In which a handset that is not ready is written all the same.
    void useFormatOne() const;
    /// Gives the first device a model with this text.
    void useModel(const QByteArray& toml) const;
    /// The same, for a model with too few MOs to make a ready handset.
    void useSmallModel(const QByteArray& toml) const;
    /// Gives the initial configuration an x509 or a key.
    void addCredential(const QByteArray& element, const QByteArray& value) const;

    Folder folder;
};

/// The example workspace behind a station on loopback.
class ExampleStation : public ExampleWorkspace {
public:
    explicit ExampleStation(const ListenSettings& listening = {},
                            std::chrono::milliseconds silence = std::chrono::seconds(60));

    ue::Handset handset(const ue::Behaviour& behaviour = {}, size_t row = 0) const;
    /// Lets a UE call, and gives the report on it.
    Report push(ue::Handset& handset, Order order = {});
    /// The same for a UE that may leave without a word: there is no wait for its silence to be noticed.
    Report pushUntilGone(ue::Handset& handset, Order order = {});
    Report nextReport();
    void forgetReports();
    Finding nextNotice();
    QString trace();

    std::shared_ptr<DeviceSource> source;
    QString url;
    Result<ue::SessionFacts> lastCall;

private:
    void call(ue::Handset& handset, Order order);

    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Report> m_reports;
    std::deque<Finding> m_notices;
    QString m_trace;
    Order m_order;

public:
    Station station; ///< Last, so that its threads end before the rest goes.
};

struct Served {
    QJsonObject result;
    Ran ran;
};
/// Runs a command that listens on loopback, for one call from a UE.
Served serveOnce(ue::Handset& handset, const QStringList& arguments);

ue::Behaviour faulty(const QString& fault, ue::Behaviour behaviour = {});
/// Carries so many of the server's messages to a UE. Gives false if the session ended before.
bool talk(ue::Handset& handset, int messages);
/// All of a report's findings, a line each.
QString said(const Report& report);
/// The leaves that a virtual UE holds below ./MCS.
Leaves held(const ue::Handset& handset);
void plant(ue::Handset& handset, const QString& path, const QString& value, mo::Format format = mo::Format::Chr);

struct HttpAnswer {
    int status;
    QByteArray head;
    QByteArray body;
    bool closed;
};
/// Sends bytes as they are on a new connection, and reads one answer.
HttpAnswer exchange(const QString& url, const QByteArray& request);
/// One DM message on a connection of its own, as the handset-grade client sends it.
dm::Packet post(const QString& url, const dm::Packet& packet);

} // namespace mcx::test
