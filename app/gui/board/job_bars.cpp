#include "app/gui/board/job_bars.h"

#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/message_bar.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>

namespace pinbench {

JobBars::JobBars(BoardJob &job)
    : m_job(job), m_drift(new MessageBar(MessageBar::Closing::ByOwner)),
      m_recording(new MessageBar(MessageBar::Closing::ByOwner))
{
    m_drift->setObjectName(u"drift"_s);
    m_recording->setObjectName(u"recording"_s);
    m_drift->addButton(actionButton(tr("Apply again…"), this, [this] { emit reapplyRequested(); }));
    m_drift->addButton(actionButton(tr("Forget profile"), this, [this] { m_job.setGiven(std::nullopt); }));
    m_recording->addButton(actionButton(tr("Stop recording"), this, [this] { m_job.recorder().stop(); }));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_drift);
    layout->addWidget(m_recording);
    connect(&job, &BoardJob::driftChanged, this, &JobBars::refresh);
    connect(&job.recorder(), &Recorder::changed, this, &JobBars::refresh);
    // Until it has a parent, showing it would make it a window.
    hide();
    QTimer::singleShot(0, this, &JobBars::refresh);
}

void JobBars::refresh()
{
    constexpr qsizetype mostNames = 4;
    const QStringList &drift = m_job.drift();
    QString names = drift.mid(0, mostNames).join(u", "_s);
    if (drift.size() > mostNames)
        names = tr("%1 and %2 more").arg(names, QString::number(drift.size() - mostNames));
    m_drift->showMessage(
        Tone::Warning,
        drift.isEmpty() ? QString()
                        : tr("The board no longer matches the profile “%1”, in %2. It may have lost power.")
                              .arg(m_job.given()->name, names));
    const Recorder &recorder = m_job.recorder();
    m_recording->showMessage(Tone::Info, recorder.isRecording()
                                             ? tr("Recording to %1. Rows: %2.")
                                                   .arg(QDir::toNativeSeparators(recorder.path()),
                                                        QString::number(recorder.rows()))
                                             : QString());
    setHidden(drift.isEmpty() && !recorder.isRecording());
}

} // namespace pinbench
