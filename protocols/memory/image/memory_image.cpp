#include "protocols/memory/image/memory_image.h"

#include "protocols/base/text.h"

namespace pinbench {

QString AddressRange::toString() const
{
    return size() == 1 ? hexNumber(first, 4) : hexNumber(first, 4) + u'–' + hexNumber(end - 1, 4);
}

void MemoryImage::append(qint64 address, QByteArrayView bytes)
{
    Q_ASSERT(address >= end());
    if (bytes.isEmpty())
        return;
    if (!isEmpty() && address == end())
        m_segments.last().bytes.append(bytes);
    else
        m_segments.append({address, bytes.toByteArray()});
}

qint64 MemoryImage::byteCount() const
{
    qint64 count = 0;
    for (const Segment &segment : m_segments)
        count += segment.bytes.size();
    return count;
}

QList<AddressRange> MemoryImage::ranges() const
{
    QList<AddressRange> list;
    for (const Segment &segment : m_segments)
        list.append(segment.range());
    return list;
}

QString MemoryImage::rangesText() const
{
    constexpr qsizetype named = 6;
    QStringList texts;
    for (qsizetype index = 0; index < std::min(named, m_segments.size()); ++index)
        texts.append(m_segments[index].range().toString());
    if (m_segments.size() > named)
        texts.append(
            Tr::tr("and %1 more up to %2").arg(m_segments.size() - named).arg(hexNumber(end() - 1, 4)));
    return texts.join(u", "_s);
}

std::optional<char> MemoryImage::at(qint64 address) const
{
    const auto segment =
        std::partition_point(m_segments.begin(), m_segments.end(),
                             [address](const Segment &each) { return each.range().end <= address; });
    if (segment == m_segments.end() || address < segment->address)
        return std::nullopt;
    return segment->bytes[address - segment->address];
}

QByteArray MemoryImage::flattened(qint64 start) const
{
    QByteArray bytes;
    for (const Segment &segment : m_segments)
        bytes.append(segment.address - start - bytes.size(), '\xFF').append(segment.bytes);
    return bytes;
}

template <typename Predicate>
MemoryImage MemoryImage::filtered(Predicate keep) const
{
    MemoryImage result;
    for (const Segment &segment : m_segments) {
        for (qsizetype index = 0; index < segment.bytes.size(); ++index) {
            if (keep(segment.address + index, segment.bytes[index]))
                result.append(segment.address + index, QByteArrayView(segment.bytes).sliced(index, 1));
        }
    }
    return result;
}

MemoryImage MemoryImage::differenceFrom(const MemoryImage &other) const
{
    return filtered([&](qint64 address, char byte) { return other.at(address) != byte; });
}

MemoryImage MemoryImage::without(const MemoryImage &other) const
{
    return filtered([&](qint64 address, char) { return !other.at(address); });
}

} // namespace pinbench
