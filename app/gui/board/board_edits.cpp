#include "app/gui/board/board_edits.h"

#include "app/bench/document/board_edits.h"
#include "app/bench/document/signal_edits.h"
#include "app/bench/live/bench.h"
#include "app/gui/dialogs/form_dialog.h"
#include "app/gui/dialogs/open_dialog.h"
#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"

#include <QLineEdit>

namespace pinbench {

void takeEditsOf(BoardControl &control, Bench &bench)
{
    const auto key = [&control, &bench] { return bench.entry(control.device()).key(); };
    const auto edit = [&control, &bench](const QString &what, const Document::Edit &change) {
        if (const Result<Document::Outcome> outcome = bench.document().edit(what, change); !outcome)
            emit control.noticed(Tone::Bad, outcome.error().text());
    };
    const auto editBoard = [&bench, key](const QString &what,
                                         const std::function<void(WorkspaceBoard &)> &change) {
        // Only a tag can make an edit fail.
        std::ignore = bench.document().editBoard(what, key(), change);
    };
    QObject::connect(&control, &BoardControl::signalEdited, &bench,
                     [&bench, key, edit](const QString &channel, const Signal &signal) {
                         const PlacedSignal present = bench.workspace().signalSet.on({key(), channel});
                         edit(Tr::tr("Edit %1").arg(present.signal.tag.isEmpty()
                                                        ? bench.workspace().placeText(present.place)
                                                        : present.signal.tag),
                              [ref = present.ref(), signal](Workspace &workspace) {
                                  setSignal(workspace, ref, signal);
                                  return Result<void>();
                              });
                     });
    QObject::connect(&control, &BoardControl::commandsEdited, &bench,
                     [editBoard](const QMap<QString, QString> &commands) {
                         editBoard(Tr::tr("Change the named commands"),
                                   [commands](WorkspaceBoard &board) { board.commands = commands; });
                     });
    QObject::connect(&control, &BoardControl::fittingEdited, &bench,
                     [editBoard](const QString &what, const Fitting &fitting) {
                         editBoard(what, [fitting](WorkspaceBoard &board) { board.fitting = fitting; });
                     });
}

void askToRenameBoard(Document &document, const QString &key, const QString &shownName, QWidget *parent)
{
    auto &form = openDialog<FormDialog>(Tr::tr("Rename"), Tr::tr("Rename"), parent);
    QLineEdit *field = form.addField(Tr::tr("Name"), QString());
    form.addHint(Tr::tr("Your name for this board. It is not written to the board."));
    field->setText(document.workspace().board(key)->name);
    field->selectAll();
    field->setFocus();
    form.onAccept([&document, key, shownName, field]() -> Result<void> {
        TRY(document.edit(Tr::tr("Rename %1").arg(shownName),
                          [key, name = field->text().simplified()](Workspace &workspace) {
                              return renameBoard(workspace, key, name);
                          }));
        return {};
    });
}

} // namespace pinbench
