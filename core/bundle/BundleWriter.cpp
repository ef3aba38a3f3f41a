#include "bundle/BundleWriter.h"

#include "base/Crypto.h"
#include "base/Memory.h"
#include "mo/Tnds.h"

#include <QDir>
#include <QJsonDocument>

namespace mcx {

BundleEntry BundleEntry::of(QByteArray name, const QByteArray& bytes)
{
    return {std::move(name), sha256(bytes), packForZip(bytes)};
}

BundleWriter::BundleWriter(const Folder& folder, const QString& file)
    : m_folder(folder),
      m_file(file),
      m_zip([this](QByteArrayView bytes) { return m_sealer ? m_sealer->write(bytes) : writeMore(m_file, bytes); })
{}

Result<> BundleWriter::begin(const QString& passphrase, Access access)
{
    MCX_CHECK(beginWriting(m_file, access));
    if (!passphrase.isEmpty()) {
        MCX_TRY(m_sealer, Sealer::start(passphrase, [this](QByteArrayView bytes) { return writeMore(m_file, bytes); }));
    }
    m_manifest.append("{\"format\":" + QByteArray::number(Bundle::Format) + ",\n\"devices\":[");
    return {};
}

Result<> BundleWriter::add(const BundleEntry& entry)
{
    m_sums.append(entry.hash.toHex() + "  " + entry.name + '\n');
    return m_zip.add(entry.name, entry.packed);
}

Result<bool> BundleWriter::addOnce(const BundleEntry& entry)
{
    Hash hash;
    std::memcpy(hash.data(), entry.hash.constData(), sizeof hash);
    if (!m_stored.insert(hash).second)
        return false;
    MCX_CHECK(add(entry));
    return true;
}

void BundleWriter::addDevice(const QByteArray& facts, const Readiness& readiness, const ModelPtr& model)
{
    m_manifest.append((m_models.empty() ? "\n" : ",\n") + facts
                      + ",\"readiness\":" + QByteArray::number(numberOf(readiness)) + '}');
    m_models.emplace(model->name, model);
}

/// The manifest lists each readiness once, since nearly all devices have one of a few.
qsizetype BundleWriter::numberOf(const Readiness& readiness)
{
    QByteArray key(reinterpret_cast<const char*>(readiness.abilities.data()), sizeof readiness.abilities);
    key += char(readiness.standing);
    QJsonArray findings;
    for (Finding finding : readiness.findings)
        if (finding.severity > Severity::Advice) {
            // The same workspace gives the same bundle wherever it is, and tells nothing of this computer.
            finding.file = QDir(m_folder.path()).relativeFilePath(QFileInfo(finding.file).absoluteFilePath());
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

Result<QJsonObject> BundleWriter::addModels()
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
            MCX_CHECK(add(BundleEntry::of(facts["file"].toString().toUtf8(), model->text)));
        }
        models.insert(name, facts);
    }
    return models;
}

Result<Signer> BundleWriter::finish(const QByteArray& signingSeed)
{
    m_stored = {};
    returnFreedMemory();
    MCX_TRY(const QJsonObject models, addModels());
    QJsonObject rest{
        {"name", m_folder.name}, {"server_id", m_folder.serverId}, {"models", models}, {"readiness", m_readiness}};
    if (m_sealer)
        rest.insert("created", QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs));
    m_manifest.append("\n],\n" + QJsonDocument(rest).toJson(QJsonDocument::Compact).mid(1) + '\n');
    MCX_CHECK(add(BundleEntry::of(entry::Manifest, m_manifest.takeAll())));

    const Signer signer = Signer::ofSeed(signingSeed);
    MCX_CHECK(add(BundleEntry::of(entry::SignerKey, signer.pem())));
    returnFreedMemory();
    const QByteArray sums = m_sums.takeAll();
    QFuture<QByteArray> signature = QtConcurrent::run([&] { return sign(signingSeed, sums); });
    const QByteArray packedSums = packForZip(sums);
    const QByteArray packedSignature = packForZip(signature.result());
    MCX_CHECK(m_zip.add(entry::Sums, packedSums));
    MCX_CHECK(m_zip.add(entry::Signature, packedSignature));
    MCX_CHECK(m_zip.finish());
    if (m_sealer)
        MCX_CHECK(m_sealer->finish());
    MCX_CHECK(finishWriting(m_file));
    return signer;
}

} // namespace mcx
