#include "tests/support/faults/sweep.h"

#include "protocols/base/bytes.h"
#include "protocols/boards/registry.h"
#include "tests/support/faults/trial_verdict.h"
#include "tests/support/testing.h"

#include <QAbstractEventDispatcher>
#include <QCryptographicHash>
#include <QDeadlineTimer>

namespace pinbench::test {
namespace {

constexpr std::chrono::milliseconds shortTimeout = 100ms;
constexpr std::chrono::milliseconds longTimeout(patience);
/// Most of a trial is waiting, so this many run side by side.
constexpr std::size_t laneCount = 64;

bool appliesTo(Fault fault, const QString &scheme)
{
    const WireFormat format = wireFormatOf(scheme);
    return (fault != Fault::DoubledPart || format.partSize > 0) &&
           (fault != Fault::WrongLength || format.wrongLength != nullptr) &&
           (fault != Fault::Flipped || format.hasChecksum) &&
           (fault != Fault::Crowd || !scheme.endsWith("+udp"));
}

bool hitsEveryStep(Fault fault, const Procedure &procedure)
{
    if (fault == Fault::DoubledLate)
        return !parseAddress(procedure.scheme + "://board").value().type->dialect.numbered;
    return fault == Fault::Close || fault == Fault::HangUp || (fault == Fault::CloseSoon && procedure.pauses);
}

std::chrono::milliseconds timeoutFor(Fault fault, const QString &scheme)
{
    const bool silence = fault == Fault::Late || fault == Fault::CutShort || fault >= Fault::WrongId ||
                         (scheme.endsWith("+udp") && (fault == Fault::HangUp || fault == Fault::Reboot));
    return silence ? shortTimeout : longTimeout;
}

class Sweep
{
public:
    Sweep(const QList<Procedure> &procedures, std::optional<Fault> only)
        : m_procedures(procedures), m_only(only), m_calm(procedures.size())
    {
        for (qsizetype index = 0; index < procedures.size(); ++index)
            m_waiting.push_back({.procedure = index, .timeout = longTimeout});
    }

    QStringList run()
    {
        QTimer wakeUp;
        wakeUp.start(5);
        QAbstractEventDispatcher *events = QAbstractEventDispatcher::instance();
        while (collect() || !m_waiting.empty()) {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            // A trial starts only when the others have nothing to do, so a slow computer runs fewer at once.
            if (!events->processEvents(QEventLoop::AllEvents) && !launch())
                events->processEvents(QEventLoop::WaitForMoreEvents);
        }
        qInfo("%d faults struck, and %d of them ended in an error.", m_injected, m_errors);
        if (m_injected == 0)
            m_complaints.append("No fault struck.");

        return m_complaints;
    }

private:
    struct Attempt {
        qsizetype procedure = 0;
        Injection injection;
        std::chrono::milliseconds timeout{};
        bool last = false; ///< If it still strikes, the next step is tried too.
    };

    struct Lane {
        Attempt attempt;
        std::unique_ptr<Trial> trial;
        std::optional<Result<TrialRecord>> seen;
        QDeadlineTimer deadline;
    };

    [[nodiscard]] QString nameOf(const Attempt &attempt) const
    {
        const Procedure &procedure = m_procedures.at(attempt.procedure);
        return QString("%1 %2, %3, %4 at step %5")
            .arg(procedure.scheme, procedure.options, procedure.name, faultName(attempt.injection.fault))
            .arg(attempt.injection.step);
    }

    /// From the names, so that a new procedure changes nothing for the others.
    [[nodiscard]] Attempt jobFor(qsizetype procedure, Fault fault, int step) const
    {
        Attempt attempt{procedure, {fault, step}, timeoutFor(fault, m_procedures.at(procedure).scheme)};
        const QByteArray name = nameOf(attempt).toUtf8() + ' ' + QByteArray::number(faultSeed());
        attempt.injection.seed = static_cast<quint32>(
            fromBigEndian(QCryptographicHash::hash(name, QCryptographicHash::Md5).first(4)));
        return attempt;
    }

    void plan(qsizetype procedure, int steps)
    {
        const bool all = m_only || qgetenv("PINBENCH_FAULT_STEPS") == "all";
        for (int number = 1; number <= qToUnderlying(Fault::Flipped); ++number) {
            const auto fault = static_cast<Fault>(number);
            if (m_only ? fault != *m_only : !appliesTo(fault, m_procedures.at(procedure).scheme))
                continue;
            if (all || hitsEveryStep(fault, m_procedures.at(procedure))) {
                for (int step = 1; step <= steps; ++step)
                    m_waiting.push_back(jobFor(procedure, fault, step));
                m_waiting.back().last = fault == Fault::Close || fault == Fault::HangUp;
            } else {
                const quint32 pick = jobFor(procedure, fault, 0).injection.seed;
                m_waiting.push_back(jobFor(procedure, fault, 1 + static_cast<int>(pick % steps)));
            }
        }
    }

    bool launch()
    {
        // There are not enough fresh addresses for every trial, so each lane keeps its own.
        static std::array<std::array<QHostAddress, 2>, laneCount> ips;
        for (std::size_t index = 0; index < laneCount && !m_waiting.empty(); ++index) {
            Lane &lane = m_lanes.at(index);
            if (lane.trial)
                continue;
            if (ips.at(index)[0].isNull())
                ips.at(index) = {freshIp(), freshIp()};
            lane.attempt = m_waiting.front();
            m_waiting.pop_front();
            lane.deadline = QDeadlineTimer(4 * patience);
            lane.trial = std::make_unique<Trial>(m_procedures.at(lane.attempt.procedure),
                                                 lane.attempt.injection, lane.attempt.timeout, ips.at(index));
            whenDone(lane.trial->run(), &m_context,
                     [&lane](const Result<TrialRecord> &seen) { lane.seen = seen; });
            return true;
        }
        return false;
    }

    /// Returns whether any trial is still running.
    bool collect()
    {
        bool running = false;
        for (Lane &lane : m_lanes) {
            if (lane.seen) {
                lane.trial.reset();
                conclude(lane.attempt, *std::exchange(lane.seen, std::nullopt));
            } else if (lane.trial && lane.deadline.hasExpired()) {
                qFatal("With PINBENCH_FAULT_SEED=%u, this hangs: %s", faultSeed(),
                       qPrintable(nameOf(lane.attempt)));
            }
            running = running || lane.trial;
        }
        return running;
    }

    void conclude(Attempt attempt, const Result<TrialRecord> &seen)
    {
        // On a busy computer, the short time-out may come before the fault does.
        if ((!seen || !seen->injected) && attempt.timeout < 16 * shortTimeout && (!seen || !seen->result)) {
            attempt.timeout *= 2;
            m_waiting.push_back(attempt);
            return;
        }
        const bool calm = attempt.injection.fault == Fault::None;
        if (!seen || (calm && (!seen->result || seen->steps == 0))) {
            m_complaints.append(nameOf(attempt) + ": it does not run. " +
                                (seen ? errorText(seen->result) : errorText(seen)));
            return;
        }
        if (calm) {
            m_calm[attempt.procedure] = *seen;
            plan(attempt.procedure, seen->steps);
        }
        if (attempt.last && seen->injected) {
            m_waiting.push_back(
                jobFor(attempt.procedure, attempt.injection.fault, attempt.injection.step + 1));
            m_waiting.back().last = attempt.injection.step < 2 * m_calm.at(attempt.procedure).steps;
        }
        m_injected += seen->injected ? 1 : 0;
        m_errors += seen->result ? 0 : 1;
        const QStringList wrong = judgeTrial(m_procedures.at(attempt.procedure), attempt.injection.fault,
                                             *seen, m_calm.at(attempt.procedure));
        if (!wrong.isEmpty())
            m_complaints.append(
                QString("%1 (%2): %3. %4")
                    .arg(nameOf(attempt), seen->account, wrong.join("; "), errorText(seen->result)));
    }

    const QList<Procedure> &m_procedures;
    std::optional<Fault> m_only;
    QList<TrialRecord> m_calm;
    std::deque<Attempt> m_waiting;
    std::array<Lane, laneCount> m_lanes;
    QObject m_context;
    QStringList m_complaints;
    int m_injected = 0;
    int m_errors = 0;
};

} // namespace

quint32 faultSeed()
{
    bool given = false;
    const quint32 seed = qgetenv("PINBENCH_FAULT_SEED").toUInt(&given);
    return given ? seed : 1;
}

void sweepInTurn(const QList<Fault> &faults, const std::function<int(const Injection &)> &trial)
{
    QRandomGenerator random(faultSeed());
    const int steps = trial({});
    QVERIFY(steps > 0);
    for (const Fault fault : faults) {
        const int picked = random.bounded(1, steps + 1);
        for (int step = 1; step <= steps && !QTest::currentTestFailed(); ++step) {
            if (step != picked && qgetenv("PINBENCH_FAULT_STEPS") != "all")
                continue;
            trial({fault, step, random.generate()});
            if (QTest::currentTestFailed())
                qWarning("PINBENCH_FAULT_SEED=%u: %s at step %d", faultSeed(), qPrintable(faultName(fault)),
                         step);
        }
    }
}

QStringList sweep(const QList<Procedure> &procedures, std::optional<Fault> only)
{
    // First, so that a crash leaves it behind too.
    qInfo("PINBENCH_FAULT_SEED=%u", faultSeed());
    return Sweep(procedures, only).run();
}

} // namespace pinbench::test
