#include "app/gui/cabinet/cabinet_pages.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/check/checkout_page.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/network/network_page.h"
#include "app/gui/overview/overview_page.h"
#include "app/gui/recording/record_dialog.h"
#include "app/gui/scope/scope_page.h"
#include "app/gui/signals/signals_page.h"

#include <QApplication>
#include <QListView>
#include <QStackedWidget>

namespace pinbench {

CabinetPages::CabinetPages(Workshop &workshop, QStackedWidget &stack, TargetPicker &targets)
    : QObject(&stack), m_workshop(workshop), m_stack(stack), m_targets(targets)
{
}

void CabinetPages::raise(QWidget *widget, CabinetPage page)
{
    if (m_stack.indexOf(widget) < 0)
        m_stack.addWidget(widget);
    m_stack.setCurrentWidget(widget);
    emit shown(page);
}

void CabinetPages::show(CabinetPage page)
{
    if (page == CabinetPage::Signals) {
        signalsPage();
        return;
    }
    if (page == CabinetPage::Scope) {
        scopePage();
        return;
    }
    if (page == CabinetPage::Checkout) {
        checkoutPage();
        return;
    }
    if (page == CabinetPage::Network) {
        networkPage();
        return;
    }
    if (m_overview == nullptr) {
        m_overview = new OverviewPage(m_workshop);
        connect(m_overview, &OverviewPage::boardChosen, this, &CabinetPages::boardRequested);
    }
    raise(m_overview, page);
}

SignalsPage &CabinetPages::signalsPage()
{
    if (m_signals == nullptr) {
        m_signals = new SignalsPage(m_workshop.bench(), m_workshop.record());
        connect(m_signals, &SignalsPage::boardRequested, this, &CabinetPages::boardRequested);
        connect(m_signals, &SignalsPage::scopeRequested, this,
                [this](const QList<SignalRef> &chosen) { scopePage().addSignals(chosen); });
        connect(m_signals, &SignalsPage::recordRequested, this, [this](const QList<SignalRef> &chosen) {
            openDialog<RecordDialog>(m_workshop, chosen, m_stack.window());
        });
    }
    raise(m_signals, CabinetPage::Signals);
    return *m_signals;
}

ScopePage &CabinetPages::scopePage()
{
    if (m_scope == nullptr) {
        m_scope = new ScopePage(m_workshop.bench());
        connect(m_scope, &ScopePage::recordRequested, this, [this] { askToRecord(nullptr); });
    }
    raise(m_scope, CabinetPage::Scope);
    return *m_scope;
}

CheckoutPage &CabinetPages::checkoutPage()
{
    if (m_checkout == nullptr) {
        m_checkout = new CheckoutPage(m_workshop);
        connect(m_checkout, &CheckoutPage::askingChanged, this, &CabinetPages::askingChanged);
    }
    raise(m_checkout, CabinetPage::Checkout);
    // The arrow keys go on through the sidebar, if that is how the user has come.
    const QWidget *focused = QApplication::focusWidget();
    if (qobject_cast<const QListView *>(focused) == nullptr || focused->underMouse())
        m_checkout->takeKeyboard();
    return *m_checkout;
}

NetworkPage &CabinetPages::networkPage()
{
    if (m_network == nullptr) {
        m_network = new NetworkPage(m_workshop.network(), m_targets);
        emit networkPageMade(m_network);
    }
    raise(m_network, CabinetPage::Network);
    return *m_network;
}

QList<FoundBoard> CabinetPages::selectedFound() const
{
    return m_network != nullptr && m_stack.currentWidget() == m_network ? m_network->selected()
                                                                        : QList<FoundBoard>();
}

void CabinetPages::askToRecord(const Device *board)
{
    QList<SignalRef> chosen;
    if (m_scope != nullptr && m_stack.currentWidget() == m_scope)
        chosen = m_scope->shownSignals();
    for (const CatalogEntryPtr &entry : m_workshop.bench().catalog().entries()) {
        if (board != nullptr && entry->device == board)
            chosen.append(entry->ref());
    }
    openDialog<RecordDialog>(m_workshop, chosen, m_stack.window());
}

} // namespace pinbench
