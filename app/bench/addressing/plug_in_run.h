#pragma once

#include "app/bench/addressing/network_tools.h"

namespace pinbench {

/// Gives each row of a list that names no board to whichever board is plugged in next.
class PlugInRun : public QObject
{
    Q_OBJECT

public:
    explicit PlugInRun(NetworkTools &network);
    ~PlugInRun() override;
    Q_DISABLE_COPY_MOVE(PlugInRun)

    /// It ends at the first row that fails. Of all that is there when it is run again, only that board is
    /// taken.
    Task<void> run(QList<Assignment> rows, ScanTargets targets);
    /// Also ends any address change of the bench.
    void cancel();

signals:
    void prompted(const QString &prompt);
    void objected(const QString &objection);
    void rowBegan(qsizetype row);
    void boardAppeared(const pinbench::FoundBoard &board);
    /// The row names its board from now on.
    void rowDone(qsizetype row, const pinbench::FoundBoard &before, const pinbench::AddressOutcome &outcome);

private:
    /// Those that have not been here before, and are not the workspace's.
    Task<QList<FoundBoard>> scanForNew(ScanTargets targets);
    Task<FoundBoard> awaitBoard(Assignment row, ScanTargets targets);

    NetworkTools &m_network;
    Finder m_finder;
    QList<FoundBoard> m_present;
    std::optional<FoundBoard> m_unfinished;
};

/// A row for each board of the workspace that has an address and has never answered.
QList<Assignment> rowsForAwaitedBoards(const Bench &bench);

} // namespace pinbench
