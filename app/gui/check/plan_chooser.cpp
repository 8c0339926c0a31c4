#include "app/gui/check/plan_chooser.h"

#include "app/bench/check/plan_file.h"
#include "app/bench/check/plan_run.h"
#include "app/bench/check/plan_targets.h"
#include "app/bench/document/follow_signals.h"
#include "app/bench/live/bench.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/grid/grid_model.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace pinbench {

PlanChooser::PlanChooser(Bench &bench, MessageBar &bar)
    : m_bench(bench), m_bar(bar), m_plans(new PickList(tr("Plan"))),
      m_boards(new PickList(tr("Board of plain channel names")))
{
    m_boards->setToolTip(plainToolTip(
        tr("A target such as do0, which is no tag and names no board, is a channel of this board.")));
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (PickList *list : {m_plans, m_boards}) {
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->setMinimumContentsLength(10);
    }
    row->addWidget(m_plans, 3);
    row->addWidget(plainLabel(tr("Board")));
    row->addWidget(m_boards, 2);
    addMenu(*row);

    connect(m_plans, &QComboBox::activated, this, [this] {
        m_chosenId = m_bench.workspace().plans.value(m_plans->currentIndex()).id;
        refresh();
    });
    connect(m_boards, &QComboBox::activated, this, [this] {
        StoredPlan chosen = plan();
        chosen.boardKey = m_preferred = m_boards->currentData().toString();
        putOrSayWhy(tr("Choose the board of “%1”").arg(chosen.name), chosen);
    });
    connect(&bench.catalog(), &SignalCatalog::changed, this, &PlanChooser::refresh);
    connect(&bench.document(), &Document::changed, this, [this](const DocumentChange &change) {
        if (change.opened || m_bench.workspace().board(m_preferred) == nullptr)
            m_preferred.clear();
        // An undo shows the plan that it is about, but a plan that only follows its signals does not come up.
        if (change.plans && change.signalsOf.isEmpty() && change.boards.isEmpty())
            m_chosenId = change.planId;
        if (change.plans)
            refresh();
    });
    refresh();
}

void PlanChooser::addMenu(QBoxLayout &row)
{
    const auto addButton = [this, &row](const QString &icon, const QString &text,
                                        const std::function<void()> &run) {
        QToolButton *button = toolButton(icon, text);
        connect(button, &QToolButton::clicked, this, run);
        row.addWidget(button);
    };
    addButton(u"add"_s, tr("New plan"), [this] { putOrSayWhy(tr("New plan"), newPlan()); });
    addButton(u"import"_s, tr("Load plan…"), [this] {
        askFileToOpen(this, tr("Load plan"), tableFileFilter(), std::bind_front(&PlanChooser::load, this));
    });
    QToolButton *more = toolButton(u"more"_s, tr("More"));
    auto *menu = new QMenu(more);
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    row.addWidget(more);
    menu->addAction(tr("Rename…"), this, [this] { askForName(); });
    menu->addAction(tr("Save plan…"), this, [this] {
        askFileToSave(
            this, tr("Save plan"), tr("Tables (*.csv)"), u"plan-steps.csv"_s, [this](const QString &path) {
                m_bar.showOutcome(writePlan(path, plan().rows), tr("The plan was saved to %1.").arg(path));
            });
    });
    menu->addAction(tr("Remove plan"), this, [this] {
        std::ignore = m_bench.document().edit(
            tr("Remove the plan “%1”").arg(plan().name), [id = plan().id](Workspace &workspace) {
                workspace.plans.removeIf([&id](const StoredPlan &each) { return each.id == id; });
                return Result<void>();
            });
    });
}

StoredPlan PlanChooser::newPlan() const
{
    const QList<StoredPlan> &plans = m_bench.workspace().plans;
    for (int number = 1;; ++number) {
        if (const QString name = tr("Plan %1").arg(number);
            std::ranges::count(plans, name, &StoredPlan::name) == 0)
            return {.name = name, .boardKey = m_preferred};
    }
}

StoredPlan PlanChooser::plan() const
{
    const QList<StoredPlan> &plans = m_bench.workspace().plans;
    const auto found = std::ranges::find(plans, m_chosenId, &StoredPlan::id);
    return found != plans.end() ? *found : plans.value(0, newPlan());
}

Result<void> PlanChooser::setRows(const QString &what, const QList<QStringList> &rows)
{
    StoredPlan edited = plan();
    edited.rows = rows;
    tieToOnlyBoard(edited, m_bench.workspace());
    return put(tr("%1 in “%2”").arg(what, edited.name), edited);
}

void PlanChooser::preferBoard(const QString &key)
{
    m_preferred = key;
    refresh();
}

Result<void> PlanChooser::put(const QString &what, StoredPlan plan)
{
    if (!isEnabled())
        return invalid(tr("A plan is running."));
    if (plan.id.isEmpty())
        plan.id = newId();
    TRY(m_bench.document().edit(what, [plan](Workspace &workspace) {
        const auto found = std::ranges::find(workspace.plans, plan.id, &StoredPlan::id);
        (found != workspace.plans.end() ? *found : workspace.plans.emplaceBack()) = plan;
        return Result<void>();
    }));
    m_chosenId = plan.id;
    refresh();
    return {};
}

void PlanChooser::putOrSayWhy(const QString &what, const StoredPlan &plan)
{
    m_bar.showMessage(Tone::Warning, refusalOf(put(what, plan)));
}

void PlanChooser::askForName()
{
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename"));
    dialog->setLabelText(tr("The plan’s name, for the report."));
    dialog->setTextValue(plan().name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString &text) {
        StoredPlan renamed = plan();
        const QString before = std::exchange(renamed.name, text.simplified());
        if (renamed.name.isEmpty() || renamed.name == before)
            return;
        if (std::ranges::count(m_bench.workspace().plans, renamed.name, &StoredPlan::name) > 0)
            return m_bar.showMessage(Tone::Bad, tr("Another plan is called “%1”.").arg(renamed.name));
        putOrSayWhy(tr("Rename %1").arg(before), renamed);
    });
    dialog->open();
}

void PlanChooser::load(const QString &path)
{
    const auto understand = [this, path](Table &table) -> Result<TableImport::Preview> {
        TRY_LET(steps, planFrom(table));
        StoredPlan loaded{.name = QFileInfo(path).completeBaseName(), .boardKey = m_preferred};
        std::ranges::transform(std::as_const(steps), std::back_inserter(loaded.rows), planRowOf);
        tieToOnlyBoard(loaded, m_bench.workspace());
        const QList<StoredPlan> &plans = m_bench.workspace().plans;
        if (const auto earlier = std::ranges::find(plans, loaded.name, &StoredPlan::name);
            earlier != plans.end()) {
            loaded.id = earlier->id;
            table.notices.append(tr("It takes the place of the workspace’s plan “%1”.").arg(loaded.name));
        }
        // A plan for other boards may still be loaded, to be changed.
        const Result<BoundPlan> bound = bindPlan(targetsOn(m_bench, loaded.boardKey), steps);
        if (!bound)
            table.notices.prepend(bound.error().text());
        TableImport::Preview preview;
        for (qsizetype index = 0; index < steps.size(); ++index) {
            const PlanStep &step = steps.at(index);
            const QString value = bound ? limitsOf(bound->steps.at(index), QLocale())
                                        : joined({step.value, step.tolerance}, u" ± "_s);
            preview.rows.append({step.cells().constFirst(), step.target, value, step.note});
        }
        preview.take = [this, loaded] { putOrSayWhy(tr("Load the plan “%1”").arg(loaded.name), loaded); };
        return preview;
    };
    const TableImport import{tr("Load plan"),
                             planKind(),
                             {tr("Action"), tr("Target"), tr("Value or limits"), tr("Note")},
                             understand};
    if (const Result<void> offered = ImportDialog::offer(path, import, this); !offered)
        m_bar.showMessage(Tone::Bad, offered.error().text());
}

void PlanChooser::refresh()
{
    const StoredPlan shown = plan();
    m_plans->clear();
    for (const StoredPlan &each : m_bench.workspace().plans)
        m_plans->addItem(each.name);
    if (m_plans->count() == 0)
        m_plans->addItem(shown.name);
    m_plans->setCurrentText(shown.name);
    m_boards->clear();
    m_boards->addItem(tr("Named in each step"), QString());
    for (const WorkspaceBoard &board : m_bench.workspace().boards) {
        const Device *device = m_bench.boardWithKey(board.key);
        m_boards->addItem(device != nullptr ? device->displayName() : board.title(), board.key);
    }
    if (m_boards->findData(shown.boardKey) < 0)
        m_boards->addItem(tr("A removed board"), shown.boardKey);
    m_boards->setCurrentIndex(m_boards->findData(shown.boardKey));
    emit changed();
}

} // namespace pinbench
