#pragma once

#include <QMap>
#include <QSet>
#include <QStringList>

namespace mcx {

/// The columns of a fleet that mean something to mcxconf. Any others are for templates.
namespace column {
inline const QString Imei = QStringLiteral("imei");
inline const QString SecondImei = QStringLiteral("imei2");
inline const QString Name = QStringLiteral("name");
inline const QString User = QStringLiteral("user");
inline const QString Role = QStringLiteral("role");
inline const QString Model = QStringLiteral("model");
inline const QString InstanceId = QStringLiteral("instance_id");
inline const QString McvideoId = QStringLiteral("mcvideo_id");
inline const QString McdataId = QStringLiteral("mcdata_id");
} // namespace column

QStringList knownColumns();
/// Whether a column says something of the handset itself, and not of its user.
bool belongsToHandset(const QString& name);

/// A header or placeholder as a column's name: lower case, with "_" for spaces, and "IMEI No." as "imei".
QString columnName(const QString& header);

/// What an import knows about headers, beyond the words that any fleet file may use.
struct ColumnHints {
    QMap<QString, QString> headers{}; ///< By column: the header that the user says is it.
    QSet<QString> inUse{};            ///< Columns that the workspace has under their own name, which they keep.
};

/// The column of each header. One keeps its own name if another is a better word for the same column.
QStringList columnNames(const QStringList& headers, const ColumnHints* hints = nullptr);
/// Whether a header is a word for a column, though another may be a better one.
bool isWordFor(const QString& header, const QString& column);
bool isSameHeader(const QString& a, const QString& b);
/// Gives a column to the header at `index`. One that had it gets another name.
void assignColumn(QStringList& columns, qsizetype index, const QString& column);

} // namespace mcx
