#pragma once

#include "app/bench/document/workspace_file.h"
#include "protocols/base/worker.h"
#include <QTimer>

class QLockFile;

namespace pinbench {

/// What a window had open.
struct Autosave {
    /// The workspace as it was in the window, with the path and fingerprint of the file that it came from.
    WorkspaceFile state;
    bool holdsWork = false; ///< It has something of the user's that no file has.
    QString path;           ///< Of the autosave itself.
    QDateTime time;

    /// The file's name, or else the names of the boards.
    [[nodiscard]] QString title() const;
};

/// Gives each window an autosave of its own in the user's data folder, locked while the window lives.
/// An autosave that holds work is deleted only at the user's word.
class Autosaves : public QObject
{
    Q_OBJECT

public:
    Autosaves();
    ~Autosaves() override;
    Q_DISABLE_COPY_MOVE(Autosaves)

    /// Those of windows that have ended, newest first. One that cannot be read gives its error.
    [[nodiscard]] QList<Result<Autosave>> leftBehind() const;
    /// Makes it this window's own, in place of the one that it has. Fails if another window was quicker.
    Result<void> takeOver(const Autosave &autosave);
    /// Leaves the one that was just taken over as it is, and goes on with a new one.
    void letGo();
    static void discard(const Autosave &autosave);

    [[nodiscard]] bool hasOwn() const { return m_hasOwn; }
    /// Why the newest state is not on the disk. Empty if it is.
    [[nodiscard]] const QString &trouble() const { return m_trouble; }
    /// In the background. While the disk is busy, only the newest state waits. A write
    /// that fails is tried again until it succeeds.
    void store(const Autosave &autosave);
    /// Returns once the newest state is on the disk.
    void finish();

signals:
    void troubleChanged();

private:
    void writeWaiting();

    QString m_path;
    std::shared_ptr<QLockFile> m_lock;
    bool m_hasOwn = false;
    bool m_writing = false;
    QString m_trouble;
    std::optional<Autosave> m_waiting;
    QTimer m_retry;
    Worker m_worker;
};

} // namespace pinbench
