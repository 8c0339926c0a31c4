#include "app/bench/check/signal_trial.h"

#include "app/bench/bench.h"
#include "app/bench/check/analog_points.h"
#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "protocols/device/history/series.h"

namespace pinbench {

SignalTrial::SignalTrial(Bench &bench, const SignalId &id, std::function<QString()> who)
    : m_bench(bench), m_device(bench.boardWithKey(id.boardKey)), m_line(*bench.checkout().sheet().line(id)),
      m_who(std::move(who)), m_result(m_line.result.value_or(SignalResult())), m_since(benchTime()),
      m_watching(m_line.isOpen())
{
    if (!m_line.outdated.isEmpty())
        m_result = {.comment = m_result.comment};
    m_result.id = id;
    if (m_result.points.isEmpty() && m_line.channel &&
        (m_line.channel->kind == ChannelKind::AnalogInput || isOutputKind(m_line.channel->kind)))
        m_result.points =
            parsePoints(m_line, usualPoints(), usualTolerance(), {}).value_or(QList<PointResult>());
    const auto open = std::ranges::find_if_not(m_result.points, &PointResult::passes);
    m_point = open == m_result.points.end() ? 0 : open - m_result.points.begin();
    connect(&bench, &Bench::windingDown, this, [this](const Device *device) {
        if (device == m_device)
            putBack();
    });
    connect(&m_timer, &QTimer::timeout, this, &SignalTrial::watch);
    m_timer.start(100ms);
    m_awaitsReturn = isStillDisplaced();
}

// NOLINTNEXTLINE(bugprone-exception-escape): a task only passes exceptions on, and Pinbench throws none.
SignalTrial::~SignalTrial()
{
    blockSignals(true);
    putBack();
}

SignalTrial::Kind SignalTrial::kind() const
{
    if (!m_device || !m_device->isOnline() || m_device->description().channel(m_line.id.channel) == nullptr)
        return Kind::Unavailable;
    const ChannelKind kind = m_device->description().channel(m_line.id.channel)->kind;
    if (kind == ChannelKind::Pin)
        return m_device->readings().direction(m_line.id.channel) == PinDirection::Output || m_switchedTo ||
                       isSwitched()
                   ? Kind::Output
                   : Kind::Input;
    if (kind == ChannelKind::Counter)
        return Kind::Counter;
    return m_result.points.isEmpty() ? Kind::Unavailable
           : isOutputKind(kind)      ? Kind::AnalogOutput
                                     : Kind::AnalogInput;
}

std::optional<QString> SignalTrial::counted() const
{
    const History::Track *track = m_device->history().track(m_line.id.channel);
    const auto figures =
        track != nullptr ? Series{.steps = &track->steps}.figures(m_since, benchTime()) : std::nullopt;
    if (!figures || figures->edges == 0)
        return std::nullopt;
    return displayValue(m_line.range(), (figures->maximum - figures->minimum) * m_line.signal.scale);
}

QString SignalTrial::prompt() const
{
    const QString point = m_result.points.isEmpty()
                              ? QString()
                              : displayValue(m_line.range(), m_result.points.at(m_point).expected);
    switch (kind()) {
    case Kind::Unavailable:
        break;
    case Kind::Counter:
        return counted() ? tr("It has counted %1. Is that right?").arg(*counted()) : tr("Make it count.");
    case Kind::AnalogInput:
        return tr("Apply %1, and then take the reading.").arg(point);
    case Kind::AnalogOutput:
        return awaitsReading()
                   ? tr("It is set to %1. Type what you measure, with its unit if that is another.")
                         .arg(point)
                   : tr("Set it to %1, and measure it.").arg(point);
    case Kind::Output:
        return m_switchedTo ? tr("Did the right thing respond?") : tr("Switch it, and watch what responds.");
    case Kind::Input:
        if (m_finding.runsByItself)
            return tr("It runs by itself. Is that as it should be?");
        if (!m_watching)
            return tr("It has been tried.");
        return m_finding.edges % 2 == 1 ? tr("It has moved. Now work it back.") : tr("Work it on and off.");
    }
    if (!m_device || m_device->isOnline())
        return tr("Its board has no such channel.");
    return (m_device->isHeld() ? tr("%1 is held.") : tr("%1 is not connected.")).arg(m_device->displayName());
}

QString SignalTrial::hint() const
{
    constexpr qsizetype mostNames = 3;
    if (!m_device || !m_device->isOnline())
        return isSwitched() ? tr("It is STILL SWITCHED, and cannot be put back while its board is away.")
                            : QString();
    const bool drives = kind() == Kind::Output || kind() == Kind::AnalogOutput;
    if (drives && m_device->isLocked())
        return tr("The board is locked, so it cannot be switched.");
    if (const Reading reading = m_device->reading(m_line.id.channel);
        drives && (reading.overruled || reading.idle))
        return reading.note;
    if (kind() == Kind::Input && m_watching && !m_finding.others.isEmpty())
        return (m_finding.edges == 0 ? tr("You are testing %1, but %2 moved.")
                                     : tr("You are testing %1, and %2 moved too."))
            .arg(m_line.signal.tag.isEmpty() ? m_line.caption() : m_line.signal.tag,
                 firstFew(m_finding.others, mostNames));
    if (kind() == Kind::Output && m_switchedTo)
        return joined(
            {isSwitched() && m_switchedTo->integer() == 0
                 ? tr("It goes back ON when you judge it or move on.")
                 : QString(),
             m_finding.others.isEmpty()
                 ? QString()
                 : tr("Inputs that moved meanwhile: %1.").arg(firstFew(m_finding.others, mostNames))},
            u"\n"_s);
    if (isAnalog() && m_result.points.at(m_point).left && !m_result.points.at(m_point).passes())
        return tr("Adjust it and take it again, or go on with the right arrow.");
    return signalValue(*m_device, m_line.id.channel).problem;
}

bool SignalTrial::canAct() const
{
    if (kind() == Kind::Unavailable || kind() == Kind::Counter || m_writing)
        return false;
    // Where the board cannot tell, a pin may be either.
    return kind() == Kind::AnalogInput ||
           (m_device->readings().direction(m_line.id.channel) != PinDirection::Input &&
            m_device->readings().isWritable(m_line.id.channel) && m_device->accepts(Effect::Write) &&
            !m_device->reading(m_line.id.channel).overruled);
}

bool SignalTrial::canPass() const
{
    return (kind() == Kind::Input && (m_finding.edges > 1 || m_finding.runsByItself)) ||
           (kind() == Kind::Output && m_switchedTo) || (kind() == Kind::Counter && counted());
}

bool SignalTrial::isStillDisplaced() const
{
    const auto switched = m_bench.checkout().lastSwitched();
    const CatalogEntryPtr entry = m_bench.catalog().entry(m_line.id);
    if (!switched || !entry || kind() != Kind::Input)
        return false;
    const InputFinding meanwhile = watchInput(m_bench.catalog(), *entry, switched->first, benchTime());
    return meanwhile.edges % 2 == 1 && meanwhile.lastEdge <= switched->second;
}

void SignalTrial::watch()
{
    const CatalogEntryPtr entry =
        kind() == Kind::Input || kind() == Kind::Output ? m_bench.catalog().entry(m_line.id) : nullptr;
    // That edge is Pinbench's doing, and not the operator's.
    if (entry && m_awaitsReturn) {
        if (const InputFinding back = watchInput(m_bench.catalog(), *entry, m_since, benchTime());
            back.edges > 0) {
            m_since = back.edges == 1 ? benchTime() : back.lastEdge;
            m_awaitsReturn = false;
        }
    }
    if (entry) {
        const InputFinding before =
            std::exchange(m_finding, watchInput(m_bench.catalog(), *entry, m_since, benchTime()));
        const bool judging = m_watching && kind() == Kind::Input && !m_finding.runsByItself;
        if (judging && m_finding.edges > before.edges)
            emit happened(Event::Moved);
        else if (judging && m_finding.others.size() > before.others.size())
            emit happened(Event::OtherMoved);
        if (judging && m_finding.edges > 1 && m_finding.settled) {
            const bool alone = m_finding.together.isEmpty();
            m_watching = false;
            m_result.verdict = alone ? SignalVerdict::Passed : SignalVerdict::Failed;
            m_result.measured =
                alone ? tr("moved both ways")
                      : tr("moves together with %1: bridged?").arg(firstFew(m_finding.together, 3));
            store();
            emit happened(alone ? Event::Passed : Event::Failed);
            if (alone)
                emit done();
        }
    }
    emit changed();
}

void SignalTrial::write(const Value &value, const std::function<void()> &then)
{
    if (m_bench.checkout().control()) {
        emit failed(tr("A plan is running. Nothing was sent."));
        return;
    }
    m_writing = true;
    whenDone(m_device->set(m_line.id.channel, value), this, [this, then](const Result<void> &written) {
        m_writing = false;
        if (written) {
            then();
        } else {
            putBack();
            emit failed(m_line.caption() + u": "_s + written.error().text());
        }
        emit changed();
    });
}

void SignalTrial::act()
{
    if (!canAct())
        return;
    const QString &channel = m_line.id.channel;
    const SignalValue present = signalValue(*m_device, channel);
    const Reading reading = m_device->reading(channel);
    if (reading.freshness != Freshness::Confirmed ||
        (isAnalog() && !m_line.signal.fits(m_line.channel->range.unit))) {
        emit failed(present.problem.isEmpty() ? tr("The board has no reading for this channel at present.")
                                              : present.problem);
        return;
    }
    if (kind() == Kind::AnalogInput)
        return notePoint(m_line.signal.apply(reading.value->number()));
    if (!isAnalog() && isSwitched())
        return putBack();
    if (!isSwitched() && !m_bench.checkout().control()) {
        m_journal = new Journal(*m_device, JournalEntry::Cause::Check);
        if (const Result<void> noted = m_journal->note({{channel, *reading.value}}); !noted)
            emit failed(noted.error().text());
    }
    if (isAnalog()) {
        const Range own = m_line.channel->range;
        const double raw =
            std::clamp(m_line.signal.invert(m_result.points.at(m_point).expected), own.minimum, own.maximum);
        return write(own.decimals == 0 ? std::round(raw) : raw,
                     [this, point = m_point] { m_setPoint = point; });
    }
    if (!m_switchedTo)
        m_since = benchTime();
    m_bench.checkout().noteSwitched(benchTime(), std::numeric_limits<double>::infinity());
    const Value level = 1 - reading.value->number();
    write(level, [this, level] {
        m_switchedTo = level;
        // One that is on only while it is held is not left on here either.
        if (m_line.signal.momentary && m_journal)
            QTimer::singleShot(1s, m_journal, [trial = QPointer(this), journal = m_journal] {
                if (trial && trial->m_journal == journal)
                    trial->putBack();
            });
    });
}

void SignalTrial::putBack()
{
    m_setPoint.reset();
    if (Journal *journal = std::exchange(m_journal, nullptr)) {
        if (const auto switched = m_bench.checkout().lastSwitched(); switched && std::isinf(switched->second))
            m_bench.checkout().noteSwitched(switched->first, benchTime());
        journal->putBackAndEnd();
    }
    emit changed();
}

void SignalTrial::judge(SignalVerdict verdict)
{
    if (verdict == SignalVerdict::Passed && !canPass())
        return;
    // A stray key must not wipe out what was found.
    const bool isTried =
        m_line.verdict() == SignalVerdict::Passed || m_line.verdict() == SignalVerdict::Failed;
    const bool stands = isTried && !m_watching && !m_switchedTo && verdict != SignalVerdict::Passed;
    if (stands && verdict == SignalVerdict::Skipped) {
        emit failed(tr("It has a result. To skip it all the same, press R first."));
        return;
    }
    if (!stands)
        m_result.measured = verdict == SignalVerdict::Skipped ? QString() : observed();
    m_result.verdict = verdict;
    m_watching = false;
    putBack();
    store();
    if (verdict != SignalVerdict::Failed)
        emit done();
}

QString SignalTrial::observed() const
{
    const QString others =
        m_finding.others.isEmpty() ? QString() : tr("%1 moved").arg(firstFew(m_finding.others, 3));
    if (kind() == Kind::Counter)
        return counted() ? tr("counted %1").arg(*counted()) : tr("did not count");
    if (kind() == Kind::Output)
        return !m_switchedTo
                   ? tr("was not switched")
                   : joined({m_switchedTo->integer() != 0 ? tr("switched on") : tr("switched off"), others},
                            u"; "_s);
    if (kind() != Kind::Input)
        return {};
    return joined({m_finding.runsByItself ? tr("runs by itself")
                   : m_finding.edges > 1  ? tr("moved both ways")
                   : m_finding.edges == 1 ? tr("moved one way only")
                                          : tr("did not move"),
                   others},
                  u"; "_s);
}

void SignalTrial::tryAgain()
{
    putBack();
    m_since = benchTime();
    m_watching = true;
    m_finding = {};
    m_switchedTo.reset();
    m_point = 0;
    emit changed();
}

void SignalTrial::setComment(const QString &comment)
{
    if (std::exchange(m_result.comment, comment) == comment)
        return;
    // A comment is no new trial, and does not bring an old one up to date.
    CheckoutState state = m_bench.checkout().state();
    const SheetLine *line = m_bench.checkout().sheet().line(m_line.id);
    if (line == nullptr || !line->result)
        return m_bench.checkout().record({.id = m_line.id, .comment = comment});
    state.results[line->resultIndex].comment = comment;
    m_bench.checkout().setState(state);
    emit m_bench.checkout().recorded();
}

void SignalTrial::store()
{
    m_result.who = m_who();
    const QDateTime now = QDateTime::currentDateTime();
    m_result.when = now.addMSecs(-now.time().msec());
    m_bench.checkout().record(m_result);
    if (const SheetLine *line = m_bench.checkout().sheet().line(m_line.id))
        m_line = *line;
    emit changed();
}

void SignalTrial::setPoint(qsizetype point)
{
    if (point >= 0 && point < m_result.points.size())
        m_point = point;
    emit changed();
}

Result<void> SignalTrial::setPoints(const QString &points, const QString &tolerance)
{
    TRY_LET(parsed, parsePoints(m_line, points, tolerance, m_result.points));
    if (parsed == m_result.points)
        return {};
    std::tie(m_result.points, m_result.pointsText, m_result.toleranceText) =
        std::tie(parsed, points, tolerance);
    m_result.verdict = verdictOfPoints(parsed);
    m_point = 0;
    m_setPoint.reset();
    store();
    return {};
}

Result<void> SignalTrial::takeReading(const QString &text)
{
    const std::optional<Quantity> quantity = splitQuantity(text);
    if (!awaitsReading() || !quantity)
        return invalid(quantity ? tr("Set the output first.")
                                : tr("“%1” is not a number.").arg(excerpt(text)));
    const Range own = m_line.channel->range;
    const bool isShown = isInUsersUnit(m_line.signal, own, quantity->unit, BareNumber::InUsersUnit);
    TRY_LET(number, parseNumber(isShown ? m_line.range() : own, text.trimmed(), {.locale = QLocale()}));
    notePoint(isShown ? number : m_line.signal.apply(number));
    return {};
}

void SignalTrial::notePoint(double reading)
{
    PointResult &point = m_result.points[m_point];
    point.found = point.found.value_or(reading);
    point.left = reading;
    const bool passes = point.passes();
    m_result.verdict = verdictOfPoints(m_result.points);
    m_result.measured = kind() == Kind::AnalogInput && signalValue(*m_device, m_line.id.channel).brokenWire
                            ? tr("broken wire")
                            : QString();
    m_setPoint.reset();
    const bool complete = m_result.verdict == SignalVerdict::Passed;
    // A point that fails stays in hand, to be adjusted and taken again.
    if (const auto open = std::ranges::find_if_not(m_result.points, &PointResult::passes);
        passes && !complete) {
        const auto later = std::find_if_not(m_result.points.begin() + m_point, m_result.points.end(),
                                            std::mem_fn(&PointResult::passes));
        m_point = (later != m_result.points.end() ? later : open) - m_result.points.begin();
    }
    if (complete)
        putBack();
    store();
    emit happened(!passes ? Event::Failed : complete ? Event::Passed : Event::Moved);
    if (complete)
        emit done();
}

} // namespace pinbench
