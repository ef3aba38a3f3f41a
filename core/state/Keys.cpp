#include "state/Keys.h"

#include "base/Crypto.h"
#include "base/Json.h"
#include "dm/AccountFiles.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace mcx {
namespace {

constexpr int KeyBytes = 32;

} // namespace

void Revocations::add(const Revocations& more)
{
    retired += more.retired;
    retired.removeDuplicates();
    retired.sort();
    for (const auto& [imei, theirs] : more.devices.asKeyValueRange()) {
        Generations& ours = devices[imei];
        ours = {std::max(ours.current, theirs.current), std::max(ours.oldest, theirs.oldest),
                std::max(ours.factory, theirs.factory), std::max(ours.ended, theirs.ended)};
    }
}

QByteArray Keys::text() const
{
    const auto text = [](const QByteArray& bytes) { return QString::fromLatin1(bytes); };
    QJsonArray masterTexts;
    for (const QByteArray& master : masters)
        masterTexts.append(text(master.toBase64()));
    QJsonObject accounts;
    for (const auto& [imei, account] : factoryAccounts.asKeyValueRange())
        accounts.insert(imei, dm::accountToJson(account));
    QJsonObject generations;
    for (const auto& [imei, each] : revocations.devices.asKeyValueRange())
        generations.insert(imei, QJsonObject{{"current", each.current},
                                             {"oldest", each.oldest},
                                             {"factory", each.factory},
                                             {"ended", each.ended}});
    return QJsonDocument(QJsonObject{{"format", Format},
                                     {"masters", masterTexts},
                                     {"signing_key", text(signingSeed.toBase64())},
                                     {"ca_certificate", text(authority.certificate)},
                                     {"ca_key", text(authority.key)},
                                     {"ca_hosts", QJsonArray::fromStringList(authorityHosts)},
                                     {"factory_accounts", accounts},
                                     {"retired", QJsonArray::fromStringList(revocations.retired)},
                                     {"generations", generations},
                                     {"backed_up", backedUp}})
        .toJson();
}

Result<Keys> Keys::parse(const QByteArray& bytes)
{
    MCX_TRY(const QJsonObject json, parseJsonObject(bytes));
    MCX_CHECK(checkFormat(json, tr("key file"), Format));
    const auto bytesOf = [](const QJsonValue& value) { return value.toString().toLatin1(); };
    Keys keys;
    keys.format = json["format"].toInt();
    for (const QJsonValue master : json["masters"].toArray())
        keys.masters.push_back(QByteArray::fromBase64(bytesOf(master)));
    keys.signingSeed = QByteArray::fromBase64(bytesOf(json["signing_key"]));
    keys.authority = {bytesOf(json["ca_certificate"]), bytesOf(json["ca_key"])};
    keys.authorityHosts = json["ca_hosts"].toVariant().toStringList();
    keys.revocations.retired = json["retired"].toVariant().toStringList();
    keys.backedUp = json["backed_up"].toBool();
    const QJsonObject accounts = json["factory_accounts"].toObject();
    for (auto each = accounts.begin(); each != accounts.end(); ++each) {
        MCX_TRY(keys.factoryAccounts[each.key()], dm::accountFromJson(each.value().toObject()));
    }
    const QJsonObject generations = json["generations"].toObject();
    for (const QString& imei : generations.keys()) {
        const QJsonValue each = generations[imei];
        keys.revocations.devices[imei] = {each["current"].toInt(), each["oldest"].toInt(), each["factory"].toInt(),
                                          each["ended"].toInt()};
    }

    const auto isWhole = [](const QByteArray& key) { return key.size() == KeyBytes; };
    const bool hasOnlyAccounts = json["masters"] == QJsonArray() && json["signing_key"] == QString() && keys.format > 1;
    if (!hasOnlyAccounts
        && (keys.masters.empty() || !std::ranges::all_of(keys.masters, isWhole) || !isWhole(keys.signingSeed)
            || keys.authority.key.isEmpty()))
        return failure(code::BadKey,
                       tr("The keys are damaged. Put a backup in their place with `mcxconf keys restore`"));
    return keys;
}

QString Keys::idOf(const QByteArray& key)
{
    return QString::fromLatin1(hmacSha256(key, "key id").left(4).toHex());
}

QStringList Keys::masterIds() const
{
    QStringList ids;
    std::ranges::transform(masters, std::back_inserter(ids), idOf);
    return ids;
}

QStringList Keys::knownIds() const
{
    return masterIds() + QStringList{idOf(signingSeed), idOf(authority.key)} + revocations.retired;
}

void Keys::dropRetired()
{
    std::erase_if(masters, [&](const QByteArray& master) { return isRetired(master); });
    factoryAccounts.removeIf([&](const std::pair<const QString&, dm::Account&>& each) {
        return revocations.retired.contains(Revocations::idOf(each.second, each.first));
    });
}

void Keys::renewSigningKey()
{
    if (!signingSeed.isEmpty())
        revocations.add({{idOf(signingSeed)}, {}});
    signingSeed = randomBytes(KeyBytes);
    backedUp = false;
}

Result<> Keys::renewAuthority()
{
    const bool isFirst = authority.key.isEmpty();
    if (!isFirst)
        revocations.add({{idOf(authority.key)}, {}});
    MCX_TRY(authority, link::makeAuthority("mcxconf CA " + idOf(isFirst ? masters.front() : randomBytes(KeyBytes)),
                                           authorityHosts));
    backedUp = false;
    return {};
}

void Keys::addMaster()
{
    masters.insert(masters.begin(), randomBytes(KeyBytes));
    backedUp = false;
}

Result<> Keys::complete()
{
    if (masters.empty())
        addMaster();
    if (signingSeed.isEmpty() || isRetired(signingSeed))
        renewSigningKey();
    return authority.key.isEmpty() || isRetired(authority.key) ? renewAuthority() : Result<>();
}

void Keys::retireOld()
{
    revocations.add({masterIds().mid(1) + std::exchange(lacking, {}), {}});
    for (Revocations::Generations& each : revocations.devices)
        each.oldest = each.current;
    dropRetired();
}

dm::Account Keys::derive(const QByteArray& master, const QString& deviceId, const QString& serverId, int generation)
{
    constexpr int secretBytes = 16;
    const QString counted = generation > 0 ? '-' + num(generation) : QString();
    // Passwords may have to be typed on a handset, and one real client takes its first nonce as text.
    const auto text = [&](const char* purpose) {
        return hmacSha256(master, purpose + (' ' + deviceId + counted).toUtf8()).left(secretBytes).toHex();
    };
    return {.deviceId = deviceId,
            .serverId = serverId,
            .url = {},
            .client = {deviceId.section(':', -1), QString::fromLatin1(text("client secret")),
                       text("client nonce").left(secretBytes)},
            .server = {serverId, QString::fromLatin1(text("server secret")), text("server nonce").left(secretBytes)},
            .origin = idOf(master) + counted};
}

Findings keyReminders(const Keys& keys)
{
    Findings findings;
    if (!keys.lacking.isEmpty())
        findings.push_back(
            warning(code::BadKey, tr("The workspace has a newer key than this computer, which cannot reach the "
                                     "UEs that use it. Restore the newest backup with `mcxconf keys restore`")));
    else if (!keys.backedUp)
        findings.push_back({Severity::Advice, code::NoBackup,
                            tr("The keys have no backup as they are now, and losing them would lock UEs out. Back them "
                               "up with `mcxconf keys backup -o FILE`")});
    return findings;
}

} // namespace mcx
