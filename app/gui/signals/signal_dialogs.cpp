#include "app/gui/signals/signal_dialogs.h"

#include "app/bench/document/document.h"
#include "app/bench/document/signal_edits.h"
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

void askToAddSignal(Document &document, const QString &boardKey, QWidget *parent,
                    const std::function<void(const SignalRef &)> &added)
{
    const Workspace workspace = document.workspace();
    auto &form = openDialog<FormDialog>(Tr::tr("Add a signal"), Tr::tr("Add"), parent);
    const PickList *boards = form.addRow(boardPicker(workspace, Tr::tr("Board"), boardKey));
    QLineEdit *channel = form.addField(Tr::tr("Channel"), Tr::tr("such as io3, do0 or ai1; or none yet"));
    const QLineEdit *tag = form.addField(Tr::tr("Tag"), u"-K101"_s);
    const QLineEdit *label = form.addField(Tr::tr("Label"), QString());
    channel->setFocus();
    form.onAccept([=, &document]() -> Result<void> {
        const QString key = workspace.boards.value(boards->currentIndex()).key;
        const PlacedSignal placed{{newId()},
                                  {key, QString()},
                                  {.label = label->text().simplified(), .tag = tag->text().simplified()}};
        if (placed.signal.isBlank())
            return invalid(Tr::tr("Give it a tag or a label."));
        const ChannelId place{key, channel->text().toLower().remove(u' ')};
        if (workspace.signalSet.find(place) != nullptr)
            return invalid(Tr::tr("%1 has a signal already. Move or remove that first.").arg(place.channel));
        TRY(document.edit(Tr::tr("Add %1").arg(placed.signal.caption()), [placed, place](Workspace &edited) {
            edited.signalSet.put(placed);
            return moveSignal(edited, placed.id, place);
        }));
        added(placed.ref());
        return {};
    });
}

void askToCopySignals(Document &document, const QString &boardKey, QWidget *parent,
                      const std::function<void(const QString &)> &copied)
{
    const Workspace workspace = document.workspace();
    auto &form = openDialog<FormDialog>(Tr::tr("Copy a board’s signals"), Tr::tr("Copy"), parent);
    const PickList *from = form.addRow(boardPicker(workspace, Tr::tr("From"), boardKey));
    PickList *to = form.addRow(boardPicker(workspace, Tr::tr("To"), QString()));
    to->setPlaceholderText(Tr::tr("Choose"));
    to->setCurrentIndex(-1);
    const QLineEdit *prefix = form.addField(Tr::tr("Put before each tag"), u"=A2"_s);
    form.addHint(Tr::tr(
        "A tag can occur only once, so without this the tags are left out. The copy replaces what those channels have, and can be undone."));
    form.onAccept([=, &document]() -> Result<void> {
        if (to->currentIndex() < 0 || to->currentIndex() == from->currentIndex())
            return invalid(Tr::tr("Choose another board to copy to."));
        const WorkspaceBoard &source = workspace.boards.at(from->currentIndex());
        const WorkspaceBoard &target = workspace.boards.at(to->currentIndex());
        const auto copy = [fromKey = source.key, toKey = target.key, text = prefix->text().simplified()](
                              Workspace &edited) { return copySignals(edited, fromKey, toKey, text); };
        Workspace trial = document.workspace();
        const CopiedSignals counts = copy(trial);
        if (counts.copied == 0)
            return invalid(
                Tr::tr("%1 has no signal on a channel that %2 has too.").arg(source.title(), target.title()));
        TRY_LET(outcome, document.edit(Tr::tr("Copy a board’s signals"), [copy](Workspace &edited) {
            copy(edited);
            return Result<void>();
        }));
        if (outcome == Document::Outcome::Made)
            copied(joined({Tr::tr("Signals copied to %1: %2.").arg(target.title()).arg(counts.copied),
                           counts.replaced > 0
                               ? Tr::tr("They have replaced %1 that it had.").arg(counts.replaced)
                               : QString(),
                           counts.leftOut > 0
                               ? Tr::tr("Left out, because it lacks their channels: %1.").arg(counts.leftOut)
                               : QString()},
                          u" "_s));
        return {};
    });
}

} // namespace pinbench
