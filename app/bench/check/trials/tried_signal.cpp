#include "app/bench/check/trials/tried_signal.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/outputs_in_use.h"
#include "protocols/base/clock.h"
#include "protocols/base/text.h"

namespace pinbench {

TriedSignal::TriedSignal(TrialSetting &setting, const SignalId &id)
    : m_setting(setting), m_line(*setting.record.sheet().line(id)),
      m_device(m_line.hasChannel() ? setting.bench.boardWithKey(m_line.place.boardKey) : nullptr),
      m_result(m_line.result.value_or(SignalResult()))
{
    if (!m_line.outdated.isEmpty())
        m_result = {.comment = m_result.comment};
    m_result.id = id;
    connect(&setting.bench, &Bench::windingDown, this, [this](const Device *device) {
        if (device == m_device)
            putBack();
    });
}

// NOLINTNEXTLINE(bugprone-exception-escape): a task only passes exceptions on, and Pinbench throws none.
TriedSignal::~TriedSignal()
{
    blockSignals(true);
    putBack();
}

bool TriedSignal::followSheet()
{
    const SheetLine *present = m_setting.record.sheet().line(m_line.id);
    if (present == nullptr || !present->isSameSubject(m_line) ||
        (present->hasChannel() && m_device != m_setting.bench.boardWithKey(present->place.boardKey)))
        return false;
    // Beginning anew would put the output back, which a change of names must not do.
    if (present->outdated != m_line.outdated && !isSwitched())
        return false;
    m_line = *present;
    return true;
}

void TriedSignal::storeResult()
{
    if (const SheetLine *present = m_setting.record.sheet().line(m_line.id);
        present == nullptr || !present->isSameSubject(m_line))
        return;
    m_result.who = m_setting.operatorName();
    const QDateTime now = QDateTime::currentDateTime();
    m_result.when = now.addMSecs(-now.time().msec());
    m_setting.record.addResult(m_result);
    m_line = *m_setting.record.sheet().line(m_line.id);
    emit changed();
}

void TriedSignal::setComment(const QString &comment)
{
    if (std::exchange(m_result.comment, comment) != comment)
        m_setting.record.setComment(m_line.id, comment);
}

void TriedSignal::switchTo(const Value &value, const std::function<void()> &then)
{
    if (isAnyJobSwitching(m_setting.bench)) {
        emit failed(tr("A plan is running. Nothing was sent."));
        return;
    }
    if (!isSwitched()) {
        m_journal = new Journal(*m_device, JournalEntry::Cause::Check);
        connect(m_journal, &Journal::troubleChanged, this,
                [this, journal = m_journal] { emit journalTroubled(journal->trouble()); });
        std::ignore = m_journal->note({{channel(), *m_device->reading(channel()).value}});
    }
    if (m_line.channel && m_line.channel->kind == ChannelKind::Pin)
        m_setting.lastSwitched = SwitchedSpan{benchTime()};
    m_writing = true;
    whenDone(m_device->set(channel(), value), this, [this, then](const Result<void> &written) {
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

void TriedSignal::putBack()
{

    if (Journal *journal = std::exchange(m_journal, nullptr)) {
        if (std::optional<SwitchedSpan> &span = m_setting.lastSwitched; span && !span->until)
            span->until = benchTime();
        journal->putBackAndEnd();
    }
    emit changed();
}

void TriedSignal::putBackAfter(std::chrono::milliseconds time)
{
    if (m_journal)
        QTimer::singleShot(time, this, [this, journal = m_journal] {
            if (journal && m_journal == journal)
                putBack();
        });
}

} // namespace pinbench
