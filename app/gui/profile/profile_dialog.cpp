#include "app/gui/profile/profile_dialog.h"

#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/progress_row.h"
#include "widgets/controls/questions.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

ProfileDialog::ProfileDialog(Bench &bench, Device &device, QWidget *parent)
    : QDialog(parent), m_bench(bench), m_devices(bench.boards()), m_given(bench.entry(device).stored().given),
      m_top(new QWidget), m_name(headingLabel(tr("No profile is loaded"))),
      m_boards(new QStandardItemModel(this)), m_differenceHeading(headingLabel(QString())),
      m_rows(new QStandardItemModel(this)), m_progressRow(new ProgressRow),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_compare(actionButton(tr("Compare again"), this, [this] { compare(); })),
      m_apply(actionButton(tr("Apply to the ticked boards"), this, [this] { confirmApplying(); }))
{
    setWindowTitle(tr("Compare and apply a profile"));
    auto *top = new QHBoxLayout(m_top);
    top->setContentsMargins({});
    top->addWidget(m_name, 1);
    if (suitsExamples(device))
        top->addWidget(actionButton(tr("Load example"), this,
                                    [this] { load(u":/manual/resources/examples/demo-profile.json"_s); }));
    top->addWidget(actionButton(tr("Load profile…"), this, [this] {
        askFileToOpen(this, tr("Load profile"), tr("Profiles (*.json)"),
                      std::bind_front(&ProfileDialog::load, this));
    }));

    m_devices.removeIf([&](const Device *other) { return other->address().type != device.address().type; });
    m_boards->setHorizontalHeaderLabels({tr("Board"), tr("Status")});
    for (const Device *each : std::as_const(m_devices)) {
        const QList<QStandardItem *> row = textItems({boardCaption(*each), {}});
        row.first()->setCheckable(true);
        row.first()->setCheckState(each == &device ? Qt::Checked : Qt::Unchecked);
        m_boards->appendRow(row);
    }
    m_boardTable = makeTableView(m_boards, tr("Boards"), {50});
    m_boardTable->setWordWrap(true);
    m_rows->setHorizontalHeaderLabels({tr("Name"), tr("Label"), tr("On the board"), tr("In the profile")});
    QTableView *differences = makeTableView(m_rows, tr("Differences"), {22, 28, 24});
    for (QTableView *table : {m_boardTable, differences})
        table->setEditTriggers(QAbstractItemView::NoEditTriggers);

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_compare);
    buttons->addStretch();
    buttons->addWidget(m_apply);
    buttons->addWidget(actionButton(tr("Close"), this, [this] { reject(); }));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_top);
    layout->addWidget(m_boardTable, 2);
    layout->addWidget(m_differenceHeading);
    layout->addWidget(differences, 3);
    layout->addWidget(m_progressRow);
    layout->addWidget(m_bar);
    layout->addLayout(buttons);
    resize(940, 620);

    connect(m_boardTable->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &ProfileDialog::showDifferences);
    connect(m_boards, &QStandardItemModel::itemChanged, this, &ProfileDialog::refreshButtons);
    m_boardTable->selectRow(static_cast<int>(m_devices.indexOf(&device)));
    m_bar->showMessage(
        Tone::Info,
        tr("Load a profile. It is compared with each open board of this kind, which changes nothing."));
    refreshButtons();
    if (m_given)
        compare();
}

void ProfileDialog::load(const QString &path)
{
    QString notice;
    const Result<Profile> profile = readProfile(path, [&notice](const QString &text) { notice = text; });
    if (!profile)
        return m_bar->showMessage(Tone::Bad, profile.error().text());
    m_notice = notice;
    m_given = GivenProfile{QFileInfo(path).completeBaseName(), *profile};
    compare();
}

void ProfileDialog::compare()
{
    m_name->setText(tr("Profile “%1”, for the %2").arg(m_given->name, m_given->profile.model));
    m_differences.clear();
    m_bar->clear();
    m_progress = m_progressRow->begin(windowTitle());
    for (int row = 0; row < m_devices.size(); ++row)
        setStatus(row, std::nullopt, QString());
    compareFrom(0);
}

void ProfileDialog::compareFrom(int row)
{
    if (row == m_devices.size() || m_progress->isCancelled()) {
        m_progressRow->end();
        m_progress.reset();
        m_bar->showMessage(
            m_notice.isEmpty() ? Tone::Info : Tone::Warning,
            joined(
                {m_notice,
                 tr("Nothing has been written. Applying writes the differences from the top down, and can switch outputs.")},
                u"\n"_s));
        return refreshButtons();
    }
    setStatus(row, Tone::Muted, tr("Comparing…"));
    whenDone(compareProfile(*m_devices.at(row), m_given->profile, m_progress), this,
             [this, row](const Result<QList<Difference>> &differences) {
                 if (differences)
                     m_differences.insert(row, *differences);
                 if (!differences)
                     setStatus(row, Tone::Bad, differences.error().text());
                 else if (differences->isEmpty())
                     setStatus(row, Tone::Good, tr("It matches the profile."));
                 else
                     setStatus(row, Tone::Warning,
                               tr("%n difference(s).", nullptr, static_cast<int>(differences->size())));
                 compareFrom(row + 1);
             });
}

QList<int> ProfileDialog::tickedRows() const
{
    QList<int> rows;
    for (int row = 0; row < m_devices.size(); ++row) {
        if (m_boards->item(row)->checkState() == Qt::Checked && m_differences.contains(row))
            rows.append(row);
    }
    return rows;
}

void ProfileDialog::confirmApplying()
{
    const QList<int> rows = tickedRows();
    QStringList names;
    QStringList warnings;
    for (const int row : rows) {
        names.append(m_devices.at(row)->displayName());
        // The board may have changed since it was compared.
        const QList<Difference> differences =
            m_differences.value(row) + setupDifferences(*m_devices.at(row), m_given->profile.setup());
        warnings += warningsOf(differences).split(u'\n', Qt::SkipEmptyParts);
    }
    warnings.removeDuplicates();
    const auto apply = [this, rows] {
        m_bar->clear();
        m_progress = m_progressRow->begin(windowTitle());
        applyNext(rows, 0);
    };
    if (warnings.isEmpty())
        apply();
    else
        askToConfirm(this, tr("Apply “%1” to %2?").arg(m_given->name, names.join(u", "_s)),
                     warnings.join(u'\n'), apply);
}

void ProfileDialog::applyNext(QList<int> rows, int failures)
{
    if (rows.isEmpty() || m_progress->isCancelled()) {
        m_progressRow->end();
        m_progress.reset();
        const qsizetype missed = failures + rows.size();
        m_bar->showMessage(missed == 0 ? Tone::Good : Tone::Bad,
                           missed == 0 ? tr("The profile was applied and read back.")
                                       : tr("%n board(s) did not get the whole profile. See their rows.",
                                            nullptr, static_cast<int>(missed)));
        return refreshButtons();
    }
    const int row = rows.takeFirst();
    setStatus(row, Tone::Muted, tr("Applying…"));
    whenDone(applyProfile(*m_devices.at(row), m_given->profile, m_progress), this,
             [this, row, rows, failures](const Result<QStringList> &written) {
                 if (written) {
                     m_differences.insert(row, {});
                     const Device &device = *m_devices.at(row);
                     m_bench.document().noteOnBoard(m_bench.entry(device).key(), [&](WorkspaceBoard &board) {
                         board.given = GivenProfile{m_given->name, inTermsOf(device, m_given->profile)};
                     });
                     setStatus(row, Tone::Good,
                               tr("It matches the profile. %n value(s) were written.", nullptr,
                                  static_cast<int>(written->size())));
                 } else {
                     m_differences.remove(row);
                     setStatus(row, Tone::Bad, written.error().text());
                 }
                 applyNext(rows, failures + (written ? 0 : 1));
             });
}

void ProfileDialog::setStatus(int row, std::optional<Tone> tone, const QString &text)
{
    setStatusCell(m_boards->item(row, 1), tone, text);
    m_boardTable->resizeRowToContents(row);
    showDifferences();
    refreshButtons();
}

void ProfileDialog::showDifferences()
{
    const int row = std::max(0, m_boardTable->currentIndex().row());
    const Device &device = *m_devices.at(row);
    m_differenceHeading->setText(tr("Differences of %1").arg(device.displayName()));
    m_rows->setRowCount(0);
    const QList<Difference> differences = m_differences.value(row);
    for (const Difference &difference : differences) {
        const Setting *setting = device.description().setting(difference.name);
        const QString own =
            device.labels().signalOn(setting != nullptr ? setting->channel : difference.name).label;
        m_rows->appendRow(
            textItems({difference.name, own.isEmpty() && setting != nullptr ? setting->label : own,
                       difference.onBoard, difference.inProfile}));
    }
}

void ProfileDialog::refreshButtons()
{
    m_top->setEnabled(!m_progress);
    m_compare->setEnabled(!m_progress && m_given);
    m_apply->setEnabled(!m_progress && !tickedRows().isEmpty());
}

void ProfileDialog::reject()
{
    if (m_progress)
        m_progress->cancel();
    else
        QDialog::reject();
}

} // namespace pinbench
