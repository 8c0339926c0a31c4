#pragma once

#include "protocols/device/known_board.h"

namespace pinbench {

class Readings;

/// Keeps a device to the board that is meant: the one that answers first, or the one that is expected.
class BoardRecognition
{
public:
    /// As for recognise().
    explicit BoardRecognition(bool fitted) : m_fitted(fitted) {}

    /// The board that is meant, as it last answered. Nothing before the first contact.
    [[nodiscard]] const std::optional<KnownBoard> &known() const { return m_known; }
    /// The board that has last answered in its place.
    [[nodiscard]] const std::optional<KnownBoard> &other() const { return m_other; }
    /// How the right board's network settings last turned out to differ from those that were known.
    [[nodiscard]] const QString &networkChange() const { return m_networkChange; }

    void expect(const std::optional<KnownBoard> &board) { m_known = board; }
    /// Settings that a scan has told or that Pinbench has given it. A connection may not tell them.
    void learn(const AddressSettings &settings);
    /// Pinbench has changed its address, so new network settings are no news.
    void noteMove() { m_moved = true; }
    void forgetOther() { m_other.reset(); }

    /// Refuses another board than the one that is meant. `place` is for the message.
    Result<void> check(const KnownBoard &answering, const QString &place);
    void remember(KnownBoard board);
    /// A range may depend on a setting. Returns whether one has changed.
    bool followRanges(const Readings &readings);

private:
    std::optional<KnownBoard> m_known;
    std::optional<KnownBoard> m_other;
    QString m_networkChange;
    bool m_fitted;
    bool m_moved = false;
};

} // namespace pinbench
