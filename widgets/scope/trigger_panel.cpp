#include "widgets/scope/trigger_panel.h"

#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QListWidget>
#include <QPushButton>

namespace pinbench {

TriggerPanel::TriggerPanel(ScopeSource &source, ScopeTrigger &trigger, const std::function<double()> &length)
    : m_source(source), m_trigger(trigger), m_length(length),
      m_signal(new PickList(tr("Signal of the trigger"))),
      m_slope(new PickList(tr("Direction of the trigger"))), m_level(new QLineEdit), m_unit(plainLabel()),
      m_repeats(new QCheckBox(source.isLive() ? tr("Repeatedly") : tr("All"))), m_arm(new QPushButton),
      m_state(hintLabel()), m_hits(new QListWidget)
{
    setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 33);
    m_signal->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_slope->addItems({tr("rises"), tr("falls"), tr("changes")});
    m_level->setAccessibleName(tr("Level of the trigger"));
    m_level->setPlaceholderText(tr("level"));
    m_repeats->setChecked(!source.isLive());
    m_state->setObjectName(u"trigger"_s);
    m_hits->setAccessibleName(tr("Hits"));
    m_hits->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_hits->setMinimumHeight(30);
    m_hits->setWordWrap(true);
    m_hits->setTextElideMode(Qt::ElideNone);
    QToolButton *save = toolButton(u"save"_s, tr("Save the hits…"));
    QToolButton *clear = toolButton(u"clear"_s, tr("Clear the hits"));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_signal);
    for (const QList<QWidget *> &widgets :
         {QList<QWidget *>{m_slope, m_level, m_unit}, {m_arm, m_repeats}, {m_state, save, clear}}) {
        auto *row = new QHBoxLayout;
        layout->addLayout(row);
        for (QWidget *widget : widgets)
            row->addWidget(widget, widget == m_state ? 1 : 0);
    }
    layout->addWidget(m_hits, 1);
    for (QToolButton *button : {save, clear}) {
        button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        button->setToolTip(button->text());
    }

    for (const PickList *list : {m_signal, m_slope})
        connect(list, &QComboBox::activated, this, &TriggerPanel::setUpChanged);
    connect(m_level, &QLineEdit::textEdited, this, &TriggerPanel::setUpChanged);
    connect(m_repeats, &QCheckBox::clicked, this, &TriggerPanel::setUpChanged);
    connect(this, &TriggerPanel::setUpChanged, this, &TriggerPanel::refresh);
    connect(m_signal, &PickList::opening, this, &TriggerPanel::listSignals);
    connect(m_level, &QLineEdit::returnPressed, m_arm, &QPushButton::click);
    connect(m_arm, &QPushButton::clicked, this, &TriggerPanel::toggle);
    connect(m_hits, &QListWidget::itemSelectionChanged, this, [this] {
        if (!m_hits->selectedItems().isEmpty())
            emit hitChosen(m_hits->row(m_hits->selectedItems().constFirst()));
    });
    connect(m_hits, &QListWidget::clicked, this,
            [this](const QModelIndex &index) { emit hitChosen(index.row()); });
    connect(clear, &QToolButton::clicked, &trigger, &ScopeTrigger::clear);
    connect(save, &QToolButton::clicked, this, [this] {
        askFileToSave(this, tr("Save the hits"), tr("Tables (*.csv)"), u"hits.csv"_s,
                      std::bind_front(&TriggerPanel::saveHits, this));
    });
    connect(&source, &ScopeSource::itemsChanged, this, &TriggerPanel::listSignals);
    connect(&trigger, &ScopeTrigger::changed, this, &TriggerPanel::refresh);
    listSignals();
}

std::optional<ScopeItem> TriggerPanel::item() const
{
    return m_signal->currentIndex() < 0 ? std::nullopt : std::optional(m_listed.at(m_signal->currentIndex()));
}

Result<double> TriggerPanel::level() const
{
    const Trace trace = item() ? m_source.traceOf(m_signal->currentIndex()) : Trace();
    if (trace.isPin())
        return TriggerRule().level;
    if (!splitQuantity(m_level->text()))
        return invalid(tr("Type the level that %1 is to cross.").arg(trace.name));
    return parseNumber({-1e12, 1e12, 6, trace.range.unit}, m_level->text().trimmed(), {.locale = QLocale()});
}

TriggerRule TriggerPanel::rule() const
{
    return {static_cast<TriggerRule::Slope>(m_slope->currentIndex()), level().value_or(TriggerRule().level),
            m_repeats->isChecked()};
}

void TriggerPanel::setUp(const std::optional<ScopeItem> &item, const TriggerRule &rule)
{
    m_meant.reset();
    m_signal->setCurrentIndex(m_listed.isEmpty() ? -1 : 0);
    for (int index = 0; item && index < m_listed.size(); ++index) {
        if (m_listed.at(index).isSameSignal(*item))
            m_signal->setCurrentIndex(index);
    }
    m_slope->setCurrentIndex(qToUnderlying(rule.slope));
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    m_level->setText(item && !m_source.traceOf(std::max(0, m_signal->currentIndex())).isPin()
                         ? locale.toString(rule.level, 'g', 12)
                         : QString());
    m_repeats->setChecked(rule.repeats);
    refresh();
}

void TriggerPanel::listSignals()
{
    // A level that is meant for one signal is not handed on to another.
    if (item() && (m_trigger.isArmed() || !m_level->text().isEmpty()))
        m_meant = item();
    const std::optional<ScopeItem> chosen = item() ? item() : m_meant;
    m_listed = m_source.items();
    m_signal->clear();
    for (int index = 0; index < m_listed.size(); ++index) {
        m_signal->addItem(m_source.traceOf(index).name);
        if (index == 0 && m_meant)
            m_signal->setCurrentIndex(-1);
        if (chosen && m_listed.at(index).isSameSignal(*chosen))
            m_signal->setCurrentIndex(index);
    }
    refresh();
}

void TriggerPanel::toggle()
{
    if (m_trigger.isArmed())
        return m_trigger.disarm();
    if (const Result<double> typed = level(); !typed)
        emit failed(typed.error().text());
    else
        m_trigger.arm(*item(), rule(), m_length());
    if (!m_source.isLive() && m_trigger.hitCount() == 0)
        m_state->setText(tr("Nothing was found."));
}

void TriggerPanel::refresh()
{
    const bool armed = m_trigger.isArmed();
    const Trace trace = item() ? m_source.traceOf(m_signal->currentIndex()) : Trace();
    for (QWidget *widget : std::initializer_list<QWidget *>{m_signal, m_slope, m_repeats})
        widget->setEnabled(!armed);
    m_level->setEnabled(!armed && !trace.isPin());
    m_unit->setText(trace.range.unit);
    m_slope->setItemText(qToUnderlying(TriggerRule::Slope::Either),
                         trace.isPin() ? tr("changes") : tr("crosses"));
    m_arm->setText(armed ? tr("Disarm") : m_source.isLive() ? tr("Arm") : tr("Find"));
    m_arm->setEnabled(armed || item());

    const QList<TriggerHit> &hits = m_trigger.hits();
    if (hits.size() < m_hits->count())
        m_hits->clear();
    for (qsizetype index = m_hits->count(); index < hits.size(); ++index) {
        const TriggerHit &hit = hits.at(index);
        auto *row = new QListWidgetItem(
            hit.wallTime.toString(u"HH:mm:ss.zzz").chopped(2) + u"  "_s + hit.what, m_hits);
        row->setToolTip(plainToolTip(hit.wallTime.toString(u"yyyy-MM-dd HH:mm:ss.zzz") + u'\n' + hit.what));
    }
    const QString count =
        m_trigger.hitCount() > hits.size()
            ? tr("Hits: %1, of which the first %2 are listed").arg(m_trigger.hitCount()).arg(hits.size())
            : tr("%n hit(s)", nullptr, static_cast<int>(hits.size()));
    m_state->setText(dotted({armed ? tr("Armed") : QString(), armed || !hits.isEmpty() ? count : QString()}));
}

void TriggerPanel::saveHits(const QString &path)
{
    QList<QStringList> rows{{u"hit"_s, u"time"_s, u"what"_s}};
    for (const TriggerHit &hit : m_trigger.hits())
        rows.append(
            {QString::number(rows.size()), hit.wallTime.toString(u"yyyy-MM-dd HH:mm:ss.zzz"), hit.what});
    if (const Result<void> saved = writeCsvFile(path, rows); !saved)
        emit failed(saved.error().text());
}

} // namespace pinbench
