#pragma once

#include "base/Files.h"
#include "base/Seal.h"
#include "bundle/Bundle.h"
#include "workspace/Folder.h"
#include "zip/ZipWriter.h"

#include <QJsonArray>
#include <QSaveFile>

#include <unordered_set>

namespace mcx {

/// A file of a bundle, packed. Making one is the costly part, and can be done on any thread.
struct BundleEntry {
    QByteArray name;
    QByteArray hash;
    QByteArray packed;

    static BundleEntry of(QByteArray name, const QByteArray& bytes);
};

/// Writes a bundle's archive, with its manifest, its sums and their signature. Until finish(), there is no new file.
class BundleWriter {
public:
    BundleWriter(const Folder& folder, const QString& file);

    /// With a passphrase, the archive is encrypted.
    Result<> begin(const QString& passphrase, Access access);
    Result<> add(const BundleEntry& entry);
    /// Gives false, and adds nothing, if a file with this content has been added in this way before.
    Result<bool> addOnce(const BundleEntry& entry);
    /// `facts` is a JSON object without its closing brace.
    void addDevice(const QByteArray& facts, const Readiness& readiness, const ModelPtr& model);
    Result<Signer> finish(const QByteArray& signingSeed);

private:
    qsizetype numberOf(const Readiness& readiness);
    Result<QJsonObject> addModels();

    using Hash = std::array<quint64, 2>; ///< As much of it as a file's name has.
    struct FirstWord {
        size_t operator()(const Hash& hash) const noexcept { return hash.front(); }
    };

    const Folder& m_folder;
    QSaveFile m_file;
    std::unique_ptr<Sealer> m_sealer;
    ZipWriter m_zip;
    std::unordered_set<Hash, FirstWord> m_stored;
    std::map<QString, ModelPtr> m_models;
    QHash<QByteArray, qsizetype> m_readinessNumbers;
    QJsonArray m_readiness;
    PackedText m_manifest;
    PackedText m_sums;
};

} // namespace mcx
