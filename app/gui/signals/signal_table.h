#pragma once

#include "app/bench/signals/signal_catalog.h"

#include <QTableView>

namespace pinbench {

class SignalRows;

/// The keys and clicks of the Signals page's table.
class SignalTable : public QTableView
{
    Q_OBJECT

public:
    explicit SignalTable(SignalRows &rows);

    /// From the top.
    [[nodiscard]] QList<int> selectedRowNumbers() const;
    [[nodiscard]] QList<CatalogEntryPtr> selectedEntries() const;
    [[nodiscard]] QRect switchRect(int row) const;
    [[nodiscard]] bool isEditing() const { return state() == EditingState; }

signals:
    void switchPressed(pinbench::Device *device, const QString &pin);
    void switchReleased(pinbench::Device *device, const QString &pin, bool clicked);
    void scalingRequested();
    void typingIgnored();

protected:
    bool event(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void keyReleaseEvent(QKeyEvent *event) override;
    void keyboardSearch(const QString & /*search*/) override {}
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void press(int row);
    void release(bool clicked);

    const SignalRows &m_rows;
    CatalogEntryPtr m_held;
    bool m_typedHere =
        false; ///< Letters have been typed on the present cell, so a space is one more of them.
};

} // namespace pinbench
