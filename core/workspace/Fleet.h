#pragma once

#include "base/Imei.h"
#include "workspace/Columns.h"

#include <QHash>

namespace mcx {

struct Device {
    Imei imei;
    QStringList cells; ///< One for each of the fleet's columns.
    int line = 0;
};

class Fleet {
public:
    using Cells = QMap<QString, QString>;

    const QStringList& columns() const { return m_columns; }
    const std::vector<Device>& devices() const { return m_devices; }
    /// By either IMEI of a handset that has two.
    const Device* find(Imei imei) const;
    std::optional<Imei> secondImei(const Device& device) const;
    /// Fails if it is also another row's first or second.
    Result<> checkSecondImei(const Device& device) const;
    /// Nothing if the fleet has no such column.
    std::optional<QString> lookUp(const Device& device, const QString& column) const;
    QString cell(const Device& device, const QString& column) const
    {
        return lookUp(device, column).value_or(QString());
    }

    /// A handset in stock, which has no user and gets nothing.
    bool isSpare(const Device& device) const { return cell(device, column::User).isEmpty(); }
    /// Who has the handset, for messages: their name, where the fleet has it, and their identity.
    QString person(const Device& device) const;
    /// Their name, or else their identity, or for a spare its IMEI.
    QString shortName(const Device& device) const;

    void addColumn(const QString& column);
    /// Adds a device, or changes the given cells of one. New columns are added.
    Device& put(Imei imei, const Cells& cells = {});
    /// The same, with a cell for each of `columns`. Those without a name are left out.
    Device& put(Imei imei, const QStringList& columns, const QStringList& cells);
    void remove(const QSet<Imei>& imeis);

    QByteArray toCsv() const;

private:
    void indexSecondImei(const Device& device);

    QStringList m_columns{column::Imei, column::User};
    std::vector<Device> m_devices;
    QHash<Imei, size_t> m_index;
    QHash<Imei, Imei> m_firstImeis; ///< By the second. An entry may be out of date.
};

/// A finding that says which devices it is about: the first few, and how many there are in all.
Finding forDevices(Finding finding, const std::vector<Imei>& first, int count = 1);

} // namespace mcx
