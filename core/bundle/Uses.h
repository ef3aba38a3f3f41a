#pragma once

#include "bundle/Bundle.h"
#include "mo/Diff.h"
#include "workspace/DeviceSource.h"

/// What can be done with a bundle that has been opened.
namespace mcx {

/// Writes a folder for each device into one that is new or empty, all or nothing. No name comes from the archive.
Result<> extractBundle(const Bundle& bundle, const QString& folder, const Monitor& monitor = {});

struct DeviceDifference {
    enum class Kind { Added, Removed, Changed };

    Imei imei;
    Kind kind;
    std::vector<mo::Difference> leaves{}; ///< Also "user" and "model", where these differ.
};
/// Calls `visit` for each device that differs, by IMEI.
Result<> compareBundles(const Bundle& before, const Bundle& after,
                        const std::function<void(const DeviceDifference&)>& visit);

/// Pushes from a bundle. State is kept in the user's data folder, one folder for each signer.
class BundleSource : public DeviceSource {
public:
    explicit BundleSource(BundlePtr bundle) : m_bundle(std::move(bundle)) {}

    QString name() const override;
    QString privateFolder() const override;
    QString serverId() const override { return m_bundle->serverId; }
    Result<Member> member(Imei imei) override;
    Result<Target> target(Imei imei) override;
    ModelPtr someModel(quint64 pick) override;
    std::optional<dm::Account> suppliedAccount(Imei imei) override;
    std::optional<link::TlsIdentity> suppliedCertificate() override;
    std::optional<QDateTime> madeAt() const override { return m_bundle->madeAt; }

private:
    Result<const Bundle::Member*> find(Imei imei) const;

    const BundlePtr m_bundle;
};

/// The private folders of all bundles that this user has pushed from.
QStringList bundleStateFolders();

} // namespace mcx
