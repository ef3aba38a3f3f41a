#include "gui/form/Input.h"

#include "documents/Values.h"
#include "gui/common/Widgets.h"

#include <QAbstractSpinBox>
#include <QCompleter>
#include <QKeyEvent>
#include <QStandardItemModel>

namespace mcx::gui {
namespace {

/// Unlike QSpinBox it can be empty, or hold a placeholder.
class Stepper : public QAbstractSpinBox {
public:
    explicit Stepper(const OutlineNode& node) : m_node(node) {}
    using QAbstractSpinBox::lineEdit;

    void stepBy(int steps) override
    {
        const auto [min, max] = m_node.bounds();
        const std::optional<double> now = numberIn(m_node, storedValue(m_node, text()).value_or(QString()));
        constexpr qint64 largest = qint64(1) << 40;
        const qint64 next = std::clamp(now && std::abs(*now) < double(largest) ? qint64(*now) + steps : 0,
                                       min.value_or(0), std::max(min.value_or(0), max.value_or(largest)));
        lineEdit()->setText(controlFor(m_node) == Control::Duration ? shownText(m_node, durationText(double(next)))
                                                                    : num(next));
        emit lineEdit() -> textEdited(text());
    }

private:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

    const OutlineNode& m_node;
};

bool namesUser(const OutlineNode& node)
{
    return QList{Role::User, Role::Member, Role::Xui, Role::OwnId, Role::DefaultUser}.contains(node.role);
}

} // namespace

QStringList placeholdersOf(const WorkspaceWatch* workspace)
{
    QStringList placeholders;
    for (const QString& name :
         workspace && workspace->workspace() ? workspace->workspace()->fleet().columns() : QStringList())
        placeholders.append("{{" + name + "}}");
    return placeholders;
}

Input::Input(const OutlineNode& node, const WorkspaceWatch* workspace, QWidget* parent)
    : QWidget(parent), m_node(node), m_workspace(workspace)
{
    const Control control = controlFor(node);
    QWidget* inner = nullptr;
    if (control == Control::Choice || control == Control::YesNo || control == Control::Presence) {
        inner = m_choice = new QComboBox;
        m_choice->addItem(whenUnset(node));
        for (const QString& choice : control == Control::Choice  ? node.choices()
                                     : control == Control::YesNo ? QStringList{"true", "false"}
                                                                 : QStringList{""})
            m_choice->addItem(shownText(node, choice), choice);
        m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(m_choice, &QComboBox::activated, this, &Input::edited);
    } else if (control == Control::Number || control == Control::Duration) {
        auto* stepper = new Stepper(node);
        inner = stepper;
        m_line = stepper->lineEdit();
    } else {
        inner = m_line = new QLineEdit;
        m_line->setEchoMode(control == Control::Secret ? QLineEdit::Password : QLineEdit::Normal);
        m_line->setMaxLength(std::numeric_limits<int>::max());
    }
    if (m_line)
        connect(m_line, &QLineEdit::textEdited, this, &Input::edited);
    if (control == Control::Text && workspace) {
        connect(m_line, &QLineEdit::textEdited, this, [this](const QString& text) { offer(text); });
        if (node.role == Role::Group || namesUser(node)) {
            QAction* pick = m_line->addAction(icon("arrow_drop_down"), QLineEdit::TrailingPosition);
            named(pick, "pick")->setToolTip(tr("Pick from the workspace"));
            pick->setShortcut(QKeySequence("Alt+Down"));
            pick->setShortcutContext(Qt::WidgetShortcut);
            connect(pick, &QAction::triggered, this, [this] {
                m_line->setFocus();
                offer({});
            });
        }
    }

    inner->setAccessibleName(labelOf(node));
    inner->setAccessibleDescription(translated(node.help));
    inner->setFocusPolicy(Qt::StrongFocus);
    inner->installEventFilter(this);
    setFocusProxy(inner);
    setLayout(inRow({inner}));
    layout()->setContentsMargins({});
    setValue({});
}

Value Input::value() const
{
    if (m_choice)
        return m_choice->currentIndex() == 0 ? Value() : Value(m_choice->currentData().toString());
    return m_line->text() == (m_given ? shownText(m_node, *m_given) : QString()) && m_given != QString()
               ? m_given
               : storedValue(m_node, m_line->text());
}

void Input::setValue(const Value& value)
{
    m_given = value;
    const QString shown = value ? shownText(m_node, *value) : QString();
    if (m_choice) {
        if (value && m_choice->findText(shown) <= 0)
            m_choice->addItem(shown, *value);
        m_choice->setCurrentIndex(value ? m_choice->findText(shown) : 0);
        return;
    }
    m_line->setPlaceholderText(value && !m_node.required ? tr("Empty") : whenUnset(m_node));
    if (m_line->text() != shown) {
        m_line->setText(shown);
        m_line->setCursorPosition(0);
    }
}

bool Input::eventFilter(QObject* watched, QEvent* event)
{
    // Scrolling the form must never change a value that the pointer passes over.
    if (event->type() == QEvent::Wheel) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride && isUndoKey(*static_cast<QKeyEvent*>(event)))
        return true;
    return QWidget::eventFilter(watched, event);
}

void Input::offer(const QString& typed)
{
    constexpr int mostOffers = 100;
    const Survey& survey = m_workspace->survey();
    if (!survey.choices)
        return;
    if (!m_offers) {
        m_offers = new QCompleter(new QStandardItemModel(this), this);
        m_offers->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
        m_offers->setCompletionRole(Qt::UserRole);
        m_offers->setWidget(m_line);
        connect(m_offers, qOverload<const QString&>(&QCompleter::activated), this, [this](const QString& text) {
            m_line->setText(text);
            emit edited();
        });
    }
    auto* model = static_cast<QStandardItemModel*>(m_offers->model());
    model->clear();
    const QStringMatcher matcher(typed, Qt::CaseInsensitive);
    const auto add = [&](const QString& value, const QString& name) {
        if (model->rowCount() < mostOffers && value != typed
            && (matcher.indexIn(value) >= 0 || matcher.indexIn(name) >= 0)) {
            auto* item = new QStandardItem(name.isEmpty() ? value : name + "   " + value);
            item->setData(value, Qt::UserRole);
            model->appendRow(item);
        }
    };
    if (m_node.role == Role::Group || namesUser(m_node))
        for (const Choices::Identity& each : namesUser(m_node) ? survey.choices->users : survey.choices->groups)
            add(each.id, each.name);
    for (const QString& domain : m_node.role == Role::Domain ? survey.workspace->folder().domains : QStringList())
        add(domain, {});
    for (const QString& placeholder : typed.startsWith('{') ? placeholdersOf(m_workspace) : QStringList())
        add(placeholder, {});
    model->rowCount() > 0 ? m_offers->complete() : m_offers->popup()->hide();
}

} // namespace mcx::gui
