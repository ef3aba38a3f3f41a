#include "bundle/BundleSource.h"
#include "cli/Options.h"
#include "readiness/Tally.h"

#include <QJsonDocument>

namespace mcx::cli {
namespace {

/// Prints devices as they come, since a fleet's JSON would be too large to hold.
class ReadyPrinter {
public:
    ReadyPrinter(Console& console, bool json, bool withAbilities, const QString& fleetFile)
        : m_console(console), m_json(json), m_withAbilities(withAbilities), m_tally(fleetFile)
    {}

    void add(const Holder& holder, const QString& user, const Readiness& readiness, Findings findings)
    {
        ++m_counts[readiness.standing];
        m_anyNeedsMending = m_anyNeedsMending || readiness.needsMending();
        if (!m_json) {
            m_tally.add(holder, findings);
            return addText(holder, readiness);
        }
        for (Finding& finding : findings)
            finding = forPeople(finding, {holder});
        QJsonObject json = readiness.toJson();
        json.insert("imei", holder.imei.toString());
        json.insert("user", user);
        json.insert("findings", toJson(readable(findings)));
        write(std::exchange(m_separator, ",\n") + QJsonDocument(json).toJson(QJsonDocument::Compact));
    }

    int finish()
    {
        if (m_json) {
            write(m_counts.empty() ? "[]\n" : "\n]\n");
        } else {
            m_console.report(m_tally.findings());
            QStringList counts;
            for (const auto& [standing, count] : m_counts)
                counts.append(describe(standing) + ": " + num(count));
            if (!m_withAbilities)
                m_console.note(counts.isEmpty() ? tr("There is no device") : counts.join(", "));
        }
        return m_anyNeedsMending ? ExitBadInput : ExitSuccess;
    }

private:
    void addText(const Holder& holder, const Readiness& readiness)
    {
        QStringList broken;
        std::vector<QStringList> rows;
        for (const Ability ability : Ability::all()) {
            if (readiness.of(ability) == AbilityState::Broken)
                broken.append(ability.name());
            if (m_withAbilities)
                rows.push_back({"  " + ability.name(), abilityStateName(readiness.of(ability))});
        }
        QStringList cells{holder.imei.toString(), standingName(readiness.standing).leftJustified(9), holder.person,
                          broken.isEmpty() || m_withAbilities ? readiness.caveats()
                                                              : tr("broken: %1").arg(broken.join(", "))};
        write(cells.join("  ").trimmed().toUtf8() + '\n');
        if (readiness.standing != Standing::Unchecked)
            m_console.table(rows);
    }

    void write(const QByteArray& bytes) { [[maybe_unused]] const Result<> written = m_console.deliver(bytes, {}); }

    Console& m_console;
    const bool m_json;
    const bool m_withAbilities;
    Tally m_tally;
    std::map<Standing, int> m_counts;
    bool m_anyNeedsMending = false;
    QByteArray m_separator = "[\n";
};

struct ReadyAction {
    QString device;
    bool json = false;
    SourceOption origin;

    void declare(Command& command)
    {
        command.text("IMEI", device, tr("Only this device, with each of its abilities"))
            .flag("--json", json, tr("Print JSON"));
        origin.declare(command);
    }

    Result<int> ofBundle(Console& console, std::optional<Imei> imei) const
    {
        MCX_TRY(const BundlePtr bundle, origin.passphrase.openTrusted(origin.bundle, origin.workspace, console));
        if (imei)
            MCX_CHECK(BundleSource(bundle).member(*imei));
        ReadyPrinter printer(console, json, imei.has_value(), "fleet.csv");
        for (const Bundle::Member& member : bundle->members())
            if (const Readiness& readiness = bundle->readinessOf(member); !imei || bundle->find(*imei) == &member)
                printer.add({member.imei, escapeLine(member.user)}, member.user, readiness, readiness.findings);
        return printer.finish();
    }

    Result<int> ofWorkspace(Console& console, std::optional<Imei> imei) const
    {
        MCX_TRY(const WorkspacePtr workspace, origin.workspace.load());
        if (console.report(workspace->fleetFindings()) != ExitSuccess)
            return ExitBadInput;
        const Fleet& fleet = workspace->fleet();
        ReadyPrinter printer(console, json, imei.has_value(), workspace->folder().fleetFile());
        const auto take = [&](const CheckedDevice& each) {
            printer.add({each.device->imei, fleet.person(*each.device)}, fleet.cell(*each.device, column::User),
                        each.readiness, each.findings());
        };
        if (imei) {
            MCX_TRY(const Device* row, workspace->device(*imei));
            take(DeviceCheck(*workspace).check(*row));
        } else {
            MCX_CHECK(DeviceCheck(*workspace).checkAll(take));
        }
        return printer.finish();
    }

    Result<int> run(Console& console) const
    {
        std::optional<Imei> imei;
        if (!device.isEmpty()) {
            MCX_TRY(imei, Imei::parse(device));
        }
        return origin.bundle.isEmpty() ? ofWorkspace(console, imei) : ofBundle(console, imei);
    }
};

} // namespace

void addReady(Command& program, Console& console)
{
    addCommand<ReadyAction>(program, console, "ready",
                            tr("Say what each device can do, and whether it is ready for its user"));
}

} // namespace mcx::cli
