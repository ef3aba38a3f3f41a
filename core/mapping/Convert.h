#pragma once

#include "mapping/Mapper.h"
#include "mo/Diff.h"
#include "mo/Tnds.h"

namespace mcx {

/// The MOs of documents and TNDS files together. A file that cannot be read is a finding, and the rest are converted.
Mapped convertFiles(const QStringList& files, const Model& model, MapOptions options = {});

enum class MoFormat { Tnds, Wbxml, Json, List };
constexpr auto moFormatName = names<MoFormat>(
    {{MoFormat::Tnds, "tnds"}, {MoFormat::Wbxml, "wbxml"}, {MoFormat::Json, "json"}, {MoFormat::List, "list"}});

QByteArray writeMos(const mo::Node& mos, MoFormat format, mo::Nesting nesting = mo::Nesting::Nested);
/// The same. Indented TNDS is some 25 times its documents, and so comes in pieces.
Result<> streamMos(const mo::Node& mos, MoFormat format, mo::Nesting nesting, const ByteSink& sink);

bool holdsSecret(const mo::Node& mos, const Model& model);
/// The leaves that differ, with secrets masked. An MO of release 0.1.0 is compared through the retired paths.
std::vector<mo::Difference> compareMos(const mo::Node& before, const mo::Node& after, const Model& model);
std::vector<mo::Difference> compareMos(const mo::Node& before, const Model& beforeModel, const mo::Node& after,
                                       const Model& afterModel);

} // namespace mcx
