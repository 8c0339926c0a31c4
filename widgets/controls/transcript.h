#pragma once

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTime>

namespace pinbench {

/// The last few thousand lines of a conversation with a board.
class Transcript : public QPlainTextEdit
{
    Q_OBJECT

public:
    Transcript(const QString &name, const QString &placeholder, QWidget *parent = nullptr);
    /// With the time in front.
    void addLine(const QString &sign, const QString &text, const QTime &time = QTime::currentTime());

protected:
    void resizeEvent(QResizeEvent *event) override;
};

/// A command line. The up and down arrows bring back what was entered before.
class HistoryLine : public QLineEdit
{
    Q_OBJECT

public:
    explicit HistoryLine(const QString &name, QWidget *parent = nullptr);
    /// Moves the text into the history.
    void accept();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QStringList m_history;
    qsizetype m_position = 0;
    QString m_draft;
};

QString clockText(const QTime &time);

} // namespace pinbench
