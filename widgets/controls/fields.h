#pragma once

#include <QComboBox>
#include <QLineEdit>

namespace pinbench {

/// Whether this key would put a character into a text field.
bool isTyping(const QKeyEvent &event);

/// Ends the typing of a name or a cell in this window, so that it counts. Nothing goes to a board.
void finishTyping(const QWidget &window);
/// Marks a field whose text stays in the workspace.
void markAsName(QLineEdit &field);

/// A list that changes only by a pick from its pop-up. The wheel and the arrow keys would otherwise step
/// through its values, and each step could be a write.
class PickList : public QComboBox
{
    Q_OBJECT

public:
    explicit PickList(const QString &name, QWidget *parent = nullptr);
    void showPopup() override;

signals:
    void opening();

protected:
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
};

/// A text field for a value that keeps changing. What the user types is committed on Enter or on leaving
/// the field, is dropped on Escape, and is never overwritten meanwhile.
class LiveField : public QLineEdit
{
    Q_OBJECT

public:
    explicit LiveField(const QString &name, QWidget *parent = nullptr);
    void showValue(const QString &text);
    /// For what drives an output: leaving the field takes the text back.
    void commitOnEnterOnly() { m_onEnterOnly = true; }
    /// Room for this many digits.
    void setColumns(int columns);

signals:
    void committed(const QString &text);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;

private:
    void commit();

    QString m_value;
    bool m_editing = false;
    bool m_onEnterOnly = false;
};

} // namespace pinbench
