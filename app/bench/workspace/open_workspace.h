#pragma once

#include "app/bench/bench.h"
#include "app/bench/workspace/autosave.h"

class QFileSystemWatcher;

namespace pinbench {

/// Ties a bench to a workspace file, knows what is not saved, and autosaves within a second of each change.
class OpenWorkspace : public QObject
{
    Q_OBJECT

public:
    enum class Overwrite { OnlyWhatWasRead, Anything };

    explicit OpenWorkspace(Bench &bench);

    /// Empty while the workspace has no file.
    [[nodiscard]] const QString &path() const { return m_saved.path; }
    [[nodiscard]] bool isModified() const { return m_bench.workspace() != m_saved.workspace; }
    /// All that is not saved is what Pinbench has learned from the boards.
    [[nodiscard]] bool hasOnlyLearned() const;
    /// Whether losing the present state would lose something that the user would miss.
    [[nodiscard]] bool holdsWork() const;
    /// Another program has written the file since it was read or saved here.
    [[nodiscard]] bool isOutdated() const { return m_outdated; }
    [[nodiscard]] const Autosaves &autosaves() const { return m_autosaves; }

    /// Replaces the open boards.
    Result<void> adopt(const WorkspaceFile &file);
    /// The same, with what another window left behind. Changes that it had not saved stay unsaved.
    Result<void> recover(const Autosave &autosave);
    /// Adds the demo's boards. They alone do not make a workspace modified.
    Result<void> startDemo();
    /// In the background. An error of the kind Refused means that another program has changed the file.
    void save(const QString &path, Overwrite overwrite,
              const std::function<void(const Result<void> &)> &done);
    /// For when the window ends. What is discarded does not come back at the next start.
    void finish(bool discard);

signals:
    void changed();
    void troubled(const QString &message);

private:
    void tieTo(const WorkspaceFile &file);
    void saveResults();
    void autosave();
    void checkFile();

    Bench &m_bench;
    WorkspaceFile m_saved;
    std::optional<Workspace> m_autosaved;
    WorkspaceFile m_written; ///< The worker's: what it saved last.
    int m_openings = 0;
    bool m_outdated = false;
    Autosaves m_autosaves;
    bool m_failing = false;
    QTimer m_timer;
    QTimer m_retry;
    QFileSystemWatcher *m_watcher = nullptr;
    Worker m_worker;
};

} // namespace pinbench
