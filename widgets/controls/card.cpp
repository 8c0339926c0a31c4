#include "widgets/controls/card.h"

#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace pinbench {

Card::Card(const QString &heading, QWidget *parent)
    : QWidget(parent), m_header(new QHBoxLayout), m_body(new QVBoxLayout)
{
    setAccessibleName(heading);
    m_header->addWidget(headingLabel(heading));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 10);
    layout->setSpacing(6);
    layout->addLayout(m_header);
    layout->addLayout(m_body);
    layout->addStretch();
}

void Card::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(borderColor(palette()));
    painter.setBrush(blend(palette().color(QPalette::Window), palette().color(QPalette::Base), 0.55F));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace pinbench
