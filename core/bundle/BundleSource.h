#pragma once

#include "bundle/Bundle.h"
#include "state/DeviceSource.h"

namespace mcx {

/// Pushes from a bundle. State is kept in the user's data folder, one folder for each signer.
class BundleSource : public DeviceSource {
public:
    explicit BundleSource(BundlePtr bundle) : m_bundle(std::move(bundle)) {}

    QString name() const override;
    QString privateFolder() const override;
    KeyStore keys() const override { return KeyStore::ofTechnician(privateFolder()); }
    QString serverId() const override { return m_bundle->serverId; }
    Result<Member> member(Imei imei) override;
    Result<Target> target(Imei imei) override;
    ModelPtr someModel(quint64 pick) override;
    std::vector<ModelPtr> models() override { return m_bundle->models(); }
    std::vector<dm::Account> suppliedAccounts(Imei imei) override { return m_bundle->accounts(imei); }
    std::optional<Imei> ownerOf(const QString& deviceId) override;
    Findings warnings() override;
    QMap<QString, int> suppliedUrls() override;
    std::optional<link::TlsIdentity> suppliedCertificate() override;
    std::optional<QDateTime> madeAt() const override { return m_bundle->madeAt; }

private:
    Result<const Bundle::Member*> find(Imei imei) const;

    const BundlePtr m_bundle;
};

/// The private folders of all bundles that this user has pushed from.
QStringList bundleStateFolders();

} // namespace mcx
