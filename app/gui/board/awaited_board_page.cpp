#include "app/gui/board/awaited_board_page.h"

#include "app/bench/live/bench.h"
#include "app/gui/board/board_edits.h"
#include "app/gui/dialogs/parts.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace pinbench {

AwaitedBoardPage::AwaitedBoardPage(Bench &bench)
    : m_bench(bench), m_name(headingLabel(QString(), 1.45)), m_text(wrappedLabel())
{
    m_text->setObjectName(QStringLiteral("awaited"));
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(
        actionButton(tr("Give it an address…"), this, [this] { emit addressRequested(m_name->text()); }));
    buttons->addWidget(actionButton(tr("Rename…"), this, [this] {
        askToRenameBoard(m_bench.document(), m_key, m_name->text(), window());
    }));
    buttons->addWidget(
        actionButton(tr("Remove from workspace"), this, [this] { emit removeRequested(m_key); }));
    buttons->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_name);
    layout->addWidget(m_text);
    layout->addLayout(buttons);
    layout->addStretch();
    layout->addWidget(new MessageArea(*this));
    connect(&bench.catalog(), &SignalCatalog::changed, this, &AwaitedBoardPage::refresh);
}

void AwaitedBoardPage::showBoard(const QString &key)
{
    m_key = key;
    refresh();
}

void AwaitedBoardPage::refresh()
{
    const WorkspaceBoard *board = m_bench.workspace().board(m_key);
    if (board == nullptr)
        return;
    m_name->setText(board->title());
    m_text->setText(
        tr("This board has %n signal(s), and no address yet. Give it one here, or import a list that has it.",
           nullptr, static_cast<int>(m_bench.workspace().signalSet.ofBoard(m_key).size())));
}

} // namespace pinbench
