#pragma once

#include "gui/common/FormDialog.h"
#include "gui/common/WorkspaceWatch.h"

namespace mcx::gui {

/// Makes the changes of core/editing for the window: works each out, shows it, writes it, and takes it back.
class WorkspaceEdits : public QObject {
    Q_OBJECT

public:
    enum class Preview { Always, IfDoubtful };
    struct Change {
        QString title;
        std::function<Result<>(WorkspaceDraft&)> make; ///< On another thread.
        Preview preview = Preview::Always;
        /// In the place of writing the files, for a change that does more. It is then not undone here.
        std::function<Result<Findings>(const Proposal&)> apply{};
    };
    using Done = std::function<void(const Result<>&)>;

    /// `saveDocuments` asks about unsaved documents, and gives whether to go on.
    WorkspaceEdits(WorkspaceWatch& watch, std::function<bool()> saveDocuments)
        : m_watch(watch), m_saveDocuments(std::move(saveDocuments))
    {}

    /// `done` is not called if the user turns the preview down.
    void run(QWidget* parent, const Change& change, const Done& done);
    /// As what a dialog is for: it closes once the change is made.
    Finding run(FormDialog* dialog, const Change& change);
    /// For an edit that was made in another way.
    void record(FileEdit edit);

    /// Empty if there is none.
    QString undoTitle() const { return m_done.empty() ? QString() : m_done.back().title; }
    QString redoTitle() const { return m_undone.empty() ? QString() : m_undone.back().title; }
    void undo(QWidget* parent, const Done& done) { reverse(parent, m_done, m_undone, tr("Undone: %1"), done); }
    void redo(QWidget* parent, const Done& done) { reverse(parent, m_undone, m_done, tr("Done: %1"), done); }

signals:
    void changed(const QString& what);

private:
    using Proposing = std::function<Result<Proposal>(const WorkspacePtr&)>;
    void carryOut(QWidget* parent, const Change& change, const Proposing& propose,
                  const std::function<void(const FileEdit&)>& made, const Done& done);
    void reverse(QWidget* parent, std::deque<FileEdit>& from, std::deque<FileEdit>& to, const QString& told,
                 const Done& done);

    WorkspaceWatch& m_watch;
    const std::function<bool()> m_saveDocuments;
    std::deque<FileEdit> m_done;
    std::deque<FileEdit> m_undone;
};

} // namespace mcx::gui
