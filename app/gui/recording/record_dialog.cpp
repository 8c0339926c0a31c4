#include "app/gui/recording/record_dialog.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFile>
#include <QListWidget>
#include <QPushButton>
#include <QSet>

namespace pinbench {

namespace {

constexpr std::array<std::chrono::seconds, 4> rowIntervals{0s, 1s, 10s, 60s};
constexpr std::array<std::chrono::hours, 3> splitTimes{0h, 1h, 24h};

} // namespace

RecordDialog::RecordDialog(Workshop &workshop, const QList<SignalRef> &chosen, QWidget *parent)
    : QDialog(parent), m_workshop(workshop), m_list(new QListWidget), m_count(plainLabel()),
      m_rate(new PickList(tr("Rate"))), m_split(new PickList(tr("Files"))),
      m_userUnits(new QCheckBox(tr("Use my names, scaling and units"))),
      m_decimalComma(new QCheckBox(tr("Semicolons and decimal commas"))),
      m_localTimes(new QCheckBox(tr("Local times, for a spreadsheet"))),
      m_elapsed(new QCheckBox(tr("A column of elapsed seconds"))),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Record"));
    auto *search = new QLineEdit;
    search->setAccessibleName(tr("Search the signals"));
    search->setPlaceholderText(tr("Tag, label, terminal or channel"));
    m_list->setAccessibleName(tr("Channels"));
    m_list->setUniformItemSizes(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    listSignals(chosen);
    const auto count = [this] { m_count->setText(tr("Ticked: %1").arg(ticked().size())); };
    count();
    connect(m_list, &QListWidget::itemChanged, this, count);
    connect(search, &QLineEdit::textChanged, this, [this](const QString &text) {
        const QStringList words = searchWords(text);
        for (int row = 0; row < m_list->count(); ++row)
            m_list->setRowHidden(row, !m_entries.at(row)->matches(words));
    });

    auto *ticks = new QHBoxLayout;
    ticks->addWidget(actionButton(tr("All"), this, [this] { tickShown(true); }));
    ticks->addWidget(actionButton(tr("None"), this, [this] { tickShown(false); }));
    ticks->addWidget(m_count, 1);
    auto *left = new QVBoxLayout;
    left->addWidget(search);
    left->addWidget(m_list, 1);
    left->addLayout(ticks);
    auto *sides = new QHBoxLayout;
    sides->addLayout(left, 1);
    sides->addLayout(makeOptions());
    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    QPushButton *start = actionButton(tr("Start recording…"), this, [this] { askForFile(); });
    start->setDefault(true);
    buttons->addWidget(start);
    buttons->addWidget(actionButton(tr("Cancel"), this, [this] { reject(); }));
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(sides, 1);
    layout->addWidget(m_bar);
    layout->addLayout(buttons);
    resize(800, 500);
}

void RecordDialog::listSignals(const QList<SignalRef> &chosen)
{
    const QSet<SignalRef> wanted(chosen.begin(), chosen.end());
    const auto isTicked = [&wanted](const CatalogEntryPtr &entry) {
        return wanted.isEmpty() ? entry->isNamed() : wanted.contains(entry->ref());
    };
    m_entries = m_workshop.bench().catalog().entries();
    m_entries.removeIf([](const CatalogEntryPtr &entry) { return entry->isMissing || !entry->device; });
    std::ranges::stable_sort(m_entries, {}, [&](const CatalogEntryPtr &entry) {
        return isTicked(entry) ? (entry->kind == ChannelKind::Pin ? 1 : 0) : entry->isNamed() ? 2 : 3;
    });
    for (const CatalogEntryPtr &entry : std::as_const(m_entries)) {
        const bool unread = isTicked(entry) && !entry->device->reading(entry->place.channel).value;
        auto *item = new QListWidgetItem(dotted(
            {entry->signal.caption(), entry->placeText(), unread ? tr("has no value now") : QString()}));
        item->setCheckState(isTicked(entry) ? Qt::Checked : Qt::Unchecked);
        m_list->addItem(item);
    }
    m_userUnits->setChecked(std::ranges::any_of(
        ticked(), [](const CatalogEntryPtr &entry) { return !entry->signal.tag.isEmpty(); }));
}

QLayout *RecordDialog::makeOptions()
{
    m_rate->addItems({tr("A row for every poll"), tr("A row a second"), tr("A row every 10 seconds"),
                      tr("A row a minute")});
    m_split->addItems({tr("One file"), tr("A new file every hour"), tr("A new file every 24 hours")});
    m_decimalComma->setChecked(QLocale().decimalPoint() == u",");
    auto *column = new QVBoxLayout;
    for (
        QWidget *widget : std::initializer_list<QWidget *>{
            m_rate, m_split, m_userUnits, m_decimalComma, m_localTimes, m_elapsed,
            hintLabel(tr(
                "The recording goes on behind any page. A board that is offline leaves its own columns empty."))})
        column->addWidget(widget);
    column->addStretch();
    return column;
}

void RecordDialog::tickShown(bool ticked)
{
    {
        const QSignalBlocker quiet(m_list);
        for (int row = 0; row < m_list->count(); ++row) {
            if (!m_list->isRowHidden(row))
                m_list->item(row)->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
        }
    }
    emit m_list->itemChanged(nullptr);
}

QList<CatalogEntryPtr> RecordDialog::ticked() const
{
    QList<CatalogEntryPtr> entries;
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() == Qt::Checked && m_entries.at(row)->device)
            entries.append(m_entries.at(row));
    }
    return entries;
}

RecordOptions RecordDialog::options() const
{
    RecordOptions chosen{.interval = rowIntervals.at(m_rate->currentIndex()),
                         .decimalComma = m_decimalComma->isChecked(),
                         .elapsed = m_elapsed->isChecked(),
                         .localTimes = m_localTimes->isChecked()};
    if (m_split->currentIndex() > 0)
        chosen.split = splitTimes.at(m_split->currentIndex());
    const QList<CatalogEntryPtr> entries = ticked();
    const bool many = std::ranges::any_of(entries, [&entries](const CatalogEntryPtr &entry) {
        return entry->device != entries.first()->device;
    });
    std::chrono::milliseconds quickest = 1h;
    for (const CatalogEntryPtr &entry : entries) {
        Device &device = *entry->device;
        const QString &channel = entry->place.channel;
        const Signal signal = entry->signal;
        const QString place = many ? device.displayName() + u'/' + channel : channel;
        if (m_userUnits->isChecked())
            chosen.columns.append(RecordColumn::withUnit(
                device, channel,
                signal.tag.isEmpty() ? (place + u' ' + signal.label).trimmed() : signal.caption(), signal));
        else
            chosen.columns.append(many ? RecordColumn::withUnit(device, channel, place, {})
                                       : RecordColumn::plain(device, channel));
        if (m_userUnits->isChecked() && !signal.tag.isEmpty())
            chosen.columns.last().signalId = entry->id;
        quickest = std::min(quickest, device.pollInterval());
    }
    if (many && chosen.interval == 0s)
        chosen.interval = quickest;
    return chosen;
}

void RecordDialog::askForFile()
{
    if (ticked().isEmpty())
        return m_bar->showMessage(Tone::Bad, m_entries.isEmpty() ? tr("No board has told its channels yet.")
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
    m_workshop.recordings().start(path, chosen, [dialog = QPointer(this)](const Result<void> &started) {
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
