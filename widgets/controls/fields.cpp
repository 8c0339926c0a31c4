#include "widgets/controls/fields.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace pinbench {

bool isTyping(const QKeyEvent &event)
{
    // Ctrl with Alt is AltGr on Windows.
    const Qt::KeyboardModifiers held = event.modifiers() & (Qt::ControlModifier | Qt::AltModifier);
    return !event.text().isEmpty() && event.text().front().isPrint() && held != Qt::ControlModifier &&
           held != Qt::AltModifier;
}

void markAsName(QLineEdit &field)
{
    field.setProperty("holdsName", true);
}

void finishTyping(const QWidget &window)
{
    QWidget *field = window.focusWidget();
    if (field == nullptr || !field->property("holdsName").toBool())
        return;
    QKeyEvent enter(QEvent::KeyPress, Qt::Key_Return, Qt::NoModifier);
    QCoreApplication::sendEvent(field, &enter);
}

PickList::PickList(const QString &name, QWidget *parent) : QComboBox(parent)
{
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(QComboBox::AdjustToContents);
}

void PickList::showPopup()
{
    emit opening();
    QComboBox::showPopup();
}

void PickList::wheelEvent(QWheelEvent *event)
{
    event->ignore();
}

void PickList::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down || event->key() == Qt::Key_Space ||
        event->key() == Qt::Key_F4)
        showPopup();
    else
        event->ignore();
}

LiveField::LiveField(const QString &name, QWidget *parent) : QLineEdit(parent)
{
    setAccessibleName(name);
    connect(this, &QLineEdit::textEdited, this, [this] { m_editing = true; });
}

void LiveField::showValue(const QString &text)
{
    m_value = text;
    if (m_editing || text == QLineEdit::text())
        return;
    // Someone who has just tabbed in is about to type over the selection.
    const bool selected = hasSelectedText();
    setText(text);
    if (selected)
        selectAll();
}

void LiveField::setColumns(int columns)
{
    setFixedWidth(fontMetrics().horizontalAdvance(u'0') * columns + 16);
}

void LiveField::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        commit();
    } else if (event->key() == Qt::Key_Escape && m_editing) {
        m_editing = false;
        setText(m_value);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void LiveField::focusOutEvent(QFocusEvent *event)
{
    QLineEdit::focusOutEvent(event);
    // Another window coming up is not the user leaving the field: the value may be half typed.
    if (event->reason() == Qt::ActiveWindowFocusReason || event->reason() == Qt::PopupFocusReason)
        return;
    if (!m_onEnterOnly)
        commit();
    else if (std::exchange(m_editing, false))
        setText(m_value);
}

void LiveField::commit()
{
    if (!std::exchange(m_editing, false))
        return;
    const QString typed = text();
    setText(m_value);
    if (isEnabled() && isVisible())
        emit committed(typed);
}

} // namespace pinbench
