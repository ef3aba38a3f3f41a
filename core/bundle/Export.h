#pragma once

#include "bundle/Bundle.h"
#include "mo/Wbxml.h"
#include "workspace/Workspace.h"

namespace mcx {

struct ExportOptions {
    QString file;
    /// A device is exported if it passes each of these that is not empty.
    QStringList roles{};
    QStringList models{};
    std::vector<Imei> imeis{};
    BundlePtr changedSince{};

    mo::Syntax syntax = mo::Syntax::Xml;
    bool filePerDevice = false;
    QString accountsUrl{};      ///< If not empty, DM accounts with this URL are included.
    QString passphrase{};       ///< If not empty, the archive is encrypted.
    bool allowPlainKey = false; ///< Lets a pre-shared key into an archive that is not.
};

struct Exported {
    int devices = 0;
    int unchanged = 0; ///< Left out by `changedSince`.
    int spares = 0;    ///< Left out, since they get nothing.
    int notReady = 0;  ///< Among those written. So are the suspended.
    int suspended = 0;
    int files = 0; ///< Of MOs.
    bool hasAccounts = false;
    Signer signer{};
    Findings findings{}; ///< With an error among them, no file was written.

    /// A line for each kind of device that is not to be issued, and one if there are no accounts.
    QStringList cautions() const;
};

QString withoutAccountsNote();

/// Writes a signed bundle. If that fails or is cancelled, there is no new file, and an earlier one is untouched.
Exported exportBundle(const Workspace& workspace, const ExportOptions& options, const Monitor& monitor = {});

} // namespace mcx
