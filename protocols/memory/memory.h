#pragma once

#include "protocols/device/capabilities.h"
#include "protocols/memory/image/memory_image.h"

namespace pinbench {

struct MemoryLayout {
    QString name;
    qint64 size = 0;
    qint64 firstWritable = 0;
    bool onI2c = false;

    [[nodiscard]] AddressRange whole() const { return {0, size}; }
    [[nodiscard]] AddressRange writable() const { return {firstWritable, size}; }
};

/// Bytes that outlive a power cycle. The functions in memory_jobs.h cut their work to its limits.
class Memory : public Capability
{
public:
    [[nodiscard]] virtual MemoryLayout memoryLayout() const = 0;
    /// The most that one request may take from there on, for pages, banks and frames.
    [[nodiscard]] virtual qsizetype longestReadAt(qint64 offset) const = 0;
    [[nodiscard]] virtual qsizetype longestWriteAt(qint64 offset) const = 0;
    virtual Task<QByteArray> readMemory(qint64 offset, qsizetype size) = 0;
    /// Ends when the memory can be used again.
    virtual Task<void> writeMemory(qint64 offset, QByteArray bytes) = 0;
};

/// How many bytes there are from `offset` up to the next multiple of `block`.
constexpr qsizetype roomInBlock(qint64 offset, qsizetype block)
{
    return block - offset % block;
}

} // namespace pinbench
