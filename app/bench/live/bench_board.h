#pragma once

#include "app/bench/document/document.h"
#include "app/bench/live/bench_options.h"
#include "app/bench/live/hand_switching.h"

namespace pinbench {

/// Keeps one device and its entry in the document in step. The device follows the user's edits, and what the
/// device finds out is noted in the document. Neither writes to the board.
class BenchBoard : public QObject, public BoardLabels
{
    Q_OBJECT

public:
    BenchBoard(Document &document, const BenchOptions &options, Device &device);
    ~BenchBoard() override;
    Q_DISABLE_COPY_MOVE(BenchBoard)

    [[nodiscard]] Device &device() const { return m_device; }
    [[nodiscard]] const QString &key() const { return m_stored.key; }
    /// The board's entry in the document. After a removal, the last that it had.
    [[nodiscard]] const WorkspaceBoard &stored() const { return m_stored; }
    /// The board's signals. After a removal, the last that it had.
    [[nodiscard]] const QList<PlacedSignal> &ownSignals() const { return m_signals; }

    void follow(const WorkspaceBoard &board);
    /// For a board that has left the document. The next follow() takes it up again.
    void stopFollowing() { m_inDocument = false; }

    [[nodiscard]] QString boardName() const override { return m_stored.name; }
    [[nodiscard]] Signal signalOn(const QString &channel) const override;
    [[nodiscard]] QStringList namedChannels() const override;
    [[nodiscard]] QMap<QString, QString> commands() const override { return m_stored.commands; }

    HandSwitching &byHand() { return m_byHand; }
    [[nodiscard]] const HandSwitching &byHand() const { return m_byHand; }
    /// Makes leftovers of the outputs that are switched by hand. Those of the demo are simply forgotten.
    void giveUpOutputs();

    /// The settings that no longer match the profile that the board was given. Output levels change in normal
    /// use, and do not count.
    [[nodiscard]] const QStringList &drift() const { return m_drift; }

    /// The board that this one has replaced, until the user has seen to that. It is not stored.
    [[nodiscard]] std::optional<KnownBoard> replaced() const;
    void setReplaced(const std::optional<KnownBoard> &board);

signals:
    void driftChanged();
    void replacedChanged();
    void troubled(const QString &message);

private:
    void followIdentity(const WorkspaceBoard &before);
    void followSettings(const WorkspaceBoard &before);
    void noteFacts();
    void handOverOwnSettings();
    void observeSettings();

    Document &m_document;
    const BenchOptions &m_options;
    Device &m_device;
    WorkspaceBoard m_stored;
    QList<PlacedSignal> m_signals;
    bool m_inDocument = false;
    bool m_following = false;
    HandSwitching m_byHand{m_device};
    std::optional<KnownBoard> m_replaced;
    QStringList m_drift;
    /// What the driver had when it was last looked at. Only a change from that is the user's.
    Arguments m_ownSeen;
};

} // namespace pinbench
