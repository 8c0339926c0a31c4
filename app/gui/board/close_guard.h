#pragma once

#include "app/bench/live/bench.h"

namespace pinbench {

class BoardPage;
class PageStack;
class Workshop;

/// Asks before boards are let go in the middle of something, and ends their jobs in good order.
class CloseGuard : public QObject
{
    Q_OBJECT

public:
    enum class Act {
        Disconnect, ///< Edits and recordings outlive it.
        Remove,
        Replace, ///< By another workspace.
        Quit,
    };

    CloseGuard(Workshop &workshop, PageStack &pages, QWidget &window);

    /// Runs `proceed` once the user has agreed, if there is anything to agree to, and no job is running.
    void guard(const QList<Device *> &boards, Act act, const std::function<void()> &proceed);
    /// Stops jobs and checks on every board. What the user has switched stays, and is told at the next start.
    void endUnasked(const std::function<void()> &proceed);

private:
    [[nodiscard]] QStringList switchedByHand(const QList<Device *> &boards) const;
    Task<void> putBack(QList<QPointer<Device>> boards);
    void askAboutLeftovers(const QList<Device *> &boards, const QString &verb,
                           const std::function<void()> &proceed);
    void askAboutOutputs(const QList<Device *> &boards, Act act, const QString &verb,
                         const std::function<void()> &proceed);
    /// Returns the pages whose memory is left partly written.
    QList<QPointer<BoardPage>> cancelJobs(const QList<Device *> &boards);
    void whenQuiet(const QList<Device *> &boards, const std::function<void()> &proceed);
    [[nodiscard]] QStringList losses(const QList<Device *> &boards, Act act) const;
    void stopJobs(const QList<Device *> &boards, const QString &verb, const std::function<void()> &proceed);

    Workshop &m_workshop;
    Bench &m_bench;
    PageStack &m_pages;
    QWidget &m_window;
    bool m_stopping = false;
};

} // namespace pinbench
