#include "dm/AccountFiles.h"

#include "base/Files.h"
#include "base/Json.h"
#include "dm/Codec.h"
#include "mo/Tnds.h"

#include <QRegularExpression>
#include <QUrl>

namespace mcx::dm {
namespace {

constexpr auto authTypeName =
    names<Scheme>({{Scheme::Basic, "BASIC"}, {Scheme::Md5, "DIGEST"}, {Scheme::Hmac, "HMAC"}});

QString portOf(const Account& account)
{
    const QUrl url(account.url);
    return num(url.port(url.scheme() == u"https" ? 443 : 80));
}

QString nonceText(const Secret& secret)
{
    return QString::fromLatin1(secret.nonce.toBase64());
}

xml::Markup& addCharacteristic(xml::Markup& parent, const char* type,
                               std::initializer_list<std::pair<const char*, QString>> parameters)
{
    xml::Markup& element = parent.add("characteristic");
    element.attributes = {{"type", type}};
    for (const auto& [name, value] : parameters)
        element.add("parm").attributes = {{"name", name}, {"value", value}};
    return element;
}

} // namespace

QJsonObject accountToJson(const Account& account)
{
    const auto side = [](const Secret& secret) {
        return QJsonObject{{"name", secret.name}, {"secret", secret.password}, {"nonce", nonceText(secret)}};
    };
    return {{"device_id", account.deviceId},    {"server_id", account.serverId},  {"url", account.url},
            {"auth", schemeName(account.auth)}, {"client", side(account.client)}, {"server", side(account.server)}};
}

Result<Account> accountFromJson(const QJsonObject& json)
{
    const auto side = [&](const char* key) {
        const QJsonObject secret = json[key].toObject();
        return Secret{secret["name"].toString(), secret["secret"].toString(),
                      QByteArray::fromBase64(secret["nonce"].toString().toLatin1())};
    };
    const auto scheme = schemeName.parse(json["auth"].toString("md5"));
    if (!scheme)
        return failure(code::BadSetting,
                       inQuotes("auth") + ' ' + tr("must be one of: %1").arg(schemeName.all().join(", ")));
    Account account{json["device_id"].toString(),
                    json["server_id"].toString(),
                    json["url"].toString(),
                    *scheme,
                    side("client"),
                    side("server")};
    if (account.server.name.isEmpty())
        account.server.name = account.serverId;
    for (const auto& [key, value] : {std::pair("server_id", account.serverId),
                                     {"client.name", account.client.name},
                                     {"client.secret", account.client.password},
                                     {"server.secret", account.server.password}})
        if (value.isEmpty() || !xml::isLegalText(value))
            return failure(code::BadSetting, tr("This is not a DM account: %1 is missing").arg(inQuotes(key)));
    return account;
}

Result<Account> loadAccount(const QString& file)
{
    MCX_TRY(const QJsonObject json, readJsonObject(file));
    return accountFromJson(json).in(file);
}

mo::Node accountAsTree(const Account& account)
{
    mo::Node tops;
    mo::Node& root = tops.ensure(safeFileName(account.serverId));
    root.setIdentifier("urn:oma:mo:oma-dm-dmacc:1.0");
    const auto set = [&](const QString& path, const QString& value, mo::Format format = mo::Format::Chr) {
        root.ensure(mo::parentOf(path)).put(mo::Node(mo::nameOf(path), format, value));
    };
    set("AppID", "w7");
    set("ServerID", account.serverId);
    set("Name", account.serverId);
    set("AppAddr/1/Addr", account.url);
    set("AppAddr/1/AddrType", "URI");
    set("AppAddr/1/Port/1/PortNbr", portOf(account));
    set("AAuthPref", authTypeName(account.auth));
    for (const auto& [node, level, secret] :
         {std::tuple(QString("AppAuth/1/"), "CLCRED", account.client), {"AppAuth/2/", "SRVCRED", account.server}}) {
        set(node + "AAuthLevel", level);
        set(node + "AAuthType", authTypeName(account.auth));
        set(node + "AAuthName", secret.name);
        set(node + "AAuthSecret", secret.password);
        set(node + "AAuthData", nonceText(secret), mo::Format::Bin);
    }
    return tops;
}

QByteArray accountAsTnds(const Account& account)
{
    return mo::writeTnds(accountAsTree(account), Syntax::Xml);
}

QByteArray accountAsBootstrap(const Account& account)
{
    Message message;
    message.header = {.sessionId = "0", .msgId = "0", .target = account.deviceId, .source = account.url};
    Item item{.target = "./Inbox"};
    setTnds(item, mo::toTnds(accountAsTree(account)), Syntax::Wbxml, TndsForm::Inline);
    // With xml, a real client does not find the ServerID.
    item.format = mo::Format::Bin;
    message.add({.verb = Verb::Add, .items = {item}});
    return encode(message, Syntax::Wbxml);
}

QByteArray accountAsProvisioning(const Account& account)
{
    xml::Markup root{"wap-provisioningdoc"};
    root.attributes = {{"version", "1.0"}};
    xml::Markup& application = addCharacteristic(
        root, "APPLICATION", {{"APPID", "w7"}, {"PROVIDER-ID", account.serverId}, {"NAME", account.serverId}});
    addCharacteristic(addCharacteristic(application, "APPADDR", {{"ADDR", account.url}, {"ADDRTYPE", "URI"}}), "PORT",
                      {{"PORTNBR", portOf(account)}});
    // The level names who checks the secret: APPSRV is the client's, and CLIENT the server's.
    for (const auto& [level, secret] : {std::pair("APPSRV", account.client), {"CLIENT", account.server}})
        addCharacteristic(application, "APPAUTH",
                          {{"AAUTHLEVEL", level},
                           {"AAUTHTYPE", authTypeName(account.auth)},
                           {"AAUTHNAME", secret.name},
                           {"AAUTHSECRET", secret.password},
                           {"AAUTHDATA", nonceText(secret)}});
    return xml::writeDocument(root, xml::Layout::Indented);
}

bool isServerId(const QString& text)
{
    static const QRegularExpression form(R"(\A(?:(?![=&*+])[!-~]){1,255}\z)");
    return text.contains(form);
}

} // namespace mcx::dm
