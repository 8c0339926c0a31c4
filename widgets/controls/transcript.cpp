#include "widgets/controls/transcript.h"

#include "protocols/base/text.h"
#include "widgets/controls/theme.h"

#include <QKeyEvent>
#include <QScrollBar>
#include <QTime>

namespace pinbench {

QString clockText(const QTime &time)
{
    return time.toString(u"HH:mm:ss.zzz"_s);
}

Transcript::Transcript(const QString &name, const QString &placeholder, QWidget *parent)
    : QPlainTextEdit(parent)
{
    setAccessibleName(name);
    setPlaceholderText(placeholder);
    setFont(fixedFont());
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setMaximumBlockCount(5000);
}

void Transcript::addLine(const QString &sign, const QString &text, const QTime &time)
{
    appendPlainText(u"%1  %2 %3"_s.arg(clockText(time), sign, text));
}

void Transcript::resizeEvent(QResizeEvent *event)
{
    // Only while it is at its end does it follow new lines.
    const bool atEnd = verticalScrollBar()->value() == verticalScrollBar()->maximum();
    QPlainTextEdit::resizeEvent(event);
    if (atEnd)
        verticalScrollBar()->setValue(verticalScrollBar()->maximum());
}

HistoryLine::HistoryLine(const QString &name, QWidget *parent) : QLineEdit(parent)
{
    setAccessibleName(name);
    setFont(fixedFont());
}

void HistoryLine::accept()
{
    constexpr qsizetype remembered = 200;
    m_history.removeAll(text());
    if (!text().isEmpty())
        m_history.append(text());
    if (m_history.size() > remembered)
        m_history.removeFirst();
    m_position = m_history.size();
    clear();
}

void HistoryLine::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    if (m_position == m_history.size())
        m_draft = text();
    m_position =
        std::clamp<qsizetype>(m_position + (event->key() == Qt::Key_Up ? -1 : 1), 0, m_history.size());
    setText(m_history.value(m_position, m_draft));
}

} // namespace pinbench
