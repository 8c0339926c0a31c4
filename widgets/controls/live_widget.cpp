#include "widgets/controls/live_widget.h"

#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"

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

void followEvents(const Device &device, Topic topic, QObject *context,
                  const std::function<void(const BoardEvent &)> &show)
{
    constexpr qint64 mostEarlierEvents = 1000;
    const auto showOfTopic = [topic, show](const BoardEvent &event) {
        if (event.topic == topic)
            show(event);
    };
    const EventLog &log = device.history().events();
    for (qint64 number = std::max(log.begin(), log.end() - mostEarlierEvents); number < log.end(); ++number)
        showOfTopic(log.at(number));
    QObject::connect(&device, &Device::reported, context, showOfTopic);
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
    if (device.labels().hasSignalOn(name) && device.description().channel(name) != nullptr &&
        !device.reading(name).idle)
        return signalValue(device, name).text();
    const std::optional<Value> value = device.reading(name).value;
    return value ? displayValue(device.readings().domain(name), *value) : u"–"_s;
}

} // namespace pinbench
