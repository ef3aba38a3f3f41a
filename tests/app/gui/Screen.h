#pragma once

#include "gui/window/MainWindow.h"
#include "support/Documents.h"
#include "support/ExampleStation.h"

#include <QTest>

#include <QPrinter>
#include <source_location>

namespace mcx::test {

/// Runs the event loop until a condition holds, or ends the test.
void await(const std::function<bool()>& condition, std::source_location place = std::source_location::current());

/// Answers the window's questions from a list. With none left it cancels.
struct Answers : gui::Prompts {
    QStringList filesToOpen(QWidget*, const QString&, const QString&) override
    {
        return texts.isEmpty() ? QStringList() : QStringList{texts.takeFirst()};
    }
    QString fileToSave(QWidget*, const QString&, const QString&) override { return filesToOpen({}, {}, {}).value(0); }
    QString folder(QWidget*, const QString&) override { return filesToOpen({}, {}, {}).value(0); }
    std::optional<QString> text(QWidget*, const QString&, const QString&) override
    {
        return texts.isEmpty() ? std::nullopt : std::optional(texts.takeFirst());
    }
    std::optional<QString> secret(QWidget*, const QString& question) override
    {
        asked.append(question);
        return text({}, {}, {});
    }
    std::optional<int> ask(QWidget*, const QString& question, const QStringList&) override
    {
        asked.append(question);
        return choices.isEmpty() ? std::nullopt : std::optional(choices.takeFirst());
    }
    std::optional<int> pick(QWidget*, const QString&, const QStringList&) override { return ask({}, {}, {}); }
    void tell(QWidget*, const Finding& finding) override { told.push_back(finding); }
    bool printer(QWidget*, QPrinter& chosen) override
    {
        chosen.setOutputFileName(texts.takeFirst());
        return true;
    }

    QStringList texts;
    QList<int> choices;
    QStringList asked;
    Findings told;
};

using Page = gui::WorkspaceScreens::Page;

/// A real window, and a user's hands.
class Screen {
public:
    explicit Screen(const QString& path = {});

    /// Waits for a visible widget of the name.
    template <typename Widget = QWidget>
    Widget* find(const QString& name, QWidget* inside = nullptr,
                 std::source_location place = std::source_location::current())
    {
        Widget* found = nullptr;
        await(
            [&] {
                for (QWidget* each : (inside ? inside : &window)->findChildren<QWidget*>(name))
                    if (each->isVisible() && dynamic_cast<Widget*>(each))
                        found = dynamic_cast<Widget*>(each);
                return found != nullptr;
            },
            place);
        return found;
    }
    void click(const QString& name, QWidget* inside = nullptr,
               std::source_location place = std::source_location::current());
    void clickCell(QAbstractItemView* view, int row, int column = 0, Qt::KeyboardModifiers modifiers = {});
    void trigger(const QString& action);
    /// Replaces a control's text.
    void type(QWidget* control, const QString& text);
    void showPage(Page page);
    /// Picks an entry of a list, as two clicks do.
    void pick(const QString& name, const QString& entry);
    /// Opens the menu of a button, if one is named, and clicks an entry of the open menu.
    void choose(const QString& entry, const QString& menuButton = {});
    /// Clicks the row of People and handsets that has this text.
    void selectPerson(const QString& text);
    /// Waits until no dialog is open, and all that follows from the files has been worked out.
    const gui::Survey& settled();

    /// The current editor, once it has caught up.
    gui::Editor& editor();
    gui::Editor& edit(const QString& file);
    QWidget* control(const QString& path);
    Leaves leaves();
    QString cells(const QString& table, std::source_location place = std::source_location::current());
    /// Waits until a UE's row starts with these words.
    void awaitRow(const QString& words, int row = 0, std::source_location place = std::source_location::current());
    /// The same for the outcome of a push from a workspace that is ready.
    void awaitOutcome(Outcome outcome, int row = 0, std::source_location place = std::source_location::current());

    /// Saves a picture of the window or its open dialog, if MCX_SCREENSHOTS names a folder.
    void shoot(const QString& name);

    int clicks = 0;
    int fields = 0; ///< That were typed in, or whose file was chosen.
    Answers answers;
    gui::MainWindow window{answers};
};

} // namespace mcx::test
