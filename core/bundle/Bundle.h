#pragma once

#include "base/Imei.h"
#include "base/Limits.h"
#include "bundle/Signer.h"
#include "dm/Account.h"
#include "link/Certificates.h"
#include "mapping/Model.h"
#include "state/Readiness.h"
#include "workspace/Parallel.h"
#include "zip/ZipReader.h"

#include <QDateTime>

namespace mcx {

/// The names of a bundle's fixed entries.
namespace entry {
inline const QByteArray Manifest = QByteArrayLiteral("manifest.json");
inline const QByteArray Sums = QByteArrayLiteral("SHA256SUMS");
inline const QByteArray Signature = QByteArrayLiteral("SHA256SUMS.sig");
inline const QByteArray SignerKey = QByteArrayLiteral("signer.pem");
inline const QByteArray TlsCertificate = QByteArrayLiteral("tls/certificate.pem");
inline const QByteArray TlsKey = QByteArrayLiteral("tls/key.pem");
inline constexpr const char* EarlierAccounts = ".earlier.json";
QByteArray account(Imei imei, const char* suffix);
} // namespace entry

/// Asked only if a file turns out to be encrypted.
using PassphraseSource = std::function<Result<QString>()>;

/// A bundle whose signature is right and whose entries are those that were signed. Each is checked as it is read.
/// Who signed it is for the caller to judge. Thread-safe.
class Bundle {
public:
    static constexpr int Format = 2;

    struct Member {
        Imei imei;
        QString user;
        QString role;
        QString model;
        QString fingerprint;
        QByteArrayList files;
        std::optional<Imei> secondImei{};
        qsizetype readiness = -1; ///< For readinessOf().
        QString deviceId{};       ///< Of its account, if that is no IMEI.
        QString name{};           ///< Of its user, if the fleet has it.
    };

    static bool looksLikeOne(const QString& file);
    static Result<std::shared_ptr<const Bundle>> open(const QString& file, const PassphraseSource& passphrase);

    /// Fails unless this user trusts the signer.
    Result<> checkTrust() const;
    /// Reads every entry.
    Result<> verify(const Monitor& monitor = {}) const;

    const std::vector<Member>& members() const { return m_members; }
    /// By either IMEI.
    const Member* find(Imei imei) const;
    /// Its findings name no device. A bundle of format 1 gives Unchecked, with a warning.
    const Readiness& readinessOf(const Member& member) const;
    ModelPtr model(const Member& member) const { return m_models.value(member.model, Model::standard()); }
    std::vector<ModelPtr> models() const;
    bool contains(const QByteArray& name) const { return m_sums.contains(name); }
    qsizetype entryCount() const { return m_sums.size(); }
    Result<QByteArray> read(const QByteArray& name, qint64 limit = limits::BundleEntryBytes) const;
    Result<mo::Node> mos(const Member& member) const;
    bool hasAccounts() const;
    /// The newest first, and then those that the device may still have.
    std::vector<dm::Account> accounts(Imei imei) const;

    QString file;
    QString name;
    QString serverId;
    Signer signer;
    QDateTime madeAt; ///< A plain bundle holds no date, so that it is reproducible. Its file's date stands in.
    bool encrypted = false;

private:
    Result<> readSums();
    Result<> readManifest();

    std::unique_ptr<ZipReader> m_zip;
    qint64 m_size = 0; ///< Of the file.
    QHash<QByteArray, QByteArray> m_sums;
    std::vector<Member> m_members;
    QHash<Imei, size_t> m_index;
    QHash<QString, ModelPtr> m_models;
    std::vector<Readiness> m_readiness;
    Readiness m_unchecked;
};

using BundlePtr = std::shared_ptr<const Bundle>;

} // namespace mcx
