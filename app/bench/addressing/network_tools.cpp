#include "app/bench/addressing/network_tools.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/board_identity.h"
#include "protocols/boards/registry.h"

namespace pinbench {

NetworkTools::NetworkTools(Bench &bench)
    : m_bench(bench), m_finder(boardTypes(), linkOptions()),
      m_addressing(linkOptions(), [&bench] { return bench.boards(); }), m_locator(linkOptions())
{
    // A cabinet full of boards answers within milliseconds.
    m_announceSoon.setSingleShot(true);
    m_announceSoon.setInterval(60ms);
    connect(&m_announceSoon, &QTimer::timeout, this, &NetworkTools::learnFromScan);
    connect(&m_announceSoon, &QTimer::timeout, this, &NetworkTools::foundChanged);
    connect(&m_finder, &Finder::changed, this, [this] {
        if (!m_announceSoon.isActive())
            m_announceSoon.start();
    });
    connect(&m_temporaryAddresses, &TemporaryAddresses::changed, &m_finder, &Finder::judgeSubnetsAgain);
    connect(&m_addressing, &Addressing::moved, &m_finder, &Finder::update);
    connect(&bench, &Bench::windingDown, &m_locator, &Locator::stop);
}

NetworkTools::~NetworkTools()
{
    blockSignals(true);
    m_finder.cancel();
    m_addressing.cancel();
}

const LinkOptions &NetworkTools::linkOptions() const
{
    return m_bench.options().device.link;
}

void NetworkTools::learnFromScan() const
{
    // A scan tells network settings that a connection does not. A spare inherits them if the board dies.
    for (const FoundBoard &board : found()) {
        if (Device *device = boardKnownAs(m_bench, *board.type, board.identity);
            device != nullptr && device->isOnline() && device->peer() == board.ip())
            device->learnNetwork(board.settings);
    }
}

} // namespace pinbench
