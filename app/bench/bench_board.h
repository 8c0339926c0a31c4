#pragma once

#include "app/bench/journal/hand_switching.h"
#include "app/bench/workspace/workspace.h"
#include "protocols/device/device.h"

namespace pinbench {

/// A board of the bench: its device, and what goes on for it whether or not its page is shown.
class BenchBoard : public QObject
{
    Q_OBJECT

public:
    BenchBoard(Device &device, QString key);

    [[nodiscard]] Device &device() const { return m_device; }
    HandSwitching &byHand() { return m_byHand; }
    [[nodiscard]] const HandSwitching &byHand() const { return m_byHand; }
    [[nodiscard]] const QString &key() const { return m_key; }

    /// The profile that the board was last given. Nothing here ever applies it.
    [[nodiscard]] const std::optional<GivenProfile> &given() const { return m_given; }
    void setGiven(const std::optional<GivenProfile> &given);
    /// The settings that no longer match it. Output levels change in normal use, and do not count.
    [[nodiscard]] const QStringList &drift() const { return m_drift; }

    /// The board that it was known as before a replacement was accepted. It is not stored.
    [[nodiscard]] const std::optional<KnownBoard> &replaced() const { return m_replaced; }
    void acceptReplacement();
    void undoReplacement();
    void keepReplacement();

    void setTimeout(std::chrono::milliseconds timeout);

    [[nodiscard]] WorkspaceBoard capture() const;
    /// Sends nothing to the board.
    void restore(const WorkspaceBoard &board);

signals:
    void driftChanged();
    void replacedChanged();

private:
    void handOverOwnSettings();
    void observe();

    Device &m_device;
    QString m_key;
    std::optional<std::chrono::milliseconds> m_timeout;
    HandSwitching m_byHand{m_device};
    std::optional<GivenProfile> m_given;
    std::optional<KnownBoard> m_replaced;
    QStringList m_drift;
    Arguments m_ownSettings;
    /// What the driver had when it was last looked at. Only a change from that is the user's.
    Arguments m_ownSeen;
};

} // namespace pinbench
