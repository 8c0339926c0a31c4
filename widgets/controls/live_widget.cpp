#include "widgets/controls/live_widget.h"

#include "protocols/base/text.h"

namespace pinbench {

LiveWidget::LiveWidget(BoardControl &control, QWidget *parent) : QWidget(parent), m_control(control)
{
    connect(&control.device(), &Device::updated, this, [this] {
        if (isVisible())
            refresh();
    });
}

void LiveWidget::showEvent(QShowEvent *event)
{
    refresh();
    QWidget::showEvent(event);
}

QString freshnessText(const Reading &reading)
{
    switch (reading.freshness) {
    case Freshness::Unknown:
        return LiveWidget::tr("unknown");
    case Freshness::Pending:
        return LiveWidget::tr("sending…");
    case Freshness::Stale:
        return LiveWidget::tr("stale");
    case Freshness::Confirmed:
        break;
    }
    return {};
}

QString readingText(const Device &device, const QString &name)
{
    const std::optional<Value> value = device.reading(name).value;
    return value ? displayValue(device.readings().domain(name), *value) : u"–"_s;
}

} // namespace pinbench
