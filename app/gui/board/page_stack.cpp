#include "app/gui/board/page_stack.h"

#include "app/bench/live/board_identity.h"
#include "app/gui/board/board_banners.h"
#include "app/gui/board/board_edits.h"
#include "protocols/base/text.h"
#include "widgets/board/board_page.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>

namespace pinbench {

PageStack::PageStack(Bench &bench, QWidget *parent) : QStackedWidget(parent), m_bench(bench)
{
    connect(&bench, &Bench::removing, this, [this](Device *device) {
        const bool wasShown = device == currentBoard();
        m_pages.remove(device);
        delete m_slots.take(device);
        if (wasShown)
            emit shownBoardRemoved();
    });
}

void PageStack::showBoard(Device &device)
{
    if (!m_slots.contains(&device)) {
        auto *slot = new QWidget;
        auto *page = new BoardPage(device);
        QLabel *note =
            hintLabel(tr("This board is in its own window. Close that window to bring it back here."));
        note->setAlignment(Qt::AlignCenter);
        auto *layout = new QVBoxLayout(slot);
        layout->setContentsMargins({});
        layout->addWidget(note);
        layout->addWidget(page);
        note->hide();
        page->installEventFilter(this);
        m_slots.insert(&device, slot);
        m_pages.insert(&device, page);
        addWidget(slot);
        auto *bars = new BoardBanners(m_bench, m_bench.entry(device));
        takeEditsOf(page->control(), m_bench);
        page->addBar(bars);
        page->setImpostorName([this, &device] {
            const Device *impostor = impostorOf(m_bench, device);
            return impostor != nullptr ? impostor->displayName() : QString();
        });
        const auto refOf = [this, &device](const QString &channel) {
            return m_bench.workspace().signalSet.on({m_bench.entry(device).key(), channel}).ref();
        };
        connect(&page->control(), &BoardControl::signalRequested, this,
                [this, refOf](const QString &channel) { emit signalRequested(refOf(channel)); });
        connect(&page->control(), &BoardControl::scopeRequested, this,
                [this, refOf](const QString &channel) { emit scopeRequested(refOf(channel)); });
        connect(bars, &BoardBanners::reapplyRequested, this,
                [this, &device] { emit profileRequested(&device); });
        connect(page, &BoardPage::findRequested, this, [this, &device] { emit findRequested(&device); });
        connect(page, &BoardPage::replacementRequested, this,
                [this, &device] { emit replacementRequested(&device); });
        connect(page, &BoardPage::spareRequested, this, [this, &device] { emit spareRequested(&device); });
        connect(page, &BoardPage::networkRequested, this, &PageStack::networkRequested);
        connect(&page->control(), &BoardControl::mapRequested, this,
                [this, &device] { emit mapRequested(&device); });
        connect(page, &BoardPage::popOutRequested, this, [this, &device] { togglePopOut(device); });
        connect(page, &BoardPage::addressChangeRequested, this,
                [this, &device] { emit addressChangeRequested(&device); });
    }
    setCurrentWidget(m_slots.value(&device));
    m_pages.value(&device)->raise();
}

void PageStack::togglePopOut(Device &device)
{
    if (BoardPage *page = m_pages.value(&device))
        setPoppedOut(*page, !page->isWindow());
}

void PageStack::closePopOuts()
{
    for (BoardPage *page : std::as_const(m_pages)) {
        if (page->isWindow())
            setPoppedOut(*page, false);
    }
}

void PageStack::setPoppedOut(BoardPage &page, bool poppedOut)
{
    // The slot stays its parent, so the page is destroyed with it wherever it is.
    QLayout *layout = page.parentWidget()->layout();
    const QSize size = page.size();
    layout->itemAt(0)->widget()->setVisible(poppedOut);
    layout->removeWidget(&page);
    page.setWindowFlag(Qt::Window, poppedOut);
    if (poppedOut) {
        page.setWindowTitle(
            u"%1 (%2)"_s.arg(page.device().displayName(), page.device().address().hostAndPort()));
        page.resize(size);
    } else {
        layout->addWidget(&page);
    }
    page.show();
}

bool PageStack::eventFilter(QObject *watched, QEvent *event)
{
    auto *page = qobject_cast<BoardPage *>(watched);
    if (event->type() != QEvent::Close || page == nullptr)
        return QStackedWidget::eventFilter(watched, event);
    event->ignore();
    // Later, because the native window that delivers this event goes away with it.
    QTimer::singleShot(0, page, [this, page] { setPoppedOut(*page, false); });
    return true;
}

} // namespace pinbench
