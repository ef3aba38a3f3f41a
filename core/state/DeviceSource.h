#pragma once

#include "base/Imei.h"
#include "dm/Account.h"
#include "link/Certificates.h"
#include "mapping/Model.h"
#include "state/KeyStore.h"
#include "state/Readiness.h"

#include <QDateTime>

namespace mcx {

/// Where a push gets its devices and their MOs: a workspace or a bundle. Thread-safe.
class DeviceSource {
public:
    struct Member {
        Imei imei; ///< The first, under which its account and history are kept.
        std::optional<Imei> secondImei;
        QString user;
        ModelPtr model;

        bool is(Imei any) const { return any == imei || any == secondImei; }
    };
    struct Target {
        mo::Node mos;
        Findings findings;     ///< With an error among them, nothing may be written.
        Readiness readiness{}; ///< Its findings are among those above.
    };

    virtual ~DeviceSource() = default;

    /// For the journal.
    virtual QString name() const = 0;
    /// Where nonces, snapshots and the journal are kept.
    virtual QString privateFolder() const = 0;
    virtual KeyStore keys() const = 0;
    virtual QString serverId() const = 0;

    virtual Result<Member> member(Imei imei) = 0;
    virtual Result<Target> target(Imei imei) = 0;
    /// The model of some device, picked by a number, for answering a stranger as if it were one of the fleet.
    virtual ModelPtr someModel(quint64 pick) = 0;
    /// All that a device may have.
    virtual std::vector<ModelPtr> models() = 0;

    /// Accounts that come with the source, newest first. They take the place of any made from this computer's keys.
    virtual std::vector<dm::Account> suppliedAccounts(Imei) { return {}; }
    /// The device whose supplied account has this device ID, which is no IMEI.
    virtual std::optional<Imei> ownerOf(const QString&) { return {}; }
    /// What to say before any UE connects.
    virtual Findings warnings() { return {}; }
    /// The URL that supplied accounts name, with their number.
    virtual QMap<QString, int> suppliedUrls() { return {}; }
    virtual std::optional<link::TlsIdentity> suppliedCertificate() { return {}; }
    /// When the content was last changed, for a source that can grow old.
    virtual std::optional<QDateTime> madeAt() const { return {}; }
};

} // namespace mcx
