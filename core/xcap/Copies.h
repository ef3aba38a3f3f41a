#pragma once

#include "planning/Plan.h"
#include "xcap/Location.h"
#include "xcap/Settings.h"

/// What a server, which knows no templates and no roles, must hold in their place.
namespace mcx::xcap {

/// One of a device's documents, filled in, at that user's place on a server.
struct Copy {
    Location location;
    QString file; ///< That it was made from.
    QString key;  ///< As documentKey() gives it.
    Result<QByteArray> content;
};

/// Whether a server can hold it only as copies.
bool needsCopies(const Document& document, const QString& role);
std::vector<Copy> copiesFor(const Workspace& workspace, const Device& device, const Settings& settings);

/// Where a document goes that needs none, if it says enough for that.
std::optional<Location> usualLocation(const Workspace& workspace, const Settings& settings, const DocumentPtr& document,
                                      Findings& findings);

/// All of a device's documents as a server would hold them, each with a plain file name of its own.
Result<std::vector<DocumentPtr>> documentsAsFiles(const Workspace& workspace, const Plan& plan);

} // namespace mcx::xcap
