#include "gui/common/Places.h"

#include "gui/common/Details.h"

#include <QFileInfo>

namespace mcx::gui {

QString titleOf(const DocumentPtr& document, const QString& role)
{
    const Filled open(document);
    const DocumentType& type = document->type();
    if (type.kind == DocumentType::Kind::Group && !open.value(Role::Title).isEmpty())
        return tr("Talk group %1").arg(open.value(Role::Title));
    const QString owner = open.value(Role::OwnId).section(':', -1).section('@', 0, 0);
    const QString which = !owner.isEmpty()  ? owner
                          : !role.isEmpty() ? role
                                            : QFileInfo(document->file()).completeBaseName();
    return tr("%1: %2").arg(translated(type.title), which);
}

Places::Places(const WorkspacePtr& workspace)
{
    if (!workspace)
        return;
    for (const Workspace::Entry& entry : workspace->entries())
        if (entry.document)
            add(*entry.document, entry.role);
    const Folder& folder = workspace->folder();
    m_others = {{folder.fleetFile(), tr("People and handsets")},
                {folder.settingsFile(), tr("Workspace settings")},
                {folder.documentsFolder(), tr("Documents")}};
}

QString Places::titleOf(const QString& file) const
{
    const auto found = m_documents.constFind(file);
    return found != m_documents.cend() ? gui::titleOf(found->document, found->role)
                                       : m_others.value(file, QFileInfo(file).fileName());
}

QString Places::of(const Finding& finding) const
{
    const auto found = m_documents.constFind(finding.file);
    const OutlineNode* node = found != m_documents.cend() ? &found->document->type().root() : nullptr;
    for (const QString& step : finding.path.split('/').mid(2)) {
        const QString name = step.section('[', 0, 0).section(':', -1);
        const OutlineNode* child =
            node ? node->child(step.startsWith('@') && !name.startsWith('@') ? '@' + name : name) : nullptr;
        if (!child)
            break;
        node = child;
    }
    if (node && node->parent && (isTechnical() || node->formLabel() != node->name || !node->label.isEmpty()))
        return titleOf(finding.file) + " › " + node->formLabel()
               + (isTechnical() ? " (" + num(finding.line) + ')' : QString());
    return finding.line > 0 && (!node || isTechnical())
               ? tr("%1, line %2").arg(titleOf(finding.file), num(finding.line))
               : titleOf(finding.file);
}

} // namespace mcx::gui
