#include "app/gui/traffic/traffic_panel.h"

#include "app/bench/traffic/traffic_text.h"
#include "app/bench/workshop/workshop.h"
#include "app/gui/traffic/traffic_model.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QShortcut>
#include <QTableView>
#include <QToolButton>

namespace pinbench {

TrafficPanel::TrafficPanel(Workshop &workshop, QWidget *parent)
    : QWidget(parent), m_workshop(workshop), m_model(new TrafficModel(workshop, this)),
      m_board(new PickList(tr("Board"))), m_text(new QLineEdit),
      m_hidePolling(new QCheckBox(tr("Hide polling"))), m_bar(new MessageBar(MessageBar::Closing::ByUser)),
      m_table(makeTableView(m_model, tr("Traffic"), {13, 20, 3})), m_detail(new QPlainTextEdit)
{
    m_bar->setObjectName(u"traffic"_s);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    for (const int column : {TrafficModel::Meaning, TrafficModel::Bytes})
        m_table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
    followNewest(*m_table);
    setEmptyHint(*m_table, tr("No frames to show. Open a board or scan, or loosen the filter."));
    m_detail->setAccessibleName(tr("The selected frame in full"));
    m_detail->setReadOnly(true);
    m_detail->setTabChangesFocus(true);
    m_detail->hide();

    auto *sides = new QHBoxLayout;
    sides->addWidget(m_table, 5);
    sides->addWidget(m_detail, 2);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 8, 6);
    layout->setSpacing(4);
    layout->addLayout(makeToolRow());
    layout->addWidget(m_bar);
    layout->addLayout(sides, 1);

    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TrafficPanel::showDetail);
    connect(m_model, &TrafficModel::modelReset, m_detail, &QWidget::hide);
    connect(m_board, &PickList::opening, this, &TrafficPanel::listBoards);
    connect(&workshop.bench(), &Bench::removing, this, [this](const Device *device) {
        if (device == m_listed.value(m_board->currentIndex())) {
            listBoards();
            applyFilter();
        }
    });
    auto *copyKeys = new QShortcut(QKeySequence::Copy, m_table);
    copyKeys->setContext(Qt::WidgetShortcut);
    connect(copyKeys, &QShortcut::activated, this, &TrafficPanel::copy);
    listBoards();
}

QSize TrafficPanel::sizeHint() const
{
    return {QWidget::sizeHint().width(), fontMetrics().height() * 14};
}

QBoxLayout *TrafficPanel::makeToolRow()
{
    m_board->setMinimumContentsLength(18);
    m_board->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_text->setAccessibleName(tr("Filter the traffic"));
    m_text->setPlaceholderText(tr("Filter by text or bytes…"));
    m_text->setClearButtonEnabled(true);
    m_hidePolling->setChecked(true);
    QToolButton *pause = toolButton(u"pause"_s, tr("Pause"));
    pause->setCheckable(true);
    pause->setToolTip(plainToolTip(tr("Holds the list still. Frames are kept meanwhile.")));
    QToolButton *copyButton = toolButton(u"copy"_s, tr("Copy"));
    copyButton->setToolTip(plainToolTip(tr("Copies the selected rows, or else all that are listed.")));
    QToolButton *clear = toolButton(u"clear"_s, tr("Clear"));
    QToolButton *saveButton = toolButton(u"save"_s, tr("Save capture…"));
    saveButton->setToolTip(plainToolTip(tr("Saves all frames for Wireshark, whatever the filter.")));

    connect(m_board, &QComboBox::activated, this, &TrafficPanel::applyFilter);
    connect(m_text, &QLineEdit::textChanged, this, &TrafficPanel::applyFilter);
    connect(m_hidePolling, &QCheckBox::clicked, this, &TrafficPanel::applyFilter);
    connect(pause, &QToolButton::clicked, m_model, &TrafficModel::setPaused);
    connect(copyButton, &QToolButton::clicked, this, &TrafficPanel::copy);
    connect(clear, &QToolButton::clicked, m_model, &TrafficModel::clear);
    connect(saveButton, &QToolButton::clicked, this, [this] {
        askFileToSave(this, tr("Save capture"), tr("Captures (*.pcapng)"), u"traffic.pcapng"_s,
                      std::bind_front(&TrafficPanel::save, this));
    });

    auto *row = new QHBoxLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{m_board, m_text, m_hidePolling, pause, copyButton,
                                                            clear, saveButton})
        row->addWidget(widget);
    return row;
}

void TrafficPanel::showEvent(QShowEvent * /*event*/)
{
    m_model->setActive(true);
}

void TrafficPanel::hideEvent(QHideEvent * /*event*/)
{
    m_model->setActive(false);
}

void TrafficPanel::listBoards()
{
    const Device *chosen = m_listed.value(m_board->currentIndex());
    m_board->clear();
    m_board->addItem(tr("All boards"));
    m_listed = {nullptr};
    for (Device *device : m_workshop.bench().boards()) {
        m_listed.append(device);
        m_board->addItem(dotted({device->displayName(), device->address().hostAndPort()}));
        if (device == chosen)
            m_board->setCurrentIndex(m_board->count() - 1);
    }
}

void TrafficPanel::applyFilter()
{
    m_model->setFilter({.board = m_listed.value(m_board->currentIndex()),
                        .text = m_text->text().trimmed(),
                        .polling = !m_hidePolling->isChecked()});
}

void TrafficPanel::showDetail()
{
    const QItemSelection selection = m_table->selectionModel()->selection();
    const bool single = selection.size() == 1 && selection.first().height() == 1;
    m_detail->setVisible(single);
    if (single) {
        const Traffic &traffic = m_model->traffic(selection.first().top());
        m_detail->setPlainText(meaningOf(traffic) + u"\n\n"_s + bytesText(traffic));
    }
}

void TrafficPanel::copy()
{
    const QItemSelectionModel &selection = *m_table->selectionModel();
    const bool all = !selection.hasSelection();
    QString text;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (all || selection.isSelected(m_model->index(row, 0)))
            text += trafficLine(m_model->traffic(row), m_workshop.bench().boards()) + u'\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void TrafficPanel::save(const QString &path)
{
    const Result<void> saved = writeWholeFile(path, toPcapng(m_model->unfiltered()));
    m_bar->showOutcome(saved, tr("The capture was saved to %1.").arg(path));
}

} // namespace pinbench
