#include "protocols/discovery/finder.h"

namespace pinbench {

Finder::Finder(BoardTypes types, LinkOptions options)
    : m_types(types), m_scanner(types, options.tap), m_prober(options)
{
    const auto add = [this](const FoundBoard &board) {
        mergeInto(m_boards, board);
        emit changed();
    };
    connect(&m_scanner, &Scanner::found, this, add);
    connect(&m_prober, &Prober::found, this, add);
    connect(&m_prober, &Prober::advanced, this, &Finder::probeAdvanced);
}

Finder::~Finder()
{
    blockSignals(true);
    cancel();
}

void Finder::cancel()
{
    m_scanner.cancel();
    m_prober.cancel();
}

Task<void> Finder::find(ScanTargets targets, QList<QHostAddress> probed)
{
    cancel();
    m_boards.clear();
    emit changed();
    const QList<BoardAddress> addresses =
        addressesToProbe(m_types, targets.hosts, [](const BoardType &type) { return !type.discovery; }) +
        addressesToProbe(m_types, probed);
    Task<ProbeResult> probing = m_prober.probe(addresses);
    const Result<QList<FoundBoard>> scanned = co_await m_scanner.scan(targets);
    CO_TRY(co_await probing);
    CO_TRY(scanned);
    sortByAddress(m_boards);
    emit changed();
    co_return {};
}

void Finder::update(const FoundBoard &before, const FoundBoard &after)
{
    for (FoundBoard &board : m_boards) {
        if (!board.isSameBoard(before))
            continue;
        board.merge(after);
        board.foreignSubnet = !anyReaches(allAdapters(), board.ip());
    }
    emit changed();
}

} // namespace pinbench
