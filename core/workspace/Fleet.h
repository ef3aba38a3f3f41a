#pragma once

#include "base/Imei.h"
#include "sheets/Sheet.h"

#include <QHash>
#include <QMap>

namespace mcx {

/// The columns of a fleet that mean something to mcxconf. Any others are for templates.
namespace column {
inline const QString Imei = QStringLiteral("imei");
inline const QString User = QStringLiteral("user");
inline const QString Role = QStringLiteral("role");
inline const QString Model = QStringLiteral("model");
inline const QString InstanceId = QStringLiteral("instance_id");
inline const QString McvideoId = QStringLiteral("mcvideo_id");
inline const QString McdataId = QStringLiteral("mcdata_id");
} // namespace column

/// A header or placeholder as a column's name: lower case, with "_" for spaces, and "IMEI No." as "imei".
QString columnName(const QString& header);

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
    const Device* find(Imei imei) const;
    /// Nothing if the fleet has no such column.
    std::optional<QString> lookUp(const Device& device, const QString& column) const;
    QString cell(const Device& device, const QString& column) const
    {
        return lookUp(device, column).value_or(QString());
    }

    void addColumn(const QString& column);
    /// Adds a device, or changes the given cells of one. New columns are added.
    Device& put(Imei imei, const Cells& cells = {});
    void remove(const QSet<Imei>& imeis);

    QByteArray toCsv() const;

private:
    QStringList m_columns{column::Imei, column::User};
    std::vector<Device> m_devices;
    QHash<Imei, size_t> m_index;
};

/// Which row of a sheet names the columns, and what each is taken to be. An empty name leaves a column out.
struct FleetHeader {
    size_t row = 0;
    QStringList columns;
};

struct FleetReading {
    Fleet fleet; ///< Of the rows without errors.
    Findings findings;
};

Result<Sheet> readFleetSheet(const QString& file, const QByteArray& encoding = {});
/// The row that looks most like a header, or the first.
FleetHeader guessHeader(const Sheet& sheet);
FleetReading readFleet(const Sheet& sheet, const FleetHeader& header);
FleetReading readFleet(const QString& file, const QByteArray& encoding = {});

/// The IMEIs in a file that has one a line, or in the IMEI column of a sheet.
Result<std::vector<Imei>> readImeiList(const QString& file);

/// What an import would do to a fleet.
struct FleetImport {
    struct Change {
        Imei imei;
        QString column;
        QString before;
        QString after;
    };

    Fleet result;
    std::vector<Imei> added{};
    std::vector<Imei> removed{};
    std::vector<Change> changes{};
    int changed = 0;
    int unchanged = 0;

    QString summary() const;
};
enum class ImportMode { Merge, Replace };
FleetImport planImport(const Fleet& current, const Fleet& incoming, ImportMode mode);

} // namespace mcx
