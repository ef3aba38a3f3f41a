#include "bundle/Uses.h"

#include "base/Files.h"
#include "base/Json.h"
#include "dm/AccountFiles.h"
#include "mapping/Convert.h"
#include "mapping/Retired.h"

#include <QDir>
#include <QTemporaryDir>
#include <set>

namespace mcx {
namespace {

QString stateRoot()
{
    return userDataFolder() + "/bundles";
}

Result<> extractMember(const Bundle& bundle, const Bundle::Member& member, const QDir& into)
{
    const QString folder = into.filePath(member.imei.toString());
    MCX_CHECK(makeFolder(folder));
    // The files become visible together, when their folder is renamed, so each needs no safe-saving of its own.
    const auto copy = [&](const QByteArray& name, const QString& target) -> Result<> {
        MCX_TRY(const QByteArray bytes, bundle.read(name));
        QFile file(folder + '/' + target);
        if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly) || file.write(bytes) != bytes.size() || !file.flush())
            return failure(code::CannotWrite, tr("Cannot write the file: %1").arg(file.errorString()))
                .in(file.fileName());
        if (bundle.encrypted)
            file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
        return {};
    };
    for (const QByteArray& name : member.files) {
        const DocumentType* type = findType(QString::fromUtf8(name).section('/', 1, 1));
        MCX_CHECK(copy(name, (type ? type->name : "all") + (name.endsWith(".wbxml") ? ".wbxml" : ".xml")));
    }
    for (const char* suffix : {".json", ".xml"})
        if (bundle.contains(entry::account(member.imei, suffix)))
            MCX_CHECK(copy(entry::account(member.imei, suffix), QString("account") + suffix));
    return {};
}

Result<std::vector<mo::Difference>> compareMembers(const Bundle& before, Bundle::Member old, const Bundle& after,
                                                   Bundle::Member now)
{
    std::vector<mo::Difference> leaves;
    const auto compareFact = [&](const char* name, const QString& a, const QString& b, bool differs) {
        if (differs)
            leaves.push_back({name, mo::Leaf{mo::Format::Chr, a}, mo::Leaf{mo::Format::Chr, b}});
    };
    compareFact("user", old.user, now.user, old.user != now.user);
    compareFact("model", old.model, old.model == now.model ? tr("%1, edited").arg(now.model) : now.model,
                before.model(old)->text != after.model(now)->text);
    if (old.fingerprint == now.fingerprint)
        return leaves;

    // A file of one MO is named by its hash, so one that both have need not be read.
    for (const QByteArray& name : QByteArrayList(old.files))
        if (name.startsWith("mo/") && now.files.removeOne(name))
            old.files.removeOne(name);
    MCX_TRY(const mo::Node oldMos, before.mos(old));
    MCX_TRY(const mo::Node newMos, after.mos(now));
    // The leaves are compared through the retired paths, but a UE that gets them will notice.
    const auto layoutOf = [](const mo::Node& mos, const Model& model) {
        return QString(oldLayoutWarning(mos, model, {}).empty() ? "TS 24.483" : "mcxconf 0.1.0");
    };
    const QString oldLayout = layoutOf(oldMos, *before.model(old));
    const QString newLayout = layoutOf(newMos, *after.model(now));
    compareFact("layout", oldLayout, newLayout, oldLayout != newLayout);
    std::ranges::move(compareMos(oldMos, *before.model(old), newMos, *after.model(now)), std::back_inserter(leaves));
    return leaves;
}

} // namespace

Result<> extractBundle(const Bundle& bundle, const QString& folder, const Monitor& monitor)
{
    const QDir target(QDir::cleanPath(QFileInfo(folder).absoluteFilePath()));
    if (QFileInfo::exists(target.path())
        && !(target.exists() && target.isEmpty(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot)))
        return failure(code::CannotWrite,
                       tr("This folder is not empty. Choose a new one, so that no old file is flashed by mistake"))
            .in(folder);
    const bool isNew = !target.exists();
    MCX_CHECK(makeFolder(target.path(), bundle.encrypted ? Access::OwnerOnly : Access::Shared));
    const auto removeIfEmpty = qScopeGuard([&] {
        if (isNew)
            QDir().rmdir(target.path());
    });

    const QTemporaryDir staging(target.filePath(".extracting"));
    if (!staging.isValid())
        return failure(code::CannotWrite, tr("Cannot create the folder")).in(folder);
    const auto& members = bundle.members();
    MCX_CHECK(inParallel(
        members.size(), [&](size_t i) { return extractMember(bundle, members[i], staging.path()); },
        [](size_t, const Result<>& written) { return written; }, monitor));
    for (const Bundle::Member& member : members)
        if (!QDir().rename(staging.filePath(member.imei.toString()), target.filePath(member.imei.toString())))
            return failure(code::CannotWrite, tr("Cannot create the folder"))
                .in(target.filePath(member.imei.toString()));
    return {};
}

Result<> compareBundles(const Bundle& before, const Bundle& after,
                        const std::function<void(const DeviceDifference&)>& visit)
{
    std::set<Imei> imeis;
    for (const Bundle* bundle : {&before, &after})
        for (const Bundle::Member& member : bundle->members())
            imeis.insert(member.imei);
    for (const Imei imei : imeis) {
        const Bundle::Member* old = before.find(imei);
        const Bundle::Member* now = after.find(imei);
        if (!old || !now) {
            visit({imei, now ? DeviceDifference::Kind::Added : DeviceDifference::Kind::Removed});
            continue;
        }
        MCX_TRY(auto leaves, compareMembers(before, *old, after, *now));
        if (!leaves.empty())
            visit({imei, DeviceDifference::Kind::Changed, std::move(leaves)});
    }
    return {};
}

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
    return Member{member->user, m_bundle->model(*member)};
}

Result<DeviceSource::Target> BundleSource::target(Imei imei)
{
    MCX_TRY(const Bundle::Member* member, find(imei));
    MCX_TRY(mo::Node mos, m_bundle->mos(*member));
    Findings findings = oldLayoutWarning(mos, *m_bundle->model(*member),
                                         tr("The bundle is pushed as it is. Ask the administrator for a new one"));
    for (Finding& finding : findings)
        finding.file = m_bundle->file;
    return Target{std::move(mos), std::move(findings)};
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
