#include "app/gui/board/close_guard.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/board/page_stack.h"
#include "protocols/base/text.h"
#include "widgets/board/board_page.h"
#include "widgets/controls/progress_row.h"
#include "widgets/controls/questions.h"
#include "widgets/scope/scope_view.h"

#include <QAbstractButton>
#include <QMessageBox>

namespace pinbench {

CloseGuard::CloseGuard(Workshop &workshop, PageStack &pages, QWidget &window)
    : QObject(&window), m_workshop(workshop), m_bench(workshop.bench()), m_pages(pages), m_window(window)
{
}

QStringList CloseGuard::losses(const QList<Device *> &boards, Act act) const
{
    QStringList lines;
    bool toldOfRecording = false;
    for (Device *device : boards) {
        const QString name = device->displayName();
        const BoardPage *page = m_pages.pageOf(*device);
        const QList<ProgressRow *> jobs = page != nullptr ? page->runningJobs() : QList<ProgressRow *>();
        for (const ProgressRow *job : jobs)
            lines.append(name + u": "_s + job->account() + u' ' + tr("It would be stopped."));
        if (const QString warning = device->driver().disconnectWarning();
            device->isOnline() && !warning.isEmpty())
            lines.append(name + u": "_s + warning);
        if (act == Act::Disconnect)
            continue;
        if (act == Act::Remove && device->isLocked())
            lines.append(tr("%1 is locked, and its lock would go with it.").arg(name));
        if (const qint64 bytes = page != nullptr ? page->unwrittenBytes() : 0; bytes > 0)
            lines.append(tr("%1: Memory edits of %n byte(s) are not written yet, and would be lost.", nullptr,
                            static_cast<int>(bytes))
                             .arg(name));
        if (!m_workshop.recordings().of(*device).isEmpty() &&
            (act == Act::Remove || !std::exchange(toldOfRecording, true)))
            lines.append(act == Act::Remove ? tr("The recording of %1 would stop.").arg(name)
                                            : tr("The recording would stop."));
    }
    if (m_workshop.planRunner().control() &&
        (act >= Act::Replace || std::ranges::any_of(boards, [this](const Device *device) {
             return m_workshop.planRunner().uses(*device);
         })))
        lines.append(tr("The running plan would be stopped, and what it has switched put back."));
    const QList<ScopeView *> scopes =
        act >= Act::Replace ? m_window.findChildren<ScopeView *>() : QList<ScopeView *>();
    for (ScopeView *scope : scopes) {
        if (scope->isExporting())
            lines.append(tr("An export is under way, and would be stopped."));
        if (scope->source().isLive() && (scope->trigger().isArmed() || scope->trigger().hitCount() > 0))
            lines.append(tr("A trigger with %n hit(s) would be lost.", nullptr,
                            static_cast<int>(scope->trigger().hitCount())));
    }
    return lines;
}

void CloseGuard::guard(const QList<Device *> &boards, Act act, const std::function<void()> &proceed)
{
    if (m_stopping)
        return;
    QStringList names;
    std::ranges::transform(boards, std::back_inserter(names), &Device::displayName);
    const QString name = firstFew(names, 3);
    const int index = qToUnderlying(act);
    const QString question = QStringList{tr("Disconnect %1?").arg(name), tr("Remove %1?").arg(name),
                                         tr("Close the workspace?"), tr("Quit Pinbench?")}
                                 .at(index);
    const QString verb =
        QStringList{tr("Disconnect"), tr("Remove"), tr("Close workspace"), tr("Quit")}.at(index);
    const auto end = [this, boards, act, verb, proceed] {
        stopJobs(boards, verb,
                 [this, boards, act, verb, proceed] { askAboutOutputs(boards, act, verb, proceed); });
    };
    const QStringList lines = losses(boards, act);
    if (lines.isEmpty())
        return end();
    QMessageBox &box = askToChoose(&m_window, question, lines.join(u'\n'), {{verb, end}});
    // A job goes on while the question is open. The count changes, and must not move the buttons.
    box.setStyleSheet(u"QLabel#qt_msgbox_label { min-width: 32em; min-height: 7em; }"_s);
    auto *timer = new QTimer(&box);
    connect(timer, &QTimer::timeout, this, [this, box = &box, boards, act, question] {
        const QStringList now = losses(boards, act);
        box->setText(question + u"\n\n"_s +
                     (now.isEmpty() ? tr("Nothing is under way any more.") : now.join(u'\n')));
    });
    connect(&box, &QDialog::finished, timer, &QTimer::stop);
    timer->start(200ms);
}

void CloseGuard::endUnasked(const std::function<void()> &proceed)
{
    cancelJobs(m_bench.boards());
    whenQuiet(m_bench.boards(), proceed);
}

QList<QPointer<BoardPage>> CloseGuard::cancelJobs(const QList<Device *> &boards)
{
    m_bench.windDown(boards);
    QList<QPointer<BoardPage>> changed;
    for (Device *device : boards) {
        BoardPage *page = m_pages.pageOf(*device);
        const QList<ProgressRow *> jobs = page != nullptr ? page->runningJobs() : QList<ProgressRow *>();
        for (ProgressRow *job : jobs) {
            if (job->hasChangedBoard())
                changed.append(page);
            job->cancel();
        }
    }
    return changed;
}

void CloseGuard::whenQuiet(const QList<Device *> &boards, const std::function<void()> &proceed)
{
    // A job that is cancelled still verifies its last block, and puts the board's mode back.
    QList<Device *> present = boards;
    present.removeIf([this](Device *device) { return !m_bench.boards().contains(device); });
    m_stopping = m_bench.isWindingDown(present) || std::ranges::any_of(present, [this](Device *device) {
                     const BoardPage *page = m_pages.pageOf(*device);
                     return page != nullptr && !page->runningJobs().isEmpty();
                 });
    if (m_stopping)
        QTimer::singleShot(20ms, this, [this, present, proceed] { whenQuiet(present, proceed); });
    else
        proceed();
}

void CloseGuard::stopJobs(const QList<Device *> &boards, const QString &verb,
                          const std::function<void()> &proceed)
{
    whenQuiet(boards, [this, changed = cancelJobs(boards), verb, proceed] {
        QStringList outcomes;
        for (const BoardPage *page : changed) {
            if (page != nullptr)
                outcomes.append(page->notice());
        }
        if (outcomes.isEmpty())
            proceed();
        else
            askToChoose(&m_window, tr("The write has been stopped, and the memory is only partly written."),
                        outcomes.join(u'\n'), {{verb, proceed}})
                .button(QMessageBox::Cancel)
                ->setText(tr("Stay here"));
    });
}

QStringList CloseGuard::switchedByHand(const QList<Device *> &boards) const
{
    QStringList lines;
    for (const Device *device : boards) {
        if (const HandSwitching &switched = m_bench.entry(*device).byHand(); switched.count() > 0)
            lines.append(device->displayName() + u": "_s + switched.names());
    }
    return lines;
}

Task<void> CloseGuard::putBack(QList<QPointer<Device>> boards)
{
    QStringList problems;
    for (const QPointer<Device> &device : std::as_const(boards)) {
        if (!device || m_bench.entry(*device).byHand().count() == 0)
            continue;
        const QString name = device->displayName();
        if (const Result<void> done = co_await m_bench.entry(*device).byHand().putBack(); !done)
            problems.append(name + u": "_s + done.error().text());
    }
    if (!problems.isEmpty())
        co_return fail(ErrorKind::Refused, problems.join(u'\n'));
    co_return {};
}

void CloseGuard::askAboutLeftovers(const QList<Device *> &boards, const QString &verb,
                                   const std::function<void()> &proceed)
{
    m_bench.leftovers().refresh();
    QStringList lines;
    for (const JournalEntry &left : m_bench.leftovers().entries()) {
        if (std::ranges::any_of(boards,
                                [&left](const Device *device) { return left.address == device->address(); }))
            lines.append(left.account());
    }
    if (lines.isEmpty())
        return proceed();
    askToChoose(&m_window, tr("Not all outputs could be put back."),
                (lines << tr("Pinbench will remind you of them.")).join(u'\n'), {{verb, proceed}});
}

void CloseGuard::askAboutOutputs(const QList<Device *> &boards, Act act, const QString &verb,
                                 const std::function<void()> &proceed)
{
    QList<Device *> real = boards;
    // The demo's boards end with their workspace. The status bar goes on counting the outputs of a
    // disconnected board.
    real.removeIf([this, act](Device *device) {
        return act == Act::Disconnect || !m_bench.boards().contains(device) ||
               m_bench.entry(*device).stored().demo;
    });
    const QStringList lines = switchedByHand(real);
    if (lines.isEmpty())
        return askAboutLeftovers(real, verb, proceed);
    const QList<QPointer<Device>> kept(real.begin(), real.end());
    const auto restore = [this, kept, verb, proceed] {
        m_stopping = true;
        whenDone(putBack(kept), this, [this, verb, proceed](const Result<void> &done) {
            m_stopping = false;
            if (done)
                proceed();
            else
                askToChoose(&m_window, tr("Not all outputs could be put back."),
                            done.error().text() + u'\n' + tr("Pinbench will remind you of them."),
                            {{verb, proceed}});
        });
    };
    const auto leave = [this, kept, proceed] {
        for (const QPointer<Device> &device : kept) {
            if (device)
                m_bench.entry(*device).byHand().acceptAsTheyAre();
        }
        proceed();
    };
    askToChoose(&m_window, tr("Put back the outputs that you have switched?"), lines.join(u'\n'),
                {{tr("Put back"), restore}, {tr("Leave them"), leave}});
}

} // namespace pinbench
