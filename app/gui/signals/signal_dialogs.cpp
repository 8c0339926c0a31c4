#include "app/gui/signals/signal_dialogs.h"

#include "app/bench/bench.h"
#include "app/gui/dialogs/form_dialog.h"
#include "app/gui/dialogs/open_dialog.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"

#include <QLineEdit>

namespace pinbench {

namespace {

PickList *boardPicker(const Workspace &workspace, const QString &name, const QString &chosenKey)
{
    auto *list = new PickList(name);
    for (const WorkspaceBoard &board : workspace.boards) {
        list->addItem(board.title());
        if (board.key == chosenKey)
            list->setCurrentIndex(list->count() - 1);
    }
    return list;
}

} // namespace

void askToAddSignal(Bench &bench, const QString &boardKey, QWidget *parent,
                    const std::function<void(const SignalId &)> &added)
{
    const Workspace workspace = bench.workspace();
    auto &form = openDialog<FormDialog>(Tr::tr("Add a signal"), Tr::tr("Add"), parent);
    const PickList *boards = form.addRow(boardPicker(workspace, Tr::tr("Board"), boardKey));
    QLineEdit *channel = form.addField(Tr::tr("Channel"), Tr::tr("such as io3, do0 or ai1"));
    const QLineEdit *tag = form.addField(Tr::tr("Tag"), u"-K101"_s);
    const QLineEdit *label = form.addField(Tr::tr("Label"), QString());
    channel->setFocus();
    form.onAccept([=, &bench]() -> Result<void> {
        const WorkspaceBoard &board = workspace.boards.at(boards->currentIndex());
        const SignalId id{board.key, channel->text().toLower().remove(u' ')};
        const Signal signal{.label = label->text().simplified(), .tag = tag->text().simplified()};
        if (id.channel.isEmpty() || board.lacks(id.channel))
            return invalid(Tr::tr("%1 has no channel “%2”.").arg(board.title(), id.channel));
        if (board.channels.contains(id.channel))
            return invalid(Tr::tr("%1 has a signal already. Move or remove that first.").arg(id.channel));
        if (signal.isBlank())
            return invalid(Tr::tr("Give it a tag or a label."));
        TRY(bench.editor().apply(Tr::tr("Add a signal"), {{{id, {}, signal}}}));
        added(id);
        return {};
    });
}

void askToCopySignals(Bench &bench, const QString &boardKey, QWidget *parent,
                      const std::function<void(const QString &)> &copied)
{
    const Workspace workspace = bench.workspace();
    auto &form = openDialog<FormDialog>(Tr::tr("Copy a board’s signals"), Tr::tr("Copy"), parent);
    const PickList *from = form.addRow(boardPicker(workspace, Tr::tr("From"), boardKey));
    PickList *to = form.addRow(boardPicker(workspace, Tr::tr("To"), QString()));
    to->setPlaceholderText(Tr::tr("Choose"));
    to->setCurrentIndex(-1);
    const QLineEdit *prefix = form.addField(Tr::tr("Put before each tag"), u"=A2"_s);
    form.addHint(Tr::tr(
        "A tag can occur only once, so without this the tags are left out. The copy replaces what those channels have, and can be undone."));
    form.onAccept([=, &bench]() -> Result<void> {
        if (to->currentIndex() < 0 || to->currentIndex() == from->currentIndex())
            return invalid(Tr::tr("Choose another board to copy to."));
        const WorkspaceBoard &source = workspace.boards.at(from->currentIndex());
        const WorkspaceBoard &target = workspace.boards.at(to->currentIndex());
        const SignalChanges edit = copiedSignals(source, target, prefix->text().simplified());
        if (edit.changes.isEmpty())
            return invalid(
                Tr::tr("%1 has no signal on a channel that %2 has too.").arg(source.title(), target.title()));
        TRY(bench.editor().apply(Tr::tr("Copy a board’s signals"), edit));
        const auto replaced = std::ranges::count_if(
            edit.changes, [](const SignalChange &each) { return !each.before.isBlank(); });
        const qsizetype left = source.channels.size() - edit.changes.size();
        copied(
            Tr::tr("Signals copied to %1: %2.").arg(target.title()).arg(edit.changes.size()) +
            (replaced > 0 ? u' ' + Tr::tr("They have replaced %1 that it had.").arg(replaced) : QString()) +
            (left > 0 ? u' ' + Tr::tr("Left out, because it lacks their channels: %1.").arg(left)
                      : QString()));
        return {};
    });
}

} // namespace pinbench
