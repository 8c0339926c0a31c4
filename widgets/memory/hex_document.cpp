#include "widgets/memory/hex_document.h"

namespace pinbench {
namespace {

template <typename Getter>
MemoryImage gathered(AddressRange range, Getter byteAtAddress)
{
    MemoryImage image;
    for (qint64 address = range.first; address < range.end; ++address) {
        if (const std::optional<quint8> byte = byteAtAddress(address))
            image.append(address, QByteArrayView(&*byte, 1));
    }
    return image;
}

} // namespace

/// Remembers the bytes as they were shown, so that undoing an edit that has been written offers the old
/// value as a new edit.
class HexDocument::Step : public QUndoCommand
{
public:
    Step(HexDocument &document, Cells after, bool amends)
        : m_document(document), m_after(std::move(after)), m_amends(amends), m_writes(document.m_writes)
    {
        for (const auto &cell : m_after) {
            m_editsBefore.emplace_back(cell.first, document.m_edits[cell.first]);
            m_shownBefore.emplace_back(cell.first, document.at(cell.first));
        }
    }

    void redo() override { m_document.apply(m_after); }
    void undo() override
    {
        m_document.apply(m_writes == m_document.m_writes ? m_editsBefore : m_shownBefore);
    }
    [[nodiscard]] int id() const override { return 1; }

    bool mergeWith(const QUndoCommand *other) override
    {
        const auto &next = dynamic_cast<const Step &>(*other);
        const bool merges =
            next.m_amends && m_after.size() == 1 && m_after.front().first == next.m_after.front().first;
        if (merges)
            m_after = next.m_after;
        return merges;
    }

private:
    HexDocument &m_document;
    Cells m_editsBefore;
    Cells m_shownBefore;
    Cells m_after;
    bool m_amends;
    int m_writes;
};

HexDocument::HexDocument(MemoryLayout layout)
    : m_layout(std::move(layout)), m_board(m_layout.size), m_stale(m_layout.size), m_edits(m_layout.size)
{
    m_history.setUndoLimit(500);
}

std::optional<quint8> HexDocument::at(qint64 address) const
{
    return m_edits[address] ? m_edits[address] : m_board[address];
}

bool HexDocument::isChanged(qint64 address) const
{
    return m_edits[address] && m_edits[address] != m_board[address];
}

std::optional<quint8> HexDocument::markAt(qint64 address) const
{
    // Verifying marks the editor's own byte, and an edit stays on show in place of what was read.
    const std::optional<quint8> mark = m_marks.at(address);
    return mark && mark == m_edits[address] ? m_board[address] : mark;
}

MemoryImage HexDocument::edits() const
{
    return gathered(m_layout.whole(), [this](qint64 address) { return m_edits[address]; });
}

MemoryImage HexDocument::changes() const
{
    return gathered(m_layout.whole(),
                    [this](qint64 address) { return isChanged(address) ? m_edits[address] : std::nullopt; });
}

MemoryImage HexDocument::contents(AddressRange range) const
{
    return gathered(range, [this](qint64 address) { return at(address); });
}

std::optional<qint64> HexDocument::find(const QByteArray &bytes, qint64 address) const
{
    const MemoryImage known = contents(m_layout.whole());
    for (const qint64 from : {address + 1, qint64{0}}) {
        for (const MemoryImage::Segment &segment : known.segments()) {
            if (const qsizetype index =
                    segment.bytes.indexOf(bytes, std::max<qint64>(0, from - segment.address));
                index >= 0)
                return segment.address + index;
        }
    }
    return std::nullopt;
}

Result<void> HexDocument::edit(const MemoryImage &bytes, bool amend)
{
    if (bytes.isEmpty())
        return {};
    if (const AddressRange range{bytes.first(), bytes.end()}; !m_layout.writable().contains(range))
        return invalid(tr("%1 cannot be changed: only %2 is writable.")
                           .arg(range.toString(), m_layout.writable().toString()));
    Cells cells;
    for (const MemoryImage::Segment &segment : bytes.segments()) {
        for (qsizetype index = 0; index < segment.bytes.size(); ++index)
            cells.emplace_back(segment.address + index, static_cast<quint8>(segment.bytes[index]));
    }
    m_history.push(new Step(*this, cells, amend));
    return {};
}

void HexDocument::revert()
{
    Cells cells;
    for (qint64 address = 0; address < m_layout.size; ++address) {
        if (m_edits[address])
            cells.emplace_back(address, std::nullopt);
    }
    m_history.push(new Step(*this, cells, false));
}

void HexDocument::apply(const Cells &cells)
{
    for (const auto &[address, cell] : cells)
        m_edits[address] = cell;
    emit changed();
}

void HexDocument::learn(qint64 address, const QByteArray &bytes)
{
    for (const char byte : bytes) {
        m_board[address] = static_cast<quint8>(byte);
        m_stale[address] = false;
        ++address;
    }
    emit changed();
}

void HexDocument::markWritten(const MemoryImage &image)
{
    ++m_writes;
    for (const MemoryImage::Segment &segment : image.segments()) {
        for (qsizetype index = 0; index < segment.bytes.size(); ++index) {
            if (Cell &edit = m_edits[segment.address + index];
                edit == static_cast<quint8>(segment.bytes[index]))
                edit.reset();
        }
    }
    emit changed();
}

bool HexDocument::hasStaleBytes() const
{
    return std::find(m_stale.begin(), m_stale.end(), true) != m_stale.end();
}

void HexDocument::markStale()
{
    std::transform(m_board.begin(), m_board.end(), m_stale.begin(),
                   [](const Cell &cell) { return cell.has_value(); });
    setMarks({});
}

void HexDocument::forgetBoard()
{
    m_stale.assign(m_stale.size(), false);
    std::ranges::fill(m_board, std::nullopt);
    setMarks({});
}

void HexDocument::setMarks(const MemoryImage &marks)
{
    m_marks = marks;
    emit changed();
}

HexDocument &HexDocuments::of(const MemoryLayout &layout)
{
    return m_documents.try_emplace(layout.name, layout).first->second;
}

qint64 HexDocuments::changedBytes() const
{
    qint64 count = 0;
    for (const auto &entry : m_documents)
        count += entry.second.changes().byteCount();
    return count;
}

void HexDocuments::markStale()
{
    for (auto &entry : m_documents)
        entry.second.markStale();
}

void HexDocuments::forgetBoard()
{
    for (auto &entry : m_documents)
        entry.second.forgetBoard();
}

} // namespace pinbench
