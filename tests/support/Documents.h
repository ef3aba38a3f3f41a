#pragma once

#include "documents/Changes.h"
#include "mapping/Mapper.h"
#include "support/Support.h"

namespace mcx::test {

const DocumentType& typeOf(const QString& name);
QString completeFile(const QString& type);
/// The document of a type that has every element.
DocumentPtr complete(const QString& type, const CheckContext& context = {});
DocumentPtr parsed(const QByteArray& text);

/// From a path such as "OnNetwork/MCPTTGroupInfo/entry[2]/@index".
Address addressIn(const DocumentType& type, const QString& path);
/// After edits as a cases.tsv writes them: "PATH=VALUE", "-PATH", "+PATH".
DocumentPtr edited(DocumentPtr document, const QStringList& edits);
DocumentPtr changed(const DocumentPtr& document, const Changes& changes);

Mapped mapped(const DocumentPtr& document, const Identities& user = {});
Leaves leavesOf(const DocumentPtr& document, const Identities& user = {});
/// What release 0.1.0 made of its complete documents.
mo::Node oldMos();

/// The complete document with random parts left out or repeated, and random values. `pick(n)` is below n.
/// The fields at `fixed` stay as they are.
DocumentPtr generated(const DocumentType& type, const std::function<int(int)>& pick,
                      const QSet<const OutlineNode*>& fixed = {});
/// A group with so many members.
QByteArray groupOf(int members);

/// For a suite that runs once for each type of document.
class EachType : public testing::TestWithParam<std::string> {
public:
    static std::vector<std::string> names();
    static std::string label(const testing::TestParamInfo<std::string>& info);

protected:
    static QString name() { return QString::fromStdString(GetParam()); }
    static const DocumentType& type() { return typeOf(name()); }
};
#define FOR_EACH_TYPE(Suite)                                                                                           \
    class Suite : public EachType {};                                                                                  \
    INSTANTIATE_TEST_SUITE_P(Types, Suite, testing::ValuesIn(EachType::names()), EachType::label)

} // namespace mcx::test
