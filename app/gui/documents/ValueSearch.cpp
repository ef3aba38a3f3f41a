#include "gui/documents/ValueSearch.h"

#include "gui/common/Places.h"
#include "gui/common/Widgets.h"
#include "gui/form/ValueText.h"

namespace mcx::gui {
namespace {

constexpr size_t MostHits = 200;

/// Each hit's message is what the list shows.
Findings valuesWith(const QString& text, const Workspace::Candidates& documents)
{
    Findings hits;
    for (const auto& [document, role] : documents)
        for (const Field& field : document->fields())
            if (field.node->valueType() && !field.node->secret && field.value.contains(text, Qt::CaseInsensitive)
                && isShown(*field.node)) {
                if (hits.size() == MostHits)
                    return hits;
                hits.push_back({Severity::Advice,
                                {},
                                escapeLine(field.value.left(200)) + "\n    " + titleOf(document, role) + "\n    "
                                    + field.node->formLabel(),
                                document->file(),
                                field.line(),
                                field.path()});
            }
    return hits;
}

} // namespace

ValueSearch::ValueSearch()
{
    named(this, "values", tr("Values"));
    setAlternatingRowColors(true);
    setUniformItemSizes(true);
    hide();
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(this, signal, this, [this](const QModelIndex& index) {
            if (size_t(index.row()) < m_places.size())
                emit chosen(Finding(m_places[size_t(index.row())]));
        });
}

void ValueSearch::search(const QString& text, Workspace::Candidates documents)
{
    m_work.run(
        this,
        [text, documents = std::move(documents)](const Monitor&) {
            return text.size() < 2 ? Findings() : valuesWith(text, documents);
        },
        [this](Findings hits) {
            clear();
            m_places = std::move(hits);
            for (const Finding& hit : m_places)
                (new QListWidgetItem(hit.message, this))->setToolTip(plainToolTip(hit.message));
            if (m_places.size() == MostHits)
                addItem(tr("Only the first %1 are listed").arg(MostHits));
            setVisible(count() > 0);
        });
}

} // namespace mcx::gui
