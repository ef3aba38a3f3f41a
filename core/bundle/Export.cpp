#include "bundle/Export.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Memory.h"
#include "bundle/BundleWriter.h"
#include "bundle/Selection.h"
#include "dm/AccountFiles.h"
#include "mo/Tnds.h"
#include "planning/Fingerprint.h"
#include "readiness/Tally.h"
#include "readiness/WorkspaceSource.h"
#include "state/Accounts.h"
#include "state/Outputs.h"
#include "zip/ZipWriter.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QUrl>

namespace mcx {
namespace {

constexpr int NameHashBytes = 16;

/// All of a device's part of the bundle that can be made on a worker thread.
struct Prepared {
    CheckedDevice checked;
    bool unchanged = false;
    bool holdsSecret = false;
    std::vector<BundleEntry> mos{};
    std::vector<BundleEntry> accounts{};
    QByteArray manifestLine{}; ///< Without its end.
};

Renderer::Pack packerFor(const ExportOptions& options)
{
    if (options.filePerDevice)
        return [](const QByteArray& file) { return file; };
    return [](const QByteArray& file) { return packForZip(file); };
}

/// One TNDS document with the top nodes of several. They all start as an empty one does, and end as it does.
QByteArray joinTnds(const std::vector<std::shared_ptr<const MoFile>>& mos, mo::Syntax syntax)
{
    const QByteArray empty = mo::writeTnds({}, syntax, mo::Nesting::Nested, xml::Layout::Compact);
    const qsizetype head = syntax == mo::Syntax::Xml ? empty.lastIndexOf("</") : empty.size() - 1;
    QByteArray joined = empty.left(head);
    for (const auto& mo : mos)
        joined += QByteArrayView(mo->content).sliced(head, mo->content.size() - empty.size());
    return joined + empty.mid(head);
}

/// A handset whose tree is the same may still have lost its place in a group. An old bundle cannot tell.
bool isAlike(const Readiness& earlier, const Readiness& now)
{
    return earlier.standing == Standing::Unchecked
           || (earlier.standing == now.standing && earlier.abilities == now.abilities);
}

class Exporter {
public:
    Exporter(const Workspace& workspace, const ExportOptions& options, Exported& out)
        : m_workspace(workspace),
          m_options(options),
          m_out(out),
          m_source(workspace.folder()),
          m_check(std::in_place, workspace, Renderer::Output{options.syntax, packerFor(options)}),
          m_xmlHashes(Renderer::Output()),
          m_tally(workspace.folder().fleetFile()),
          m_writer(workspace.folder(), options.file)
    {}

    Result<> run(const Monitor& monitor)
    {
        const bool withAccounts = !m_options.accountsUrl.isEmpty();
        if (withAccounts && m_options.passphrase.isEmpty())
            return failure(code::NeedsEncryption,
                           tr("DM accounts hold passwords, so the bundle must be encrypted. Add --encrypt"));
        MCX_TRY(const auto devices, selectDevices(m_workspace, m_options));
        MCX_TRY(const Keys keys, m_source.keys().open());
        if (withAccounts) {
            MCX_TRY(m_issuer, Accounts(m_source).issuer(m_options.accountsUrl));
        }
        MCX_CHECK(makeCertificate());
        MCX_CHECK(m_writer.begin(m_options.passphrase, m_options.allowPlainKey ? Access::OwnerOnly : Access::Shared));
        returnFreedMemory();
        MCX_CHECK(inParallel(
            devices.size(), [&](size_t i) { return prepare(*devices[i]); },
            [&](size_t i, const Prepared& prepared) { return take(*devices[i], prepared); }, monitor));
        append(m_out.findings, m_tally.findings());
        if (m_failed)
            return {};

        // The manifest and the signature need the memory that the checks have held.
        m_check.reset();
        if (m_tls) {
            MCX_CHECK(m_writer.add(BundleEntry::of(entry::TlsCertificate, m_tls->certificate)));
            MCX_CHECK(m_writer.add(BundleEntry::of(entry::TlsKey, m_tls->key)));
        }
        MCX_TRY(m_out.signer, m_writer.finish(keys.signingSeed));
        append(m_out.findings, keyReminders(keys));
        m_out.hasAccounts = withAccounts;
        // These two are conveniences, and the bundle stands without them.
        [[maybe_unused]] const Result<> trusted = trust(m_out.signer);
        [[maybe_unused]] const Result<> noted =
            withAccounts ? rememberUrl(m_source.privateFolder(), m_exported, m_options.accountsUrl) : Result<>();
        return {};
    }

private:
    /// The technician's laptop must show a certificate that the UEs trust, and it never gets the CA's key.
    Result<> makeCertificate()
    {
        const QUrl url(m_options.accountsUrl);
        if (url.scheme() != u"https")
            return {};
        MCX_TRY(const KeyStore::Authority authority, m_source.keys().authorityFor({url.host()}));
        append(m_out.findings, authority.warnings);
        MCX_TRY(m_tls, link::issueCertificate(authority.identity, {url.host()}));
        m_tls->certificate += authority.identity.certificate;
        // A UE must then be given the new CA.
        const auto earlier =
            m_options.changedSince ? m_options.changedSince->read(entry::TlsCertificate) : QByteArray();
        m_authorityChanged = !earlier.value_or(QByteArray()).endsWith(authority.identity.certificate);
        return {};
    }

    void addAccounts(const Device& device, Prepared& prepared, QJsonObject& facts) const
    {
        const std::vector<dm::Account> accounts = m_issuer(device.imei, prepared.checked.rendered.model->dm.auth);
        const dm::Account& account = accounts.front();
        prepared.accounts = {
            BundleEntry::of(entry::account(device.imei, ".json"), QJsonDocument(dm::accountToJson(account)).toJson()),
            BundleEntry::of(entry::account(device.imei, ".xml"), dm::accountAsTnds(account))};
        // With these, a push from the bundle can get in to replace them.
        QJsonArray earlier;
        std::transform(accounts.begin() + 1, accounts.end(), std::back_inserter(earlier), dm::accountToJson);
        if (!earlier.isEmpty())
            prepared.accounts.push_back(BundleEntry::of(entry::account(device.imei, entry::EarlierAccounts),
                                                        QJsonDocument(QJsonObject{{"accounts", earlier}}).toJson()));
        if (!Imei::fromDeviceId(account.deviceId))
            facts.insert("device_id", account.deviceId);

        const auto isSame = [&](const std::vector<dm::Account>& before) {
            return !before.empty() && before.front().fingerprint() == account.fingerprint()
                   && before.front().url == account.url;
        };
        prepared.unchanged =
            prepared.unchanged && !m_authorityChanged && isSame(m_options.changedSince->accounts(device.imei));
    }

    Prepared prepare(const Device& device)
    {
        Prepared prepared{m_check->check(device)};
        const Rendered& rendered = prepared.checked.rendered;
        const Readiness& readiness = prepared.checked.readiness;
        if (readiness.standing == Standing::Spare)
            return prepared;
        const bool isXml = m_options.syntax == mo::Syntax::Xml;
        const QString print =
            fingerprint(isXml ? rendered.hashes() : m_xmlHashes.render(planFor(m_workspace, device)).hashes());
        const Fleet& fleet = m_workspace.fleet();
        if (const Bundle::Member* earlier =
                m_options.changedSince ? m_options.changedSince->find(device.imei) : nullptr)
            prepared.unchanged = earlier->fingerprint == print && earlier->user == fleet.cell(device, column::User)
                                 && m_options.changedSince->model(*earlier)->text == rendered.model->text
                                 && earlier->secondImei == fleet.secondImei(device)
                                 && isAlike(m_options.changedSince->readinessOf(*earlier), readiness);
        prepared.holdsSecret = std::ranges::any_of(rendered.mos, [](const auto& mo) { return mo->holdsSecret; });

        const QByteArray suffix = isXml ? ".xml" : ".wbxml";
        const QString imei = device.imei.toString();
        if (m_options.filePerDevice && !rendered.mos.empty())
            prepared.mos = {
                BundleEntry::of("devices/" + imei.toLatin1() + suffix, joinTnds(rendered.mos, m_options.syntax))};
        else
            for (const auto& mo : rendered.mos)
                prepared.mos.push_back(
                    {"mo/" + mo->type->name.toLatin1() + '/' + mo->hash.left(NameHashBytes).toHex() + suffix,
                     mo->hash,
                     {}});
        if (m_options.filePerDevice)
            prepared.checked.rendered.mos.clear();

        QJsonObject facts{{"imei", imei},
                          {"ready", readiness.isReady()},
                          {"user", fleet.cell(device, column::User)},
                          {"role", fleet.cell(device, column::Role)},
                          {"model", rendered.model->name},
                          {"fingerprint", print}};
        if (m_issuer)
            addAccounts(device, prepared, facts);
        if (const QString name = fleet.cell(device, column::Name); m_issuer && !name.isEmpty())
            facts.insert("name", name);
        if (const auto second = fleet.secondImei(device))
            facts.insert("imei2", second->toString());
        QByteArray& line = prepared.manifestLine =
            QJsonDocument(facts).toJson(QJsonDocument::Compact).chopped(1) + ",\"mos\":[";
        for (const BundleEntry& mo : prepared.mos)
            line.append(line.endsWith('[') ? "\"" : ",\"").append(mo.name).append('"');
        line += ']';
        return prepared;
    }

    Result<> addMos(const Prepared& prepared)
    {
        const auto& files = prepared.checked.rendered.mos;
        for (size_t i = 0; i < prepared.mos.size(); ++i) {
            const BundleEntry& mo = prepared.mos[i];
            MCX_TRY(const bool added, m_options.filePerDevice
                                          ? Result<bool>(true)
                                          : m_writer.addOnce({mo.name, mo.hash, std::exchange(files[i]->content, {})}));
            if (m_options.filePerDevice)
                MCX_CHECK(m_writer.add(mo));
            m_out.files += added ? 1 : 0;
        }
        return {};
    }

    Result<> take(const Device& device, const Prepared& prepared)
    {
        // After an error the rest are still checked, so that one run reports every fault.
        const Readiness& readiness = prepared.checked.readiness;
        m_tally.add(m_workspace.fleet(), prepared.checked);
        m_failed = m_failed || prepared.checked.isBlocked();
        m_out.spares += readiness.standing == Standing::Spare ? 1 : 0;
        m_out.unchanged += prepared.unchanged ? 1 : 0;
        if (m_failed || prepared.unchanged || readiness.standing == Standing::Spare)
            return {};
        if (prepared.holdsSecret && m_options.passphrase.isEmpty() && !m_options.allowPlainKey)
            return forDevices(
                failure(code::NeedsEncryption, tr("The bundle would hold a pre-shared key or a password, so it must be "
                                                  "encrypted. Add --encrypt, or --allow-plain-key")),
                {device.imei});

        MCX_CHECK(addMos(prepared));
        for (const BundleEntry& account : prepared.accounts)
            MCX_CHECK(m_writer.add(account));
        m_writer.addDevice(prepared.manifestLine, readiness, prepared.checked.rendered.model);
        ++m_out.devices;
        m_out.notReady += readiness.needsMending() ? 1 : 0;
        m_out.suspended += readiness.standing == Standing::Suspended ? 1 : 0;
        m_exported.push_back(device.imei);
        return {};
    }

    const Workspace& m_workspace;
    const ExportOptions& m_options;
    Exported& m_out;
    WorkspaceSource m_source;
    std::optional<DeviceCheck> m_check;
    Renderer m_xmlHashes;
    Accounts::Issuer m_issuer;
    std::optional<link::TlsIdentity> m_tls;
    bool m_authorityChanged = false;
    Tally m_tally;
    bool m_failed = false;

    BundleWriter m_writer;
    std::vector<Imei> m_exported;
};

} // namespace

QString withoutAccountsNote()
{
    return tr("It holds no accounts: it can be flashed, but a technician cannot push from it");
}

QStringList Exported::cautions() const
{
    QStringList lines;
    for (const auto& [count, pattern] : {std::pair(notReady, tr("Not ready, and must not be issued: %1")),
                                         {suspended, tr("Suspended, and must not be issued: %1")},
                                         {spares, tr("Left out as spare: %1")}})
        if (count > 0)
            lines.append(pattern.arg(count));
    if (!hasAccounts)
        lines.append(withoutAccountsNote());
    return lines;
}

Exported exportBundle(const Workspace& workspace, const ExportOptions& options, const Monitor& monitor)
{
    const Folder& folder = workspace.folder();
    for (const QString& input :
         folder.documentFiles() + folder.modelFiles() + QStringList{folder.fleetFile(), folder.settingsFile()})
        if (QFileInfo(options.file) == QFileInfo(input))
            return {.findings = {failure(code::CannotWrite,
                                         tr("The output would replace %1, which it is made from").arg(input))}};
    if (const Result<> allowed = checkOutput(options.file, Replacing::Bundle); !allowed)
        return {.findings = {allowed.error()}};
    Exported out{.findings = workspace.fleetFindings()};
    if (firstError(out.findings))
        return out;
    if (const Result<> done = Exporter(workspace, options, out).run(monitor); !done)
        out.findings.push_back(done.error());
    return out;
}

} // namespace mcx
