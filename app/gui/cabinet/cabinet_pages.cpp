#include "app/gui/cabinet/cabinet_pages.h"

#include "app/gui/overview/overview_page.h"
#include "app/gui/signals/signals_page.h"

#include <QStackedWidget>

namespace pinbench {

CabinetPages::CabinetPages(Bench &bench, QStackedWidget &stack)
    : QObject(&stack), m_bench(bench), m_stack(stack)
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
    if (m_overview == nullptr) {
        m_overview = new OverviewPage(m_bench);
        connect(m_overview, &OverviewPage::boardChosen, this, &CabinetPages::boardRequested);
    }
    raise(m_overview, page);
}

SignalsPage &CabinetPages::signalsPage()
{
    if (m_signals == nullptr) {
        m_signals = new SignalsPage(m_bench);
        connect(m_signals, &SignalsPage::boardRequested, this, &CabinetPages::boardRequested);
    }
    raise(m_signals, CabinetPage::Signals);
    return *m_signals;
}

} // namespace pinbench
