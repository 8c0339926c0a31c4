#include "tests/support/faults/fault_injector.h"

#include "protocols/base/bytes.h"
#include "tests/support/rig.h"

namespace pinbench::test {

QString faultName(Fault fault)
{
    return QStringList{"undisturbed",     "closed",      "destroyed",    "closed soon after",
                       "hung up",         "crowded out", "rebooted",     "a byte at a time",
                       "cut short",       "late",        "doubled",      "doubled late",
                       "doubled in part", "wrong ID",    "wrong length", "noise",
                       "a byte changed"}
        .at(qToUnderlying(fault));
}

std::vector<std::unique_ptr<QTcpSocket>> crowdOut(const Simulator &board)
{
    constexpr int moreThanAnyBoardTakes = 9;
    const BoardAddress address = simulatorAddress(board.address().type->scheme, board.address().ip());
    std::vector<std::unique_ptr<QTcpSocket>> crowd;
    while (crowd.size() < moreThanAnyBoardTakes)
        crowd.emplace_back(std::make_unique<QTcpSocket>())
            ->connectToHost(address.ip(), address.endpoint.port);
    return crowd;
}

FaultInjector::FaultInjector(Simulator &board, Injection injection, std::function<void()> close,
                             Service service)
    : m_board(board), m_format(wireFormatOf(board.address().type->scheme)), m_injection(injection),
      m_close(std::move(close)), m_random(injection.seed)
{
    m_pause.setSingleShot(true);
    m_pause.setTimerType(Qt::PreciseTimer);
    connect(&m_pause, &QTimer::timeout, this, &FaultInjector::deliver);
    if (service == Service::Discovery)
        m_format = {.writesIn = [](const QByteArray &request) { return QByteArrayList{request}; }};
    (service == Service::Discovery ? board.faults().deliverDiscovery : board.faults().deliver) =
        [this](const Served &served) { onServed(served); };
}

FaultInjector::~FaultInjector()
{
    m_board.faults().deliver = nullptr;
    m_board.faults().deliverDiscovery = nullptr;
}

void FaultInjector::onServed(const Served &served)
{
    const bool busy = m_format.saysBusy(served.answer);
    if (served.writes > 0 && !busy) {
        const QByteArrayList writes = m_format.writesIn(served.request);
        for (const QByteArray &write : writes)
            m_writes[write] += m_format.partSize > 0 ? 1 : served.writes;
    }
    // An EEPROM's write cycle is waited out, or the number of steps would depend on the computer's speed.
    Piece answer{served.send, served.answer, busy ? 6 : -1};
    if (m_held) {
        post(*std::exchange(m_held, std::nullopt));
        if (m_random.bounded(4) != 0)
            answer.pause = 6;
    }
    if (m_armed && ++m_steps == m_injection.step)
        inject(served);
    else
        post(answer);
}

void FaultInjector::inject(const Served &served)
{
    m_injected = true;
    m_account = "request " + hexDump(served.request.left(16));
    const Piece answer{served.send, served.answer};
    switch (m_injection.fault) {
    case Fault::Close:
    case Fault::Destroy:
        m_close();
        break;
    case Fault::CloseSoon:
        post(answer);
        QTimer::singleShot(m_random.bounded(1, 5), Qt::PreciseTimer, this, m_close);
        break;
    case Fault::HangUp:
        served.hangUp();
        break;
    case Fault::Crowd:
        served.hangUp();
        m_crowd = crowdOut(m_board);
        // For longer than the link waits before it connects again.
        QTimer::singleShot(200, this, [this] { m_crowd.clear(); });
        break;
    case Fault::Reboot:
        // Over UDP the answer gets through, and so nothing tells of the reboot.
        m_board.powerCycle();
        post(answer);
        break;
    case Fault::Trickle:
        for (const char byte : served.answer)
            post({served.send, QByteArray(1, byte), 0});
        break;
    case Fault::DoubledLate:
        post(answer);
        [[fallthrough]];
    case Fault::Late:
        m_held = answer;
        break;
    case Fault::Doubled:
        post(answer);
        post(answer);
        break;
    default:
        const QByteArray bytes = spoiled(served.answer);
        m_account += ", answer " + hexDump(bytes.left(24));
        post({served.send, bytes});
    }
}

QByteArray FaultInjector::spoiled(QByteArray answer)
{
    const qsizetype place = m_random.bounded(std::max<qsizetype>(answer.size(), 1));
    if (answer.isEmpty())
        return answer;
    switch (m_injection.fault) {
    case Fault::CutShort:
        return answer.first(std::max<qsizetype>(place, 1));
    case Fault::DoubledPart:
        // The copy may come after any later part, and also after the last.
        return answer.insert(answer.size() -
                                 m_random.bounded((answer.size() - 1 - place) / m_format.partSize + 1) *
                                     m_format.partSize,
                             answer.mid(place - place % m_format.partSize, m_format.partSize));
    case Fault::WrongId:
        return m_format.wrongId(answer, m_random);
    case Fault::WrongLength:
        return m_format.wrongLength(answer, m_random);
    case Fault::Flipped:
        answer[place] = static_cast<char>(byteAt(answer, place) ^ m_random.bounded(1, 256));
        return answer;
    default:
        QByteArray noise(m_random.bounded(1, 17), '\0');
        for (char &byte : noise)
            byte = static_cast<char>(m_random.generate());
        return m_random.bounded(2) == 0 ? noise + answer : answer + noise;
    }
}

void FaultInjector::post(const Piece &piece)
{
    m_outbox.push_back(piece);
    if (!m_pause.isActive())
        deliver();
}

void FaultInjector::deliver()
{
    while (!m_outbox.empty()) {
        Piece &next = m_outbox.front();
        if (next.pause >= 0) {
            m_pause.start(std::exchange(next.pause, -1));
            return;
        }
        next.send(next.bytes);
        m_outbox.pop_front();
    }
}

} // namespace pinbench::test
