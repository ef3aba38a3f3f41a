#include "gui/documents/DocumentTree.h"

#include "gui/common/Widgets.h"
#include "workspace/PersonalProfiles.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QScrollBar>

namespace mcx::gui {
namespace {

constexpr int FileRole = Qt::UserRole;

/// What every search and every check asks of a thousand entries is kept where it is quick to read.
struct TreeEntry : QTreeWidgetItem {
    TreeEntry(QTreeWidgetItem* parent, const QString& text, const QString& moreWords = {})
        : QTreeWidgetItem(parent, {text}), label(text), words((text + '\n' + moreWords).toCaseFolded())
    {}

    const QString label;
    const QString words;
    int badge = 0;
    bool isShown = true;
};

/// A group keeps its file when it is renamed, and a person's copy has the file name of their role's profile.
QString captionOf(const Workspace::Entry& entry)
{
    const QString name = QFileInfo(entry.file).completeBaseName();
    if (entry.document && (*entry.document)->type().kind == DocumentType::Kind::Group)
        if (const QString title = Filled(*entry.document).value(Role::Title); !title.isEmpty())
            return title;
    return patternFileOf(entry.file).isEmpty() ? name : entry.file.section('/', -2, -2);
}

} // namespace

DocumentTree::DocumentTree()
{
    named(this, "documentTree", tr("Documents"));
    setHeaderHidden(true);
    setIndentation(11);
    setUniformRowHeights(true);
}

void DocumentTree::display(const Workspace& workspace)
{
    // With a thousand groups the tree takes long to build, and most changes to a workspace leave it as it is.
    std::vector<std::pair<QString, DocumentPtr>> listed;
    for (const Workspace::Entry& entry : workspace.entries())
        listed.emplace_back(entry.file, entry.document.value_or(nullptr));
    if (std::exchange(m_listed, listed) == listed)
        return;
    const QSignalBlocker quiet(this);
    const QString current = currentFile();
    const int scrolled = verticalScrollBar()->value();
    clear();
    m_items.clear();

    std::vector<const Workspace::Entry*> entries;
    for (const Workspace::Entry& entry : workspace.entries())
        entries.push_back(&entry);
    std::ranges::stable_sort(entries, {}, [](const Workspace::Entry* entry) {
        const DocumentType* type = entry->document ? &(*entry->document)->type() : nullptr;
        return std::tuple(type ? int(type->service) : -1, type ? type->index : 0, entry->role);
    });
    QHash<QStringList, QTreeWidgetItem*> headings;
    for (const Workspace::Entry* entry : entries) {
        QStringList path{tr("Cannot be read")};
        QStringList words{entry->file.mid(workspace.folder().documentsFolder().size() + 1)};
        if (entry->document) {
            const Filled document(*entry->document);
            const DocumentType& type = document.document().type();
            path = {QStringList{"MCS", "MCPTT", "MCVideo", "MCData"}[int(type.service)], translated(type.title)};
            words += {document.value(Role::Title), document.value(Role::GroupId), document.value(Role::Xui)};
        }
        if (!entry->role.isEmpty())
            path.append(tr("Role: %1").arg(entry->role));
        QTreeWidgetItem* parent = invisibleRootItem();
        for (qsizetype depth = 1; depth <= path.size(); ++depth) {
            QTreeWidgetItem*& heading = headings[path.first(depth)];
            if (!heading) {
                heading = new TreeEntry(parent, path[depth - 1]);
                QFont style = font();
                style.setBold(depth == 1);
                style.setItalic(depth > 1);
                heading->setFont(0, style);
                heading->setFlags(Qt::ItemIsEnabled);
                heading->setToolTip(0, plainToolTip(heading->text(0)));
            }
            parent = heading;
        }
        words.removeAll(QString());
        auto* item = new TreeEntry(parent, captionOf(*entry), words.join('\n'));
        item->setData(0, FileRole, entry->file);
        item->setToolTip(0, plainToolTip(words.join('\n')));
        m_items.insert(entry->file, item);
    }
    expandAll();
    search(m_search);
    setCurrentFile(current);
    verticalScrollBar()->setValue(scrolled);
}

void DocumentTree::mark(const Findings& findings, const QSet<QString>& modified)
{
    QHash<QString, Severity> worst;
    for (const Finding& finding : findings)
        worst[finding.file] = std::max(worst[finding.file], finding.severity);
    for (const auto& [file, item] : m_items.asKeyValueRange()) {
        const int badge = (worst.contains(file) ? 2 + 2 * int(worst[file]) : 0) + (modified.contains(file) ? 1 : 0);
        auto* entry = static_cast<TreeEntry*>(item);
        if (std::exchange(entry->badge, badge) == badge)
            continue;
        item->setIcon(0, worst.contains(file) ? iconOf(markOf(worst[file])) : QIcon());
        item->setText(0, entry->label + (modified.contains(file) ? " *" : ""));
    }
}

void DocumentTree::search(const QString& text)
{
    m_search = text.toCaseFolded();
    for (int i = 0; i < topLevelItemCount(); ++i)
        showMatching(topLevelItem(i), text.isEmpty());
}

bool DocumentTree::showMatching(QTreeWidgetItem* item, bool parentMatches)
{
    auto* entry = static_cast<TreeEntry*>(item);
    const bool matches = parentMatches || entry->words.contains(m_search);
    bool shown = matches;
    for (int i = 0; i < item->childCount(); ++i)
        shown = showMatching(item->child(i), matches) || shown;
    if (std::exchange(entry->isShown, shown) != shown)
        item->setHidden(!shown);
    return shown;
}

QString DocumentTree::currentFile() const
{
    return currentItem() ? currentItem()->data(0, FileRole).toString() : QString();
}

void DocumentTree::setCurrentFile(const QString& file)
{
    const QSignalBlocker quiet(this);
    setCurrentItem(m_items.value(file));
}

} // namespace mcx::gui
