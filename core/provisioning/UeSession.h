#pragma once

#include "dm/Conversation.h"
#include "mapping/Model.h"
#include "state/Quirks.h"

namespace mcx {

/// A UE in session, seen through its model. Paths here start with an MO's name, such as "mcs-group/1/Common".
struct UeSession {
    dm::Conversation& link;
    ModelPtr model;
    dm::Options options;
    QMap<QString, QString> roots{}; ///< Where each MO of this job sits in the UE's tree.
    QStringList missingParents{};   ///< Nodes above the roots that the UE lacks, highest first.
    int maxDepth = 0;               ///< From DevDetail. 0 is no limit.
    int maxLength = 0;
    int maxSegment = 0;
    Quirks quirks{};
    Findings notes{}; ///< Of what was worked around.

    QString uri(const QString& path) const;
    /// The other way. Empty for a node outside the MOs.
    QString pathOf(const QString& nodeUri) const;
    /// Why the UE could not take a URI, or nothing.
    QString uriRefusal(const QString& nodeUri) const;
    /// "Could not add ./MCS/…: status 420: …", or why the session was lost.
    Finding failed(dm::Verb verb, const QString& nodeUri, dm::Status status) const;
    Finding failed(const QString& nodeUri, const dm::Reply& toGet) const;
    void note(const Finding& finding);
};

/// Learns the UE's limits, and finds where the MOs of these types are.
dm::Task<Result<>> survey(UeSession& ue, std::vector<const DocumentType*> types);

dm::Request getRequest(const QString& uri, qint64 expectedBytes);
/// Gets each of these paths of the UE's tree, with a suffix such as "/Name" or "?prop=Type".
dm::Task<dm::Replies> getEach(UeSession& ue, QStringList paths, QString suffix, qint64 expectedBytes);
/// Without white space around it. Empty if the Get failed.
QString valueIn(const dm::Reply& reply);
/// The names in the value of an interior node.
QStringList childNames(const dm::Item& item);
/// Whether a status says that the node is there but may not be touched.
bool isDenied(dm::Status status);

/// A UE may refuse these, and all below them: `Ext` is optional in every MO, and of `Name` the standard promises only
/// Get.
bool isOptional(const QString& path);
bool isInExt(const QString& path);
/// What to do about a UE that does not have its MOs where its model says.
QString rootAdvice();

} // namespace mcx
