#include "app/gui/recording/recording_status.h"

#include "app/bench/recording/recordings.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/scope/trace.h"

#include <QBoxLayout>
#include <QDir>
#include <QMenu>
#include <QPushButton>

#include <cmath>

namespace pinbench {

RecordingStatus::RecordingStatus(Recordings &recordings)
    : m_recordings(recordings), m_text(plainLabel()), m_stop(toolButton(u"record"_s, tr("Stop recording"))),
      m_bar(new MessageBar(MessageBar::Closing::ByUser))
{
    m_text->setObjectName(u"recording"_s);
    m_stop->setIcon(themedIcon(u"record"_s, Tone::Bad));
    m_bar->setObjectName(u"recorded"_s);
    m_bar->addButton(actionButton(tr("Open it"), this, [this] {
        m_bar->clear();
        emit openRequested(m_stoppedPath);
    }));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_text);
    layout->addWidget(m_stop);
    // The status bar keeps its height.
    setFixedHeight(m_stop->sizeHint().height());

    connect(m_stop, &QToolButton::clicked, this, &RecordingStatus::stop);
    connect(&recordings, &Recordings::changed, this, &RecordingStatus::refresh);
    connect(&recordings, &Recordings::stopped, this, [this](const QString &path, qint64 rows) {
        m_stoppedPath = path;
        m_bar->showMessage(Tone::Info, tr("The recording to %1 has stopped after %n row(s).", nullptr,
                                          static_cast<int>(rows))
                                           .arg(QDir::toNativeSeparators(path)));
    });
    refresh();
}

void RecordingStatus::refresh()
{
    const QList<Recorder *> running = m_recordings.running();
    m_stop->setVisible(!running.isEmpty());
    QStringList paths;
    for (const Recorder *recorder : running)
        paths.append(QDir::toNativeSeparators(recorder->path()));
    m_text->setToolTip(plainToolTip(paths.join(u'\n')));
    m_text->setText(running.size() > 1 ? tr("%n recording(s)", nullptr, static_cast<int>(running.size()))
                    : running.isEmpty()
                        ? QString()
                        : tr("Recording %1, %2")
                              .arg(excerpt(QFileInfo(paths.constFirst()).fileName()),
                                   durationText(std::max(1.0, std::round(running.first()->seconds())))));
}

void RecordingStatus::stop()
{
    const QList<Recorder *> running = m_recordings.running();
    if (running.size() == 1)
        return running.first()->stop();
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (Recorder *recorder : running)
        menu->addAction(QDir::toNativeSeparators(recorder->path()).replace(u'&', u"&&"_s), recorder,
                        &Recorder::stop);
    menu->popup(m_stop->mapToGlobal(QPoint()));
}

} // namespace pinbench
