#pragma once

#include "app/bench/document/signal_edits.h"
#include "app/bench/live/bench.h"

namespace pinbench::test {

// Short ways to prepare a document. Each edit is a step of its own, and aborts the test unless it is made.

inline void makeStep(Document &document, const std::function<void(Workspace &)> &change)
{
    const auto edit = [change](Workspace &workspace) {
        change(workspace);
        return Result<void>();
    };
    if (document.edit("Prepare", edit) != Document::Outcome::Made)
        qFatal("An edit was refused, or has to wait.");
}

inline Bench &benchOf(const Device &device)
{
    return *qobject_cast<Bench *>(device.parent());
}

inline ChannelId placeOf(const Device &device, const QString &channel)
{
    return {benchOf(device).entry(device).key(), channel};
}

inline PlacedSignal placedOn(const Device &device, const QString &channel)
{
    return benchOf(device).workspace().signalSet.on(placeOf(device, channel));
}

inline void putSignal(const Device &device, const QString &channel, const Signal &signal)
{
    makeStep(benchOf(device).document(), [&](Workspace &workspace) {
        setSignal(workspace, {.spare = placeOf(device, channel)}, signal);
    });
}

inline void putLabel(const Device &device, const QString &channel, const QString &label)
{
    Signal signal = device.labels().signalOn(channel);
    signal.label = label;
    putSignal(device, channel, signal);
}

inline void nameBoard(const Device &device, const QString &name)
{
    makeStep(benchOf(device).document(), [&](Workspace &workspace) {
        workspace.boardToChange(placeOf(device, {}).boardKey).name = name;
    });
}

/// Of the workspace's board with this index.
inline PlacedSignal placedOn(const Workspace &workspace, qsizetype board, const QString &channel)
{
    return workspace.signalSet.on({workspace.boards.at(board).key, channel});
}

inline void putSignal(Workspace &workspace, qsizetype board, const QString &channel, const Signal &signal)
{
    setSignal(workspace, placedOn(workspace, board, channel).ref(), signal);
}

} // namespace pinbench::test
