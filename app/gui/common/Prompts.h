#pragma once

#include "base/Result.h"

#include <QWidget>

class QPrinter;

namespace mcx::gui {

/// The short questions that the window asks. Tests put their own answers here. Nothing, or empty, means cancelled.
class Prompts {
public:
    virtual ~Prompts() = default;

    virtual QStringList filesToOpen(QWidget* parent, const QString& title, const QString& filter);
    virtual QString fileToSave(QWidget* parent, const QString& title, const QString& suggestion);
    virtual QString folder(QWidget* parent, const QString& title);
    virtual std::optional<QString> text(QWidget* parent, const QString& question, const QString& suggestion);
    virtual std::optional<QString> secret(QWidget* parent, const QString& question);
    /// The index of the button that was pressed. There is also one to cancel, which Return presses.
    virtual std::optional<int> ask(QWidget* parent, const QString& question, const QStringList& answers);
    virtual std::optional<int> pick(QWidget* parent, const QString& question, const QStringList& items);
    virtual void tell(QWidget* parent, const Finding& finding);
    /// Sets up a printer, and gives whether to print.
    virtual bool printer(QWidget* parent, QPrinter& chosen);

    /// Tells a failure, and gives whether there was none.
    template <typename T>
    bool passes(QWidget* parent, const Result<T>& result)
    {
        if (!result && result.error().code != code::Cancelled)
            tell(parent, result.error());
        return result.has_value();
    }
};

} // namespace mcx::gui
