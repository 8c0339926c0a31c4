#include "widgets/channels/channel_panels.h"

#include "protocols/base/text.h"
#include "protocols/device/history/rate_meter.h"
#include "widgets/channels/channel_card.h"
#include "widgets/channels/pwm_start.h"
#include "widgets/channels/waveform.h"
#include "widgets/controls/action_row.h"
#include "widgets/controls/card.h"
#include "widgets/controls/flow_layout.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/value_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace pinbench {
namespace {

std::optional<Value> valueWithRole(const Device &device, SettingRole role, Topic topic,
                                   const QString &channel)
{
    const Setting *setting = device.description().settingFor(role, topic, channel);
    return setting != nullptr ? device.reading(setting->name).value : std::nullopt;
}

class CounterCard : public ChannelCard
{
public:
    CounterCard(BoardControl &control, const Channel &channel)
        : ChannelCard(control, channel, Topic::Counters, Tr::tr("Preset to"))
    {
        m_clock.start();
        connect(&device(), &Device::polled, this, [this, maximum = channel.range.maximum] {
            const double last = valueWithRole(device(), SettingRole::Rollover, Topic::Counters, name())
                                    .value_or(maximum)
                                    .number();
            const Reading reading = device().reading(name());
            if (reading.value)
                m_meter.add(static_cast<double>(m_clock.elapsed()) / 1000, reading.value->number(), last + 1);
        });
        connect(&device(), &Device::updated, this, [this] {
            if (device().reading(name()).freshness != Freshness::Confirmed)
                m_meter.restart();
        });
    }

protected:
    void refresh() override
    {
        ChannelCard::refresh();
        const std::optional<double> rate = m_meter.rate();
        setDetail(
            Tr::tr("%1 a second").arg(rate ? QLocale().toString(*rate, 'f', *rate < 100 ? 1 : 0) : u"–"_s));
    }

private:
    QElapsedTimer m_clock;
    RateMeter m_meter;
};

class PwmCard : public ChannelCard
{
public:
    PwmCard(BoardControl &control, const Channel &channel)
        : ChannelCard(control, channel, Topic::Pwm, Tr::tr("Duty")), m_waveform(new Waveform)
    {
        addPicture(m_waveform);
        if (device().description().settingFor(SettingRole::Waveform, Topic::Pwm, channel.name) == nullptr)
            return;
        m_start = new QPushButton(themedIcon(u"play"_s), Tr::tr("Start"));
        m_start->setAccessibleName(Tr::tr("Start %1").arg(channel.name));
        m_start->setToolTip(
            plainToolTip(Tr::tr("Makes all the settings that pulses need, with the duty shown.")));
        addButton(m_start);
        connect(m_start, &QPushButton::clicked, this, [this] { startPwm(this->control(), name()); });
    }

protected:
    void refresh() override
    {
        ChannelCard::refresh();
        const Reading reading = device().reading(name());
        const double active = std::clamp(reading.value.value_or(0.0).number() / 100, 0.0, 1.0);
        const bool inverted =
            valueWithRole(device(), SettingRole::Waveform, Topic::Pwm, name()) == Value(u"inverted"_s);
        if (m_start != nullptr)
            m_start->setEnabled(reading.idle && control().canSet(name()));
        m_waveform->setShape({active, inverted, device().isOnline() && !reading.idle});
        if (const std::optional<Value> hertz =
                valueWithRole(device(), SettingRole::Frequency, Topic::Pwm, name())) {
            const Range microseconds{.decimals = 1, .unit = u"µs"_s};
            const double period = 1e6 / hertz->number();
            setDetail(
                (inverted ? Tr::tr("low for %1 of %2") : Tr::tr("high for %1 of %2"))
                    .arg(displayValue(microseconds, period * active), displayValue(microseconds, period)));
        }
    }

private:
    Waveform *m_waveform;
    QPushButton *m_start = nullptr;
};

class AnalogOutputCard : public ChannelCard
{
public:
    AnalogOutputCard(BoardControl &control, const Channel &channel)
        : ChannelCard(control, channel, Topic::AnalogOutputs, Tr::tr("Set to")), m_gauge(new QProgressBar)
    {
        m_gauge->setAccessibleName(Tr::tr("Position of %1 in its range").arg(channel.name));
        m_gauge->setTextVisible(false);
        m_gauge->setFixedHeight(8);
        addPicture(m_gauge);
    }

protected:
    void refresh() override
    {
        ChannelCard::refresh();
        const Reading reading = device().reading(name());
        const auto range = std::get<Range>(device().readings().domain(name()));
        const bool known = reading.value && range.maximum > range.minimum;
        m_gauge->setValue(
            known ? qRound(100 * (reading.value->number() - range.minimum) / (range.maximum - range.minimum))
                  : 0);
        m_gauge->setEnabled(device().isOnline());
        setDetail(reading.raw ? Tr::tr("raw %1").arg(*reading.raw) : QString());
    }

private:
    QProgressBar *m_gauge;
};

template <typename CardType>
QWidget *makeCardPanel(BoardControl &control, ChannelKind kind, Topic topic, const QString &hint)
{
    const Description &description = control.device().description();
    auto *content = new QWidget;
    auto *column = new QVBoxLayout(content);
    if (const QList<Setting> shared = description.settingsOf(topic, {}); !shared.isEmpty()) {
        auto *card = new Card(Tr::tr("All channels"));
        card->body()->addWidget(settingsRow(control, shared));
        column->addWidget(card);
    }
    auto *cards = new FlowLayout;
    column->addLayout(cards);
    const QList<Channel> channels = description.channelsOf(kind);
    for (const Channel &channel : channels)
        cards->addWidget(new CardType(control, channel));
    if (QWidget *actions = actionsCard(control, topic))
        column->addWidget(actions);
    column->addWidget(hintLabel(hint));
    column->addStretch(1);
    return scrolled(content);
}

} // namespace

QWidget *makeCountersPanel(BoardControl &control)
{
    return makeCardPanel<CounterCard>(
        control, ChannelKind::Counter, Topic::Counters,
        Tr::tr(
            "The rate is the mean of the last 10 seconds. It is too low if a counter goes all the way round between two polls."));
}

QWidget *makePwmPanel(BoardControl &control)
{
    return makeCardPanel<PwmCard>(
        control, ChannelKind::Pwm, Topic::Pwm,
        Tr::tr(
            "Type a value and press Enter. What is shown then is the nearest that the board can really make."));
}

QWidget *makeAnalogOutputPanel(BoardControl &control)
{
    return makeCardPanel<AnalogOutputCard>(
        control, ChannelKind::AnalogOutput, Topic::AnalogOutputs,
        Tr::tr("Type a value and press Enter. What is shown is the board’s set point, not a measurement."));
}

} // namespace pinbench
