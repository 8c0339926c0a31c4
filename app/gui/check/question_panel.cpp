#include "app/gui/check/question_panel.h"

#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pinbench {

QuestionPanel::QuestionPanel()
    : m_text(wrappedLabel()), m_value(new QLineEdit),
      m_yes(actionButton(tr("Yes (Y)"), this, [this] { m_control->answer(true); })),
      m_no(actionButton(tr("No (N)"), this, [this] { m_control->answer(false); }))
{
    setAccessibleName(tr("The plan’s question"));
    m_text->setObjectName(u"question"_s);
    m_text->setFont(scaledFont(font(), 1.4, true));
    m_value->setAccessibleName(tr("Your reading"));
    m_value->setPlaceholderText(tr("Your reading, then Enter"));
    auto *row = new QHBoxLayout(this);
    row->addWidget(m_text, 3);
    row->addWidget(m_value, 1);
    for (QPushButton *button : {m_yes, m_no}) {
        button->setFocusPolicy(Qt::NoFocus);
        row->addWidget(button);
    }
    // It keeps its room, so that Stop stays where it is.
    setMinimumHeight(m_text->fontMetrics().height() * 2 + 20);
    connect(m_value, &QLineEdit::returnPressed, this, [this] {
        if (const Result<void> taken = m_control->answerWith(m_value->text(), QLocale()); !taken)
            emit failed(taken.error().text());
    });
    clear();
}

void QuestionPanel::follow(const PlanControlPtr &control)
{
    m_control = control.get();
    connect(m_control, &PlanControl::asked, this, [this](const QString &question) { ask(question, false); });
    connect(m_control, &PlanControl::askedForValue, this,
            [this](const QString &question) { ask(question, true); });
    connect(m_control, &PlanControl::stepEnded, this, &QuestionPanel::clear);
}

bool QuestionPanel::isAsking() const
{
    return !m_yes->isHidden() || !m_value->isHidden();
}

void QuestionPanel::clear()
{
    setFocusProxy(nullptr);
    if (m_value->hasFocus())
        setFocus();
    setFocusPolicy(Qt::NoFocus);
    setFrameShape(NoFrame);
    m_text->clear();
    for (QWidget *widget : std::initializer_list<QWidget *>{m_value, m_yes, m_no})
        widget->hide();
}

void QuestionPanel::ask(const QString &question, bool forValue)
{
    setFrameShape(StyledPanel);
    m_text->setText(question);
    m_value->clear();
    m_value->setVisible(forValue);
    m_yes->setHidden(forValue);
    m_no->setHidden(forValue);
    setFocusPolicy(Qt::StrongFocus);
    setFocusProxy(forValue ? m_value : nullptr);
    emit asked();
}

void QuestionPanel::keyPressEvent(QKeyEvent *event)
{
    QPushButton *button = event->key() == Qt::Key_Y ? m_yes : event->key() == Qt::Key_N ? m_no : nullptr;
    if (button != nullptr && !button->isHidden() && !event->isAutoRepeat() &&
        (event->modifiers() & ~Qt::ShiftModifier) == 0)
        button->click();
    else
        QFrame::keyPressEvent(event);
}

} // namespace pinbench
