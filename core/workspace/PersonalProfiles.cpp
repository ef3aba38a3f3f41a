#include "workspace/PersonalProfiles.h"

#include "base/Files.h"

namespace mcx {
namespace {

bool isAboutGroups(const Field& field)
{
    const auto namesGroup = [](const Field* each) { return each->child(Role::Group) != nullptr; };
    const bool isOffNetwork = field.node->offNetwork || QString(field.node->name).remove('-').contains(u"offnetwork");
    return isOffNetwork || namesGroup(&field)
           || (field.node->repeats && std::ranges::any_of(field.children, namesGroup));
}

void collect(const Field& field, std::vector<const Field*>& settings)
{
    if (isAboutGroups(field) || field.node->role == Role::Xui || field.node->role == Role::OwnId)
        return;
    if (field.node->valueType())
        settings.push_back(&field);
    for (const Field* child : field.children)
        collect(*child, settings);
}

} // namespace

QString personalFileOf(const QString& patternFile, const QString& user)
{
    return patternFile.section('/', 0, -2) + "/people/" + safeFileName(user.mid(user.indexOf(':') + 1)) + '/'
           + patternFile.section('/', -1);
}

QString patternFileOf(const QString& personalFile)
{
    return personalFile.section('/', -3, -3) == u"people"
               ? personalFile.section('/', 0, -4) + '/' + personalFile.section('/', -1)
               : QString();
}

Findings checkPersonalProfiles(const Workspace& workspace)
{
    QHash<QString, DocumentPtr> documents;
    for (const Workspace::Entry& entry : workspace.entries())
        documents.insert(entry.file, entry.document.value_or(nullptr));
    Findings findings;
    for (const Workspace::Entry& entry : workspace.entries()) {
        const DocumentPtr pattern = documents.value(patternFileOf(entry.file));
        if (!pattern || !entry.document || pattern->type().kind != DocumentType::Kind::Profile)
            continue;
        std::vector<const Field*> own;
        std::vector<const Field*> usual;
        collect((*entry.document)->root(), own);
        collect(pattern->root(), usual);
        const auto [mine, theirs] = std::ranges::mismatch(own, usual, [](const Field* one, const Field* other) {
            return one->node == other->node && one->value == other->value;
        });
        if (mine != own.end() || theirs != usual.end())
            findings.push_back(
                warning(
                    code::Scope,
                    tr("This person's copy differs from %1 at %2. If the role was changed, repeat that here")
                        .arg(pattern->file(), inQuotes((theirs != usual.end() ? *theirs : *mine)->node->formLabel())))
                    .in(entry.file, mine != own.end() ? (*mine)->line() : 0));
    }
    return findings;
}

} // namespace mcx
