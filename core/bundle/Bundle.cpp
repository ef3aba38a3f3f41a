#include "bundle/Bundle.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Json.h"
#include "base/Limits.h"
#include "base/Seal.h"
#include "dm/AccountFiles.h"
#include "mo/Tnds.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QRegularExpression>

namespace mcx {
namespace {

constexpr qint64 LargestEntry = limits::BundleEntryBytes;
constexpr int HashDigits = 64;

Finding damaged(const QString& pattern, const QByteArray& name)
{
    return failure(code::BadBundle, pattern.arg(inQuotes(QString::fromUtf8(name))));
}

Finding changed(const QByteArray& name)
{
    return damaged(tr("%1 was changed after the bundle was signed"), name);
}

/// A relative path of plain names, which unzip and sha256sum also take at face value.
bool isPlainName(const QByteArray& name)
{
    return std::ranges::none_of(name,
                                [](char letter) { return uchar(letter) <= ' ' || letter == '\\' || letter == ':'; })
           && std::ranges::none_of(name.split('/'),
                                   [](const QByteArray& step) { return step.isEmpty() || step.startsWith('.'); });
}

/// A bundle has no device with an error, so each of these is a warning.
Finding readinessFinding(const QJsonObject& json)
{
    Finding finding =
        warning(code::ReadinessUnknown, json["message"].toString()).in(json["file"].toString(), json["line"].toInt());
    finding.path = json["path"].toString();
    std::vector codes{code::GroupUnchecked,  code::LetterCase,      code::LeftToServer,
                      code::SeveralHandsets, code::ProfileDisabled, code::BadFleet};
    codes.insert(codes.end(), code::Obstacles.begin(), code::Obstacles.end());
    if (const auto known = std::ranges::find(codes, json["code"].toString(), codeText); known != codes.end())
        finding.code = *known;
    return finding;
}

QByteArray startOf(QFile& file)
{
    constexpr int telling = 32;
    return file.open(QIODevice::ReadOnly) ? file.peek(telling) : QByteArray();
}

} // namespace

QByteArray entry::account(Imei imei, const char* suffix)
{
    return "accounts/" + imei.toString().toLatin1() + suffix;
}

bool Bundle::looksLikeOne(const QString& file)
{
    QFile content(file);
    const QByteArray start = QFileInfo(file).isFile() ? startOf(content) : QByteArray();
    return start.startsWith("PK") || isSealed(start);
}

Result<BundlePtr> Bundle::open(const QString& file, const PassphraseSource& passphrase)
{
    auto bundle = std::make_shared<Bundle>();
    bundle->file = file;
    bundle->madeAt = QFileInfo(file).lastModified();
    QFile content(file);
    bundle->m_size = content.size();
    bundle->encrypted = isSealed(startOf(content));
    if (!content.isOpen())
        return failure(code::CannotRead, tr("Cannot read the file: %1").arg(content.errorString())).in(file);
    if (bundle->encrypted) {
        MCX_TRY(const QString phrase, passphrase().in(file));
        MCX_TRY(QByteArray plain, unseal(content, phrase).in(file));
        MCX_TRY(bundle->m_zip, ZipReader::open(std::move(plain)).in(file));
    } else {
        MCX_TRY(bundle->m_zip, ZipReader::open(file));
    }

    // A later format may be signed in another way, and should be refused by name and not as damaged. Until the
    // signature is right, nothing is parsed.
    if (const Result<> signedRight = bundle->readSums(); !signedRight) {
        static const QRegularExpression number(R"("format"\s*:\s*(\d{1,9}))");
        qint64 format = 0;
        [[maybe_unused]] const Result<> peeked = bundle->m_zip->stream(entry::Manifest, [&](QByteArrayView start) {
            format = number.match(QString::fromLatin1(start)).captured(1).toLongLong();
            return false;
        });
        return (format > Format ? newerFormat(tr("bundle"), format, Format) : signedRight.error()).in(file);
    }
    MCX_CHECK(bundle->readManifest().in(file));
    return BundlePtr(bundle);
}

Result<> Bundle::readSums()
{
    for (const QByteArray& needed : {entry::Manifest, entry::Sums, entry::Signature, entry::SignerKey})
        if (!m_zip->contains(needed))
            return damaged(tr("This is not a whole bundle: %1 is missing"), needed);
    // Hashes do not compress.
    MCX_TRY(const QByteArray sums, m_zip->read(entry::Sums, std::min(LargestEntry, limits::MiB + 4 * m_size)));
    MCX_TRY(const QByteArray signature, m_zip->read(entry::Signature, limits::MiB));
    MCX_TRY(const QByteArray key, m_zip->read(entry::SignerKey, limits::MiB));
    MCX_TRY(signer, Signer::parse(key));
    if (!signer.verifies(sums, signature))
        return failure(code::BadBundle, tr("The signature is wrong: the bundle was changed after it was signed"));
    if (sums.count('\n') > limits::mostItems(sums.size(), HashDigits))
        return tooDense(tr("rows"), HashDigits);

    for (const QByteArray& line : sums.split('\n')) {
        const QByteArray listed = line.mid(HashDigits + 2);
        if (!line.isEmpty() && (!isPlainName(listed) || m_sums.contains(listed)))
            return damaged(tr("The name %1 is not allowed in a bundle"), listed);
        if (!line.isEmpty())
            m_sums.insert(listed, QByteArray::fromHex(line.left(HashDigits)));
    }
    QSet<QByteArray> present;
    for (const QByteArray& each : m_zip->names()) {
        // Packing the same files again adds entries for their folders.
        const bool isFolder = each.endsWith('/') && isPlainName(each.chopped(1)) && m_zip->read(each, 0);
        if (present.contains(each)
            || !(isFolder || m_sums.contains(each) || each == entry::Sums || each == entry::Signature))
            return damaged(tr("%1 was added after the bundle was signed"), each);
        present.insert(each);
    }
    for (auto listed = m_sums.keyBegin(); listed != m_sums.keyEnd(); ++listed)
        if (!present.contains(*listed))
            return damaged(tr("This is not a whole bundle: %1 is missing"), *listed);
    return {};
}

Result<> Bundle::readManifest()
{
    // Anyone can sign. A fleet whose devices all get the same MOs has a manifest of some 50 times the archive.
    const qint64 factor = checkTrust() ? 200 : 10;
    MCX_TRY(const QByteArray bytes, read(entry::Manifest, std::min(LargestEntry, 4 * limits::MiB + factor * m_size)));
    MCX_TRY(const QJsonObject manifest, parseJsonObject(bytes));
    MCX_CHECK(checkFormat(manifest, tr("bundle"), Format));
    name = manifest["name"].toString();
    serverId = manifest["server_id"].toString();
    if (manifest.contains("created"))
        madeAt = QDateTime::fromString(manifest["created"].toString(), Qt::ISODateWithMs);

    const QJsonObject models = manifest["models"].toObject();
    for (const QString& modelName : models.keys())
        if (const QString modelFile = models[modelName]["file"].toString(); !modelFile.isEmpty()) {
            MCX_TRY(const QByteArray text, read(modelFile.toUtf8(), limits::SettingsFileBytes));
            MCX_TRY(m_models[modelName], Model::parse(text, modelFile));
        }

    m_unchecked.findings = {
        warning(code::ReadinessUnknown,
                tr("The bundle does not say whether its handsets are ready. Ask the administrator for a new one"))
            .in(file)};
    for (const QJsonValue each : manifest["readiness"].toArray()) {
        Readiness& read = m_readiness.emplace_back(Readiness::fromJson(each.toObject()));
        for (const QJsonValue finding : each["findings"].toArray())
            read.findings.push_back(readinessFinding(finding.toObject()));
    }

    for (const QJsonValue device : manifest["devices"].toArray()) {
        const auto imei = Imei::fromDeviceId(device["imei"].toString());
        if (!imei || m_index.contains(*imei))
            return damaged(tr("The manifest's IMEI %1 is not valid, or is listed twice"),
                           device["imei"].toString().toUtf8());
        Member member{*imei,
                      device["user"].toString(),
                      device["role"].toString(),
                      device["model"].toString(),
                      device["fingerprint"].toString(),
                      {}};
        for (const QJsonValue listed : device["mos"].toArray()) {
            const auto known = m_sums.constFind(listed.toString().toUtf8());
            if (known == m_sums.cend())
                return damaged(tr("This is not a whole bundle: %1 is missing"), listed.toString().toUtf8());
            member.files.append(known.key());
        }
        member.secondImei = device["imei2"].isString() ? Imei::fromDeviceId(device["imei2"].toString()) : std::nullopt;
        member.readiness = device["readiness"].toInt(-1);
        member.deviceId = device["device_id"].toString();
        member.name = device["name"].toString();
        m_index.insert(*imei, m_members.size());
        m_members.push_back(std::move(member));
    }
    for (size_t i = 0; i < m_members.size(); ++i)
        if (const auto second = m_members[i].secondImei; second && !m_index.contains(*second))
            m_index.insert(*second, i);
    return {};
}

Result<> Bundle::checkTrust() const
{
    MCX_TRY(const std::vector<Signer> trusted, trustedSigners());
    if (std::ranges::count(trusted, signer) > 0)
        return {};
    if (wasDistrusted(signer))
        return failure(code::UntrustedSigner, tr("The signer %1 is no longer trusted here, as after a lost laptop. Ask "
                                                 "the administrator for a new bundle")
                                                  .arg(signer.text()))
            .in(file);
    return failure(code::UntrustedSigner, tr("The signer is not trusted yet. Ask the administrator for their key "
                                             "(`mcxconf keys public`), and if it is the same, run: mcxconf trust %1")
                                              .arg(signer.text()))
        .in(file);
}

Result<> Bundle::verify(const Monitor& monitor) const
{
    const QByteArrayList all = m_sums.keys();
    const auto check = [&](size_t i) -> Result<> {
        const QByteArray& entryName = all[qsizetype(i)];
        // Nearly all are small, and those are hashed side by side.
        if (const auto small = read(entryName, limits::MiB); small || small.error().code != code::LimitExceeded)
            return small ? Result<>() : small.error();
        QCryptographicHash hash(QCryptographicHash::Sha256);
        qint64 size = 0;
        MCX_CHECK(m_zip
                      ->stream(entryName,
                               [&](QByteArrayView piece) {
                                   hash.addData(piece);
                                   return (size += piece.size()) <= LargestEntry;
                               })
                      .in(file));
        if (size > LargestEntry)
            return tooLarge(LargestEntry).in(file);
        return hash.result() == m_sums.value(entryName) ? Result<>() : changed(entryName).in(file);
    };
    return inParallel(size_t(all.size()), check, [](size_t, const Result<>& checked) { return checked; }, monitor);
}

const Bundle::Member* Bundle::find(Imei imei) const
{
    return m_index.contains(imei) ? &m_members[m_index[imei]] : nullptr;
}

const Readiness& Bundle::readinessOf(const Member& member) const
{
    return size_t(member.readiness) < m_readiness.size() ? m_readiness[size_t(member.readiness)] : m_unchecked;
}

std::vector<ModelPtr> Bundle::models() const
{
    std::vector<ModelPtr> all{Model::standard()};
    all.insert(all.end(), m_models.begin(), m_models.end());
    return all;
}

Result<QByteArray> Bundle::read(const QByteArray& entryName, qint64 limit) const
{
    MCX_TRY(const QByteArray bytes, m_zip->read(entryName, limit).in(file));
    if (sha256(bytes) != m_sums.value(entryName))
        return changed(entryName).in(file);
    return bytes;
}

bool Bundle::hasAccounts() const
{
    return !m_members.empty() && contains(entry::account(m_members.front().imei, ".json"));
}

std::vector<dm::Account> Bundle::accounts(Imei imei) const
{
    const auto object = [&](const char* suffix) {
        const QByteArray entryName = entry::account(imei, suffix);
        return contains(entryName) ? parseJsonObject(read(entryName, limits::SettingsFileBytes).value_or(QByteArray()))
                                         .value_or(QJsonObject())
                                   : QJsonObject();
    };
    QJsonArray listed = object(entry::EarlierAccounts)["accounts"].toArray();
    listed.prepend(object(".json"));
    std::vector<dm::Account> all;
    for (const QJsonValue each : std::as_const(listed))
        if (const auto account = dm::accountFromJson(each.toObject()))
            all.push_back(*account);
    return all;
}

Result<mo::Node> Bundle::mos(const Member& member) const
{
    mo::Node all;
    for (const QByteArray& each : member.files) {
        MCX_TRY(const QByteArray bytes, read(each, limits::XmlFileBytes));
        MCX_TRY(const mo::Node tops, mo::readTnds(bytes).in(file + '/' + QString::fromUtf8(each)));
        for (const mo::Node& mo : tops.children()) {
            if (!findType(mo.name()) || mo.isLeaf() || all.child(mo.name()))
                return damaged(tr("%1 holds something other than the device's MOs"), each).in(file);
            all.put(mo);
        }
    }
    return all;
}

} // namespace mcx
