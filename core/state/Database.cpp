#include "state/Database.h"

#include "base/Files.h"
#include "workspace/Folder.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <mutex>

namespace mcx {
namespace {

/// As format 1 has them.
constexpr const char* Tables[] = {
    "CREATE TABLE nonces (imei TEXT NOT NULL, origin TEXT NOT NULL, client BLOB, server BLOB, PRIMARY KEY (imei, "
    "origin))",
    "CREATE TABLE account_urls (imei TEXT PRIMARY KEY, url TEXT NOT NULL)",
    "CREATE TABLE snapshots (id INTEGER PRIMARY KEY, imei TEXT NOT NULL, time TEXT NOT NULL, leaves INTEGER NOT NULL, "
    "tnds BLOB NOT NULL)",
    "CREATE TABLE journal (id TEXT PRIMARY KEY, time TEXT NOT NULL, imei TEXT NOT NULL, user TEXT, operator TEXT, link "
    "TEXT,"
    " action TEXT NOT NULL, outcome TEXT NOT NULL, written INTEGER NOT NULL, source TEXT, fingerprint TEXT, snapshot "
    "INTEGER, detail TEXT)",
    "CREATE INDEX journal_by_device ON journal (imei, time)",
    "CREATE TABLE xcap_tokens (id TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE, user TEXT, expires TEXT NOT NULL)",
    "CREATE TABLE xcap_documents (url TEXT PRIMARY KEY, file TEXT NOT NULL, etag TEXT, content BLOB NOT NULL)",
};

/// Each with the format that brought it.
constexpr std::pair<int, const char*> Migrations[] = {
    {2, "ALTER TABLE journal ADD COLUMN readiness TEXT"},
    {3, "ALTER TABLE journal ADD COLUMN made TEXT"},
    {3, "ALTER TABLE journal ADD COLUMN account TEXT"},
    {3, "ALTER TABLE journal ADD COLUMN new_account TEXT"},
    {3, "ALTER TABLE journal ADD COLUMN imported INTEGER"},
    {3, "CREATE TABLE quirks (imei TEXT PRIMARY KEY, model TEXT NOT NULL, facts TEXT NOT NULL)"},
    {4, "CREATE TABLE held (imei TEXT PRIMARY KEY, fingerprint TEXT NOT NULL, readiness TEXT NOT NULL, tnds BLOB NOT "
        "NULL)"},
};

QString databaseFile(const QString& privateFolder)
{
    return privateFolder + "/state.sqlite";
}

Finding databaseFailure(const QString& file, const QSqlError& error)
{
    return failure(code::StateDatabase, tr("The state database cannot be used: %1")
                                            .arg(error.databaseText().isEmpty() ? error.text() : error.databaseText()))
        .in(file);
}

} // namespace

Result<> Database::connect(const QString& privateFolder, const Work& work)
{
    // SQLite waits for a lock by sleeping and trying again, so this process's own threads take turns here.
    static std::mutex turns;
    static quint64 connections = 0;
    const std::scoped_lock lock(turns);

    Database database(databaseFile(privateFolder), "mcx-" + num(++connections));
    const auto remove = qScopeGuard([&] { QSqlDatabase::removeDatabase(database.m_connection); });
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", database.m_connection);
    connection.setDatabaseName(QFileInfo(database.m_file).absoluteFilePath());
    connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=20000");
    if (!connection.open())
        return databaseFailure(database.m_file, connection.lastError());
    return work(database);
}

Result<int> Database::storedFormat()
{
    MCX_TRY(const Rows rows, run("PRAGMA user_version"));
    const int format = rows.front().front().toInt();
    if (format > Format)
        return newerFormat(tr("state database"), format, Format).in(m_file);
    return format;
}

Result<> Database::write(const QString& privateFolder, const Work& work)
{
    MCX_CHECK(isPresent(databaseFile(privateFolder)) ? checkReadable(databaseFile(privateFolder))
                                                     : makePrivateFolder(privateFolder));
    // Closing the connection rolls back a transaction that failed.
    return connect(privateFolder, [&](Database& database) -> Result<> {
        // Without this, a power cut just after a commit can bring the rollback journal back, and undo it.
        MCX_CHECK(database.run("PRAGMA synchronous = EXTRA"));
        MCX_CHECK(database.run("BEGIN IMMEDIATE"));
        MCX_TRY(const int format, database.storedFormat());
        if (format == 0) {
            QFile::setPermissions(database.m_file, QFile::ReadOwner | QFile::WriteOwner);
            for (const char* table : Tables)
                MCX_CHECK(database.run(table));
        }
        // Reading changes nothing, so a reader takes an earlier format as it is.
        for (const auto& [since, sql] : Migrations)
            if (format < since)
                MCX_CHECK(database.run(sql));
        if (format < Format)
            MCX_CHECK(database.run(("PRAGMA user_version = " + QByteArray::number(Format)).constData()));
        MCX_CHECK(work(database));
        MCX_CHECK(database.run("COMMIT"));
        return {};
    });
}

Result<Database::Rows> Database::change(const QString& privateFolder, const char* sql, const QVariantList& values)
{
    Rows rows;
    MCX_CHECK(write(privateFolder, [&](Database& database) -> Result<> {
        MCX_TRY(rows, database.run(sql, values));
        return {};
    }));
    return rows;
}

Result<Database::Rows> Database::read(const QString& privateFolder, const char* sql, const QVariantList& values,
                                      int since)
{
    Rows rows;
    if (!isPresent(databaseFile(privateFolder)))
        return rows;
    MCX_CHECK(checkReadable(databaseFile(privateFolder)));
    MCX_CHECK(connect(privateFolder, [&](Database& database) -> Result<> {
        MCX_TRY(const int format, database.storedFormat());
        MCX_TRY(rows, format < since ? Result<Rows>(Rows()) : database.run(sql, values));
        return {};
    }));
    return rows;
}

Result<Database::Rows> Database::run(const char* sql, const QVariantList& values)
{
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    if (!query.prepare(sql))
        return databaseFailure(m_file, query.lastError());
    for (const QVariant& value : values)
        query.addBindValue(value);
    if (!query.exec())
        return databaseFailure(m_file, query.lastError());

    Rows rows;
    for (const int columns = query.record().count(); query.next();) {
        QVariantList& row = rows.emplace_back();
        for (int i = 0; i < columns; ++i)
            row.append(query.value(i));
    }
    if (query.lastError().isValid())
        return databaseFailure(m_file, query.lastError());
    return rows;
}

} // namespace mcx
