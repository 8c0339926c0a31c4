#pragma once

#include "app/gui/cabinet/cabinet_page.h"

#include <QObject>

#include <optional>

class QStackedWidget;

namespace pinbench {

class Workshop;
class CheckoutPage;
class Device;
class NetworkPage;
class OverviewPage;
class ScopePage;
class SignalsPage;
class TargetPicker;
struct FoundBoard;

/// The pages that are about the whole cabinet. Each is made when it is first needed, for a quick start.
class CabinetPages : public QObject
{
    Q_OBJECT

public:
    CabinetPages(Workshop &workshop, QStackedWidget &stack, TargetPicker &targets);

    void show(CabinetPage page);
    /// These show the page too.
    SignalsPage &signalsPage();
    ScopePage &scopePage();
    CheckoutPage &checkoutPage();
    NetworkPage &networkPage();
    /// None unless the Network page is shown.
    [[nodiscard]] QList<FoundBoard> selectedFound() const;

    /// With what the shown page, or else this board, suggests ticked.
    void askToRecord(const Device *board);

signals:
    void shown(pinbench::CabinetPage page);
    void boardRequested(pinbench::Device *device);
    void askingChanged(bool asking);
    void networkPageMade(pinbench::NetworkPage *page);

private:
    void raise(QWidget *widget, CabinetPage page);

    Workshop &m_workshop;
    QStackedWidget &m_stack;
    TargetPicker &m_targets;
    NetworkPage *m_network = nullptr;
    OverviewPage *m_overview = nullptr;
    SignalsPage *m_signals = nullptr;
    ScopePage *m_scope = nullptr;
    CheckoutPage *m_checkout = nullptr;
};

} // namespace pinbench
