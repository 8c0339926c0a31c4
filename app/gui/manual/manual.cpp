#include "app/gui/manual/manual.h"

#include "app/gui/manual/manual_pages.h"
#include "app/gui/manual/manual_view.h"
#include "protocols/base/text.h"
#include "widgets/controls/scrolling.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

namespace pinbench {

Manual::Manual(QObject *parent) : QObject(parent)
{
    connect(qobject_cast<QApplication *>(QApplication::instance()), &QApplication::focusChanged, this,
            [this](const QWidget *, const QWidget *focus) { offerIn(focus); });
}

Manual::~Manual()
{
    QApplication::instance()->disconnect(this);
}

void Manual::offerIn(const QWidget *focus)
{
    // A dialog keeps keys from the main window's menu.
    QWidget *window = focus != nullptr ? focus->window() : nullptr;
    const QString name = u"manual"_s;
    if (window == nullptr || window == parent() || window == m_window.get() ||
        window->findChild<QShortcut *>(name, Qt::FindDirectChildrenOnly) != nullptr)
        return;
    auto *key = new QShortcut(Qt::Key_F1, window);
    key->setObjectName(name);
    connect(key, &QShortcut::activated, this, [this, window] { openFor(*window); });
}

void Manual::openFor(const QWidget &window)
{
    const QString page = manualPageFor(window);
    if (!m_window)
        build();
    m_window->show();
    m_view->showPage(page);
    m_view->setFocus();
    m_window->raise();
    m_window->activateWindow();
}

void Manual::build()
{
    m_window = std::make_unique<QWidget>();
    m_window->setWindowTitle(tr("Manual"));
    m_window->setAttribute(Qt::WA_QuitOnClose, false);
    auto *back = new QPushButton(tr("&Back"));
    auto *contents = new QPushButton(tr("&Contents"));
    auto *search = new QLineEdit;
    search->setAccessibleName(tr("Find on this page"));
    search->setPlaceholderText(search->accessibleName());
    m_view = new ManualView;
    auto *row = new QHBoxLayout;
    row->addWidget(back);
    row->addWidget(contents);
    row->addWidget(search, 1);
    auto *layout = new QVBoxLayout(m_window.get());
    layout->addLayout(row);
    layout->addWidget(m_view);
    m_window->resize(900, 700);
    fitToScreen(*m_window);

    back->setEnabled(false);
    connect(m_view, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(back, &QPushButton::clicked, m_view, &QTextBrowser::backward);
    connect(contents, &QPushButton::clicked, this, [this] { m_view->showPage(u"README.md#manual"_s); });
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (m_view->find(search->text()))
            return;
        m_view->moveCursor(QTextCursor::Start);
        if (!m_view->find(search->text()))
            QApplication::beep();
    });
    connect(new QShortcut(QKeySequence::Find, m_window.get()), &QShortcut::activated, search,
            qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(QKeySequence::Cancel, m_window.get()), &QShortcut::activated, m_window.get(),
            &QWidget::close);
}

} // namespace pinbench
