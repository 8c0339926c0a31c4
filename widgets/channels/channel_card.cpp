#include "widgets/channels/channel_card.h"

#include "protocols/base/text.h"
#include "widgets/controls/card.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/value_editor.h"

#include <QFormLayout>
#include <QLabel>

namespace pinbench {

ChannelCard::ChannelCard(BoardControl &control, const Channel &channel, Topic topic,
                         const QString &editorLabel)
    : LiveWidget(control), m_name(channel.name), m_label(new LiveField(tr("Label of %1").arg(channel.name))),
      m_value(headingLabel(QString(), 2.1)), m_detail(plainLabel()), m_note(hintLabel()),
      m_pictures(new QVBoxLayout)
{
    setObjectName(channel.name);
    auto *card = new Card(channel.name);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);

    m_label->setPlaceholderText(tr("Label"));
    m_label->setColumns(16);
    connect(m_label, &LiveField::committed, this,
            [this](const QString &text) { device().annotations().setLabel(m_name, text.trimmed()); });
    QLabel *place = hintLabel(dotted({channel.pin, channel.connector}));
    place->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    card->header()->addWidget(m_label);
    card->header()->addWidget(place, 1);

    m_value->setObjectName(u"value"_s);
    m_detail->setObjectName(u"detail"_s);
    m_note->setObjectName(u"note"_s);
    auto *figures = new QHBoxLayout;
    figures->addWidget(m_value, 1);
    figures->addWidget(m_detail);
    card->body()->addLayout(figures);
    card->body()->addLayout(m_pictures);

    const Description &description = device().description();
    QList<Setting> settings = description.settingsOf(topic, channel.name);
    if (const Setting *direction = description.setting(directionSetting(channel.pin))) {
        settings.append(*direction);
        settings.last().label = tr("Direction of %1").arg(channel.pin);
    }
    if (device().readings().isWritable(channel.name))
        settings.prepend({.name = channel.name, .label = editorLabel});
    card->body()->addLayout(settingsForm(control, settings));
    card->body()->addWidget(m_note);
}

QSize ChannelCard::sizeHint() const
{
    return {std::max(fontMetrics().horizontalAdvance(u'0') * 60, minimumSizeHint().width()),
            LiveWidget::sizeHint().height()};
}

void ChannelCard::refresh()
{
    const Reading reading = device().reading(m_name);
    m_label->showValue(device().annotations().channel(m_name).label);
    m_value->setText(readingText(device(), m_name));
    m_value->setEnabled(reading.freshness == Freshness::Confirmed && !reading.idle);
    m_note->setText(reading.freshness == Freshness::Stale ? freshnessText(reading) : reading.note);
}

void ChannelCard::setDetail(const QString &text)
{
    m_detail->setText(text);
}

void ChannelCard::addPicture(QWidget *picture)
{
    m_pictures->addWidget(picture);
}

} // namespace pinbench
