#include "gui/form/FieldRow.h"

#include <QMenu>

namespace mcx::gui {
namespace {

constexpr int LabelWidth = 220;
constexpr int ShortWidth = 260;

} // namespace

FieldRow::FieldRow(const FormContext& context, const OutlineNode& node)
    : FormPart(context, node),
      m_input(named(new Input(node, context.workspace), node.path)),
      m_unset(tool("unset", "close", tr("Unset %1").arg(labelOf(node)), this, [this] { commit({}, nullptr); }))
{
    QLabel* label = plainLabel(labelOf(node));
    label->setFixedWidth(LabelWidth);
    label->setBuddy(m_input);
    setToolTip(plainToolTip(translated(node.help)));
    m_unset->setFocusPolicy(Qt::NoFocus); // Erasing the text does the same.
    QSizePolicy keepsPlace = m_unset->sizePolicy();
    keepsPlace.setRetainSizeWhenHidden(true);
    m_unset->setSizePolicy(keepsPlace);

    QHBoxLayout* controls = inRow({});
    controls->setSpacing(2);
    const bool isShort = controlFor(node) != Control::Text && controlFor(node) != Control::Secret;
    controls->addWidget(m_input, 1);
    if (isShort)
        m_input->setMaximumWidth(ShortWidth);
    if (const QString text = unitAndRange(node); !text.isEmpty()) {
        QLabel* range = hintLabel(' ' + text);
        range->setWordWrap(false);
        controls->addWidget(range);
    }
    if (isShort)
        controls->addStretch();
    if (node.valueType() && !node.secret && context.workspace)
        controls->addWidget(columnsButton());
    controls->addWidget(m_unset);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 2, 0, 2);
    grid->setVerticalSpacing(1);
    grid->addWidget(label, 0, 0);
    grid->addLayout(controls, 0, 1);
    grid->addWidget(m_mark, 1, 0, Qt::AlignRight | Qt::AlignTop);
    grid->addWidget(named(m_finding, "finding"), 1, 1);
    grid->setColumnStretch(1, 1);

    m_input->focusProxy()->installEventFilter(this);
    connect(m_input, &Input::edited, this, [this] { commit(m_input->value(), m_input); });
}

QToolButton* FieldRow::columnsButton()
{
    auto* columns = tool("columns", "data_object", tr("Fill from a column of the fleet"), this, [] {});
    auto* menu = new QMenu(columns);
    columns->setFocusPolicy(Qt::NoFocus); // Typing {{ offers the same.
    columns->setMenu(menu);
    columns->setPopupMode(QToolButton::InstantPopup);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString& placeholder : placeholdersOf(m_context.workspace))
            menu->addAction(withoutMnemonic(placeholder), this, [this, placeholder] { commit(placeholder, nullptr); });
    });
    return columns;
}

void FieldRow::commit(const Value& value, const void* typist)
{
    Changes changes;
    addChange(changes, m_address, value);
    m_typedAt = m_address;
    // Edits merge only under one label, so the label tells the entries of a list apart.
    QString label = labelOf(m_node);
    for (const Step& step : m_address)
        label += step.node->repeats ? " #" + num(step.index + 1) : QString();
    m_context.buffer.change(label, changes, typist);
}

void FieldRow::refresh()
{
    const Field* field = m_context.fieldAt(m_address);
    // While it is being typed in, the control is ahead of the document.
    const bool isAhead =
        m_typedAt == m_address
        && (m_context.buffer.hasWaitingEdits() || (m_context.buffer.lastTypist() == m_input && m_input->hasFocus()));
    if (!isAhead)
        m_input->setValue(valueAt(field));
    m_unset->setVisible(!m_node.required && !m_node.repeats && m_node.valueType());
    m_unset->setEnabled(field != nullptr);

    const Finding* finding = m_context.findingAt(field);
    m_finding->setVisible(finding != nullptr);
    m_mark->setVisible(finding != nullptr);
    if (finding) {
        m_finding->setText(finding->message);
        m_mark->setIcon(iconOf(markOf(finding->severity)));
    }
}

QWidget* FieldRow::reveal(const Address& address)
{
    return !address.empty() && address.back().node == &m_node ? m_input : nullptr;
}

bool FieldRow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusIn)
        m_context.onSelected(m_address);
    // What was typed as "90" now shows as 0:01:30.
    if (event->type() == QEvent::FocusOut && !m_context.buffer.hasWaitingEdits()
        && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason && isVisible())
        refresh();
    return FormPart::eventFilter(watched, event);
}

} // namespace mcx::gui
