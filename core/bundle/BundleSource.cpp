#include "bundle/BundleSource.h"

#include "base/Files.h"
#include "base/Json.h"
#include "dm/AccountFiles.h"
#include "mapping/Retired.h"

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

std::optional<dm::Account> BundleSource::suppliedAccount(Imei imei)
{
    const auto bytes = m_bundle->read(entry::account(imei, ".json"));
    const auto account = dm::accountFromJson(parseJsonObject(bytes.value_or(QByteArray())).value_or(QJsonObject()));
    return account ? std::optional(*account) : std::nullopt;
}

std::optional<link::TlsIdentity> BundleSource::suppliedCertificate()
{
    const auto certificate = m_bundle->read(entry::TlsCertificate);
    const auto key = m_bundle->read(entry::TlsKey);
    return certificate && key ? std::optional(link::TlsIdentity{*certificate, *key}) : std::nullopt;
}

QStringList bundleStateFolders()
{
    QStringList folders;
    for (const QFileInfo& folder : QDir(stateRoot()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name))
        folders.append(folder.filePath());
    return folders;
}

} // namespace mcx
