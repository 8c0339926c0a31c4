#include "widgets/channels/channel_card.h"

#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"
#include "widgets/controls/card.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/value_editor.h"

#include <QAction>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>

namespace pinbench {

ChannelCard::ChannelCard(BoardControl &control, const Channel &channel, Topic topic,
                         const QString &editorLabel)
    : LiveWidget(control), m_name(channel.name), m_tag(plainLabel()),
      m_label(new LiveField(tr("Label of %1").arg(channel.name))), m_value(headingLabel(QString(), 2.1)),
      m_detail(plainLabel()), m_note(hintLabel()), m_figures(new QHBoxLayout), m_pictures(new QVBoxLayout)
{
    setObjectName(channel.name);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Show in Signals"), this, [this] { emit this->control().signalRequested(m_name); });
    addAction(tr("Show in the scope"), this, [this] { emit this->control().scopeRequested(m_name); });
    auto *card = new Card(channel.name);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);

    m_label->setPlaceholderText(tr("Label"));
    m_label->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 24);
    m_label->installEventFilter(this);
    markAsName(*m_label);
    connect(m_label, &LiveField::committed, this,
            [this](const QString &text) { this->control().editLabel(m_name, text.trimmed()); });
    QLabel *place = hintLabel(dotted({channel.pin, channel.connector}));
    card->header()->addWidget(m_tag);
    card->header()->addWidget(m_label, 1);
    card->body()->addWidget(place);

    m_value->setObjectName(u"value"_s);
    m_detail->setObjectName(u"detail"_s);
    m_note->setObjectName(u"note"_s);
    m_figures->addWidget(m_value, 1);
    m_figures->addWidget(m_detail);
    card->body()->addLayout(m_figures);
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
    m_label->showValue(device().labels().signalOn(m_name).label);
    m_value->setText(readingText(device(), m_name));
    m_value->setEnabled(reading.freshness == Freshness::Confirmed && !reading.idle);
    const Signal signal = device().labels().signalOn(m_name);
    m_tag->setText(signal.tag);
    const QString own =
        signal.isScaled() && reading.value
            ? tr("On the board: %1.").arg(displayValue(device().readings().domain(m_name), *reading.value))
            : QString();
    m_note->setText(
        reading.freshness == Freshness::Stale
            ? freshnessText(reading)
            : joined({reading.value ? signalValue(device(), m_name).problem : QString(), own, reading.note},
                     u" "_s));
}

bool ChannelCard::eventFilter(QObject * /*watched*/, QEvent *event)
{
    // From a label, Tab must not land in a field that writes to the board.
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (!m_label->isModified() || (key != Qt::Key_Tab && key != Qt::Key_Backtab))
        return false;
    const QList<ChannelCard *> cards = parentWidget()->findChildren<ChannelCard *>();
    const qsizetype next = (cards.indexOf(this) + (key == Qt::Key_Tab ? 1 : cards.size() - 1)) % cards.size();
    m_label->clearFocus();
    cards.at(next)->m_label->setFocus(Qt::TabFocusReason);
    return true;
}

void ChannelCard::setDetail(const QString &text)
{
    m_detail->setText(text);
}

void ChannelCard::addButton(QWidget *button)
{
    m_figures->addWidget(button);
}

void ChannelCard::addPicture(QWidget *picture)
{
    m_pictures->addWidget(picture);
}

} // namespace pinbench
