#include "gui/documents/FindingsPanel.h"

namespace mcx::gui {

FindingsPanel::FindingsPanel()
    : m_fix(button("fix", tr("Fix"), this, [this] { m_editor->mend(*selected()); })),
      m_fixAll(button("fixAll", tr("Fix all"), this, [this] { m_editor->mendAll(); }))
{
    m_counts->setWordWrap(false);
    m_fixAll->setToolTip(tr("Rewrite this document's dialects to the standard form"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(inRow({m_counts, nullptr, m_fix, m_fixAll}));
    layout->addWidget(m_rows);
    m_rows->onSelection(this, [this] { offerFixes(); });
    for (const auto signal : {&Rows::clicked, &Rows::activated})
        connect(m_rows, signal, this,
                [this](const QModelIndex& index) { emit chosen(Finding(m_findings[size_t(index.row())])); });
    display({}, nullptr);
}

void FindingsPanel::display(Findings findings, Editor* editor)
{
    constexpr size_t mostShown = 2000;
    findings = readable(findings);
    const auto count = [&](Severity severity) {
        return num(std::ranges::count(findings, severity, &Finding::severity));
    };
    m_counts->setText(tr("Errors: %1, warnings: %2, advice: %3")
                          .arg(count(Severity::Error), count(Severity::Warning), count(Severity::Advice)));
    if (findings.size() > mostShown) {
        findings.resize(mostShown);
        m_counts->setText(m_counts->text() + ". " + tr("The worst %1 are listed").arg(mostShown));
    }
    m_findings = std::move(findings);
    m_editor = editor;
    m_rows->setRows(rowsOf(m_findings));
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
    m_fix->setEnabled(m_editor && selected() && m_editor->canMend(*selected()));
    m_fixAll->setEnabled(document && std::ranges::any_of(document->faults(), [](const Fault& fault) {
                             return fault.repair.has_value();
                         }));
}

} // namespace mcx::gui
