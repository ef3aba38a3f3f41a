#include "xcap/Settings.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Toml.h"
#include "documents/Identity.h"

#include <QDir>

namespace mcx::xcap {

Result<Settings> Settings::load(const Folder& folder)
{
    Settings settings;
    if (!isPresent(fileIn(folder)))
        return settings;
    MCX_TRY(const QByteArray bytes, readFile(fileIn(folder), limits::SettingsFileBytes));
    MCX_TRY(const Toml file, Toml::parse(bytes, fileIn(folder)));
    MCX_CHECK(file.checkFormat("xcap.toml", Format));
    const auto beside = [&](const QString& name) { return name.isEmpty() ? name : QDir(folder.path()).filePath(name); };
    settings.root = file.text("root");
    settings.groupRoot = file.text("group_root");
    settings.authorityFile = beside(file.text("ca"));
    settings.digestUser = file.text("digest_user");
    settings.masterUser = file.text("master_user");

    const Toml paths = file.table("paths");
    for (const DocumentType* type : documentTypes())
        if (paths.has(type->name))
            settings.paths.insert(type->name, paths.texts(type->name));

    const Toml identity = file.table("identity");
    settings.identity = {{}, identity.text("issuer"),         identity.text("audience"), identity.texts("scope"),
                         {}, identity.texts("administrators")};
    const Toml scopes = identity.table("scopes");
    for (const Service service : UserServices)
        if (scopes.has(serviceName(service)))
            settings.identity.scopes.insert(service, scopes.texts(serviceName(service)));

    const Toml permissions = file.table("permissions");
    settings.permissions = {permissions.flag("own_aliases", true), permissions.texts("except"),
                            permissions.texts("servers")};

    const Toml sip = file.table("sip");
    settings.sip = {sip.text("notifier"), sip.texts("proxy_identities"), {}, sip.text("xcap_root")};
    for (const QString& peer : sip.texts("trusted_peers"))
        if (settings.sip.trustedPeers.emplace_back(QHostAddress::parseSubnet(peer)).first.isNull())
            sip.reject("trusted_peers", tr("must be IP addresses or subnets, which %1 is not").arg(inQuotes(peer)));

    const QString key = file.has("identity") ? identity.requiredText("public_key") : QString();
    MCX_CHECK(file.finish());
    if (!key.isEmpty()) {
        MCX_TRY(settings.identity.publicKey, readFile(beside(key), limits::SettingsFileBytes));
        if (!settings.identity.publicKey.contains("BEGIN PUBLIC KEY"))
            return failure(code::BadKey, tr("This is not a public key in PEM form")).in(beside(key));
    }
    return settings;
}

bool Settings::Permissions::mayChangeAliases(const QStringList& identities) const
{
    return ownAliases != overlap(identities, except);
}

bool overlap(const QStringList& identities, const QStringList& others)
{
    return std::ranges::find_first_of(identities, others, sameIdentity) != identities.end();
}

} // namespace mcx::xcap
