#include "app/gui/board/board_banners.h"

#include "app/bench/live/bench.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/message_bar.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pinbench {

BoardBanners::BoardBanners(Bench &bench, BenchBoard &board)
    : m_board(board), m_replacement(new MessageBar(MessageBar::Closing::ByOwner)),
      m_drift(new MessageBar(MessageBar::Closing::ByOwner))
{
    const auto edit = [&bench, &board](const QString &what,
                                       const std::function<void(WorkspaceBoard &)> &change) {
        std::ignore = bench.document().editBoard(what.arg(board.device().displayName()), board.key(), change);
    };
    m_replacement->setObjectName(u"replacement"_s);
    m_replacement->addButton(actionButton(tr("Undo replacement"), this, [this, edit] {
        edit(tr("Expect the earlier board as %1"),
             [earlier = m_board.replaced()](WorkspaceBoard &entry) { entry.known = earlier; });
    }));
    m_replacement->addButton(
        actionButton(tr("Keep it"), this, [this] { m_board.setReplaced(std::nullopt); }));
    m_drift->setObjectName(u"drift"_s);
    m_drift->addButton(actionButton(tr("Apply again…"), this, [this] { emit reapplyRequested(); }));
    m_drift->addButton(actionButton(tr("Forget profile"), this, [edit] {
        edit(tr("Forget the profile of %1"), [](WorkspaceBoard &entry) { entry.given.reset(); });
    }));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_replacement);
    layout->addWidget(m_drift);
    connect(&board, &BenchBoard::replacedChanged, this, &BoardBanners::refresh);
    connect(&board, &BenchBoard::driftChanged, this, &BoardBanners::refresh);
    // Until it has a parent, showing it would make it a window.
    hide();
    QTimer::singleShot(0, this, &BoardBanners::refresh);
}

void BoardBanners::refresh()
{
    constexpr qsizetype mostNames = 4;
    const std::optional<KnownBoard> replaced = m_board.replaced();
    m_replacement->showMessage(
        Tone::Warning,
        replaced
            ? tr("This board has replaced “%1”, and has its own settings. Check them before you switch anything.")
                  .arg(replaced->caption())
            : QString());
    const QStringList &drift = m_board.drift();
    m_drift->showMessage(
        Tone::Warning,
        drift.isEmpty() ? QString()
                        : tr("The board no longer matches the profile “%1”, in %2. It may have lost power.")
                              .arg(m_board.stored().given->name, firstFew(drift, mostNames)));
    setHidden(!replaced && drift.isEmpty());
}

} // namespace pinbench
