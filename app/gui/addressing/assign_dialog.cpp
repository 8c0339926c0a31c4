#include "app/gui/addressing/assign_dialog.h"

#include "app/bench/addressing/address_list.h"
#include "app/gui/addressing/address_help.h"
#include "app/gui/addressing/history_dialog.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/network/target_picker.h"
#include "protocols/base/text.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

AssignDialog::AssignDialog(NetworkTools &network, QList<FoundBoard> selected, const TargetPicker &scanTargets,
                           QWidget *parent)
    : QDialog(parent), m_network(network), m_selected(std::move(selected)), m_first(new QLineEdit),
      m_gateway(new QLineEdit), m_targets(new TargetPicker(scanTargets.demo())), m_inputs(makeInputs()),
      m_model(new QStandardItemModel(this)), m_bar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_help(new AddressHelp(network)), m_progress(new QProgressBar), m_plugInRun(network)
{
    setWindowTitle(tr("Address many boards"));
    m_targets->pickLike(scanTargets);
    m_model->setHorizontalHeaderLabels({tr("Board"), tr("Model"), tr("Now"), tr("New"), tr("Status")});
    m_table = makeTableView(m_model, tr("Plan"), {25, 22, 18, 30});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setWordWrap(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_inputs);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_bar);
    layout->addWidget(m_help);
    layout->addWidget(m_progress);
    QDialogButtonBox *buttons = addButtonBox(*layout);
    m_plugIn = buttons->addButton(tr("Plug in one by one"), QDialogButtonBox::ActionRole);
    m_check = buttons->addButton(tr("Check plan"), QDialogButtonBox::ActionRole);
    m_apply = buttons->addButton(tr("Apply plan"), QDialogButtonBox::ActionRole);
    m_close = buttons->addButton(QDialogButtonBox::Close);
    const QPushButton *history = buttons->addButton(tr("History…"), QDialogButtonBox::ResetRole);
    m_check->setDefault(true);
    resize(1180, 560);

    connect(m_check, &QPushButton::clicked, this, &AssignDialog::check);
    connect(m_apply, &QPushButton::clicked, this, &AssignDialog::apply);
    connect(m_close, &QPushButton::clicked, this, &AssignDialog::reject);
    connect(history, &QPushButton::clicked, this, [this] { showAddressHistory(this); });
    const Addressing *addressing = &network.addressing();
    const auto inform = [this](const QString &step) { m_bar->showMessage(Tone::Info, step); };
    connect(addressing, &Addressing::progressed, this, inform);
    connect(addressing, &Addressing::waiting, this, inform);
    connect(&m_plugInRun, &PlugInRun::prompted, this, inform);
    connect(&m_plugInRun, &PlugInRun::objected, this,
            [this](const QString &objection) { m_bar->showMessage(Tone::Bad, objection); });
    connect(&m_plugInRun, &PlugInRun::rowBegan, this, [this](qsizetype row) {
        m_awaitedRow = row;
        setStatus(row, Tone::Info, tr("Plug in this board now."));
        m_table->scrollTo(m_model->index(static_cast<int>(row), Board));
    });
    connect(&m_plugInRun, &PlugInRun::boardAppeared, this, [this](const FoundBoard &board) {
        m_help->offerFor({{board, m_assignments.at(m_awaitedRow).settings.network}});
        m_model->item(static_cast<int>(m_awaitedRow), Board)
            ->setText(dotted({m_assignments.at(m_awaitedRow).origin, board.identity.macOrSerial()}));
        setStatus(m_awaitedRow, Tone::Muted, tr("Working…"));
    });
    connect(&m_plugInRun, &PlugInRun::rowDone, this, &AssignDialog::notePluggedIn);
    connect(m_plugIn, &QPushButton::clicked, this, &AssignDialog::plugIn);
    for (const auto signal : {&AddressHelp::addressGiven, &AddressHelp::overrideChanged})
        connect(m_help, signal, this, [this] { hasOpenRows() ? plugIn() : check(); });
    connect(addressing, &Addressing::stepBegan, this, [this](qsizetype row) {
        if (m_awaitedRow >= 0)
            return;
        setStatus(row, Tone::Muted, tr("Working…"));
        m_table->scrollTo(m_model->index(static_cast<int>(row), Board));
    });
    connect(addressing, &Addressing::stepEnded, this,
            [this](qsizetype row, bool confirmed, const QString &message) {
                if (m_awaitedRow >= 0)
                    return;
                setStatus(row, confirmed ? Tone::Good : Tone::Bad, message);
                m_progress->setValue(m_progress->value() + 1);
            });
    takeDroppedFile(*this, std::bind_front(&AssignDialog::loadList, this));
    numberSelected();
    if (const QList<Assignment> awaited = rowsForAwaitedBoards(network.bench());
        m_selected.isEmpty() && !awaited.isEmpty())
        setAssignments(awaited);
}

QWidget *AssignDialog::makeInputs()
{
    auto *inputs = new QWidget;
    auto *row = new QHBoxLayout(inputs);
    row->setContentsMargins({});
    const auto addField = [&](QLineEdit *field, const QString &name, const QString &example) {
        field->setAccessibleName(name);
        field->setPlaceholderText(example);
        field->setEnabled(!m_selected.isEmpty());
        row->addWidget(plainLabel(name));
        row->addWidget(field);
        connect(field, &QLineEdit::textEdited, this, &AssignDialog::numberSelected);
    };
    addField(m_first, tr("First address"), u"192.168.1.40/24"_s);
    addField(m_gateway, tr("Gateway"), tr("as it is, if that suits"));
    auto *load = new QPushButton(tr("Load address list…"));
    load->setAutoDefault(false);
    connect(load, &QPushButton::clicked, this, [this] {
        askFileToOpen(this, tr("Load address list"), tableFileFilter(),
                      std::bind_front(&AssignDialog::loadList, this));
    });
    connect(m_targets, &QComboBox::activated, this, [this] { setAssignments(QList(m_assignments)); });
    row->addWidget(plainLabel(tr("or")));
    row->addWidget(load);
    row->addStretch();
    row->addWidget(plainLabel(tr("Send on")));
    row->addWidget(m_targets);
    return inputs;
}

void AssignDialog::numberSelected()
{
    const auto numbered = [this]() -> Result<QList<Assignment>> {
        TRY_LET(first, NetworkConfig::parse(m_first->text()));
        if (!m_gateway->text().trimmed().isEmpty()) {
            TRY_LET(gateway, parseIp(m_gateway->text()));
            first.gateway = gateway;
        }
        return assignInTurn(m_selected, first);
    };
    const Result<QList<Assignment>> assignments = numbered();
    setAssignments(assignments);
    for (int row = 0; row < m_selected.size(); ++row) {
        const FoundBoard &board = m_selected.at(row);
        if (!assignments)
            m_model->appendRow(textItems({assignmentFor(board).boardName(), {}, {}, {}, {}}));
        m_model->item(row, Model)->setText(board.identity.model);
        m_model->item(row, Now)->setText(board.hasAddress() ? board.settings.network.toString() : QString());
    }
    if (m_first->text().isEmpty()) {
        m_bar->showMessage(
            Tone::Info,
            m_selected.isEmpty()
                ? tr("Load an address list, or drop it here: a spreadsheet or CSV file with the columns address and mask, and perhaps mac, gateway and name. Or select boards in a scan first, to number them in turn.")
                : tr("Type the first address. The boards get it and the following ones, in this order."));
    }
}

void AssignDialog::loadList(const QString &path)
{
    const auto understand = [this](Table &table) -> Result<TableImport::Preview> {
        TRY_LET(list, openAddressListFrom(table));
        TableImport::Preview preview{.take = [this, list] {
            m_first->clear();
            m_gateway->clear();
            setAssignments(list);
        }};
        for (const Assignment &each : std::as_const(list))
            preview.rows.append({each.boardName(), each.settings.network.toString(),
                                 each.settings.network.gateway.toString(),
                                 each.settings.name.value_or(QString())});
        return preview;
    };
    const TableImport import{tr("Load address list"),
                             addressListKind(),
                             {tr("Board"), tr("New address"), tr("Gateway"), tr("Name")},
                             understand};
    if (const Result<void> offered = m_running ? Result<void>() : ImportDialog::offer(path, import, this);
        !offered)
        m_bar->showMessage(Tone::Bad, offered.error().text());
}

void AssignDialog::setAssignments(const Result<QList<Assignment>> &assignments)
{
    m_assignments = assignments.value_or(QList<Assignment>());
    m_plan.reset();
    m_model->setRowCount(0);
    for (const Assignment &each : std::as_const(m_assignments))
        m_model->appendRow(textItems({each.boardName().isEmpty() ? each.origin : each.boardName(),
                                      each.type != nullptr ? each.type->name : QString(),
                                      {},
                                      each.settings.toString(),
                                      {}}));
    m_help->offerOverride(false);
    m_help->offerFor({});
    if (hasOpenRows())
        m_bar->showMessage(
            Tone::Info,
            tr("Rows without a MAC go to the boards in the order in which you plug them in. Leave those unplugged until you are asked. Pinbench also asks the factory addresses, and leaves alone what is there already."));
    else if (assignments)
        m_bar->showMessage(
            Tone::Info,
            tr("Check the plan. That looks for the boards and at the new addresses, and changes nothing."));
    else
        m_bar->showMessage(Tone::Bad, assignments.error().text());
    setRunning(false);
}

bool AssignDialog::hasOpenRows() const
{
    return std::ranges::any_of(m_assignments, &QString::isEmpty, &Assignment::boardName);
}

void AssignDialog::plugIn()
{
    const Result<ScanTargets> targets = m_targets->targets();
    if (!targets)
        return m_bar->showMessage(Tone::Bad, targets.error().text());
    m_progress->setRange(0, 0);
    setRunning(true);
    whenDone(m_plugInRun.run(m_assignments, *targets), &m_alive, [this](const Result<void> &ended) {
        const bool stopped =
            !ended && ended.error().kind == ErrorKind::Cancelled && ended.error().boardIsUntouched();
        if (const qsizetype row = std::exchange(m_awaitedRow, -1); row >= 0 && !ended)
            setStatus(row, stopped ? std::nullopt : std::optional(Tone::Bad),
                      stopped ? QString() : ended.error().text());
        setRunning(false);
        if (ended)
            m_bar->showMessage(Tone::Good, tr("Every board that you have plugged in has its address."));
        else
            m_bar->showMessage(
                stopped ? Tone::Info : Tone::Bad,
                joined(
                    {stopped ? tr("Stopped.") : ended.error().text(),
                     tr("“Plug in one by one” goes on from here. Plug in the next board only when you are asked.")},
                    u" "_s));
    });
}

void AssignDialog::notePluggedIn(qsizetype row, const FoundBoard &before, const AddressOutcome &outcome)
{
    FoundBoard board = outcome.board;
    board.heard = before.heard;
    const Assignment named = assignmentFor(board);
    Assignment &assignment = m_assignments[row];
    assignment.direct = named.direct;
    assignment.mac = named.mac;
    const int line = static_cast<int>(row);
    m_model->item(line, Model)
        ->setText(board.identity.simulated ? tr("%1 (simulated)").arg(board.identity.model)
                                           : board.identity.model);
    m_model->item(line, Now)->setText(board.settings.network.toString());
    setStatus(row, outcome.outOfReach ? Tone::Warning : Tone::Good, outcome.message);
}

void AssignDialog::check()
{
    const Result<ScanTargets> targets = m_targets->targets();
    if (!targets)
        return showPlan(Failure(targets.error()));
    m_progress->setRange(0, 0);
    setRunning(true);
    for (Assignment &each : m_assignments)
        each.ignoresConflict = m_help->overrides();
    whenDone(m_network.addressing().prepare(m_assignments, *targets), this,
             [this](const Result<AddressPlan> &plan) { showPlan(plan); });
}

void AssignDialog::showPlan(const Result<AddressPlan> &plan)
{
    m_plan = plan ? std::optional(*plan) : std::nullopt;
    setRunning(false);
    if (!plan)
        return m_bar->showMessage(Tone::Bad, plan.error().text());
    QList<std::pair<FoundBoard, NetworkConfig>> moves;
    for (const AddressStep &step : plan->steps)
        moves.append({step.board, step.asked.settings.network});
    m_help->offerFor(moves);
    m_help->offerOverride(
        std::ranges::any_of(plan->steps, &std::optional<Mac>::has_value, &AddressStep::occupant));
    int changes = 0;
    int problems = 0;
    for (int row = 0; row < plan->steps.size(); ++row) {
        const AddressStep &step = plan->steps.at(row);
        const Identity &identity = step.board.identity;
        m_model->item(row, Model)
            ->setText(identity.simulated ? tr("%1 (simulated)").arg(identity.model) : identity.model);
        m_model->item(row, Now)->setText(
            step.found && step.board.hasAddress() ? step.board.settings.network.toString() : QString());
        if (step.problem) {
            ++problems;
            setStatus(row, Tone::Bad, step.problem->text());
            continue;
        }
        changes += step.nothingToDo ? 0 : 1;
        m_model->item(row, New)->setText(step.settings.toString());
        const QString state = step.nothingToDo       ? tr("Already there.")
                              : step.after.isEmpty() ? tr("Ready.")
                                                     : tr("Ready, after row %1.").arg(step.after.last() + 1);
        setStatus(row, step.warnings.isEmpty() ? std::nullopt : std::optional(Tone::Warning),
                  (QStringList(state) + step.warnings).join(u' '));
    }
    m_apply->setEnabled(changes > 0);
    m_bar->showMessage(
        problems > 0 ? Tone::Warning : Tone::Info,
        joined({tr("%n board(s) will be changed.", nullptr, static_cast<int>(changes)),
                problems == 0 ? QString()
                              : tr("%n board(s) cannot be changed.", nullptr, static_cast<int>(problems)),
                tr("Nothing has been sent yet.")},
               u" "_s));
}

void AssignDialog::apply()
{
    const AddressPlan plan = std::exchange(m_plan, std::nullopt).value();
    m_progress->setRange(0, static_cast<int>(plan.steps.size()));
    m_progress->setValue(0);
    setRunning(true);
    whenDone(
        m_network.addressing().apply(plan), this,
        [this](const Result<QList<Result<AddressOutcome>>> &outcomes) {
            setRunning(false);
            const qsizetype confirmed = std::ranges::count_if(*outcomes, isConfirmed);
            const bool all = confirmed == outcomes->size();
            const QString count = tr("Confirmed: %1 of %2.").arg(confirmed).arg(outcomes->size());
            m_bar->showMessage(
                all ? Tone::Good : Tone::Bad,
                all ? count
                    : count + u' ' +
                          tr("See each row. Checking and applying the plan again leaves the confirmed ones alone."));
        });
}

void AssignDialog::setStatus(qsizetype row, std::optional<Tone> tone, const QString &text)
{
    setStatusCell(m_model->item(static_cast<int>(row), Status), tone, text);
    m_table->resizeRowToContents(static_cast<int>(row));
}

void AssignDialog::setRunning(bool running)
{
    m_running = running;
    m_inputs->setEnabled(!running);
    m_help->setEnabled(!running);
    m_plugIn->setEnabled(!running && hasOpenRows());
    m_check->setEnabled(!running && !m_assignments.isEmpty() && !hasOpenRows());
    m_apply->setEnabled(!running && m_plan);
    m_progress->setVisible(running);
    m_close->setText(running ? tr("Stop") : tr("Close"));
}

void AssignDialog::reject()
{
    if (m_running)
        m_plugInRun.cancel();
    else
        QDialog::reject();
}

} // namespace pinbench
