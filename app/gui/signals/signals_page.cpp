#include "app/gui/signals/signals_page.h"

#include "app/bench/bench.h"
#include "app/bench/signals/io_list.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/signals/cell_edits.h"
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
#include "widgets/controls/tables.h"
#include "widgets/io/output_switch.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace pinbench {

SignalsPage::SignalsPage(Bench &bench)
    : m_bench(bench), m_rows(new SignalRows(bench.catalog(), bench.checkout(), this)),
      m_table(new SignalTable(*m_rows)), m_messages(new MessageArea(*this)),
      m_bar(new MessageBar(MessageBar::Closing::ByUser)), m_count(hintLabel()), m_search(new QLineEdit),
      m_boards(new PickList(tr("Board"))), m_kinds(new PickList(tr("Kind"))),
      m_moving(new QCheckBox(tr("Moving only"))), m_spares(new QCheckBox(tr("Spare channels")))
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

    connect(m_rows, &SignalRows::typed, this, &SignalsPage::takeTyped);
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
    connect(&bench, &Bench::replaced, this, [this] {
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
    QUndoStack &steps = m_bench.editor().steps();
    for (const bool undo : {true, false}) {
        QAction *action = undo ? steps.createUndoAction(this) : steps.createRedoAction(this);
        action->setIcon(themedIcon(undo ? u"undo"_s : u"redo"_s));
        action->setShortcuts(
            undo ? QList<QKeySequence>{Qt::CTRL | Qt::Key_Z}
                 : QList<QKeySequence>{Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
        connect(action, &QAction::triggered, this, [this] {
            m_bar->clear();
            m_rows->rearrange();
        });
        auto *button = new QToolButton;
        button->setDefaultAction(action);
        button->setAccessibleName(undo ? tr("Undo") : tr("Redo"));
        button->setAutoRaise(true);
        row->addWidget(button);
    }
    const auto addButton = [this, row](const QString &icon, const QString &text,
                                       const std::function<void()> &run) {
        QToolButton *button = toolButton(icon, text);
        connect(button, &QToolButton::clicked, this, run);
        row->addWidget(button);
    };
    addButton(u"add"_s, tr("Add…"), [this] {
        if (m_bench.boards().isEmpty())
            return m_bar->showMessage(Tone::Info, tr("Add a board first, or import an I/O list."));
        askToAddSignal(m_bench, chosenBoardKey(), this, std::bind_front(&SignalsPage::showSignal, this));
    });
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
    const auto add = [this](const QString &text, const QKeySequence &keys, const std::function<void()> &run) {
        m_table->addAction(text, keys, this, run)->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("Show in the scope"), {}, [this] { emit scopeRequested(selectedIds()); });
    add(tr("Record these…"), {}, [this] { emit recordRequested(selectedIds()); });
    add(tr("Scaling…"), {}, [this] { askForScaling(); });
    add(tr("Copy"), QKeySequence::Copy,
        [this] { QGuiApplication::clipboard()->setText(copiedBlock(*m_rows, selectedCells())); });
    add(tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    add(tr("Fill down"), Qt::CTRL | Qt::Key_D,
        [this] { apply(tr("Fill down"), filledDown(*m_rows, selectedCells())); });
    add(tr("Clear cells"), Qt::Key_Delete,
        [this] { apply(tr("Clear cells"), clearedCells(*m_rows, selectedCells())); });
    add(tr("Remove signals"), {}, [this] { removeSelected(); });
    add(tr("Copy to another board…"), {}, [this] {
        askToCopySignals(m_bench, chosenBoardKey(), this, std::bind_front(&SignalsPage::showImported, this));
    });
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
    if (entry->kind == ChannelKind::Pin && entry->device->readings().contains(entry->id.channel))
        addSwitchItems(*menu, controlOf(*entry->device), entry->id.channel);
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

void SignalsPage::showSignal(const SignalId &id)
{
    search(QString());
    if (m_rows->rowOf(id) < 0)
        m_spares->setChecked(true);
    const QModelIndex index = m_rows->index(m_rows->rowOf(id), SignalRows::Label);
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
    for (const Device *device : m_bench.boards()) {
        keys.append(m_bench.entry(*device).key());
        names.append(device->displayName());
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
        connect(control, &BoardControl::noticed, m_bar, &MessageBar::showMessage);
        connect(control, &BoardControl::outdated, this, [this](const QString &failure) {
            if (m_bar->text() == failure)
                m_bar->clear();
        });
    }
    return *control;
}

void SignalsPage::takeTyped(int row, SignalRows::Column column, const QString &text)
{
    const CatalogEntryPtr entry = m_rows->entryAt(row);
    if (entry && column == SignalRows::Present)
        controlOf(*entry->device).setTyped(entry->id.channel, text);
    else if (entry)
        apply(tr("Typing"), typedChange(*entry, column, text));
    if (entry && column == SignalRows::Channel && entry->signal().isBlank())
        QTimer::singleShot(0, this, [this, id = SignalId{entry->id.boardKey, text.toLower().remove(u' ')}] {
            showSignal(id);
        });
}

void SignalsPage::apply(const QString &what, const Result<SignalChanges> &edit)
{
    const Result<void> applied = edit ? m_bench.editor().apply(what, *edit) : Failure(edit.error());
    // A board's failure stays until the board has worked.
    if (!applied || m_bar->tone() != Tone::Bad)
        m_bar->showMessage(Tone::Warning,
                           applied ? QString() : applied.error().text() + u' ' + tr("Nothing was changed."));
    m_table->viewport()->update();
}

QModelIndexList SignalsPage::selectedCells() const
{
    QModelIndexList cells = m_table->selectionModel()->selectedIndexes();
    cells.removeIf([this](const QModelIndex &cell) { return !m_rows->entryAt(cell.row()); });
    return cells;
}

QList<SignalId> SignalsPage::selectedIds() const
{
    QList<SignalId> ids;
    std::ranges::transform(m_table->selectedEntries(), std::back_inserter(ids),
                           [](const CatalogEntryPtr &entry) { return entry->id; });
    return ids;
}

QString SignalsPage::chosenBoardKey() const
{
    const CatalogEntryPtr entry = m_rows->entryAt(m_table->currentIndex().row());
    return entry ? entry->id.boardKey : m_boardKeys.value(m_boards->currentIndex());
}

void SignalsPage::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    const TableImport import = ioListImport(m_bench, std::bind_front(&SignalsPage::showImported, this));
    if (const Result<TableFile> file = parseTableFile(text.toUtf8(), tr("Clipboard"), import.kind);
        file && HeaderReader(import.kind).isHeader(file->headerRow()))
        openDialog<ImportDialog>(*file, import, this);
    else
        apply(tr("Paste"), pastedBlock(*m_rows, selectedCells(), text));
}

void SignalsPage::removeSelected()
{
    SignalChanges edit;
    const QList<CatalogEntryPtr> entries = m_table->selectedEntries();
    for (const CatalogEntryPtr &entry : entries)
        edit.changes.append({entry->id, entry->signal(), {}});
    apply(tr("Remove signals"), edit);
    m_rows->rearrange();
}

void SignalsPage::askForScaling()
{
    QList<CatalogEntryPtr> entries = m_table->selectedEntries();
    entries.removeIf([](const CatalogEntryPtr &entry) { return entry->kind == ChannelKind::Pin; });
    if (entries.isEmpty())
        m_bar->showMessage(Tone::Info, tr("Select an analog signal or a counter. A pin takes no scaling."));
    else
        openDialog<ScalingDialog>(m_bench.editor(), entries, this);
}

void SignalsPage::askToImport()
{
    askFileToOpen(this, tr("Import an I/O list"), tableFileFilter(),
                  std::bind_front(&SignalsPage::importFile, this));
}

void SignalsPage::importFile(const QString &path)
{
    const TableImport import = ioListImport(m_bench, std::bind_front(&SignalsPage::showImported, this));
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
