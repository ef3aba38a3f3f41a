#include "virtual-ue/Handset.h"

#include "base/Files.h"
#include "base/Json.h"
#include "base/Limits.h"
#include "base/Version.h"
#include "dm/AccountFiles.h"
#include "dm/Codec.h"
#include "mo/Tnds.h"
#include "virtual-ue/TreeStore.h"

#include <QJsonDocument>

namespace mcx::ue {
namespace {

QString accountFile(const QString& folder)
{
    return folder + "/dm-account.json";
}

} // namespace

Result<Handset> Handset::open(const QString& folder, dm::Account account, Behaviour behaviour)
{
    Handset handset;
    handset.m_folder = folder;
    handset.behaviour = std::move(behaviour);
    handset.account = std::move(account);
    handset.m_installed = handset.account.fingerprint();
    if (!folder.isEmpty() && hasStoredTree(folder)) {
        MCX_TRY(handset.tree, storedTree(folder));
        // The same account goes on with the nonces and passwords that it has reached.
        const QJsonObject json = readJsonObject(accountFile(folder)).value_or(QJsonObject());
        if (const auto stored = dm::accountFromJson(json);
            stored && (stored->fingerprint() == handset.m_installed || json["installed"] == handset.m_installed)) {
            handset.account.client = stored->client;
            handset.account.server = stored->server;
        }
    }
    handset.showAccount();

    const auto set = [&](const QString& path, const QString& value, mo::Format format = mo::Format::Chr) {
        handset.tree.ensure(mo::parentOf(path)).put(mo::Node(mo::nameOf(path), format, value));
    };
    set("DevInfo/DevId", handset.account.deviceId);
    set("DevInfo/Man", "mcxconf");
    set("DevInfo/Mod", "Virtual UE");
    set("DevInfo/DmV", "1.2");
    set("DevInfo/Lang", "en");
    set("DevDetail/SwV", version());
    set("DevDetail/LrgObj", handset.behaviour.plain ? "false" : "true", mo::Format::Bool);
    set("DevDetail/URI/MaxDepth", "0");
    set("DevDetail/URI/MaxTotLen", num(handset.behaviour.maxUriLength));
    set("DevDetail/URI/MaxSegLen", "0");
    MCX_CHECK(handset.save());
    return handset;
}

Result<mo::Node> Handset::storedTree(const QString& folder)
{
    return readStoredTree(folder);
}

/// The tree has the account without its passwords, nonces and address, which change or are not to be read.
void Handset::showAccount()
{
    mo::Node shown = dm::accountAsTree(account).renamed("DMAcc");
    mo::Node(shown).forEach([&](const QString& path, const mo::Node& node) {
        if (node.name() == u"AAuthSecret")
            shown.find(path)->value.clear();
        else if (node.name() == u"AAuthData" || node.name() == u"AppAddr")
            shown.remove(path);
    });
    tree.put(std::move(shown));
}

void Handset::replacePassword(const QString& path, const QString& password)
{
    if (const mo::Node* level = tree.find(mo::join(mo::parentOf(path), "AAuthLevel")))
        m_newPasswords.insert(level->value, password);
    if (behaviour.faults.eagerAccount)
        takeNewPasswords();
}

void Handset::takeNewPasswords()
{
    account = accountOfNextSession();
    m_newPasswords.clear();
}

dm::Account Handset::accountOfNextSession() const
{
    dm::Account next = account;
    next.client.password = m_newPasswords.value("CLCRED", next.client.password);
    next.server.password = m_newPasswords.value("SRVCRED", next.server.password);
    return next;
}

Result<> Handset::bootstrap(const QByteArray& message)
{
    MCX_TRY(const dm::Message read, dm::decode(message));
    const Finding noAccount = failure(code::BadMessage, tr("This bootstrap message holds no account"));
    if (read.body.empty() || read.body.front().items.empty())
        return noAccount;
    const dm::Item& item = read.body.front().items.front();
    if (!item.data || (behaviour.faults.binBootstrap && item.format != mo::Format::Bin))
        return noAccount;
    MCX_TRY(const xml::Markup markup, dm::tndsIn(*item.data));
    MCX_TRY(const mo::Node tops, mo::fromTnds(markup));
    const mo::Node* node = tops.children().empty() ? nullptr : &tops.children().front();
    if (!node || !node->child("ServerID") || !node->child("AppAuth"))
        return noAccount;
    if (behaviour.faults.keepAccount && tree.find("DMAcc/" + node->name()))
        return {};

    account.serverId = node->child("ServerID")->value;
    for (const mo::Node& side : node->child("AppAuth")->children()) {
        const auto text = [&](const char* name) { return side.child(name) ? side.child(name)->value : QString(); };
        auto& credentials = text("AAuthLevel") == u"CLCRED" ? account.client : account.server;
        credentials = {text("AAuthName"), text("AAuthSecret"), QByteArray::fromBase64(text("AAuthData").toLatin1())};
    }
    m_newPasswords.clear();
    showAccount();
    return save();
}

Result<> Handset::saveAccount() const
{
    MCX_CHECK(makeFolder(m_folder));
    QJsonObject json = dm::accountToJson(accountOfNextSession());
    json.insert("installed", m_installed);
    const QByteArray bytes = QJsonDocument(json).toJson();
    if (readFile(accountFile(m_folder), limits::SettingsFileBytes).value_or(QByteArray()) == bytes)
        return {};
    return writeFile(accountFile(m_folder), bytes, Access::OwnerOnly);
}

Result<> Handset::save() const
{
    if (m_folder.isEmpty())
        return {};
    MCX_CHECK(saveAccount());
    return storeTree(m_folder, tree);
}

Result<> Handset::saveChanges(const QStringList& paths) const
{
    if (m_folder.isEmpty())
        return {};
    MCX_CHECK(saveAccount());
    return storeChanges(m_folder, tree, paths);
}

} // namespace mcx::ue
