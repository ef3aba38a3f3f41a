#pragma once

#include "gui/common/Icons.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTableView>
#include <QToolButton>

/// Small parts that every screen is made of.
namespace mcx::gui {

/// Gives an object the name by which tests find it, and a widget the one that a screen reader speaks.
template <typename Object>
Object* named(Object* object, const QString& name, const QString& spoken = {})
{
    object->setObjectName(name);
    if constexpr (std::is_base_of_v<QWidget, Object>)
        if (!spoken.isEmpty())
            object->setAccessibleName(spoken);
    return object;
}

/// Labels that wrap, and never take their text for markup.
QLabel* plainLabel(const QString& text = {});
QLabel* hintLabel(const QString& text = {});
QLabel* headingLabel(const QString& text, double scale = 1.0);
QString plainToolTip(const QString& text);
/// For a menu or a button, where "&" marks a shortcut.
QString withoutMnemonic(QString text);

QPushButton* button(const QString& name, const QString& text, QObject* context, const std::function<void()>& clicked);
QPushButton* withIcon(const char* name, QPushButton* target);
/// A button that is only an icon.
QToolButton* tool(const QString& name, const char* glyph, const QString& spoken, QObject* context,
                  const std::function<void()>& clicked);
/// A button that opens a menu.
QPushButton* menuButton(const QString& name, const QString& text, const QList<QAction*>& actions);
QAction* action(const QString& name, const QString& text, QObject* context, const std::function<void()>& triggered);
/// A line for a path, with a button that asks for one.
QWidget* withBrowse(QLineEdit* line, const std::function<QString()>& ask);
QLineEdit* filterBox(const QString& name, const QString& prompt);
QTableView* setUpTable(QTableView* view, QAbstractItemModel* model);
/// Restores a splitter's layout, and stores it whenever it is moved.
void remember(QSplitter* splitter, const QString& name);
bool isUndoKey(const QKeyEvent& key);

/// A null entry is a stretch.
QHBoxLayout* inRow(std::initializer_list<QWidget*> widgets);
QWidget* inColumn(std::initializer_list<QWidget*> widgets);

/// Lays a dialog out with its buttons below, and deletes it when it closes. The accept button is named "accept".
QPushButton* finishDialog(QDialog* dialog, const QString& title, QVBoxLayout* content, const QString& acceptText = {});
/// Lets Return cancel a finished dialog, for one that accepts something grave.
void preferCancel(QDialog* dialog);

/// Gives a window this size, or as much of it as the screen has.
void fitToScreen(QWidget* window, QSize wanted);
/// Scrolls `content` where the window is too low for it.
QScrollArea* scrolling(QWidget* content);
/// A framed area in the colour of lists.
QFrame* card(QLayout* content);

/// An icon that follows the colours, which a label's picture would not.
class IconView : public QWidget {
public:
    explicit IconView(int side, const QIcon& shown = {});
    void setIcon(const QIcon& shown);

private:
    void paintEvent(QPaintEvent*) override;

    QIcon m_icon;
};

/// A line of text after an icon.
QWidget* markedLine(const QIcon& shown, const QString& text);

/// A line above a screen that tells something, with buttons to answer.
class Banner : public QFrame {
public:
    Banner();
    void tell(const QString& text, const std::vector<std::pair<QString, std::function<void()>>>& answers = {});

private:
    QLabel* m_text = plainLabel();
};

} // namespace mcx::gui
