#pragma once

#include "app/bench/live/signal_catalog.h"
#include "app/gui/grid/grid.h"

namespace pinbench {

class SignalRows;

/// The grid of the Signals page, with the keys and clicks that work its switches.
class SignalTable : public Grid
{
    Q_OBJECT

public:
    explicit SignalTable(SignalRows &rows);

    /// From the top.

    [[nodiscard]] QList<CatalogEntryPtr> selectedEntries() const;
    [[nodiscard]] QRect switchRect(int row) const;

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

    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;

private:
    void press(int row);
    void release(bool clicked);

    const SignalRows &m_rows;
    CatalogEntryPtr m_held;
    bool m_typedHere =
        false; ///< Letters have been typed on the present cell, so a space is one more of them.
};

} // namespace pinbench
