#include "gui/common/Widgets.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScreen>
#include <QSettings>

namespace mcx::gui {

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * 0.9);
    label->setFont(font);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* headingLabel(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&");
}

QPushButton* button(const QString& name, const QString& text, QObject* context, const std::function<void()>& clicked)
{
    auto* made = named(new QPushButton(text), name);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, context, clicked);
    return made;
}

QPushButton* withIcon(const char* name, QPushButton* target)
{
    target->setIcon(icon(name));
    return target;
}

QToolButton* tool(const QString& name, const char* glyph, const QString& spoken, QObject* context,
                  const std::function<void()>& clicked)
{
    auto* made = named(new QToolButton, name, spoken);
    made->setIcon(icon(glyph));
    made->setToolTip(plainToolTip(spoken));
    made->setAutoRaise(true);
    QObject::connect(made, &QToolButton::clicked, context, clicked);
    return made;
}

QPushButton* menuButton(const QString& name, const QString& text, const QList<QAction*>& actions)
{
    auto* made = named(new QPushButton(text), name);
    made->setAutoDefault(false);
    made->setMenu(new QMenu(made));
    made->menu()->addActions(actions);
    return made;
}

QAction* action(const QString& name, const QString& text, QObject* context, const std::function<void()>& triggered)
{
    auto* made = named(new QAction(text, context), name);
    QObject::connect(made, &QAction::triggered, context, triggered);
    return made;
}

QWidget* withBrowse(QLineEdit* line, const std::function<QString()>& ask)
{
    auto* holder = new QWidget;
    holder->setLayout(inRow({line, button("browse", tr("Browse…"), line, [=] {
                                 if (const QString path = ask(); !path.isEmpty())
                                     line->setText(path);
                             })}));
    holder->layout()->setContentsMargins({});
    holder->setFocusProxy(line);
    return holder;
}

QLineEdit* filterBox(const QString& name, const QString& prompt)
{
    auto* box = named(new QLineEdit, name, prompt);
    box->setPlaceholderText(prompt);
    box->setClearButtonEnabled(true);
    return box;
}

void remember(QSplitter* splitter, const QString& name)
{
    splitter->restoreState(QSettings().value("layout/" + name).toByteArray());
    QObject::connect(splitter, &QSplitter::splitterMoved,
                     [=] { QSettings().setValue("layout/" + name, splitter->saveState()); });
}

bool isUndoKey(const QKeyEvent& key)
{
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo);
}

QTableView* setUpTable(QTableView* view, QAbstractItemModel* model)
{
    view->setModel(model);
    view->setAlternatingRowColors(true);
    view->setWordWrap(false);
    view->setShowGrid(false);
    view->setTabKeyNavigation(false);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->verticalHeader()->hide();
    view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 8);
    view->horizontalHeader()->setStretchLastSection(true);
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    view->horizontalHeader()->setResizeContentsPrecision(30);
    return view;
}

QHBoxLayout* inRow(std::initializer_list<QWidget*> widgets)
{
    auto* layout = new QHBoxLayout;
    layout->setSpacing(6);
    for (QWidget* widget : widgets)
        widget ? layout->addWidget(widget) : layout->addStretch();
    return layout;
}

QWidget* inColumn(std::initializer_list<QWidget*> widgets)
{
    auto* holder = new QWidget;
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets)
        widget ? layout->addWidget(widget) : layout->addStretch();
    return holder;
}

QPushButton* finishDialog(QDialog* dialog, const QString& title, QVBoxLayout* content, const QString& acceptText)
{
    auto* buttons = new QDialogButtonBox(acceptText.isEmpty() ? QDialogButtonBox::Close : QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    content->addWidget(buttons);
    dialog->setLayout(content);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    named(buttons->buttons().front(), "cancel");
    if (acceptText.isEmpty())
        return nullptr;
    QPushButton* accept = named(buttons->addButton(acceptText, QDialogButtonBox::AcceptRole), "accept");
    accept->setDefault(true);
    return accept;
}

void preferCancel(QDialog* dialog)
{
    auto* accept = dialog->findChild<QPushButton*>("accept");
    accept->setAutoDefault(false);
    accept->setDefault(false);
    dialog->findChild<QPushButton*>("cancel")->setDefault(true);
}

void fitToScreen(QWidget* window, QSize wanted)
{
    // Room for the window manager's frame, which is not known before the window is shown.
    window->resize(wanted.boundedTo(window->screen()->availableSize() - QSize(8, 40)));
}

QScrollArea* scrolling(QWidget* content)
{
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(content);
    content->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);
    return scroller;
}

QFrame* card(QLayout* content)
{
    auto* frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    frame->setBackgroundRole(QPalette::Base);
    frame->setAutoFillBackground(true);
    frame->setLayout(content);
    content->setContentsMargins(12, 10, 12, 10);
    return frame;
}

IconView::IconView(int side, const QIcon& shown) : m_icon(shown)
{
    setFixedSize(side, side);
}

void IconView::setIcon(const QIcon& shown)
{
    m_icon = shown;
    update();
}

void IconView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

QWidget* markedLine(const QIcon& shown, const QString& text)
{
    auto* line = new QWidget;
    QHBoxLayout* row = inRow({});
    row->addWidget(new IconView(16, shown), 0, Qt::AlignTop);
    row->addWidget(plainLabel(text), 1);
    row->setContentsMargins({});
    line->setLayout(row);
    return line;
}

Banner::Banner()
{
    setObjectName("banner");
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    QHBoxLayout* layout = inRow({new IconView(18, iconOf(Mark::Warning))});
    layout->addWidget(m_text, 1);
    layout->setContentsMargins(8, 4, 4, 4);
    setLayout(layout);
    hide();
}

void Banner::tell(const QString& text, const std::vector<std::pair<QString, std::function<void()>>>& answers)
{
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->setParent(nullptr);
        old->deleteLater();
    }
    m_text->setText(text);
    for (const auto& answer : answers)
        layout()->addWidget(button("answer", answer.first, this, [this, act = answer.second] {
            hide();
            act();
        }));
    setVisible(!text.isEmpty());
}

} // namespace mcx::gui
