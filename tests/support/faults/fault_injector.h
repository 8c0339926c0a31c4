#pragma once

#include "protocols/sim/simulator.h"
#include "tests/support/faults/wire_format.h"

#include <QTcpSocket>
#include <QTimer>

#include <deque>

namespace pinbench::test {

/// What happens once the board has carried out one request. docs/faults.md describes each.
enum class Fault {
    None,
    Close,
    Destroy,
    CloseSoon,
    HangUp,
    Crowd,
    Reboot,
    Trickle,
    CutShort,
    Late,
    Doubled,
    DoubledLate,
    DoubledPart,
    WrongId,
    WrongLength,
    Noise,
    Flipped,
};

QString faultName(Fault fault);

struct Injection {
    Fault fault = Fault::None;
    int step = 0; ///< Which request it hits, from 1.
    quint32 seed = 0;
};

/// More connections than a board takes, for as long as the sockets live.
std::vector<std::unique_ptr<QTcpSocket>> crowdOut(const Simulator &board);

/// Delivers a simulator's answers in order, spoils one of them, and counts the writes that the board hears.
class FaultInjector : public QObject
{
public:
    /// `close` ends the client's side, for the faults that ask for that.
    FaultInjector(Simulator &board, Injection injection, std::function<void()> close,
                  Service service = Service::Main);
    ~FaultInjector() override;
    Q_DISABLE_COPY_MOVE(FaultInjector)

    /// No fault begins after this. What was held back is still delivered.
    void disarm() { m_armed = false; }
    [[nodiscard]] bool hasInjected() const { return m_injected; }
    /// How many requests came while it was armed.
    [[nodiscard]] int steps() const { return m_steps; }
    [[nodiscard]] const QMap<QByteArray, int> &writes() const { return m_writes; }
    /// The request that was hit, and what became of its answer.
    [[nodiscard]] const QString &account() const { return m_account; }

private:
    struct Piece {
        std::function<void(const QByteArray &)> send;
        QByteArray bytes;
        int pause = -1; ///< Milliseconds before it. Without any, it arrives together with the piece before.
    };

    void onServed(const Served &served);
    void inject(const Served &served);
    [[nodiscard]] QByteArray spoiled(QByteArray answer);
    void post(const Piece &piece);
    void deliver();

    Simulator &m_board;
    WireFormat m_format;
    Injection m_injection;
    std::function<void()> m_close;
    QRandomGenerator m_random;
    bool m_armed = true;
    bool m_injected = false;
    int m_steps = 0;
    QString m_account;
    QMap<QByteArray, int> m_writes;
    std::optional<Piece> m_held;
    std::deque<Piece> m_outbox;
    QTimer m_pause;
    std::vector<std::unique_ptr<QTcpSocket>> m_crowd;
};

} // namespace pinbench::test
