#include "bundle/BundleSource.h"

#include "base/Files.h"
#include "mapping/Retired.h"
#include "state/Journal.h"

#include <QDir>

namespace mcx {
namespace {

QString stateRoot()
{
    return userDataFolder() + "/bundles";
}

} // namespace

QString BundleSource::name() const
{
    return QFileInfo(m_bundle->file).fileName();
}

QString BundleSource::privateFolder() const
{
    constexpr int digits = 16;
    return stateRoot() + '/' + m_bundle->signer.text().section(':', 1).left(digits);
}

Result<const Bundle::Member*> BundleSource::find(Imei imei) const
{
    if (const Bundle::Member* member = m_bundle->find(imei))
        return member;
    return failure(code::UnknownDevice,
                   tr("IMEI %1 is not in the bundle. Ask the administrator for one that has it").arg(imei.toString()))
        .in(m_bundle->file);
}

Result<DeviceSource::Member> BundleSource::member(Imei imei)
{
    MCX_TRY(const Bundle::Member* member, find(imei));
    return Member{member->imei, member->secondImei, member->user, m_bundle->model(*member)};
}

Result<DeviceSource::Target> BundleSource::target(Imei imei)
{
    MCX_TRY(const Bundle::Member* member, find(imei));
    MCX_TRY(mo::Node mos, m_bundle->mos(*member));
    Findings findings = oldLayoutWarning(mos, *m_bundle->model(*member),
                                         tr("The bundle is pushed as it is. Ask the administrator for a new one"));
    for (Finding& finding : findings)
        finding.file = m_bundle->file;
    const Readiness& readiness = m_bundle->readinessOf(*member);
    for (const Finding& finding : readiness.findings)
        findings.push_back(forPeople(finding, {{member->imei, escapeLine(member->user)}}));
    return Target{std::move(mos), std::move(findings), readiness};
}

ModelPtr BundleSource::someModel(quint64 pick)
{
    const auto& members = m_bundle->members();
    return members.empty() ? Model::standard() : m_bundle->model(members[pick % members.size()]);
}

std::optional<Imei> BundleSource::ownerOf(const QString& deviceId)
{
    const auto found = std::ranges::find(m_bundle->members(), deviceId, &Bundle::Member::deviceId);
    return found == m_bundle->members().end() || deviceId.isEmpty() ? std::nullopt : std::optional(found->imei);
}

Findings BundleSource::warnings()
{
    Findings findings;
    if (!m_bundle->hasAccounts() && !keys().exists())
        findings = asWarnings({noAccounts().in(m_bundle->file)});

    QMap<Imei, std::vector<JournalEntry>> histories;
    for (const JournalEntry& entry : Journal(privateFolder()).entries().value_or(std::vector<JournalEntry>()))
        histories[entry.imei].push_back(entry);
    QStringList overtaken;
    for (const auto& [imei, history] : histories.asKeyValueRange())
        if (const Bundle::Member* member = m_bundle->find(imei);
            member && newerPush(history, m_bundle->madeAt, member->fingerprint))
            overtaken.append(imei.toString());
    if (!overtaken.isEmpty())
        findings.push_back(
            warning(code::OldBundle,
                    tr("The bundle is older than the last push to %1 UE(s), such as %2, and may undo newer settings")
                        .arg(num(overtaken.size()), overtaken.front()))
                .in(m_bundle->file));
    return findings;
}

QMap<QString, int> BundleSource::suppliedUrls()
{
    const auto& members = m_bundle->members();
    const auto accounts = members.empty() ? std::vector<dm::Account>() : m_bundle->accounts(members.front().imei);
    return accounts.empty() ? QMap<QString, int>() : QMap<QString, int>{{accounts.front().url, int(members.size())}};
}

std::optional<link::TlsIdentity> BundleSource::suppliedCertificate()
{
    const auto certificate = m_bundle->read(entry::TlsCertificate);
    const auto key = m_bundle->read(entry::TlsKey);
    return certificate && key ? std::optional(link::TlsIdentity{*certificate, *key}) : std::nullopt;
}

QStringList bundleStateFolders()
{
    // Reading a history there then tells why there is none.
    if (isPresent(stateRoot()) && !checkReadable(stateRoot()))
        return {stateRoot()};
    QStringList folders;
    for (const QFileInfo& folder : QDir(stateRoot()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name))
        folders.append(folder.filePath());
    return folders;
}

} // namespace mcx
