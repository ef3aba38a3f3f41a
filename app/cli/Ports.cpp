#include "cli/Options.h"
#include "link/SerialPort.h"

namespace mcx::cli {
namespace {

struct PortsAction {
    bool json = false;
    QStringList usbIds;

    void declare(Command& command)
    {
        command.flag("--json", json, tr("Print JSON"))
            .texts("--udev-rule VENDOR:PRODUCT", usbIds,
                   tr("Print the udev rule that gives you this USB device's port, and keeps ModemManager off it"));
    }

    Result<int> printRules(Console& console) const
    {
        static const QRegularExpression form(R"(\A[0-9a-f]{4}:[0-9a-f]{4}\z)");
        QStringList lines{"# Save as /etc/udev/rules.d/69-mcxconf-devices.rules, then plug the UE in again."};
        for (const QString& id : usbIds) {
            if (!id.toLower().contains(form))
                return usageError(
                    tr("%1 is not a USB ID such as 1bbb:0195. `mcxconf ports` shows it").arg(inQuotes(id)));
            lines.append(
                QString(R"(SUBSYSTEMS=="usb", ATTRS{idVendor}=="%1", ATTRS{idProduct}=="%2", ENV{MCXCONF_UE}="1")")
                    .arg(id.toLower().left(4), id.toLower().right(4)));
        }
        console.print(lines.join('\n'));
        return ExitSuccess;
    }

    Result<int> run(Console& console) const
    {
        if (!usbIds.isEmpty())
            return printRules(console);
        QJsonArray objects;
        std::vector<QStringList> rows;
        for (const link::PortInfo& port : link::serialPorts()) {
            objects.append(QJsonObject{
                {"kind", "serial"}, {"name", port.path}, {"usb_id", port.usbId}, {"description", port.description}});
            rows.push_back(
                {"serial", port.path, "--serial " + port.path, (port.usbId + ' ' + port.description).trimmed()});
        }
        for (const link::Interface& each : link::interfaces()) {
            const ListenSettings listening{{each.address, DefaultDmPort}};
            const QString url = listening.endpoint.url(listening.usesTls(), "/dm");
            objects.append(QJsonObject{{"kind", link::interfaceKindName(each.kind)},
                                       {"name", each.name},
                                       {"address", each.address.toString()},
                                       {"url", url}});
            rows.push_back(
                {link::interfaceKindName(each.kind), each.name, "--listen " + listening.endpoint.authority(), url});
        }
        json ? console.print(objects) : console.table(rows);
        return ExitSuccess;
    }
};

} // namespace

void addPorts(Command& program, Console& console)
{
    addCommand<PortsAction>(program, console, "ports",
                            tr("List serial ports, and network interfaces with the URL to use"));
}

} // namespace mcx::cli
