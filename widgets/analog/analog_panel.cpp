#include "widgets/analog/analog_panel.h"

#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "widgets/analog/channel_model.h"
#include "widgets/analog/strip_chart.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"
#include "widgets/controls/value_editor.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>
#include <QToolButton>

namespace pinbench {

AnalogPanel::AnalogPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_model(new ChannelModel(device(), this)),
      m_chart(new StripChart(device().history().samples())),
      m_converterBar(new MessageBar(MessageBar::Closing::ByOwner)), m_cursorLabel(hintLabel()),
      m_settingsLayout(new QVBoxLayout)
{
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_chart);
    QWidget *table = makeTable();
    splitter->addWidget(table);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, table->height()});

    auto *layout = new QVBoxLayout(this);
    addConverterBar();
    layout->addLayout(makeToolRow());
    layout->addWidget(splitter, 1);
    layout->addLayout(m_settingsLayout);
    showChannelSettings(0);
    m_settingsLayout->addWidget(settingsRow(control, device().description().settingsOf(Topic::Analog, {})));

    connect(m_chart, &StripChart::viewChanged, this, &AnalogPanel::refreshFigures);
    connect(m_model, &ChannelModel::visibilityChanged, this, &AnalogPanel::refresh);
    connect(m_model, &ChannelModel::refused, this,
            [this](const Error &error) { this->control().reportFailure(tr("Scaling"), error); });
    // Time goes on while the board is away, so that the gap can be seen growing.
    auto *offlineTick = new QTimer(this);
    connect(offlineTick, &QTimer::timeout, this, [this] {
        if (isVisible() && !device().isOnline())
            refresh();
    });
    offlineTick->start(200ms);
}

void AnalogPanel::addConverterBar()
{
    control().messages().add(m_converterBar, this);
    const Setting *converter = device().description().settingFor(SettingRole::Enable, Topic::Analog, {});
    if (converter == nullptr)
        return;
    m_converterSetting = converter->name;
    auto *button = new QPushButton(tr("Switch it on"));
    m_converterBar->addButton(button);
    connect(button, &QPushButton::clicked, this,
            [this] { control().set(m_converterSetting, offOrOn(true)); });
}

QBoxLayout *AnalogPanel::makeToolRow()
{
    static constexpr std::array spans{10, 30, 60, 300, 1800, 7200, 36000};
    auto *span = new PickList(tr("Time window"));
    span->addItems({tr("10 seconds"), tr("30 seconds"), tr("1 minute"), tr("5 minutes"), tr("30 minutes"),
                    tr("2 hours"), tr("10 hours")});
    span->setCurrentIndex(1);
    m_chart->setSpan(spans[1]);
    connect(span, &QComboBox::activated, this, [this](int index) { m_chart->setSpan(spans.at(index)); });

    m_pause = toolButton(u"pause"_s, tr("Pause"));
    m_pause->setCheckable(true);
    connect(m_pause, &QToolButton::clicked, m_chart, &StripChart::setPaused);
    QToolButton *reset = toolButton(u"fit"_s, tr("Reset view"));
    connect(reset, &QToolButton::clicked, m_chart, &StripChart::resetView);
    QToolButton *clear = toolButton(u"clear"_s, tr("Clear"));
    connect(clear, &QToolButton::clicked, this, [this] {
        device().history().clearSamples();
        m_chart->resetView();
    });
    QToolButton *save = toolButton(u"save"_s, tr("Save as PNG…"));
    connect(save, &QToolButton::clicked, this, &AnalogPanel::choosePicture);

    m_cursorLabel->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto *row = new QHBoxLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{span, m_pause, reset, clear, save})
        row->addWidget(widget);
    row->addWidget(m_cursorLabel, 1);
    return row;
}

QWidget *AnalogPanel::makeTable()
{
    constexpr int mostRowsInView = 6;
    QTableView *view = makeTableView(m_model, tr("Analog inputs"), {11, 14, 12, 7, 9, 9, 9, 9, 7, 7, 8});
    view->setSelectionBehavior(QAbstractItemView::SelectItems);
    const int rows = std::min(m_model->rowCount(), mostRowsInView);
    view->setMinimumHeight(60);
    view->setMaximumHeight(view->horizontalHeader()->sizeHint().height() +
                           m_model->rowCount() * view->verticalHeader()->defaultSectionSize() + 4);
    view->resize(view->width(), view->horizontalHeader()->sizeHint().height() +
                                    rows * view->verticalHeader()->defaultSectionSize() + 4);
    connect(view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) { showChannelSettings(std::max(current.row(), 0)); });
    return view;
}

void AnalogPanel::showChannelSettings(int row)
{
    const QString &channel = m_model->channels().at(row).name;
    if (std::exchange(m_settingsChannel, channel) == channel)
        return;
    delete m_channelSettings;
    const QList<Setting> settings = device().description().settingsOf(Topic::Analog, channel);
    m_channelSettings = new QWidget;
    auto *layout = new QHBoxLayout(m_channelSettings);
    layout->setContentsMargins({});
    QLabel *heading = headingLabel(channel);
    heading->setContentsMargins(0, 4, 6, 0);
    layout->addWidget(heading, 0, Qt::AlignTop);
    layout->addWidget(settingsRow(control(), settings), 1);
    m_settingsLayout->insertWidget(0, m_channelSettings);
    m_channelSettings->setHidden(settings.isEmpty());
    if (!isVisible())
        return;
    // Tab goes on from the table to its channel's settings, although they were made last.
    QWidget *previous = findChild<QTableView *>();
    const QList<ValueEditor *> editors = m_channelSettings->findChildren<ValueEditor *>();
    for (ValueEditor *editor : editors)
        setTabOrder(std::exchange(previous, editor->focusProxy()), editor->focusProxy());
}

void AnalogPanel::refresh()
{
    m_chart->setTraces(m_model->traces());
    m_chart->advanceTo(benchTime());
    refreshFigures();

    const bool off = device().reading(m_converterSetting).value == offOrOn(false);
    m_converterBar->showMessage(
        Tone::Info, off ? tr("The board’s analog converter is off, so there are no readings.") : QString());
    m_converterBar->setEnabled(control().canSet(m_converterSetting));
}

void AnalogPanel::refreshFigures()
{
    const std::optional<double> cursor = m_chart->cursorTime();
    m_model->refresh(m_chart->range(), cursor);
    m_pause->setChecked(m_chart->isPaused());
    if (cursor) {
        const QDateTime time = wallTimeAt(*cursor);
        m_cursorLabel->setText(tr("Cursor at %1").arg(time.toString(u"HH:mm:ss.zzz"_s).chopped(2)));
    } else {
        m_cursorLabel->setText(tr("Wheel zooms time, Ctrl+wheel values; drag to pan"));
    }
}

void AnalogPanel::choosePicture()
{
    askFileToSave(this, tr("Save chart"), tr("PNG pictures (*.png)"), u"chart.png"_s,
                  [this](const QString &path) {
                      if (const Result<void> saved = savePicture(path); !saved)
                          control().reportFailure(tr("Saving the chart"), saved.error());
                  });
}

Result<void> AnalogPanel::savePicture(const QString &path)
{
    QBuffer png;
    if (!m_chart->grab().save(&png, "PNG"))
        return invalid(tr("The chart could not be turned into a picture."));
    return writeWholeFile(path, png.data());
}

} // namespace pinbench
