#include "gui/editor/BufferFile.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "bundle/Signer.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace mcx::gui {
namespace {

using Content = std::pair<QByteArray, xml::Decoded>;

Result<Content> contentOf(const QString& file)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::XmlFileBytes));
    MCX_TRY(const xml::Decoded decoded, xml::decode(bytes).in(file));
    return Content(bytes, decoded);
}

} // namespace

struct BufferFile::OnDisk {
    Result<Content> saved;
    Result<Content> unsaved;
    bool fileIsNewer = false;
};

BufferFile::BufferFile(Buffer& buffer, QWidget* owner) : m_buffer(buffer), m_owner(owner)
{
    m_writer.setMaxThreadCount(1);
    for (QTimer* timer : {&m_diskTimer, &m_recoveryTimer})
        timer->setSingleShot(true);
    m_diskTimer.callOnTimeout(this, &BufferFile::noticeDisk);
    m_recoveryTimer.callOnTimeout(this, &BufferFile::keepRecovery);
    // Another program may need several steps to write the file.
    for (const auto signal : {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged})
        connect(&m_watcher, signal, this, [this] { m_diskTimer.start(200); });
    connect(&buffer, &Buffer::textChanged, this, [this] {
        if (!m_recoveryTimer.isActive())
            m_recoveryTimer.start(700);
    });
}

QString BufferFile::recoveryFile(const QString& file)
{
    return userDataFolder() + "/unsaved/" + sha256(QFileInfo(file).absoluteFilePath().toUtf8()).toHex() + ".xml";
}

void BufferFile::open()
{
    inBackground(
        this,
        [file = m_buffer.file()] {
            OnDisk found{contentOf(file), contentOf(recoveryFile(file))};
            found.fileIsNewer = found.saved && found.unsaved
                                && readFile(recoveryFile(file) + ".base", limits::MiB) != sha256(found.saved->first);
            return found;
        },
        [this](const OnDisk& found) { takeFirst(found); }, &m_writer);
}

void BufferFile::takeFirst(const OnDisk& found)
{
    if (!found.saved) {
        emit failed(found.saved.error());
        return;
    }
    m_onDisk = found.saved->first;
    m_buffer.load(found.saved->second);
    m_watcher.addPaths({m_buffer.file(), QFileInfo(m_buffer.file()).absolutePath()});
    if (found.unsaved && found.unsaved->first != found.saved->first) {
        m_buffer.splice(tr("Recover unsaved work"), xml::difference(m_buffer.text(), found.unsaved->second.text));
        // Saving must then ask before it writes over what changed in the meantime.
        if (found.fileIsNewer)
            m_onDisk = QByteArray();
        emit recovered(found.fileIsNewer);
    }
}

bool BufferFile::hasChangedOnDisk()
{
    const Result<QByteArray> now =
        offThread(m_owner, [this] { return readFile(m_buffer.file(), limits::XmlFileBytes); });
    return now && *now != m_onDisk;
}

void BufferFile::noticeDisk()
{
    if (m_isSaving)
        return m_diskTimer.start(200);
    m_look.run(
        this, [file = m_buffer.file()](const Monitor&) { return std::pair(QFile::exists(file), contentOf(file)); },
        [this](const std::pair<bool, Result<Content>>& found) {
            const auto& [exists, content] = found;
            if (exists && m_watcher.files().isEmpty())
                m_watcher.addPath(m_buffer.file());
            if (!exists || (content && content->first == m_onDisk))
                return;
            if (m_buffer.isModified()) {
                emit changedOnDisk();
            } else if (content) {
                m_onDisk = content->first;
                m_buffer.load(content->second);
            } else {
                emit failed(content.error());
            }
        });
}

void BufferFile::reload()
{
    const auto [exists, content] =
        offThread(m_owner, [this] { return std::pair(QFile::exists(m_buffer.file()), contentOf(m_buffer.file())); });
    if (content) {
        m_onDisk = content->first;
        m_buffer.load(content->second);
    } else if (exists) {
        emit failed(content.error());
        return;
    }
    dropRecovery();
}

Result<> BufferFile::save()
{
    m_buffer.settle();
    if (!m_onDisk || !m_buffer.isModified())
        return {};
    const QScopedValueRollback saving(m_isSaving, true);
    m_look.next();
    MCX_TRY(m_onDisk,
            offThread(m_owner, [this, text = m_buffer.text(), encoding = m_buffer.encoding()]() -> Result<QByteArray> {
                const QByteArray bytes = xml::encodeXml(text, encoding);
                MCX_CHECK(writeFile(m_buffer.file(), bytes));
                return bytes;
            }));
    m_buffer.history().setClean();
    dropRecovery();
    return {};
}

void BufferFile::keepRecovery()
{
    if (!m_buffer.isModified()) {
        dropRecovery();
        return;
    }
    inBackground(
        this,
        [file = recoveryFile(m_buffer.file()), text = m_buffer.text(), encoding = m_buffer.encoding(),
         base = m_onDisk.value_or(QByteArray())]() -> Result<> {
            MCX_CHECK(makeFolder(QFileInfo(file).path(), Access::OwnerOnly));
            MCX_CHECK(writeFile(file + ".base", sha256(base)));
            return writeFile(file, xml::encodeXml(text, encoding), Access::OwnerOnly);
        },
        [this](const Result<>& written) {
            if (!written)
                emit failed(written.error());
        },
        &m_writer);
}

void BufferFile::dropRecovery()
{
    m_recoveryTimer.stop();
    // The writer takes its jobs in order, and ends them before it goes.
    m_writer.start([file = m_buffer.file()] {
        for (const char* suffix : {"", ".base"})
            QFile::remove(recoveryFile(file) + suffix);
    });
}

} // namespace mcx::gui
