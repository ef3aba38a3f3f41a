#pragma once

#include "base/Result.h"

#include <QVariant>

namespace mcx {

/// One connection to the state database of a private folder. Qt ties a connection to its thread, and sessions move
/// between threads, so a connection lives for one transaction.
class Database {
public:
    static constexpr int Format = 4;
    using Rows = std::vector<QVariantList>;
    using Work = std::function<Result<>(Database&)>;

    /// Runs `work` as one transaction, which is on disk when this returns. The database is made on first use.
    static Result<> write(const QString& privateFolder, const Work& work);
    /// One statement as a transaction of its own.
    static Result<Rows> change(const QString& privateFolder, const char* sql, const QVariantList& values);
    /// Gives no rows, and creates nothing, if there is no database yet, or none of the format that brought the table.
    static Result<Rows> read(const QString& privateFolder, const char* sql, const QVariantList& values = {},
                             int since = 1);

    Result<Rows> run(const char* sql, const QVariantList& values = {});

private:
    Database(QString file, QString connection) : m_file(std::move(file)), m_connection(std::move(connection)) {}

    static Result<> connect(const QString& privateFolder, const Work& work);
    Result<int> storedFormat();

    QString m_file;
    QString m_connection;
};

} // namespace mcx
