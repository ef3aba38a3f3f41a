#pragma once

#include "editing/Recipe.h"

namespace mcx {

/// All that must be said for a workspace that is ready once its fleet is imported.
struct Setup {
    QString name{};
    QString domain{};
    QString server{}; ///< The URL of all servers.
    QString plmn{};
    QStringList roles{};
    QStringList groups{}; ///< Every role gets every group. The first takes the emergencies.
    QString contact{};    ///< Whom a private emergency call goes to. With none, the user chooses.
    bool mcvideo = false;
    bool mcdata = false;
    bool offNetwork = false; ///< The last group is also used off-network.
};

/// Each fails for what proposeSetup() would refuse, so that it can be asked about at once.
Result<> checkDomain(const QString& domain);
Result<> checkServer(const QString& url, const QString& plmn);

/// Every file of the new workspace, with nothing written yet.
Result<Proposal> proposeSetup(const QString& path, const Setup& setup);
Result<Folder> createWorkspace(const Proposal& proposal);

} // namespace mcx
