#pragma once

#include "documents/Changes.h"
#include "gui/editor/MoOutline.h"
#include "mapping/Mapper.h"
#include "xml/Decoding.h"

#include <QFutureWatcher>
#include <QThreadPool>
#include <QUndoStack>

namespace mcx::gui {

/// What a document gives the UE, and what is wrong with it.
struct Verdict {
    DocumentPtr document; ///< With its faults, which the buffer's own lacks.
    Mapped mapped;
    std::shared_ptr<const MoOutline> outline;
    QHash<QString, Finding> worstByPath;
    bool withExtensions = true;
};

/// The text of a document that is being edited, with its undo history. Edits are turned into splices, parsed and
/// checked on another thread, in the order in which they were made.
class Buffer : public QObject {
    Q_OBJECT

public:
    using Editing = std::function<xml::Edit(const Document&)>;

    Buffer(QString file, CheckContext context, QObject* parent = nullptr);
    ~Buffer() override;

    const QString& file() const { return m_file; }
    const QString& text() const { return m_text; }
    /// That of the file, unless the user has declared another.
    Encoding encoding() const;
    QByteArray bytes() const { return xml::encodeXml(m_text, encoding()); }
    /// The last version that could be read. Null if there has been none.
    const DocumentPtr& document() const { return m_document; }
    /// Why the present text is no document, if it is none.
    const std::optional<Finding>& unreadable() const { return m_unreadable; }
    /// It follows document(), and may be that of an earlier one, or null.
    const std::shared_ptr<const Verdict>& verdict() const { return m_verdict; }
    bool isJudged() const;
    /// Whether the UE gets Ext/mcxconf, which is for a workspace to say.
    bool sendsExtensions() const { return m_sendsExtensions; }
    void setSendsExtensions(bool sends);
    /// The `typist` of the last edit, or null.
    const void* lastTypist() const { return m_lastTypist; }

    QUndoStack& history() { return m_history; }
    bool hasWaitingEdits() const { return m_waitingEdits > 0; }
    bool isModified() const { return !m_history.isClean() || hasWaitingEdits(); }
    bool isIdle() const { return !m_running; }

    /// Takes the file's content, as the unmodified state.
    void load(xml::Decoded content);
    /// One step of undo. Those of one `typist` in a row merge.
    void change(const QString& label, Editing editing, const void* typist = nullptr);
    void change(const QString& label, const Changes& changes, const void* typist = nullptr);
    /// The same, straight into the text, which need not stay a document.
    void splice(const QString& label, const xml::Splice& splice, const void* typist = nullptr);
    /// Waits until the text has every edit.
    void settle();

signals:
    void textChanged();
    void documentChanged();
    void verdictChanged();
    void editRefused(const mcx::Finding& why);

private:
    class Command;
    struct Waiting {
        QString label;
        Editing editing;
        const void* typist;
    };
    struct Work;

    void apply(const xml::Splice& splice);
    void start();
    void finish();

    const QString m_file;
    const CheckContext m_context;
    QString m_text;
    Encoding m_encoding;
    DocumentPtr m_document;
    std::optional<Finding> m_unreadable;
    std::shared_ptr<const Verdict> m_verdict;
    QUndoStack m_history;
    const void* m_lastTypist = nullptr;
    bool m_sendsExtensions = true;

    std::deque<Waiting> m_waiting;
    int m_waitingEdits = 0; ///< Those in m_waiting, and the one under way.
    int m_revision = 0;
    int m_parsedRevision = 0;
    std::shared_ptr<Work> m_running;
    QFutureWatcher<void> m_watcher;
    QThreadPool m_thread;
};

} // namespace mcx::gui
