#pragma once

#include "app/bench/bench.h"

namespace pinbench {

/// Ties a bench to a workspace file, and keeps a copy of its state that outlives a crash.
class WorkspaceKeeper : public QObject
{
    Q_OBJECT

public:
    explicit WorkspaceKeeper(Bench &bench);

    /// Empty while the workspace has no file.
    [[nodiscard]] const QString &path() const { return m_path; }
    [[nodiscard]] bool isModified() const;
    /// Newest first.
    [[nodiscard]] static QStringList recentFiles();
    /// Where the last state goes when a run begins without it, so that it can still be opened.
    [[nodiscard]] static QString setAsidePath();
    /// An INI file for the layout and the like.
    [[nodiscard]] static QString settingsPath();

    /// Replaces the open boards. An empty path makes it a workspace without a file.
    Result<void> adopt(const Workspace &workspace, const QString &path);
    Result<void> save(const QString &path);

    /// Brings back what was open when Pinbench last ran, if anything.
    Result<void> restoreLastState();
    /// Does nothing unless something has changed. It is called every second by itself.
    void storeLastState();

signals:
    void changed();
    void troubled(const QString &message);

private:
    void markSavedAt(const QString &path);

    Bench &m_bench;
    QString m_path;
    QJsonObject m_saved;
    QJsonObject m_stored;
    bool m_ownsLastState = false;
    QTimer m_timer;
};

} // namespace pinbench
