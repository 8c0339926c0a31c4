#include "app/gui/workspace/step_note.h"

#include <QUndoStack>

namespace pinbench {

StepNote::StepNote(const QUndoStack &steps)
{
    setObjectName(QStringLiteral("step"));
    setTextFormat(Qt::PlainText);
    setContentsMargins(8, 0, 8, 0);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &QLabel::clear);
    connect(&steps, &QUndoStack::indexChanged, this, &QLabel::clear);
}

void StepNote::say(const QString &text)
{
    setText(text);
    m_timer.start(std::chrono::seconds(8));
}

} // namespace pinbench
