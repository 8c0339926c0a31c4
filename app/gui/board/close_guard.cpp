#include "app/gui/board/close_guard.h"

#include "app/gui/board/page_stack.h"
#include "protocols/base/text.h"
#include "widgets/board/board_page.h"
#include "widgets/controls/progress_row.h"
#include "widgets/controls/questions.h"
#include "widgets/scope/scope_view.h"

#include <QAbstractButton>
#include <QMessageBox>

namespace pinbench {

CloseGuard::CloseGuard(Bench &bench, PageStack &pages, QWidget &window)
    : QObject(&window), m_bench(bench), m_pages(pages), m_window(window)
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
        if (const qint64 bytes = page != nullptr ? page->unwrittenBytes() : 0; bytes > 0)
            lines.append(tr("%1: Memory edits that are not written yet would be lost. Bytes: %2.")
                             .arg(name, QString::number(bytes)));
        if (!m_bench.recordings().of(*device).isEmpty() &&
            (act == Act::Remove || !std::exchange(toldOfRecording, true)))
            lines.append(act == Act::Remove ? tr("The recording of %1 would stop.").arg(name)
                                            : tr("The recording would stop."));
    }
    const QList<ScopeView *> scopes =
        act >= Act::Replace ? m_window.findChildren<ScopeView *>() : QList<ScopeView *>();
    for (ScopeView *scope : scopes) {
        if (scope->source().isLive() && (scope->trigger().isArmed() || scope->trigger().hitCount() > 0))
            lines.append(
                tr("A trigger and its hits would be lost. Hits: %1.").arg(scope->trigger().hitCount()));
    }
    return lines;
}

void CloseGuard::guard(const QList<Device *> &boards, Act act, const std::function<void()> &proceed)
{
    if (m_stopping)
        return;
    const QStringList lines = losses(boards, act);
    if (lines.isEmpty())
        return proceed();
    const QString name = boards.isEmpty() ? QString() : boards.first()->displayName();
    const int index = qToUnderlying(act);
    const QString question = QStringList{tr("Disconnect %1?").arg(name), tr("Remove %1?").arg(name),
                                         tr("Close the workspace?"), tr("Quit Pinbench?")}
                                 .at(index);
    const QString verb =
        QStringList{tr("Disconnect"), tr("Remove"), tr("Close workspace"), tr("Quit")}.at(index);
    QMessageBox &box =
        askToChoose(&m_window, question, lines.join(u'\n'),
                    {{verb, [this, boards, verb, proceed] { stopJobs(boards, verb, proceed); }}});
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

void CloseGuard::stopJobs(const QList<Device *> &boards, const QString &verb,
                          const std::function<void()> &proceed)
{
    QList<QPointer<BoardPage>> stopping;
    QList<QPointer<BoardPage>> changed;
    for (Device *device : boards) {
        BoardPage *page = m_pages.pageOf(*device);
        const QList<ProgressRow *> jobs = page != nullptr ? page->runningJobs() : QList<ProgressRow *>();
        for (ProgressRow *job : jobs) {
            stopping.append(page);
            if (job->hasChangedBoard())
                changed.append(page);
            job->cancel();
        }
    }
    if (stopping.isEmpty())
        return proceed();
    // A job that is cancelled still verifies its last block, and puts the board's mode back.
    m_stopping = true;
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this, timer, stopping, changed, verb, proceed] {
        if (std::ranges::any_of(stopping, [](const BoardPage *page) {
                return page != nullptr && !page->runningJobs().isEmpty();
            }))
            return;
        timer->stop();
        timer->deleteLater();
        m_stopping = false;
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
    timer->start(20ms);
}

} // namespace pinbench
