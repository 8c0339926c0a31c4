#pragma once

#include "app/bench/document/open_workspace.h"

class QLabel;
class QMenu;

namespace pinbench {

class CloseGuard;
class Workshop;
class MessageBar;

/// The workspace commands of the File menu, their questions, and the window's title.
class WorkspaceMenu : public QObject
{
    Q_OBJECT

public:
    WorkspaceMenu(Workshop &workshop, QMenu &menu, CloseGuard &guard, QWidget &window);

    OpenWorkspace &workspace() { return m_workspace; }
    /// For the window to show: an offer of unsaved work, and that another program has changed the file.
    [[nodiscard]] QList<MessageBar *> bars() const { return {m_recoveryBar, m_outdatedBar}; }
    /// For the status bar: whether the workspace is saved.
    [[nodiscard]] QLabel *stateLabel() const { return m_state; }
    /// Newest first.
    [[nodiscard]] static QStringList recentFiles();

    void open(const QString &path);
    /// Brings back what the window that ended last had open.
    void restoreLastState();
    /// Offers the newest work that an earlier window has left unsaved, of the open file first.
    void offerRecovery();
    /// Runs `quit` once nothing would be lost unasked, and the last state is on the disk.
    void prepareToQuit(const std::function<void()> &quit);

signals:
    void boardsReplaced();
    void failed(const QString &message);

private:
    /// Runs `replace` once it is settled that the present workspace may be closed.
    void replaceWith(const std::function<Result<void>()> &replace);
    /// `proceed` learns whether the user has chosen to discard.
    void askToSave(const std::function<void(bool discarded)> &proceed);
    void save(const std::function<void()> &then);
    void saveAs(const std::function<void()> &then);
    void saveTo(const QString &path, OpenWorkspace::Overwrite overwrite, const std::function<void()> &then);
    void recover(const Autosave &autosave);
    void discardOffer();
    void noteRecent();
    void fillMenus();
    void showState();

    Workshop &m_workshop;
    OpenWorkspace m_workspace;
    CloseGuard &m_guard;
    QWidget &m_window;
    QMenu *m_recent = nullptr;
    QMenu *m_earlier = nullptr;
    MessageBar *m_recoveryBar;
    MessageBar *m_outdatedBar;
    QLabel *m_state;
    std::optional<Autosave> m_offer;
    Worker m_worker;
};

} // namespace pinbench
