#pragma once

#include "base/Imei.h"
#include "documents/Document.h"
#include "mapping/Model.h"

namespace mcx {

/// Picks the MOs out of any tree, by identifier, by the model's URI or by name. Leaves outside them get a warning.
mo::Node findMos(const mo::Node& tree, const Model& model, Findings& findings);

/// What a document needs and an MO does not carry.
struct DocumentExtras {
    QString domain{};                ///< If empty, that of the first identity in the MOs.
    QString user{};                  ///< The device's user. If empty, each profile's XUI is its own user ID.
    QMap<QString, QString> values{}; ///< By path, for each type that has the path.
    std::optional<Imei> device{};    ///< The one that the UE documents are for.
    bool forAllDevices = false;      ///< With neither, they are for no device until someone says which.
};

struct Rebuilt {
    std::vector<DocumentPtr> documents; ///< Each with a file name of its own.
    Findings findings;
};

/// Turns MOs into documents, and proves that these give the same MOs again. Each leaf that they would not is a finding.
Result<Rebuilt> toDocuments(const mo::Node& mos, const Model& model, const DocumentExtras& extras = {});

/// Writes such documents into a folder, and gives their paths. Unless told to overwrite, it writes none if one exists.
Result<QStringList> saveDocuments(const std::vector<DocumentPtr>& documents, const QString& folder, bool overwrite);

} // namespace mcx
