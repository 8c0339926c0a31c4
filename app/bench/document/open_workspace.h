#pragma once

#include "app/bench/document/autosave.h"
#include "app/bench/document/document.h"

class QFileSystemWatcher;

namespace pinbench {

/// Ties a document to a workspace file, knows what is not saved, and autosaves within a second of each
/// change. A new result is saved at once.
class OpenWorkspace : public QObject
{
    Q_OBJECT

public:
    enum class Overwrite { OnlyWhatWasRead, Anything };
    /// Readies a workspace before it is opened, or refuses it. The demo starts its boards in this.
    using Prepare = std::function<Result<Workspace>(const Workspace &)>;

    OpenWorkspace(Document &document, Prepare prepare);

    /// Empty while the workspace has no file.
    [[nodiscard]] const QString &path() const { return m_saved.path; }
    [[nodiscard]] bool isModified() const { return storable() != m_saved.workspace; }
    /// All that is not saved is what Pinbench has learned from the boards.
    [[nodiscard]] bool hasOnlyLearned() const;
    /// Whether losing the present state would lose something that the user would miss.
    [[nodiscard]] bool holdsWork() const;
    /// Another program has written the file since it was read or saved here.
    [[nodiscard]] bool isOutdated() const { return m_outdated; }
    /// What cannot be written at present, and is tried again. Empty if all is on the disk.
    [[nodiscard]] QString trouble() const;
    [[nodiscard]] const Autosaves &autosaves() const { return m_autosaves; }

    /// Replaces the document's workspace.
    Result<void> adopt(const WorkspaceFile &file);
    /// The same, with what another window left behind. Changes that it had not saved stay unsaved.
    Result<void> recover(const Autosave &autosave);
    /// What the document holds now is nothing that the user would miss, such as the demo as it starts.
    void takeAsUnmodified();
    /// In the background. An error of the kind Refused means that another program has changed the file.
    void save(const QString &path, Overwrite overwrite,
              const std::function<void(const Result<void> &)> &done);
    /// For when the window ends. What is discarded does not come back at the next start.
    void finish(bool discard);

signals:
    void changed();
    void troubled(const QString &message);

private:
    [[nodiscard]] Workspace storable() const { return m_document.workspace().asStored(); }
    void follow(const DocumentChange &change);
    void tieTo(const WorkspaceFile &file);
    void saveResults();
    void autosave();
    void checkFile();

    Document &m_document;
    Prepare m_prepare;
    WorkspaceFile m_saved;
    WorkspaceFile m_written; ///< The worker's: what it saved last.
    int m_openings = 0;
    bool m_outdated = false;
    QString m_resultTrouble;
    bool m_finished = false;
    Autosaves m_autosaves;
    QTimer m_autosaveSoon;
    QTimer m_retry;
    QFileSystemWatcher *m_watcher = nullptr;
    Worker m_worker;
};

} // namespace pinbench
