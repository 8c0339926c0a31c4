#include "app/gui/addressing/history_dialog.h"

#include "app/bench/addressing/address_history.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

void showAddressHistory(QWidget *parent)
{
    auto *dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Address history"));

    const Result<QList<QStringList>> rows = readAddressHistory();
    auto *model = new QStandardItemModel(dialog);
    model->setHorizontalHeaderLabels({Tr::tr("Time (UTC)"), Tr::tr("Event"), Tr::tr("Model"), Tr::tr("MAC"),
                                      Tr::tr("Serial number"), Tr::tr("Old"), Tr::tr("New"),
                                      Tr::tr("Message")});
    const QList<QStringList> shown = rows.value_or(QList<QStringList>());
    for (QStringList row : shown) {
        // So that the time can go on a second line.
        row.first().replace(u'T', u' ').remove(u'Z');
        model->appendRow(textItems(row));
    }
    QTableView *table = makeTableView(model, Tr::tr("Address history"), {14, 11, 15, 18, 12, 20, 20});
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setWordWrap(true);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setEmptyHint(*table, rows ? Tr::tr("No address has been changed yet.") : rows.error().text());

    const QString status =
        Tr::tr("A row is written before anything is sent, and another with the result. The file is %1")
            .arg(QDir::toNativeSeparators(addressHistoryPath()));

    QLabel *label = wrappedLabel(status);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(dialog);
    layout->addWidget(table, 1);
    layout->addWidget(label);
    layout->addWidget(buttons);
    dialog->resize(1240, 480);
    fitToScreen(*dialog);
    dialog->open();
}

} // namespace pinbench
