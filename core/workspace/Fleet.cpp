#include "workspace/Fleet.h"

#include "base/Wording.h"
#include "sheets/Csv.h"

namespace mcx {

const Device* Fleet::find(Imei imei) const
{
    if (const auto found = m_index.constFind(imei); found != m_index.cend())
        return &m_devices[*found];
    const auto first = m_index.constFind(m_firstImeis.value(imei));
    return first != m_index.cend() && secondImei(m_devices[*first]) == imei ? &m_devices[*first] : nullptr;
}

std::optional<Imei> Fleet::secondImei(const Device& device) const
{
    // Release 0.1.0 stored the header "IMEI 2" under this other name.
    const qsizetype index =
        m_columns.contains(column::SecondImei) ? m_columns.indexOf(column::SecondImei) : m_columns.indexOf(u"imei_2");
    if (index < 0 || device.cells[index].isEmpty())
        return {};
    const auto read = Imei::parseLeniently(device.cells[index]);
    return read ? std::optional(read->first) : std::nullopt;
}

Result<> Fleet::checkSecondImei(const Device& device) const
{
    const auto second = secondImei(device);
    if (const Device* other = second ? find(*second) : nullptr; other && other->imei != device.imei)
        return failure(code::BadFleet,
                       tr("The second IMEI of %1 is %2, which also stands for the handset %3. Correct one of them")
                           .arg(device.imei.toString(), second->toString(), other->imei.toString()));
    return {};
}

void Fleet::indexSecondImei(const Device& device)
{
    if (const auto second = secondImei(device))
        m_firstImeis.insert(*second, device.imei);
}

QString Fleet::person(const Device& device) const
{
    const QString name = cell(device, column::Name);
    const QString user = cell(device, column::User);
    if (wording() == Wording::Plain)
        return escapeLine(shortName(device));
    return escapeLine(name.isEmpty() || user.isEmpty() ? name + user : name + " <" + user + '>');
}

QString Fleet::shortName(const Device& device) const
{
    if (isSpare(device))
        return device.imei.toString();
    const QString name = cell(device, column::Name);
    return name.isEmpty() ? cell(device, column::User) : name;
}

std::optional<QString> Fleet::lookUp(const Device& device, const QString& column) const
{
    qsizetype index = m_columns.indexOf(column);
    if (index < 0 && std::ranges::any_of(column, [](QChar letter) { return letter != '_' && !letter.isLower(); }))
        index = m_columns.indexOf(columnName(column));
    return index < 0 ? std::nullopt : std::optional(device.cells[index]);
}

void Fleet::addColumn(const QString& column)
{
    if (m_columns.contains(column))
        return;
    m_columns.append(column);
    for (Device& device : m_devices)
        device.cells.append(QString());
}

Device& Fleet::put(Imei imei, const Cells& cells)
{
    return put(imei, cells.keys(), cells.values());
}

Device& Fleet::put(Imei imei, const QStringList& columns, const QStringList& cells)
{
    if (!m_index.contains(imei)) {
        m_index.insert(imei, m_devices.size());
        m_devices.push_back({imei, QStringList(m_columns.size())});
    }
    Device& device = m_devices[m_index[imei]];
    const bool isWholeRow = columns == m_columns && cells.size() == columns.size();
    if (isWholeRow)
        device.cells = cells;
    for (qsizetype i = 0; i < columns.size() && !isWholeRow; ++i)
        if (!columns[i].isEmpty()) {
            addColumn(columns[i]);
            device.cells[m_columns.indexOf(columns[i])] = cells.value(i);
        }
    // A row that is right as it is stays shared with the sheet that it came from.
    if (QString digits = imei.toString(); digits != device.cells.constFirst())
        device.cells.front() = std::move(digits);
    indexSecondImei(device);
    return device;
}

void Fleet::remove(const QSet<Imei>& imeis)
{
    std::erase_if(m_devices, [&](const Device& device) { return imeis.contains(device.imei); });
    m_index.clear();
    for (size_t i = 0; i < m_devices.size(); ++i)
        m_index.insert(m_devices[i].imei, i);
}

QByteArray Fleet::toCsv() const
{
    QByteArray csv = csvLine(m_columns);
    for (const Device& device : m_devices)
        csv += csvLine(device.cells);
    // Without the mark, Excel would read accented names in the local code page.
    return std::ranges::any_of(csv, [](char byte) { return byte & 0x80; }) ? "\xEF\xBB\xBF" + csv : csv;
}

Finding forDevices(Finding finding, const std::vector<Imei>& first, int count)
{
    QStringList named;
    for (const Imei imei : first)
        named.append(imei.toString());
    if (count > named.size())
        named.append("...");
    finding.message = count == 1 ? tr("%1 (device %2)").arg(finding.message, named.front())
                                 : tr("%1 (%2 devices: %3)").arg(finding.message, num(count), named.join(", "));
    return finding;
}

} // namespace mcx
