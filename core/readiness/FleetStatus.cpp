#include "readiness/FleetStatus.h"

#include "base/Untranslated.h"

#include "planning/Fingerprint.h"
#include "readiness/DeviceCheck.h"
#include "sheets/Csv.h"

#include <QFileInfo>
#include <QXmlStreamWriter>

namespace mcx {
namespace {

QStringList reportCells(const Fleet& fleet, const Device& device, const DeviceStatus& status, const QString& state,
                        const QString& standing)
{
    const auto& last = status.last;
    // By its code, since a report is the same in every language.
    const auto& obstacle = status.obstacle;
    return {device.imei.toString(),
            fleet.cell(device, column::User),
            fleet.cell(device, column::Role),
            fleet.cell(device, column::Model),
            state,
            last ? last->time.toUTC().toString(Qt::ISODate) : QString(),
            last ? outcomeName(last->outcome) : QString(),
            last ? last->by : QString(),
            last ? last->detail : QString(),
            standing,
            obstacle
                ? codeText(obstacle->code) + ", " + QFileInfo(obstacle->file).fileName() + ':' + num(obstacle->line)
                : QString()};
}

std::optional<Finding> obstacleOf(const CheckedDevice& checked)
{
    if (!checked.readiness.needsMending())
        return {};
    const Findings findings = checked.findings();
    const Finding* cause = firstCause(findings);
    return cause ? std::optional(*cause) : std::nullopt;
}

/// The colour of a row. Only a handset that may be issued is green.
QString styleOf(const DeviceStatus& status)
{
    return status.standing == Standing::NotReady                                        ? "failed"
           : status.standing != Standing::Ready && status.state == DeviceState::Current ? QString()
                                                                                        : deviceStateName(status.state);
}

} // namespace

QString describe(DeviceState state)
{
    switch (state) {
    case DeviceState::Current: return tr("Current");
    case DeviceState::OutOfDate: return tr("Out of date");
    case DeviceState::Failed: return tr("Failed");
    case DeviceState::NeverPushed: return tr("Never pushed");
    case DeviceState::Cleared: return tr("Cleared");
    }
    return {};
}

Result<std::vector<DeviceStatus>> fleetStatus(const Workspace& workspace, const Monitor& monitor)
{
    MCX_TRY(const auto history, Journal(workspace.folder().privateFolder()).entries());
    QHash<Imei, const JournalEntry*> latest;
    for (const JournalEntry& entry : history) {
        // A refusal wrote nothing, so it must not hide that the UE is half written.
        const JournalEntry* before = latest.value(entry.imei);
        const bool hidesPartial = entry.outcome == Outcome::Refused && before && before->outcome == Outcome::Partial;
        const Device* device = workspace.fleet().find(entry.imei);
        const bool wasDue = entry.action == Action::Push && device && !workspace.fleet().isSpare(*device);
        if ((wasDue || entry.tellsState()) && !hidesPartial)
            latest.insert(entry.imei, &entry);
    }

    std::vector<DeviceStatus> statuses;
    MCX_CHECK(DeviceCheck(workspace, Renderer::Output())
                  .checkAll(
                      [&](const CheckedDevice& now) {
                          DeviceStatus& status = statuses.emplace_back(
                              DeviceStatus{.standing = now.readiness.standing, .obstacle = obstacleOf(now)});
                          const JournalEntry* last = latest.value(now.device->imei);
                          if (!last)
                              return;
                          const bool isSame =
                              !now.rendered.hasErrors() && fingerprint(now.rendered.hashes()) == last->fingerprint;
                          status.state = last->outcome >= Outcome::Restored ? DeviceState::Failed
                                         : last->action == Action::Clear    ? DeviceState::Cleared
                                         : isSame                           ? DeviceState::Current
                                                                            : DeviceState::OutOfDate;
                          status.last = *last;
                      },
                      monitor));
    return statuses;
}

QByteArray reportAsCsv(const Workspace& workspace, const std::vector<DeviceStatus>& statuses)
{
    QByteArray csv = csvLine({"imei", "user", "role", "model", "status", "last_push", "outcome", "operator", "detail",
                              "readiness", "obstacle"});
    for (size_t i = 0; i < statuses.size(); ++i)
        csv += csvLine(reportCells(workspace.fleet(), workspace.fleet().devices()[i], statuses[i],
                                   deviceStateName(statuses[i].state), standingName(statuses[i].standing)));
    return csv;
}

QByteArray reportAsHtml(const Workspace& workspace, const std::vector<DeviceStatus>& statuses)
{
    QByteArray page;
    QXmlStreamWriter html(&page);
    html.setAutoFormatting(true);
    html.setAutoFormattingIndent(0);
    const auto row = [&](const char* cell, const QStringList& texts, const QString& style) {
        html.writeStartElement("tr");
        html.writeAttribute("class", style);
        for (const QString& text : texts)
            html.writeTextElement(cell, xml::isLegalText(text) ? text : inQuotes(text));
        html.writeEndElement();
    };
    const Untranslated inEnglish;
    const QString title = tr("Fleet report: %1").arg(workspace.folder().name);
    html.writeDTD("<!DOCTYPE html>");
    html.writeStartElement("html");
    html.writeStartElement("head");
    html.writeEmptyElement("meta");
    html.writeAttribute("charset", "utf-8");
    html.writeTextElement("title", title);
    html.writeTextElement("style",
                          "body{font:14px sans-serif;margin:2em}table{border-collapse:collapse;margin-bottom:2em}"
                          "th,td{border:1px solid #bbb;padding:4px 10px;text-align:left}th{background:#eee}"
                          ".failed{background:#fdd}.out-of-date{background:#ffefc2}.current{background:#e2f4e2}");
    html.writeEndElement();
    html.writeStartElement("body");
    html.writeTextElement("h1", title);
    html.writeTextElement("p", QDateTime::currentDateTimeUtc().toString(Qt::ISODate));

    // What needs attention comes first.
    const auto order = {DeviceState::Failed, DeviceState::OutOfDate, DeviceState::NeverPushed, DeviceState::Current,
                        DeviceState::Cleared};
    html.writeStartElement("table");
    row("td",
        {describe(Standing::NotReady), num(std::ranges::count(statuses, Standing::NotReady, &DeviceStatus::standing))},
        "failed");
    for (const DeviceState state : order)
        row("td", {describe(state), num(std::ranges::count(statuses, state, &DeviceStatus::state))},
            state == DeviceState::Current ? QString() : deviceStateName(state));
    row("td", {tr("Current and ready"), num(std::ranges::count_if(statuses, &DeviceStatus::mayBeIssued))}, "current");
    html.writeEndElement();
    html.writeStartElement("table");
    row("th",
        {"IMEI", tr("User"), tr("Role"), tr("Model"), tr("State"), tr("Last push"), tr("Outcome"), tr("By"),
         tr("Detail"), tr("Readiness"), tr("Why not")},
        "head");
    for (const bool notReady : {true, false})
        for (const DeviceState state : order)
            for (size_t i = 0; i < statuses.size(); ++i)
                if (const DeviceStatus& status = statuses[i];
                    status.state == state && (status.standing == Standing::NotReady) == notReady)
                    row("td",
                        reportCells(workspace.fleet(), workspace.fleet().devices()[i], status, describe(state),
                                    describe(status.standing)),
                        styleOf(status));
    html.writeEndDocument();
    return page;
}

} // namespace mcx
