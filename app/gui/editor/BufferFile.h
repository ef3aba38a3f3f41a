#pragma once

#include "gui/common/Background.h"
#include "gui/editor/Buffer.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace mcx::gui {

/// Ties a buffer to the disk: loading, saving, a copy of unsaved work against a crash, and changes by other programs.
class BufferFile : public QObject {
    Q_OBJECT

public:
    /// The disk is used only from other threads. Where that must be waited for, `owner` shows so.
    BufferFile(Buffer& buffer, QWidget* owner);

    static QString recoveryFile(const QString& file);

    /// The buffer parses it in the background. Unsaved work that a crash left behind comes back as one edit.
    void open();
    bool hasChangedOnDisk();
    void reload();
    Result<> save();
    void dropRecovery();

signals:
    void failed(const mcx::Finding& why);
    void recovered(bool fileIsNewer);
    /// While the buffer has edits of its own. Without any, it follows the file.
    void changedOnDisk();

private:
    struct OnDisk;
    void takeFirst(const OnDisk& found);
    void noticeDisk();
    void keepRecovery();

    Buffer& m_buffer;
    QWidget* m_owner;
    bool m_isSaving = false;
    Latest m_look;
    std::optional<QByteArray> m_onDisk; ///< As it was last read or written.
    QFileSystemWatcher m_watcher;
    QTimer m_diskTimer;
    QTimer m_recoveryTimer;
    QThreadPool m_writer;
};

} // namespace mcx::gui
