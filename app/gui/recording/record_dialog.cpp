#include "app/gui/recording/record_dialog.h"

#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace pinbench {
namespace {

constexpr std::array<std::chrono::seconds, 4> rowIntervals{0s, 1s, 10s, 60s};

} // namespace

RecordDialog::RecordDialog(BenchBoard &board, QWidget *parent)
    : QDialog(parent), m_board(board), m_channels(board.device().description().channels),
      m_list(new QListWidget), m_rate(new PickList(tr("Rate"))),
      m_userUnits(new QCheckBox(tr("Use my labels, scales and units"))),
      m_decimalComma(new QCheckBox(tr("Semicolons and decimal commas"))),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Record"));
    m_list->setAccessibleName(tr("Channels"));
    std::stable_partition(m_channels.begin(), m_channels.end(),
                          [](const Channel &channel) { return channel.kind != ChannelKind::Pin; });
    for (const Channel &channel : std::as_const(m_channels))
        m_list->addItem(dotted({channel.name, board.device().annotations().channel(channel.name).label,
                                board.device().reading(channel.name).value
                                    ? QString()
                                    : tr("has no value now, so its column may stay empty")}));
    tickAll(true);
    m_rate->addItems({tr("A row for every poll, each %1 ms").arg(board.device().pollInterval().count()),
                      tr("A row a second"), tr("A row every 10 seconds"), tr("A row a minute")});
    m_decimalComma->setChecked(QLocale().decimalPoint() == u",");

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(actionButton(tr("All"), this, [this] { tickAll(true); }));
    buttons->addWidget(actionButton(tr("None"), this, [this] { tickAll(false); }));
    buttons->addStretch();
    QPushButton *start = actionButton(tr("Start recording…"), this, [this] { askForFile(); });
    start->setDefault(true);
    buttons->addWidget(start);
    buttons->addWidget(actionButton(tr("Cancel"), this, [this] { reject(); }));
    auto *layout = new QVBoxLayout(this);
    for (QWidget *widget : std::initializer_list<QWidget *>{
             headingLabel(boardCaption(board.device())), m_list, m_rate, m_userUnits, m_decimalComma,
             hintLabel(tr("The recording goes on behind any panel or board. Time offline gives empty rows.")),
             m_bar})
        layout->addWidget(widget);
    layout->addLayout(buttons);
    resize(520, 520);
}

void RecordDialog::tickAll(bool ticked)
{
    for (int row = 0; row < m_list->count(); ++row)
        m_list->item(row)->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
}

RecordOptions RecordDialog::options() const
{
    RecordOptions chosen{.interval = rowIntervals.at(m_rate->currentIndex()),
                         .decimalComma = m_decimalComma->isChecked(),
                         .userUnits = m_userUnits->isChecked()};
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() == Qt::Checked)
            chosen.names.append(m_channels[row].name);
    }
    return chosen;
}

void RecordDialog::askForFile()
{
    if (options().names.isEmpty())
        return m_bar->showMessage(Tone::Bad, m_channels.isEmpty() ? tr("This board has no channels.")
                                                                  : tr("Tick at least one channel."));
    const QString name = u"recording-%1.csv"_s.arg(QDateTime::currentDateTime().toString(u"yyyyMMdd-HHmmss"));
    // The file dialog has asked about a file that exists.
    askFileToSave(this, tr("Record to"), tr("Tables (*.csv)"), name,
                  [this](const QString &path) { start(path, QFile::exists(path)); });
}

void RecordDialog::start(const QString &path, bool overwrite)
{
    RecordOptions chosen = options();
    chosen.overwrite = overwrite;
    setEnabled(false);
    m_board.recorder().start(path, chosen, [dialog = QPointer(this)](const Result<void> &started) {
        if (!dialog)
            return;
        dialog->setEnabled(true);
        if (started)
            dialog->accept();
        else
            dialog->m_bar->showMessage(Tone::Bad, started.error().text());
    });
}

} // namespace pinbench
