#pragma once

#include "app/bench/live/bench.h"

#include <QStackedWidget>

namespace pinbench {

class BoardPage;

/// The window's main area. It makes a board's page when the board is first shown, and can lend that page
/// to a window of its own.
class PageStack : public QStackedWidget
{
    Q_OBJECT

public:
    explicit PageStack(Bench &bench, QWidget *parent = nullptr);

    void showBoard(Device &device);
    /// Null while another page is shown.
    [[nodiscard]] Device *currentBoard() const { return m_slots.key(currentWidget()); }
    /// Null if it has never been shown.
    [[nodiscard]] BoardPage *pageOf(Device &device) const { return m_pages.value(&device); }
    void togglePopOut(Device &device);
    void closePopOuts();

signals:
    void addressChangeRequested(pinbench::Device *device);
    void signalRequested(const pinbench::SignalRef &signal);
    void scopeRequested(const pinbench::SignalRef &signal);
    void profileRequested(pinbench::Device *device);
    void findRequested(pinbench::Device *device);
    void replacementRequested(pinbench::Device *device);
    void spareRequested(pinbench::Device *device);
    void networkRequested();
    /// The page that was shown has gone with its board.
    void shownBoardRemoved();
    void mapRequested(pinbench::Device *device);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void setPoppedOut(BoardPage &page, bool poppedOut);

    Bench &m_bench;
    /// A slot holds its board's page, or a note on where the page is.
    QHash<Device *, QWidget *> m_slots;
    QHash<Device *, BoardPage *> m_pages;
};

} // namespace pinbench
