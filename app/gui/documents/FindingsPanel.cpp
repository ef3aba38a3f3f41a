#include "gui/documents/FindingsPanel.h"

#include "gui/common/Details.h"

#include <QHeaderView>

namespace mcx::gui {

FindingsPanel::FindingsPanel()
    : m_fold(tool("foldFindings", "unfold_more", tr("Show or hide the findings"), this, [this] { list(); })),
      m_fix(button("fix", tr("Fix"), this, [this] { m_editor->mend(*selected()); })),
      m_fixAll(button("fixAll", tr("Fix all"), this, [this] { m_editor->mendAll(); }))
{
    m_counts->setWordWrap(false);
    m_counts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_fixAll->setToolTip(tr("Rewrite this document's dialects to the standard form"));
    m_scope->addItems({tr("All"), tr("This document"), tr("Only errors")});
    m_filter->setMaximumWidth(160);
    m_fold->setCheckable(true);
    m_fold->setChecked(true);
    m_rows->horizontalHeader()->hide();
    QHBoxLayout* bar = inRow({m_fold, m_counts, m_scope, m_filter, m_fix, m_fixAll});
    bar->setStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(bar);
    layout->addWidget(m_rows);
    m_rows->onSelection(this, [this] { offerFixes(); });
    for (const auto signal : {&Rows::clicked, &Rows::activated})
        connect(m_rows, signal, this,
                [this](const QModelIndex& index) { emit chosen(Finding(m_findings[size_t(index.row())])); });
    connect(m_filter, &QLineEdit::textChanged, this, &FindingsPanel::list);
    connect(m_scope, &QComboBox::currentIndexChanged, this, &FindingsPanel::list);
    display({}, Places(nullptr), nullptr);
}

void FindingsPanel::display(const Findings& findings, Places places, Editor* editor)
{
    m_all = readable(findings);
    m_places = std::move(places);
    m_editor = editor;
    std::ranges::stable_partition(m_all, [file = editor ? editor->buffer().file() : QString()](const Finding& each) {
        return each.file == file;
    });
    list();
}

void FindingsPanel::list()
{
    constexpr size_t mostShown = 500;
    enum Scope { All, ThisDocument, Errors };
    m_findings.clear();
    std::vector<Rows::Row> rows;
    for (size_t i = 0; i < m_all.size() && rows.size() < mostShown; ++i) {
        const Finding& finding = m_all[i];
        if ((m_scope->currentIndex() == ThisDocument && (!m_editor || finding.file != m_editor->buffer().file()))
            || (m_scope->currentIndex() == Errors && finding.severity != Severity::Error))
            continue;
        const QStringList cells{
            describe(finding.severity), m_places.of(finding),
            finding.message + (finding.phrase.isEmpty() || !isTechnical() ? QString() : " (" + finding.phrase + ')')};
        if (!cells.join(' ').contains(m_filter->text().trimmed(), Qt::CaseInsensitive))
            continue;
        m_findings.push_back(finding);
        rows.push_back({cells, markOf(finding.severity)});
    }
    const auto count = [&](Severity severity) { return num(std::ranges::count(m_all, severity, &Finding::severity)); };
    m_counts->setText(
        m_all.empty()
            ? tr("No findings.")
            : tr("Errors: %1, warnings: %2, advice: %3")
                      .arg(count(Severity::Error), count(Severity::Warning), count(Severity::Advice))
                  + (rows.size() == mostShown ? ". " + tr("Only the first %1 are listed").arg(mostShown) : QString()));
    for (QWidget* each : std::initializer_list<QWidget*>{m_fold, m_scope, m_filter})
        each->setVisible(!m_all.empty());
    m_rows->setVisible(!m_all.empty() && m_fold->isChecked());
    m_rows->setFixedHeight(std::clamp(window()->height() / 6, 80, 200));
    m_rows->setRows(std::move(rows));
    offerFixes();
}

const Finding* FindingsPanel::selected() const
{
    const auto row = size_t(m_rows->selectedRow());
    return row < m_findings.size() ? &m_findings[row] : nullptr;
}

void FindingsPanel::offerFixes()
{
    const DocumentPtr document =
        m_editor && m_editor->buffer().verdict() ? m_editor->buffer().verdict()->document : nullptr;
    m_fix->setVisible(m_editor && selected() && m_editor->canMend(*selected()));
    m_fixAll->setVisible(document && std::ranges::any_of(document->faults(), [](const Fault& fault) {
                             return fault.repair.has_value();
                         }));
}

} // namespace mcx::gui
