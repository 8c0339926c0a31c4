#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace pinbench {

class MessageBar;
class Recordings;

/// In the status bar: what is being recorded, and a way to stop it.
class RecordingStatus : public QWidget
{
    Q_OBJECT

public:
    explicit RecordingStatus(Recordings &recordings);

    /// For the window to show: how a recording has ended, with an offer to open it.
    [[nodiscard]] MessageBar *bar() const { return m_bar; }

signals:
    void openRequested(const QString &path);

private:
    void refresh();
    void stop();

    Recordings &m_recordings;
    QLabel *m_text;
    QToolButton *m_stop;
    MessageBar *m_bar;
    QString m_stoppedPath;
};

} // namespace pinbench
