#include "widgets/controls/message_bar.h"

#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QTime>
#include <QToolButton>

namespace pinbench {

MessageBar::MessageBar(Closing closing, QWidget *parent)
    : QWidget(parent), m_label(wrappedLabel()), m_time(hintLabel())
{
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(36, 3, 8, 3);
    layout->addWidget(m_label, 1);
    // What stays until it is dismissed must say how old it is.
    layout->addWidget(m_time);
    m_time->setVisible(closing == Closing::ByUser);
    if (closing == Closing::ByUser) {
        QToolButton *close = toolButton(u"close"_s, tr("Dismiss message"));
        close->setToolButtonStyle(Qt::ToolButtonIconOnly);
        layout->addWidget(close);
        connect(close, &QToolButton::clicked, this, &MessageBar::clear);
    }
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Minimum);
    setMinimumHeight(32);
    hide();
}

void MessageBar::showMessage(Tone tone, const QString &text)
{
    if (!m_time->isHidden())
        m_time->setText(QTime::currentTime().toString(u"HH:mm:ss"_s));
    if (tone == m_tone && text == m_label->text())
        return;
    m_tone = tone;
    m_label->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
    update();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void MessageBar::addButton(QWidget *button)
{
    qobject_cast<QHBoxLayout *>(layout())->insertWidget(1, button);
}

QString MessageBar::text() const
{
    return m_label->text();
}

void MessageBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor color = toneColor(m_tone, palette());
    const QColor base = palette().color(QPalette::Base);
    painter.setPen(blend(base, color, 0.55F));
    painter.setBrush(blend(base, color, 0.11F));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    toneIcon(m_tone).paint(&painter, QRect(9, (height() - 18) / 2, 18, 18));
}

} // namespace pinbench
