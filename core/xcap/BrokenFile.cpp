#include "xcap/BrokenFile.h"

#include "base/Files.h"
#include "documents/Values.h"
#include "workspace/PersonalProfiles.h"
#include "xcap/Location.h"
#include "xcap/Settings.h"

namespace mcx::xcap {
namespace {

std::vector<const DocumentType*> typesWithRootOf(const QString& text)
{
    static const QRegularExpression tag(R"(<!--.*?-->|<(?:[\w.-]++:)?([\w.-]++))",
                                        QRegularExpression::DotMatchesEverythingOption);
    QString root;
    for (auto matches = tag.globalMatch(text); root.isEmpty() && matches.hasNext();)
        root = matches.next().captured(1);
    std::vector<const DocumentType*> named;
    std::ranges::copy_if(documentTypes(), std::back_inserter(named),
                         [&](const DocumentType* each) { return each->root().name == root; });
    const auto declared =
        std::ranges::find_if(named, [&](const DocumentType* each) { return text.contains(each->root().ns); });
    return declared == named.end() ? named : std::vector{*declared};
}

/// The value of the first attribute that a role has in the type, unless it is a placeholder.
QString attributeIn(const QString& text, const DocumentType& type, Role role)
{
    const OutlineNode* node = type.find(role);
    if (!node)
        return {};
    const QRegularExpression form(node->parent->name + R"(\s[^<>]*?\b)" + node->name + R"(\s*=\s*["']([^"'<>]*)["'])");
    const QString value = form.match(text).captured(1).trimmed();
    return hasPlaceholder(value) ? QString() : value;
}

} // namespace

BrokenFile::BrokenFile(const Workspace::Entry& entry, const Folder& folder, const QString& earlier)
    : error(entry.document.error()), file(entry.file), role(entry.role), text(earlier), owner(folder.xcapOwnerOf(file))
{
    if (text.isEmpty()) {
        const QByteArray bytes = readFile(file, limits::XmlFileBytes).value_or(QByteArray());
        text = Encoding::marked(bytes).value_or(Encoding()).decode(bytes).value_or(QString::fromLatin1(bytes));
    }
    const std::optional<Location> location = Location::ofFile(folder, file);
    types = location && location->type() ? std::vector{location->type()} : typesWithRootOf(text);
    if (types.empty())
        return;
    if (owner.isEmpty())
        owner = attributeIn(text, *types.front(), Role::Xui);
    group = identityKey(location && location->isGroupById() ? location->name.back()
                                                            : attributeIn(text, *types.front(), Role::GroupId));
}

bool BrokenFile::isOwnOf(const QStringList& identities) const
{
    const auto isTheirCopy = [&](const QString& user) { return personalFileOf(patternFileOf(file), user) == file; };
    return overlap({owner}, identities) || std::ranges::any_of(identities, isTheirCopy);
}

bool BrokenFile::mayBeFor(Imei imei, const QString& instanceId) const
{
    constexpr int tacDigits = 8;
    return !text.contains(u"-UE-id") || text.contains(u"{{") || text.contains(imei.toString().left(tacDigits))
           || (!instanceId.isEmpty() && text.contains(instanceId, Qt::CaseInsensitive));
}

} // namespace mcx::xcap
