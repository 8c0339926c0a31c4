#pragma once

#include "protocols/memory/memory.h"

#include <QUndoStack>

#include <map>
#include <vector>

namespace pinbench {

/// What is known of one memory, with the user's edits on top. Edits stay until they are written or reverted.
class HexDocument : public QObject
{
    Q_OBJECT

public:
    explicit HexDocument(MemoryLayout layout);

    [[nodiscard]] const MemoryLayout &layout() const { return m_layout; }
    /// The edit, or else the board's byte, if that has been read.
    [[nodiscard]] std::optional<quint8> at(qint64 address) const;
    /// Whether it has an edit that the board is not known to hold.
    [[nodiscard]] bool isChanged(qint64 address) const;
    [[nodiscard]] bool isMarked(qint64 address) const { return m_marks.at(address).has_value(); }
    /// The other byte of the comparison at a marked address: the one that at() does not give.
    [[nodiscard]] std::optional<quint8> markAt(qint64 address) const;
    [[nodiscard]] bool hasMarks() const { return !m_marks.isEmpty(); }
    /// It was read before the connection ended, and the board may have restarted since.
    [[nodiscard]] bool isStale(qint64 address) const { return m_stale[address] && !isChanged(address); }
    [[nodiscard]] bool hasStaleBytes() const;
    /// All that was imported or typed, and is to be written. What was read earlier has no say in that,
    /// because the chip may have been swapped.
    [[nodiscard]] MemoryImage edits() const;
    /// Those of the edits that the board is not known to hold.
    [[nodiscard]] MemoryImage changes() const;
    /// Those bytes of the range that are known.
    [[nodiscard]] MemoryImage contents(AddressRange range) const;
    /// The next place after `address`, going round.
    [[nodiscard]] std::optional<qint64> find(const QByteArray &bytes, qint64 address) const;

    /// One undoable step. With `amend`, it joins the step before, as the second digit of a byte does.
    Result<void> edit(const MemoryImage &bytes, bool amend = false);
    void revert();
    QUndoStack &history() { return m_history; }

    void learn(qint64 address, const QByteArray &bytes);
    /// The whole of `image` has just been verified, so its bytes are no edits any more.
    void markWritten(const MemoryImage &image);
    void markStale();
    /// For when another board has taken this one's place.
    void forgetBoard();
    /// The addresses where a comparison found differences.
    void setMarks(const MemoryImage &marks);

signals:
    void changed();

private:
    using Cell = std::optional<quint8>;
    using Cells = std::vector<std::pair<qint64, Cell>>;
    class Step;

    void apply(const Cells &cells);

    MemoryLayout m_layout;
    std::vector<Cell> m_board;
    std::vector<bool> m_stale;
    std::vector<Cell> m_edits;
    int m_writes = 0;
    MemoryImage m_marks;
    QUndoStack m_history;
};

/// A board's documents. They outlive its panels, and a change of chip.
class HexDocuments
{
public:
    HexDocument &of(const MemoryLayout &layout);
    [[nodiscard]] qint64 changedBytes() const;
    void markStale();
    void forgetBoard();

private:
    std::map<QString, HexDocument> m_documents;
};

} // namespace pinbench
