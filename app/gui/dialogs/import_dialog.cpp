#include "app/gui/dialogs/import_dialog.h"

#include "app/gui/dialogs/open_dialog.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/tables.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {
namespace {

constexpr qsizetype mostPreviewRows = 100;
constexpr qsizetype mostPreviewColumns = 100;
constexpr qsizetype mostPreviewNotices = 8;

} // namespace

Result<void> ImportDialog::offer(const QString &path, const TableImport &import, QWidget *parent)
{
    TRY_LET(file, readTableFile(path, import.kind));
    openDialog<ImportDialog>(file, import, parent);
    return {};
}

ImportDialog::ImportDialog(TableFile file, TableImport import, QWidget *parent)
    : QDialog(parent), m_file(std::move(file)), m_import(std::move(import)),
      m_uses(HeaderReader(m_import.kind).uses(m_file.headerRow())), m_model(new QStandardItemModel(this)),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(m_import.title);
    m_bar->setObjectName(u"import"_s);
    m_model->setHorizontalHeaderLabels(m_import.headers);
    QTableView *table = makeTableView(m_model, tr("Rows as they are understood"), {});
    shareWidth(*table, m_import.shares.isEmpty() ? QList<int>(m_import.headers.size(), 1) : m_import.shares);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    setEmptyHint(*table, tr("Say above what each column means, or correct the file."));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(headingLabel(dotted({QFileInfo(m_file.path).fileName(), excerpt(m_file.sheet.name)})));
    layout->addWidget(makeColumns());
    layout->addWidget(headingLabel(tr("Rows as they are understood")));
    layout->addWidget(table, 1);
    layout->addWidget(m_bar);
    QDialogButtonBox *buttons = addButtonBox(*layout);
    m_take = buttons->addButton(tr("Use these rows"), QDialogButtonBox::AcceptRole);
    buttons->addButton(QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        m_taken();
        accept();
    });
    resize(1100, 620);
    refresh();
}

QWidget *ImportDialog::makeColumns()
{
    auto *columns = new QWidget;
    auto *grid = new QGridLayout(columns);
    grid->setContentsMargins({});
    grid->addWidget(plainLabel(tr("Column")), 0, 0);
    grid->addWidget(plainLabel(tr("For example")), 1, 0);
    grid->addWidget(plainLabel(tr("Means")), 2, 0);
    const QList<SheetRow> rows = m_file.sheet.rows.mid(m_file.header + 1, mostPreviewRows);
    const QList<TableColumn> &known = m_import.kind.columns;
    const auto shortened = [this](const QString &text) {
        return fontMetrics().elidedText(excerpt(text), Qt::ElideRight,
                                        fontMetrics().horizontalAdvance(u'0') * 22);
    };
    for (int index = 0; index < std::min(m_uses.size(), mostPreviewColumns); ++index) {
        const ColumnUse &use = m_uses.at(index);
        const auto filled = std::ranges::find_if(rows, [&use](const SheetRow &row) {
            return row.cells.size() > 1 && !row.at(use.position).isEmpty();
        });
        QComboBox *list = m_lists.emplaceBack(new PickList(tr("Meaning of %1").arg(excerpt(use.header))));
        list->addItem(tr("Not used"));
        for (const TableColumn &column : known)
            list->addItem(column.label);
        list->setCurrentIndex(
            use.name.isEmpty() ? 0
                               : 1 + static_cast<int>(std::ranges::find(known, use.name, &TableColumn::name) -
                                                      known.begin()));
        connect(list, &QComboBox::activated, this, [this, index](int choice) { choose(index, choice - 1); });
        grid->addWidget(headingLabel(shortened(use.header)), 0, index + 1);
        grid->addWidget(plainLabel(filled == rows.end() ? QString() : shortened(filled->at(use.position))), 1,
                        index + 1);
        grid->addWidget(list, 2, index + 1);
    }
    grid->setColumnStretch(grid->columnCount(), 1);
    QScrollArea *area = scrolled(columns);
    area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    area->setFixedHeight(columns->sizeHint().height() + area->horizontalScrollBar()->sizeHint().height());
    return area;
}

void ImportDialog::choose(qsizetype index, int column)
{
    const TableColumn chosen = m_import.kind.columns.value(column);
    for (qsizetype other = 0; other < m_lists.size(); ++other) {
        ColumnUse &use = m_uses[other];
        if (other != index && (chosen.name.isEmpty() || use.name != chosen.name))
            continue;
        // The column that had this meaning gives it up.
        const bool takes = other == index;
        use.name = takes ? chosen.name : QString();
        use.unit =
            takes && chosen.weight == TableColumn::Weight::Quantity ? unitInHeader(use.header) : QString();
        use.mayMatter = false;
        m_lists.at(other)->setCurrentIndex(takes ? column + 1 : 0);
    }
    refresh();
}

void ImportDialog::refresh()
{
    Result<Table> table = interpretTable(m_file, m_import.kind, m_uses);
    const Result<TableImport::Preview> preview = table ? m_import.understand(*table) : Failure(table.error());
    m_model->setRowCount(0);
    m_take->setEnabled(preview.has_value());
    QStringList lines = table ? table->notices : QStringList();
    lines.prepend(!preview                      ? preview.error().text()
                  : !preview->summary.isEmpty() ? preview->summary
                                                : tr("%n row(s). Nothing has been sent.", nullptr,
                                                     static_cast<int>(preview->rows.size())));
    lines.replaceInStrings(m_file.path, QFileInfo(m_file.path).fileName());
    m_bar->setToolTip(plainToolTip(lines.mid(0, mostPreviewRows).join(u'\n')));
    const qsizetype more = lines.size() - mostPreviewNotices;
    if (more > 1)
        lines = lines.first(mostPreviewNotices)
                << tr("Further notices, in this bar’s tool tip: %1.").arg(more);
    m_bar->showMessage(!preview           ? Tone::Bad
                       : lines.size() > 1 ? Tone::Warning
                                          : Tone::Info,
                       lines.join(u'\n'));
    if (!preview)
        return;
    m_taken = preview->take;
    constexpr qsizetype mostShownRows = 2000;
    const QList<QStringList> first = preview->rows.mid(0, mostShownRows);
    for (const QStringList &row : first)
        m_model->appendRow(textItems(row));
}

} // namespace pinbench
