#pragma once

#include <QList>
#include <QString>

namespace pinbench {

/// From `first` up to, not including, `end`.
struct AddressRange {
    qint64 first = 0;
    qint64 end = 0;

    [[nodiscard]] qint64 size() const { return end - first; }
    [[nodiscard]] bool contains(const AddressRange &other) const
    {
        return other.first >= first && other.end <= end;
    }
    [[nodiscard]] bool overlaps(const AddressRange &other) const
    {
        return other.first < end && first < other.end;
    }
    /// "0x0100–0x013F", with the last address.
    [[nodiscard]] QString toString() const;

    bool operator==(const AddressRange &other) const = default;
};

/// Bytes at addresses, with gaps. It costs memory by its data, not by its span.
class MemoryImage
{
public:
    struct Segment {
        qint64 address = 0;
        QByteArray bytes;

        [[nodiscard]] AddressRange range() const { return {address, address + bytes.size()}; }
        bool operator==(const Segment &other) const = default;
    };

    MemoryImage() = default;
    MemoryImage(qint64 address, QByteArrayView bytes) { append(address, bytes); }

    /// `address` is at or after end().
    void append(qint64 address, QByteArrayView bytes);

    /// In order, none empty, and none touching the next.
    [[nodiscard]] const QList<Segment> &segments() const { return m_segments; }
    [[nodiscard]] bool isEmpty() const { return m_segments.isEmpty(); }
    [[nodiscard]] qint64 first() const { return isEmpty() ? 0 : m_segments.first().address; }
    [[nodiscard]] qint64 end() const { return isEmpty() ? 0 : m_segments.last().range().end; }
    [[nodiscard]] qint64 byteCount() const;
    [[nodiscard]] QList<AddressRange> ranges() const;
    /// The first few ranges, and how many more there are.
    [[nodiscard]] QString rangesText() const;
    [[nodiscard]] std::optional<char> at(qint64 address) const;

    /// From `start`, which is at or before first(), to end(), with the gaps as 0xFF.
    [[nodiscard]] QByteArray flattened(qint64 start) const;
    /// The bytes of this image that `other` lacks or has differently.
    [[nodiscard]] MemoryImage differenceFrom(const MemoryImage &other) const;
    /// The bytes of this image at addresses that `other` does not have.
    [[nodiscard]] MemoryImage without(const MemoryImage &other) const;

    bool operator==(const MemoryImage &other) const = default;

private:
    template <typename Predicate>
    [[nodiscard]] MemoryImage filtered(Predicate keep) const;

    QList<Segment> m_segments;
};

} // namespace pinbench
