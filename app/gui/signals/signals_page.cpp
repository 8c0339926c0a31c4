#include "app/gui/signals/signals_page.h"

#include "app/bench/document/signal_edits.h"
#include "app/bench/import/io_list.h"
#include "app/bench/live/bench.h"
#include "app/gui/board/board_edits.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/signals/io_list_import.h"
#include "app/gui/signals/scaling_dialog.h"
#include "app/gui/signals/signal_dialogs.h"
#include "app/gui/signals/signal_table.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/questions.h"
#include "widgets/controls/tables.h"
#include "widgets/io/output_switch.h"

#include <QCheckBox>
#include <QGuiApplication>
#include <QMenu>

namespace pinbench {

namespace {

bool mayBeSameKind(const CatalogEntry &one, const CatalogEntry &other)
{
    const auto is = [](const CatalogEntry &entry, PinDirection direction) {
        return entry.device && entry.device->readings().contains(entry.place.channel) &&
               entry.device->readings().direction(entry.place.channel) == direction;
    };
    using enum PinDirection;
    return !one.kind || !other.kind ||
           (one.kind == other.kind && !(is(one, Input) && is(other, Output)) &&
            !(is(one, Output) && is(other, Input)));
}

} // namespace

SignalsPage::SignalsPage(Bench &bench, const Record &record)
    : m_bench(bench), m_rows(new SignalRows(bench, record, this)), m_table(new SignalTable(*m_rows)),
      m_messages(new MessageArea(*this)), m_bar(new MessageBar(MessageBar::Closing::ByUser)),
      m_count(hintLabel()), m_search(new QLineEdit), m_boards(new PickList(tr("Board"))),
      m_kinds(new PickList(tr("Kind"))), m_moving(new QCheckBox(tr("Moving only"))),
      m_spares(new QCheckBox(tr("Spare channels")))
{
    m_bar->setObjectName(u"signals"_s);
    m_messages->add(m_bar);
    setEmptyHint(
        *m_table,
        tr("No signal to show. Change the filters above, import an I/O list, or tick “Spare channels” and type names into them."));
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeTitleRow());
    layout->addLayout(makeFilterRow());
    layout->addWidget(m_table, 1);
    layout->addWidget(m_messages);
    addTableActions();

    connect(m_rows, &SignalRows::edited, this, &SignalsPage::showRefusal);
    connect(m_rows, &SignalRows::valueTyped, this,
            [this](Device *device, const QString &channel, const QString &text) {
                controlOf(*device).setTyped(channel, text);
            });
    connect(&bench.document(), &Document::waitingChanged, this, [this] { showRefusal(QString()); });
    // What was said about one step is no longer true after its undo.
    connect(&bench.document(), &Document::steppedBackOrForth, this, [this] {
        m_bar->clear();
        m_rows->rearrange();
    });
    connect(m_table, &SignalTable::switchPressed, this,
            [this](Device *device, const QString &pin) { pressSwitch(controlOf(*device), pin); });
    connect(m_table, &SignalTable::switchReleased, this,
            [this](Device *device, const QString &pin, bool clicked) {
                releaseSwitch(controlOf(*device), pin, clicked);
            });
    connect(m_table, &SignalTable::typingIgnored, this, [this] {
        m_bar->showMessage(
            Tone::Info,
            tr("Typing does not change a value. To set an analog output, press F2 or double-click it first."));
    });
    connect(m_table, &SignalTable::scalingRequested, this, &SignalsPage::askForScaling);
    connect(m_table, &QWidget::customContextMenuRequested, this, &SignalsPage::showMenu);
    connect(&bench.catalog(), &SignalCatalog::changed, this, &SignalsPage::followCatalog);
    connect(&bench, &Bench::removing, this, [this](Device *device) { delete m_controls.take(device); });
    connect(&bench.document(), &Document::opened, this, [this] {
        m_bar->clear();
        m_spares->setChecked(false);
        search(QString());
    });
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &SignalsPage::tick);
    timer->start(100ms);
}

QLayout *SignalsPage::makeTitleRow()
{
    m_count->setObjectName(u"count"_s);
    auto *row = new QHBoxLayout;
    row->addWidget(headingLabel(tr("Signals"), 1.45));
    row->addSpacing(8);
    row->addWidget(m_count, 1);
    const auto addButton = [this, row](const QString &icon, const QString &text,
                                       const std::function<void()> &run) {
        QToolButton *button = toolButton(icon, text);
        connect(button, &QToolButton::clicked, this, run);
        row->addWidget(button);
    };
    addButton(u"add"_s, tr("Add…"), [this] {
        askToAddSignal(m_bench.document(), chosenBoardKey(), this,
                       std::bind_front(&SignalsPage::showSignal, this));
    });
    addButton(u"swap"_s, tr("Swap channels"), [this] { swapChannels(); });
    addButton(u"import"_s, tr("Import…"), [this] { askToImport(); });
    addButton(u"export"_s, tr("Export…"), [this] { askToExport(); });
    return row;
}

QLayout *SignalsPage::makeFilterRow()
{
    m_search->setAccessibleName(tr("Search the signals"));
    m_search->setPlaceholderText(tr("Tag, label, terminal or channel"));
    m_search->setClearButtonEnabled(true);
    m_boards->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_boards->setMinimumContentsLength(12);
    m_boards->addItem(tr("All boards"));
    m_kinds->addItems({tr("All kinds"), tr("Digital inputs"), tr("Digital outputs"), tr("Analog inputs"),
                       tr("Analog out, PWM"), tr("Counters"), tr("With a problem")});
    m_moving->setToolTip(plainToolTip(tr("What has changed in the last 10 seconds, on spare channels too.")));
    auto *row = new QHBoxLayout;
    row->addWidget(m_search, 1);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_boards, m_kinds, m_moving, m_spares})
        row->addWidget(widget);
    connect(m_search, &QLineEdit::textChanged, this, &SignalsPage::applyFilter);
    for (const PickList *list : {m_boards, m_kinds})
        connect(list, &QComboBox::activated, this, &SignalsPage::applyFilter);
    for (const QCheckBox *box : {m_moving, m_spares})
        connect(box, &QCheckBox::toggled, this, &SignalsPage::applyFilter);
    return row;
}

void SignalsPage::addTableActions()
{
    m_table->offerPastesTo(std::bind_front(&SignalsPage::pasteAsList, this));
    const auto add = [this](const QString &text, const std::function<void()> &run) {
        m_table->addCommand(text, {}, run);
    };
    add(tr("Scaling…"), [this] { askForScaling(); });
    add(tr("Swap channels"), [this] { swapChannels(); });
    add(tr("Move to the listed channels"), [this] { useListedChannels(); });
    add(tr("Remove signals"), [this] { removeSelected(); });
    add(tr("Copy to another board…"), [this] {
        askToCopySignals(m_bench.document(), chosenBoardKey(), this,
                         std::bind_front(&SignalsPage::showImported, this));
    });
    add(tr("Show in the scope"), [this] { emit scopeRequested(selectedSignals()); });
    add(tr("Record these…"), [this] { emit recordRequested(selectedSignals()); });
    addAction(tr("Search the signals"), QKeySequence::Find, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
}

void SignalsPage::showMenu(QPoint position)
{
    const CatalogEntryPtr entry = m_rows->entryAt(m_table->currentIndex().row());
    if (!entry)
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(QString(entry->caption()).replace(u'&', u"&&"_s))->setEnabled(false);
    if (!entry->device) {
        menu->addActions(m_table->actions());
        return menu->popup(m_table->viewport()->mapToGlobal(position));
    }
    if (entry->kind == ChannelKind::Pin && entry->device->readings().contains(entry->place.channel))
        addSwitchItems(*menu, controlOf(*entry->device), entry->place.channel);
    if (const Setting *converter =
            entry->device->description().settingFor(SettingRole::Enable, Topic::Analog, {});
        converter != nullptr && entry->kind == ChannelKind::AnalogInput &&
        entry->device->reading(converter->name).value == offOrOn(false))
        menu->addAction(tr("Switch the board’s converter on"), &controlOf(*entry->device),
                        [&control = controlOf(*entry->device), name = converter->name] {
                            control.set(name, offOrOn(true));
                        });
    menu->addActions(m_table->actions());
    menu->addSeparator();
    menu->addAction(tr("Show its board"), entry->device,
                    [this, entry] { emit boardRequested(entry->device); });
    menu->popup(m_table->viewport()->mapToGlobal(position));
}

void SignalsPage::showEvent(QShowEvent * /*event*/)
{
    followCatalog();
    m_rows->rearrange();
    tick();
}

void SignalsPage::applyFilter()
{
    m_rows->setFilter({m_search->text(), m_boardKeys.value(m_boards->currentIndex()),
                       static_cast<SignalFilter::Kind>(m_kinds->currentIndex()), m_spares->isChecked(),
                       m_moving->isChecked()});
}

void SignalsPage::search(const QString &text)
{
    m_boards->setCurrentIndex(0);
    m_kinds->setCurrentIndex(0);
    m_moving->setChecked(false);
    m_search->setText(text);
    applyFilter();
    m_rows->rearrange();
}

void SignalsPage::showSignal(const SignalRef &signal)
{
    search(QString());
    const PlacedSignal placed = m_bench.workspace().signalSet.resolve(signal).value_or(PlacedSignal());
    if (m_rows->rowOf(placed) < 0)
        m_spares->setChecked(true);
    const QModelIndex index = m_rows->index(m_rows->rowOf(placed), SignalRows::Label);
    m_table->setCurrentIndex(index);
    m_table->selectionModel()->select(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    m_table->scrollTo(index, QAbstractItemView::PositionAtCenter);
}

void SignalsPage::followCatalog()
{
    if (!isVisible())
        return;
    QStringList keys{QString()};
    QStringList names{tr("All boards")};
    for (const WorkspaceBoard &board : m_bench.workspace().boards) {
        const Device *device = m_bench.boardWithKey(board.key);
        keys.append(board.key);
        names.append(device != nullptr ? device->displayName() : board.title());
    }
    if (keys != m_boardKeys) {
        const QString chosen = m_boardKeys.value(m_boards->currentIndex());
        m_boardKeys = keys;
        m_boards->clear();
        m_boards->addItems(names);
        m_boards->setCurrentIndex(static_cast<int>(std::max<qsizetype>(0, keys.indexOf(chosen))));
        applyFilter();
    }
    for (int index = 0; index < names.size(); ++index)
        m_boards->setItemText(index, names.at(index));
    const QList<CatalogEntryPtr> &entries = m_bench.catalog().entries();
    if (!entries.isEmpty() && std::ranges::none_of(entries, &CatalogEntry::isNamed))
        m_spares->setChecked(true);
    // While the user works in the table, its rows stay where they are.
    if (m_table->underMouse() || m_table->isAncestorOf(focusWidget()))
        m_rows->admitNewRows();
    else
        m_rows->rearrange();
    m_table->viewport()->update();
}

void SignalsPage::tick()
{
    if (!isVisible())
        return;
    if (m_moving->isChecked() && ++m_ticks % 3 == 0) {
        if (m_table->underMouse() || m_table->isEditing())
            m_rows->admitNewRows();
        else
            applyFilter();
    }
    m_count->setText(tr("%1 shown").arg(m_rows->rowCount()));
    const int left = m_table->columnViewportPosition(SignalRows::Present);
    m_table->viewport()->update(left, 0, m_table->columnViewportPosition(SignalRows::Scaling) - left,
                                m_table->height());
}

BoardControl &SignalsPage::controlOf(Device &device)
{
    BoardControl *&control = m_controls[&device];
    if (control == nullptr) {
        control = new BoardControl(device, *m_messages);
        takeEditsOf(*control, m_bench);
        connect(control, &BoardControl::noticed, m_bar, &MessageBar::showMessage);
        connect(control, &BoardControl::outdated, this, [this](const QString &failure) {
            if (m_bar->text() == failure)
                m_bar->clear();
        });
    }
    return *control;
}

void SignalsPage::apply(const QString &what, const Document::Edit &edit)
{
    showRefusal(refusalOf(m_bench.document().edit(what, edit).map([](Document::Outcome) {})));
}

void SignalsPage::showRefusal(const QString &refusal)
{
    // A board's failure stays until the board has worked.
    if (!refusal.isEmpty() || m_bar->tone() != Tone::Bad)
        m_bar->showMessage(Tone::Warning, refusal);
}

QList<SignalRef> SignalsPage::selectedSignals() const
{
    QList<SignalRef> chosen;
    std::ranges::transform(m_table->selectedEntries(), std::back_inserter(chosen), &CatalogEntry::ref);
    return chosen;
}

QString SignalsPage::chosenBoardKey() const
{
    const CatalogEntryPtr entry = m_rows->entryAt(m_table->currentIndex().row());
    return entry ? entry->place.boardKey : m_boardKeys.value(m_boards->currentIndex());
}

bool SignalsPage::pasteAsList(const QString &text)
{
    const TableImport import =
        ioListImport(m_bench.document(), std::bind_front(&SignalsPage::showImported, this));
    const Result<TableFile> file = parseTableFile(text.toUtf8(), tr("Clipboard"), import.kind);
    if (!file || !HeaderReader(import.kind).isHeader(file->headerRow()))
        return false;
    openDialog<ImportDialog>(*file, import, this);
    return true;
}

void SignalsPage::swapChannels()
{
    finishTyping(*window());
    const QList<CatalogEntryPtr> rows = m_table->selectedEntries();
    if (rows.size() != 2)
        return m_bar->showMessage(
            Tone::Info,
            tr("Select the two rows whose wires are swapped: click one, and Ctrl+click the other."));
    const QString what =
        tr("Swap the channels of %1 and %2").arg(rows.first()->shortName(), rows.last()->shortName());
    const auto swap = [this, what, one = rows.first()->ref(), other = rows.last()->ref()] {
        apply(what,
              [one, other](Workspace &workspace) { return pinbench::swapChannels(workspace, one, other); });
    };
    if (mayBeSameKind(*rows.first(), *rows.last()))
        return swap();
    askToChoose(
        this, tr("Swap channels of different kinds?"),
        tr("%1 is on %2, and %3 on %4. One is an input and the other an output, or they are of different types.")
            .arg(rows.first()->caption(), rows.first()->placeText(), rows.last()->caption(),
                 rows.last()->placeText()),
        {{tr("Swap channels"), swap}});
}

void SignalsPage::useListedChannels()
{
    QList<SignalId> ids;
    std::ranges::transform(selectedSignals(), std::back_inserter(ids), &SignalRef::id);
    apply(tr("Move to the listed channels"),
          [ids](Workspace &workspace) { return moveToListedChannels(workspace, ids); });
}

void SignalsPage::removeSelected()
{
    apply(tr("Remove signals"), [chosen = selectedSignals()](Workspace &workspace) {
        for (const SignalRef &signal : chosen)
            workspace.signalSet.remove(signal.id);
        return Result<void>();
    });
    m_rows->rearrange();
}

void SignalsPage::askForScaling()
{
    QList<CatalogEntryPtr> entries = m_table->selectedEntries();
    entries.removeIf([](const CatalogEntryPtr &entry) { return entry->kind == ChannelKind::Pin; });
    if (entries.isEmpty())
        m_bar->showMessage(Tone::Info, tr("Select an analog signal or a counter. A pin takes no scaling."));
    else
        openDialog<ScalingDialog>(m_bench.document(), entries, this);
}

void SignalsPage::askToImport()
{
    askFileToOpen(this, tr("Import an I/O list"), tableFileFilter(),
                  std::bind_front(&SignalsPage::importFile, this));
}

void SignalsPage::importFile(const QString &path)
{
    const TableImport import =
        ioListImport(m_bench.document(), std::bind_front(&SignalsPage::showImported, this));
    if (const Result<void> offered = ImportDialog::offer(path, import, this); !offered)
        m_bar->showMessage(Tone::Warning, offered.error().text());
}

void SignalsPage::showImported(const Result<QString> &outcome)
{
    m_bar->showMessage(outcome ? Tone::Good : Tone::Warning, outcome ? *outcome : outcome.error().text());
    m_spares->setChecked(false);
    search(QString());
}

void SignalsPage::askToExport()
{
    askFileToSave(this, tr("Export the I/O list"), tr("Tables (*.csv)"), u"io-list.csv"_s,
                  [this](const QString &path) {
                      const QList<QStringList> rows = ioListRows(m_bench.workspace());
                      m_bar->showOutcome(writeCsvFile(path, rows),
                                         tr("Signals saved to %1: %2.").arg(path).arg(rows.size() - 1));
                  });
}

} // namespace pinbench
