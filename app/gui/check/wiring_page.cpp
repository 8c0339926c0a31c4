#include "app/gui/check/wiring_page.h"

#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

WiringPage::WiringPage(Device &device)
    : m_device(device), m_guide(wrappedLabel()), m_model(new QStandardItemModel(this)),
      m_switch(actionButton(tr("Switch this output"), this, [this] { m_check->switchOver(currentRow()); })),
      m_works(actionButton(tr("It works"), this, [this] { m_check->judge(true); })),
      m_fails(actionButton(tr("It does not work"), this, [this] { m_check->judge(false); })),
      m_dead(actionButton(tr("This input does not move"), this, [this] { m_check->markDead(currentRow()); })),
      m_again(actionButton(tr("Try this pin again"), this, [this] { m_check->reset(currentRow()); }))
{
    m_guide->setObjectName(u"guide"_s);
    m_switch->setObjectName(u"switch"_s);
    m_model->setHorizontalHeaderLabels(
        {tr("Pin"), tr("Label"), tr("Connector"), tr("Direction"), tr("Level"), tr("Seen"), tr("Result")});
    m_table = makeTableView(m_model, tr("Pins"), {11, 18, 21, 11, 7, 30});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    setEmptyHint(*m_table, tr("The pins are listed here once you press Start."));
    auto *buttons = new QHBoxLayout;
    for (QPushButton *button : {m_switch, m_works, m_fails})
        buttons->addWidget(button);
    buttons->addStretch();
    buttons->addWidget(m_dead);
    buttons->addWidget(m_again);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_guide);
    layout->addWidget(m_table, 1);
    layout->addLayout(buttons);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &WiringPage::refresh);
    connect(m_model, &QStandardItemModel::itemChanged, this, [this](const QStandardItem *item) {
        if (m_check && item->column() == 0)
            m_check->include(item->row(), item->checkState() == Qt::Checked);
    });
    refresh();
}

void WiringPage::begin()
{
    m_model->setRowCount(0);
    auto check = std::make_unique<WiringCheck>(m_device);
    m_shown = check->pins();
    for (const WiringCheck::Pin &pin : std::as_const(m_shown)) {
        const QString direction = pin.watched && pin.switchable ? tr("unknown")
                                  : pin.watched                 ? tr("input")
                                                                : tr("output");
        const QList<QStandardItem *> row =
            textItems({pin.step.target, pin.step.label, pin.step.note, direction, {}, {}, {}});
        row.first()->setCheckable(true);
        m_model->appendRow(row);
        showPin(m_model->rowCount() - 1);
    }
    m_check = std::move(check);
    connect(m_check.get(), &WiringCheck::changed, this, &WiringPage::refresh);
    connect(m_check.get(), &WiringCheck::failed, this, &WiringPage::failed);
    refresh();
}

Task<Report> WiringPage::finish(const QString &operatorName)
{
    const std::unique_ptr<WiringCheck> check = std::move(m_check);
    // They are no longer followed, and the outputs go back.
    for (int row = 0; row < m_model->rowCount(); ++row)
        m_model->item(row, 4)->setText(QString());
    refresh();
    return check->finish(operatorName);
}

int WiringPage::currentRow() const
{
    return m_table->currentIndex().row();
}

void WiringPage::showPin(int row)
{
    const WiringCheck::Pin pin = m_shown.at(row);
    m_model->item(row, 0)->setCheckState(pin.included ? Qt::Checked : Qt::Unchecked);
    m_model->item(row, 4)->setText(pin.level ? QString::number(pin.level->integer()) : QString());
    setStatusCell(m_model->item(row, 5), std::nullopt, pin.step.measured);
    if (pin.included)
        setVerdictCell(m_model->item(row, 6), pin.step);
    else
        setStatusCell(m_model->item(row, 6), std::nullopt, QString());
}

void WiringPage::refresh()
{
    // Rows that move under the pointer get the wrong output switched.
    const bool atOutput = m_check && currentRow() >= 0 && m_shown.at(currentRow()).switchable;
    const bool mayScroll = !atOutput && !m_table->underMouse();
    m_switch->setText(atOutput ? tr("Switch %1").arg(m_shown.at(currentRow()).step.target)
                               : tr("Switch this output"));
    for (int row = 0; m_check && row < m_shown.size(); ++row) {
        const WiringCheck::Pin pin = m_check->pins().at(row);
        const WiringCheck::Pin before = std::exchange(m_shown[row], pin);
        if (pin.step.verdict != before.step.verdict && mayScroll)
            m_table->scrollTo(m_model->index(row, 0));
        if (pin.level != before.level || pin.included != before.included ||
            pin.step.verdict != before.step.verdict || pin.step.measured != before.step.measured)
            showPin(row);
    }
    const std::optional<qsizetype> switched = m_check ? m_check->switched() : std::nullopt;
    const bool idle = m_check && !m_check->isBusy();
    const bool free = idle && !switched && currentRow() >= 0;
    m_switch->setEnabled(free && m_shown.at(currentRow()).switchable);
    m_dead->setEnabled(free && m_shown.at(currentRow()).watched);
    m_again->setEnabled(free);
    m_works->setEnabled(idle && switched);
    m_fails->setEnabled(idle && switched);
    if (!m_check) {
        m_guide->setText(tr(
            "This check needs no plan. Press Start, and work each switch or sensor. No output is switched until you ask for it."));
    } else if (switched) {
        const WiringCheck::Pin &pin = m_shown.at(*switched);
        m_guide->setText(
            tr("%1 is switched over. Does the right thing respond? Your answer switches it back.")
                .arg((pin.step.target + u' ' + pin.step.label).trimmed()));
    } else {
        m_guide->setText(tr(
            "Tick the pins that are wired. Work each switch or sensor, one at a time, and Pinbench ticks off the input that moves. Select each output to switch it."));
    }
}

} // namespace pinbench
