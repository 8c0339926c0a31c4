#pragma once

#include "app/gui/signals/signal_rows.h"
#include "app/gui/signals/signal_table.h"
#include "app/gui/signals/signals_page.h"
#include "tests/support/cabinet_rig.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QDialog>

namespace pinbench::test {

/// The cabinet with nothing to undo yet, and the edits that a user makes most.
struct EditingRig : CabinetRig {
    EditingRig()
    {
        putSignal(*relays, "do1", {.label = "Fan", .tag = "-K102"});
        document.clearSteps();
    }

    [[nodiscard]] QString undoText() const { return window.findChild<QAction *>("undo")->text().remove('&'); }
    void undo() { window.findChild<QAction *>("undo")->trigger(); }
    void redo() { window.findChild<QAction *>("redo")->trigger(); }
    [[nodiscard]] QString tagOn(const QString &channel) const
    {
        return relays->labels().signalOn(channel).tag;
    }
    SignalTable &table() { return the<SignalTable>(window.cabinet().signalsPage()); }

    int rowOf(const QString &tag)
    {
        const QAbstractItemModel &rows = *table().model();
        return rows.match(rows.index(0, SignalRows::Tag), Qt::DisplayRole, tag, 1, Qt::MatchExactly)
            .value(0)
            .row();
    }

    void swap(const QString &one, const QString &other)
    {
        table().clearSelection();
        for (const QString &tag : {one, other})
            table().selectionModel()->select(table().model()->index(rowOf(tag), 0),
                                             QItemSelectionModel::Select);
        click(window, "Swap channels");
    }

    void switchOn(const QString &tag)
    {
        const int writes = relayBoard->writeCount();
        QTest::mouseClick(table().viewport(), Qt::LeftButton, {}, table().switchRect(rowOf(tag)).center());
        EVENTUALLY_OR_ABORT(relayBoard->writeCount() > writes);
        polls(2);
    }

    void beginTrial(const Device &device, const QString &channel)
    {
        window.cabinet().show(CabinetPage::Checkout);
        the<QTableView>(window, "Signals to try")
            .selectRow(int(workshop.record().sheet().places.value(placedOn(device, channel).id)));
        polls(3);
    }

    void import(const QByteArray &list)
    {
        window.openFile(folder.write("list.csv", list));
        click(the<QDialog>(window), "Use these rows");
        showActive(window);
    }
};

inline void selectCells(QTableView &grid, int firstRow, int lastRow, int column)
{
    grid.setFocus();
    EVENTUALLY_OR_ABORT(grid.hasFocus());
    grid.setCurrentIndex(grid.model()->index(firstRow, column));
    grid.selectionModel()->select({grid.currentIndex(), grid.model()->index(lastRow, column)},
                                  QItemSelectionModel::ClearAndSelect);
}

inline void pasteInto(QTableView &grid, const QString &cells)
{
    selectCells(grid, 0, 0, 0);
    QApplication::clipboard()->setText(QString(cells).replace(';', '\t'));
    QTest::keyClick(&grid, Qt::Key_V, Qt::ControlModifier);
}

} // namespace pinbench::test
