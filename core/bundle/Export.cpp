#include "bundle/Export.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "dm/AccountFiles.h"
#include "mo/Tnds.h"
#include "planning/Fingerprint.h"
#include "readiness/Tally.h"
#include "readiness/WorkspaceSource.h"
#include "state/Accounts.h"
#include "state/Outputs.h"
#include "zip/ZipWriter.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QSaveFile>
#include <QUrl>

namespace mcx {
namespace {

constexpr int NameHashBytes = 16;

struct Entry {
    QByteArray name;
    QByteArray hash;
    QByteArray packed;

    static Entry of(QByteArray name, const QByteArray& bytes)
    {
        return {std::move(name), sha256(bytes), packForZip(bytes)};
    }
};

/// All of a device's part of the bundle that can be made on a worker thread.
struct Prepared {
    CheckedDevice checked;
    bool unchanged = false;
    bool holdsSecret = false;
    std::vector<Entry> mos{};
    std::vector<Entry> accounts{};
    QByteArray manifestLine{}; ///< Without its end.
};

Result<std::vector<const Device*>> selectDevices(const Workspace& workspace, const ExportOptions& options)
{
    const Fleet& fleet = workspace.fleet();
    QSet<Imei> imeis;
    for (const Imei imei : options.imeis) {
        MCX_TRY(const Device* device, workspace.device(imei));
        imeis.insert(device->imei);
    }
    // A mistyped role must not quietly give a smaller bundle.
    for (const auto& [name, wanted] : {std::pair(column::Role, options.roles), {column::Model, options.models}})
        for (const QString& value : wanted)
            if (std::ranges::none_of(fleet.devices(), [&, &key = name](const Device& each) {
                    return fleet.cell(each, key).compare(value, Qt::CaseInsensitive) == 0;
                }))
                return failure(code::BadArgument, tr("No device has %1 in the column %2").arg(inQuotes(value), name))
                    .in(workspace.folder().fleetFile());

    std::vector<const Device*> selected;
    for (const Device& device : fleet.devices()) {
        const auto passes = [&](const QStringList& wanted, const QString& name) {
            return wanted.isEmpty() || wanted.contains(fleet.cell(device, name), Qt::CaseInsensitive);
        };
        if (passes(options.roles, column::Role) && passes(options.models, column::Model)
            && (imeis.isEmpty() || imeis.contains(device.imei)))
            selected.push_back(&device);
    }
    if (std::ranges::all_of(selected, [&](const Device* each) { return fleet.isSpare(*each); }))
        return failure(code::BadArgument, tr("There is no device to export")).in(workspace.folder().fleetFile());
    std::ranges::sort(selected, {}, &Device::imei);
    return selected;
}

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
          m_check(workspace, Renderer::Output{options.syntax, packerFor(options)}),
          m_xmlHashes(Renderer::Output()),
          m_tally(workspace.folder().fleetFile()),
          m_file(options.file),
          m_zip([this](QByteArrayView bytes) { return m_sealer ? m_sealer->write(bytes) : writeOut(bytes); })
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
        MCX_CHECK(beginWriting(m_file, m_options.allowPlainKey ? Access::OwnerOnly : Access::Shared));
        if (!m_options.passphrase.isEmpty()) {
            MCX_TRY(m_sealer,
                    Sealer::start(m_options.passphrase, [this](QByteArrayView bytes) { return writeOut(bytes); }));
        }

        // One block for each of the two growing texts, so that they are never copied. Pages that stay unused cost
        // nothing.
        constexpr qsizetype mostPerDevice = 2048;
        m_manifest.reserve(qsizetype(devices.size()) * mostPerDevice);
        m_sums.reserve(qsizetype(devices.size()) * mostPerDevice);
        m_manifest += "{\"format\":" + QByteArray::number(Bundle::Format) + ",\n\"devices\":[";
        MCX_CHECK(inParallel(
            devices.size(), [&](size_t i) { return prepare(*devices[i]); },
            [&](size_t i, const Prepared& prepared) { return take(*devices[i], prepared); }, monitor));
        append(m_out.findings, m_tally.findings());
        if (m_failed)
            return {};

        MCX_CHECK(finish(keys));
        append(m_out.findings, keyReminders(keys));
        m_out.hasAccounts = withAccounts;
        // These two are conveniences, and the bundle stands without them.
        [[maybe_unused]] const Result<> trusted = trust(m_out.signer);
        [[maybe_unused]] const Result<> noted =
            withAccounts ? rememberUrl(m_source.privateFolder(), m_exported, m_options.accountsUrl) : Result<>();
        return {};
    }

private:
    Result<> writeOut(QByteArrayView bytes) { return writeMore(m_file, bytes); }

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
            Entry::of(entry::account(device.imei, ".json"), QJsonDocument(dm::accountToJson(account)).toJson()),
            Entry::of(entry::account(device.imei, ".xml"), dm::accountAsTnds(account))};
        // With these, a push from the bundle can get in to replace them.
        QJsonArray earlier;
        std::transform(accounts.begin() + 1, accounts.end(), std::back_inserter(earlier), dm::accountToJson);
        if (!earlier.isEmpty())
            prepared.accounts.push_back(Entry::of(entry::account(device.imei, entry::EarlierAccounts),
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
        Prepared prepared{m_check.check(device)};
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
            prepared.mos = {Entry::of("devices/" + imei.toLatin1() + suffix, joinTnds(rendered.mos, m_options.syntax))};
        else
            for (const auto& mo : rendered.mos)
                prepared.mos.push_back(
                    {"mo/" + mo->type->name.toLatin1() + '/' + mo->hash.left(NameHashBytes).toHex() + suffix, mo->hash,
                     mo->content});
        prepared.checked.rendered.mos.clear();

        QJsonObject facts{{"imei", imei},
                          {"ready", readiness.isReady()},
                          {"user", fleet.cell(device, column::User)},
                          {"role", fleet.cell(device, column::Role)},
                          {"model", rendered.model->name},
                          {"fingerprint", print}};
        if (m_issuer)
            addAccounts(device, prepared, facts);
        if (const auto second = fleet.secondImei(device))
            facts.insert("imei2", second->toString());
        QByteArray& line = prepared.manifestLine =
            QJsonDocument(facts).toJson(QJsonDocument::Compact).chopped(1) + ",\"mos\":[";
        for (const Entry& mo : prepared.mos)
            line.append(line.endsWith('[') ? "\"" : ",\"").append(mo.name).append('"');
        line += ']';
        return prepared;
    }

    /// The manifest lists each readiness once, since nearly all devices have one of a few.
    qsizetype numberOf(const Readiness& readiness)
    {
        QByteArray key(reinterpret_cast<const char*>(readiness.abilities.data()), sizeof readiness.abilities);
        key += char(readiness.standing);
        QJsonArray findings;
        for (Finding finding : readiness.findings)
            if (finding.severity > Severity::Advice) {
                // The same workspace gives the same bundle wherever it is, and tells nothing of this computer.
                finding.file =
                    QDir(m_workspace.folder().path()).relativeFilePath(QFileInfo(finding.file).absoluteFilePath());
                findings.append(finding.toJson());
                key += finding.toText().toUtf8();
            }
        if (!m_readinessNumbers.contains(key)) {
            m_readinessNumbers.insert(key, m_readiness.size());
            QJsonObject json = readiness.toJson();
            json.insert("findings", findings);
            m_readiness.append(json);
        }
        return m_readinessNumbers[key];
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
        if (prepared.holdsSecret && !m_sealer && !m_options.allowPlainKey)
            return forDevices(
                failure(code::NeedsEncryption, tr("The bundle would hold a pre-shared key or a password, so it must be "
                                                  "encrypted. Add --encrypt, or --allow-plain-key")),
                {device.imei});

        for (const Entry& mo : prepared.mos)
            if (!m_stored.contains(mo.hash) || m_options.filePerDevice) {
                m_stored.insert(mo.hash);
                ++m_out.files;
                MCX_CHECK(add(mo));
            }
        for (const Entry& account : prepared.accounts)
            MCX_CHECK(add(account));
        m_manifest.append(m_out.devices++ > 0 ? ",\n" : "\n")
            .append(prepared.manifestLine)
            .append(",\"readiness\":" + QByteArray::number(numberOf(readiness)) + '}');
        m_out.notReady += readiness.needsMending() ? 1 : 0;
        m_out.suspended += readiness.standing == Standing::Suspended ? 1 : 0;
        m_models.emplace(prepared.checked.rendered.model->name, prepared.checked.rendered.model);
        m_exported.push_back(device.imei);
        return {};
    }

    Result<> add(const Entry& entry)
    {
        m_sums.append(entry.hash.toHex()).append("  ").append(entry.name).append('\n');
        return m_zip.add(entry.name, entry.packed);
    }

    Result<QJsonObject> addModels()
    {
        QJsonObject models;
        QSet<QString> taken;
        for (const auto& [name, model] : m_models) {
            QJsonObject uris;
            for (const DocumentType* type : documentTypes())
                if (model->mo(*type).supported)
                    uris.insert(type->name, mo::uriOfPath(model->mo(*type).path));
            QJsonObject facts{{"uris", uris}};
            if (model != Model::standard()) {
                QString stem = safeFileName(name);
                while (taken.contains(stem))
                    stem += '_';
                taken.insert(stem);
                facts.insert("file", "models/" + stem + ".toml");
                MCX_CHECK(add(Entry::of(facts["file"].toString().toUtf8(), model->text)));
            }
            models.insert(name, facts);
        }
        return models;
    }

    Result<> finish(const Keys& keys)
    {
        if (m_tls) {
            MCX_CHECK(add(Entry::of(entry::TlsCertificate, m_tls->certificate)));
            MCX_CHECK(add(Entry::of(entry::TlsKey, m_tls->key)));
        }
        MCX_TRY(const QJsonObject models, addModels());
        QJsonObject rest{{"name", m_workspace.folder().name},
                         {"server_id", m_workspace.folder().serverId},
                         {"models", models},
                         {"readiness", m_readiness}};
        if (m_sealer)
            rest.insert("created", QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs));
        m_manifest += "\n],\n" + QJsonDocument(rest).toJson(QJsonDocument::Compact).mid(1) + '\n';
        MCX_CHECK(add(Entry::of(entry::Manifest, std::exchange(m_manifest, {}))));

        m_out.signer = Signer::ofSeed(keys.signingSeed);
        MCX_CHECK(add(Entry::of(entry::SignerKey, m_out.signer.pem())));
        QFuture<QByteArray> signature = QtConcurrent::run([&] { return sign(keys.signingSeed, m_sums); });
        const QByteArray packedSums = packForZip(m_sums);
        const QByteArray packedSignature = packForZip(signature.result());
        MCX_CHECK(m_zip.add(entry::Sums, packedSums));
        MCX_CHECK(m_zip.add(entry::Signature, packedSignature));
        MCX_CHECK(m_zip.finish());
        if (m_sealer)
            MCX_CHECK(m_sealer->finish());
        return finishWriting(m_file);
    }

    const Workspace& m_workspace;
    const ExportOptions& m_options;
    Exported& m_out;
    WorkspaceSource m_source;
    DeviceCheck m_check;
    Renderer m_xmlHashes;
    Accounts::Issuer m_issuer;
    std::optional<link::TlsIdentity> m_tls;
    bool m_authorityChanged = false;
    Tally m_tally;
    bool m_failed = false;

    QSaveFile m_file;
    std::unique_ptr<Sealer> m_sealer;
    ZipWriter m_zip;
    QSet<QByteArray> m_stored;
    std::map<QString, ModelPtr> m_models;
    std::vector<Imei> m_exported;
    QHash<QByteArray, qsizetype> m_readinessNumbers;
    QJsonArray m_readiness;
    QByteArray m_manifest;
    QByteArray m_sums;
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
