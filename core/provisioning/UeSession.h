#pragma once

#include "dm/Conversation.h"
#include "mapping/Model.h"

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

    QString uri(const QString& path) const;
    /// Why the UE could not take a URI, or nothing.
    QString uriRefusal(const QString& nodeUri) const;
    /// "Could not add ./MCS/…: status 420: …", or why the session was lost.
    Finding failed(dm::Verb verb, const QString& nodeUri, dm::Status status) const;
};

/// Learns the UE's limits, and finds where the MOs of these types are.
dm::Task<Result<>> survey(UeSession& ue, std::vector<const DocumentType*> types);

dm::Request getRequest(const QString& uri, qint64 expectedBytes);
/// The names in the value of an interior node.
QStringList childNames(const dm::Item& item);
/// Whether a status says that the node is there but may not be touched.
bool isDenied(dm::Status status);

/// `Ext` is optional in every MO, so a UE may refuse it and all below it.
bool isInExt(const QString& path);

} // namespace mcx
