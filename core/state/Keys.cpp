#include "state/Keys.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Json.h"
#include "base/Limits.h"
#include "base/Seal.h"
#include "dm/AccountFiles.h"
#include "workspace/Folder.h"

#include <QBuffer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace mcx {
namespace {

constexpr int KeyBytes = 32;

QString keysFile(const QString& privateFolder)
{
    return privateFolder + "/keys.json";
}

QByteArray keysText(const Keys& keys)
{
    const auto text = [](const QByteArray& bytes) { return QString::fromLatin1(bytes); };
    QJsonArray masters;
    for (const QByteArray& master : keys.masters)
        masters.append(text(master.toBase64()));
    QJsonObject accounts;
    for (const auto& [imei, account] : keys.factoryAccounts.asKeyValueRange())
        accounts.insert(imei, dm::accountToJson(account));
    return QJsonDocument(QJsonObject{{"format", Keys::Format},
                                     {"masters", masters},
                                     {"signing_key", text(keys.signingSeed.toBase64())},
                                     {"ca_certificate", text(keys.authority.certificate)},
                                     {"ca_key", text(keys.authority.key)},
                                     {"factory_accounts", accounts},
                                     {"backed_up", keys.backedUp}})
        .toJson();
}

Result<Keys> parseKeys(const QByteArray& bytes)
{
    MCX_TRY(const QJsonObject json, parseJsonObject(bytes));
    MCX_CHECK(checkFormat(json, tr("key file"), Keys::Format));
    const auto bytesOf = [](const QJsonValue& value) { return value.toString().toLatin1(); };
    Keys keys;
    for (const QJsonValue master : json["masters"].toArray())
        keys.masters.push_back(QByteArray::fromBase64(bytesOf(master)));
    keys.signingSeed = QByteArray::fromBase64(bytesOf(json["signing_key"]));
    keys.authority = {bytesOf(json["ca_certificate"]), bytesOf(json["ca_key"])};
    keys.backedUp = json["backed_up"].toBool();
    const QJsonObject accounts = json["factory_accounts"].toObject();
    for (auto each = accounts.begin(); each != accounts.end(); ++each) {
        MCX_TRY(keys.factoryAccounts[each.key()], dm::accountFromJson(each.value().toObject()));
    }
    const auto isWhole = [](const QByteArray& key) { return key.size() == KeyBytes; };
    if (keys.masters.empty() || !std::ranges::all_of(keys.masters, isWhole) || !isWhole(keys.signingSeed)
        || keys.authority.key.isEmpty())
        return failure(code::BadKey,
                       tr("The keys are damaged. Put a backup in their place with `mcxconf keys restore`"));
    return keys;
}

Result<Keys> readKeys(const QString& privateFolder)
{
    MCX_TRY(const QByteArray bytes, readFile(keysFile(privateFolder), limits::FleetFileBytes));
    return parseKeys(bytes).in(keysFile(privateFolder));
}

Result<> saveKeys(const QString& privateFolder, const Keys& keys)
{
    return writeFile(keysFile(privateFolder), keysText(keys), Access::OwnerOnly);
}

Result<Keys> freshKeys()
{
    Keys keys;
    keys.masters = {randomBytes(KeyBytes)};
    keys.signingSeed = randomBytes(KeyBytes);
    MCX_TRY(keys.authority, link::makeAuthority("mcxconf CA " + Keys::idOf(keys.masters.front())));
    return keys;
}

} // namespace

bool Keys::exist(const QString& privateFolder)
{
    return QFileInfo::exists(keysFile(privateFolder));
}

Result<Keys> Keys::open(const QString& privateFolder)
{
    if (!exist(privateFolder))
        MCX_CHECK(change(privateFolder, [](Keys&) { return Result<>(); }));
    return readKeys(privateFolder);
}

Result<> Keys::change(const QString& privateFolder, const std::function<Result<>(Keys&)>& change)
{
    return withLock(privateFolder, "keys", [&]() -> Result<> {
        MCX_TRY(Keys keys, exist(privateFolder) ? readKeys(privateFolder) : freshKeys());
        MCX_CHECK(change(keys));
        return saveKeys(privateFolder, keys);
    });
}

QString Keys::idOf(const QByteArray& master)
{
    return QString::fromLatin1(hmacSha256(master, "key id").left(4).toHex());
}

dm::Account Keys::derive(const QByteArray& master, const QString& deviceId, const QString& serverId)
{
    constexpr int secretBytes = 16;
    const auto derived = [&](const char* purpose) {
        return hmacSha256(master, purpose + (' ' + deviceId).toUtf8()).left(secretBytes);
    };
    // Passwords may have to be typed on a handset, and one real client takes its first nonce as text.
    const auto text = [&](const char* purpose) { return derived(purpose).toHex(); };
    return {.deviceId = deviceId,
            .serverId = serverId,
            .url = {},
            .client = {deviceId.section(':', -1), QString::fromLatin1(text("client secret")),
                       text("client nonce").left(secretBytes)},
            .server = {serverId, QString::fromLatin1(text("server secret")), text("server nonce").left(secretBytes)},
            .origin = idOf(master)};
}

Result<> backUpKeys(const QString& privateFolder, const QString& file, const QString& passphrase)
{
    return Keys::change(privateFolder, [&](Keys& keys) -> Result<> {
        keys.backedUp = true;
        MCX_TRY(const QByteArray bytes,
                passphrase.isEmpty() ? Result<QByteArray>(keysText(keys)) : seal(keysText(keys), passphrase));
        return writeFile(file, bytes, Access::OwnerOnly);
    });
}

Result<> restoreKeys(const QString& privateFolder, const QString& file,
                     const std::function<Result<QString>()>& passphrase)
{
    MCX_TRY(QByteArray bytes, readFile(file, limits::FleetFileBytes));
    if (isSealed(bytes)) {
        MCX_TRY(const QString phrase, passphrase());
        QBuffer sealed(&bytes);
        sealed.open(QIODevice::ReadOnly);
        MCX_TRY(bytes, unseal(sealed, phrase).in(file));
    }
    MCX_TRY(Keys keys, parseKeys(bytes).in(file));

    return withLock(privateFolder, "keys", [&]() -> Result<> {
        const auto present = readKeys(privateFolder);
        if (!present && present.error().code == code::NewerFormat)
            return present.error();
        const QByteArray restored = keysText(keys);
        if (present) {
            for (const QByteArray& master : present->masters)
                if (std::ranges::count(keys.masters, master) == 0)
                    keys.masters.push_back(master);
            QMap<QString, dm::Account> accounts = present->factoryAccounts;
            accounts.insert(keys.factoryAccounts);
            keys.factoryAccounts = accounts;
        }
        keys.backedUp = keysText(keys) == restored;
        // The signing key and the CA cannot be merged, so the file that held the old ones is kept.
        if (Keys::exist(privateFolder))
            QFile::copy(keysFile(privateFolder),
                        privateFolder + "/keys-replaced-" + num(QDateTime::currentMSecsSinceEpoch()) + ".json");
        return saveKeys(privateFolder, keys);
    });
}

Result<> rotateKeys(const QString& privateFolder, bool dropOld)
{
    return Keys::change(privateFolder, [&](Keys& keys) {
        if (dropOld)
            keys.masters.clear();
        keys.masters.insert(keys.masters.begin(), randomBytes(KeyBytes));
        keys.backedUp = false;
        return Result<>();
    });
}

Result<> dropOldKeys(const QString& privateFolder)
{
    return Keys::change(privateFolder, [](Keys& keys) {
        keys.masters.resize(1);
        return Result<>();
    });
}

std::optional<Finding> backupReminder(const Keys& keys)
{
    if (keys.backedUp)
        return {};
    return Finding{Severity::Advice, code::NoBackup,
                   tr("The keys have no backup, and losing them would lock out every UE. Back them up with `mcxconf "
                      "keys backup -o FILE`")};
}

} // namespace mcx
