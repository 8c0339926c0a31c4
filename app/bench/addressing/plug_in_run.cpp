#include "app/bench/addressing/plug_in_run.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/board_identity.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

namespace pinbench {

PlugInRun::PlugInRun(NetworkTools &network)
    : m_network(network), m_finder(boardTypes(), network.linkOptions())
{
    connect(&m_finder, &Finder::waiting, this, &PlugInRun::prompted);
}

PlugInRun::~PlugInRun()
{
    blockSignals(true);
    cancel();
}

void PlugInRun::cancel()
{
    m_finder.cancel();
    m_network.addressing().cancel();
}

Task<QList<FoundBoard>> PlugInRun::scanForNew(ScanTargets targets)
{
    const QList<QHostAddress> noProbe;
    targets.factory = true;
    CO_TRY(co_await m_finder.find(targets, noProbe));
    QList<FoundBoard> boards = m_finder.boards();
    boards.removeIf([&](const FoundBoard &board) {
        const Device *known = boardFor(m_network.bench(), board);
        return (known != nullptr && known->known()) ||
               std::ranges::any_of(std::as_const(m_present),
                                   [&](const FoundBoard &each) { return each.isSameBoard(board); });
    });
    co_return boards;
}

Task<FoundBoard> PlugInRun::awaitBoard(Assignment row, ScanTargets targets)
{
    const QString wanted =
        tr("Plug in the board that is to get %1 (%2).").arg(row.settings.network.toString(), row.origin);
    emit prompted(wanted);
    for (;;) {
        CO_LET(boards, co_await scanForNew(targets));
        QStringList names;
        for (const FoundBoard &board : std::as_const(boards))
            names.append(joined({board.identity.model, board.identity.macOrSerial()}, u" "_s));
        if (boards.size() > 1)
            emit objected(
                tr("Several boards have appeared, so their order is not clear: %1. Leave only the one for %2 plugged in.")
                    .arg(names.join(u", "_s), row.origin));
        else if (!boards.isEmpty() && row.type != nullptr && boards.first().type != row.type)
            emit objected(tr("The new board is a %1, and this row is for a %2. Unplug it.")
                              .arg(boards.first().type->name, row.type->name));
        else if (!boards.isEmpty())
            co_return boards.takeFirst();
        else
            emit prompted(joined({wanted, m_finder.obstacleTexts().value(0)}, u"\n"_s));
    }
}

Task<void> PlugInRun::run(QList<Assignment> rows, ScanTargets targets)
{
    emit prompted(tr("Looking at what is there already. Do not plug in a board yet…"));
    m_present.clear();
    // Twice, because a board that is missed now would get an address later.
    CO_LET(first, co_await scanForNew(targets));
    CO_LET(second, co_await scanForNew(targets));
    m_present = first + second;
    m_present.removeIf(
        [this](const FoundBoard &board) { return m_unfinished && m_unfinished->isSameBoard(board); });
    for (qsizetype index = 0; index < rows.size(); ++index) {
        const Assignment &row = rows.at(index);
        if (!row.boardName().isEmpty())
            continue;
        emit rowBegan(index);
        CO_LET(board, co_await awaitBoard(row, targets));
        m_unfinished = board;
        emit boardAppeared(board);
        Assignment assignment = assignmentFor(board);
        assignment.settings = row.settings;
        assignment.origin = row.origin;
        CO_LET(outcome, co_await m_network.addressing().change(assignment, targets));
        if (outcome.verdict != AddressOutcome::Verdict::Confirmed)
            co_return fail(ErrorKind::Refused, outcome.message);
        m_unfinished.reset();
        m_present.append(outcome.board);
        emit rowDone(index, board, outcome);
    }
    co_return {};
}

QList<Assignment> rowsForAwaitedBoards(const Bench &bench)
{
    QList<Assignment> rows;
    for (const Device *device : bench.boards()) {
        const BoardAddress &address = device->address();
        if (device->known() || address.ip().isNull() || !address.type->takesAddress())
            continue;
        const NetworkConfig usual{.mask = maskOfPrefix(24)};
        const QHostAddress mask = ownNetworkWith(address.ip(), address.endpoint.adapter).value_or(usual).mask;
        rows.append({.type = address.type,
                     .settings = {.network = {address.ip(), mask}},
                     .origin = device->displayName()});
    }
    return rows;
}

} // namespace pinbench
