#include "protocols/device/board_recognition.h"

#include "protocols/base/text.h"
#include "protocols/device/readings.h"

namespace pinbench {

void BoardRecognition::learn(const AddressSettings &settings)
{
    if (m_known)
        m_known->network.merge(settings);
}

Result<void> BoardRecognition::check(const KnownBoard &answering, const QString &place)
{
    if (!m_known)
        return {};
    KnownBoard expected = *m_known;
    if (m_moved)
        expected.network = {};
    // Those of chips are added only to a board that has been recognised.
    expected.channels.removeIf([](const KnownChannel &channel) { return channel.name.contains(u'@'); });
    if (recognise(expected, answering, m_fitted) != Recognition::Other)
        return {};
    m_other = answering;
    const QString sentence =
        expected.identity.isUnique()
            ? Tr::tr("Another board answers at %1: it is “%2”, and should be “%3”.")
            : Tr::tr(
                  "The board at %1 (%2) has other channels or network settings than the one that was there (%3).");
    return fail(ErrorKind::WrongBoard, sentence.arg(place, answering.caption(), expected.caption()));
}

bool BoardRecognition::followRanges(const Readings &readings)
{
    if (!m_known)
        return false;
    bool changed = false;
    for (KnownChannel &channel : m_known->channels) {
        if (!readings.contains(channel.name))
            continue;
        const Range range = std::get<Range>(readings.domain(channel.name));
        changed = std::exchange(channel.range, range) != range || changed;
    }
    return changed;
}

void BoardRecognition::remember(KnownBoard board)
{
    const Recognition found = m_known ? recognise(*m_known, board, m_fitted) : Recognition::Other;
    if (found == Recognition::Same && !m_moved && !m_known->onlyScanned) {
        if (const QString change = networkChanges(m_known->network, board.network); !change.isEmpty())
            m_networkChange = change;
    }
    // A scan or the neighbour table may have told what this connection does not.
    if (found != Recognition::Other && !board.identity.mac &&
        (found == Recognition::Same || m_known->identity.macFromWire)) {
        board.identity.mac = m_known->identity.mac;
        board.identity.macFromWire = m_known->identity.macFromWire;
    }
    if (found != Recognition::Other && m_known->network.network.ip == board.network.network.ip) {
        m_known->network.merge(board.network);
        board.network = m_known->network;
    }
    m_known = std::move(board);
    m_other.reset();
    m_moved = false;
}

} // namespace pinbench
