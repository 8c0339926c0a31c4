#include "protocols/memory/memory_jobs.h"

#include "protocols/base/text.h"
#include "protocols/device/device.h"

namespace pinbench {
namespace {

/// The steps of one job, and what they have found so far.
class MemoryJob
{
public:
    MemoryJob(Device &device, MemoryPtr memory, ProgressPtr progress)
        : m_device(device), m_memory(std::move(memory)), m_progress(std::move(progress)),
          m_layout(m_memory->memoryLayout())
    {
    }

    /// Runs `steps` with the bus, if the memory is on one.
    Task<void> run(const QList<AddressRange> &ranges, AddressRange allowed,
                   const std::function<Task<void>()> &steps)
    {
        for (const AddressRange &range : ranges) {
            if (!allowed.contains(range))
                return ready<void>(invalid(Tr::tr("%1 lies outside %2 (%3).")
                                               .arg(range.toString(), allowed.toString(), m_layout.name)));
        }
        return m_layout.onI2c ? withBus(m_device, steps) : steps();
    }

    Task<void> read(QList<AddressRange> ranges, QString step)
    {
        qint64 total = 0;
        for (const AddressRange &range : std::as_const(ranges))
            total += range.size();
        found = MemoryImage();
        qint64 done = 0;
        for (const AddressRange &range : std::as_const(ranges)) {
            for (qint64 offset = range.first; offset < range.end;) {
                emit m_progress->advanced(step, done, total);
                if (m_progress->isCancelled())
                    co_return cancelled();
                CO_LET(bytes, co_await readBlock(offset, std::min<qint64>(range.end - offset,
                                                                          m_memory->longestReadAt(offset))));
                found.append(offset, bytes);
                offset += bytes.size();
                done += bytes.size();
            }
        }
        co_return {};
    }

    Task<void> write(MemoryImage image)
    {
        CO_TRY(co_await read(image.ranges(), Tr::tr("Comparing")));
        const MemoryImage changes = image.differenceFrom(found);
        const qint64 total = changes.byteCount();
        qint64 done = 0;
        for (const MemoryImage::Segment &segment : changes.segments()) {
            for (qsizetype at = 0; at < segment.bytes.size();) {
                emit m_progress->advanced(Tr::tr("Writing"), done, total);
                if (m_progress->isCancelled())
                    co_return cancelled();
                const QByteArray block =
                    segment.bytes.mid(at, m_memory->longestWriteAt(segment.address + at));
                noteChanges(done, total);
                CO_TRY(co_await writeBlock(segment.address + at, block));
                at += block.size();
                done += block.size();
            }
        }
        if (changes.isEmpty())
            co_return {};
        noteChanges(total, total);
        // A chip that is smaller than the chosen one passes block by block, and overwrites its own start.
        CO_TRY(co_await read(image.ranges(), Tr::tr("Verifying")));
        if (const MemoryImage wrong = image.differenceFrom(found); !wrong.isEmpty()) {
            written = written.without(wrong);
            co_return fail(ErrorKind::Refused,
                           Tr::tr("%1 changed again while the rest was written.").arg(wrong.rangesText()),
                           wrongChipAdvice());
        }
        co_return {};
    }

    /// Adds to an error what became of the memory.
    [[nodiscard]] Error explained(Error error) const
    {
        if (written.isEmpty() && !m_doubtful) {
            error.advice = (error.advice + u' ' + Tr::tr("Nothing was written.")).trimmed();
            return error;
        }
        QStringList facts{error.advice};
        if (!written.isEmpty())
            facts.append(Tr::tr("Written and verified: %1.").arg(written.rangesText()));
        if (m_doubtful)
            facts.append(Tr::tr("%1 may have changed.").arg(m_doubtful->toString()));
        error.advice = facts.join(u' ').trimmed();
        error.outcomeUnknown = true;
        if (error.kind == ErrorKind::Invalid)
            error.kind = ErrorKind::Refused;
        return error;
    }

    MemoryImage found;
    MemoryImage written;

private:
    void noteChanges(qint64 done, qint64 total) const
    {
        m_progress->setChanges(Tr::tr("Bytes written so far (%1): %2 of %3.")
                                   .arg(m_layout.name, QString::number(done), QString::number(total)));
    }

    [[nodiscard]] QString wrongChipAdvice() const
    {
        return m_layout.onI2c ? Tr::tr("Check the chip’s type and its write-protect pin.") : QString();
    }

    Task<QByteArray> readBlock(qint64 offset, qsizetype size)
    {
        const Effect effect = m_layout.onI2c ? Effect::Write : Effect::Read;
        const std::function<Task<QByteArray>()> step = [this, offset, size] {
            return m_memory->readMemory(offset, size);
        };
        CO_LET(bytes, co_await m_device.run(effect, step));
        emit m_progress->learned(offset, bytes);
        co_return bytes;
    }

    Task<void> writeBlock(qint64 offset, QByteArray block)
    {
        const AddressRange range{offset, offset + block.size()};
        const std::function<Task<void>()> step = [&] {
            m_doubtful = range;
            return m_memory->writeMemory(offset, block);
        };
        const Result<void> sent = co_await m_device.run(Effect::Write, step);
        if (!sent && !m_doubtful)
            co_return Failure(sent.error());
        // Also after a refusal, since only reading tells whether some of it went in.
        QByteArray stored;
        while (stored.size() < block.size()) {
            const qint64 from = offset + stored.size();
            const Result<QByteArray> part =
                co_await readBlock(from, std::min<qint64>(range.end - from, m_memory->longestReadAt(from)));
            if (!part)
                co_return Failure(sent ? part.error() : sent.error());
            stored += *part;
        }
        if (stored == block)
            written.append(offset, block);
        if (stored == block || MemoryImage(offset, stored).differenceFrom(found).isEmpty())
            m_doubtful.reset();
        if (sent && stored != block)
            co_return fail(ErrorKind::Refused,
                           Tr::tr("%1 does not read back as it was written.").arg(range.toString()),
                           wrongChipAdvice());
        co_return Result<void>(sent);
    }

    Device &m_device;
    MemoryPtr m_memory;
    ProgressPtr m_progress;
    MemoryLayout m_layout;
    std::optional<AddressRange> m_doubtful;
};

} // namespace

Result<MemoryPtr> memoryOf(Device &device, const std::optional<EepromChoice> &chip)
{
    Driver &driver = device.driver();
    if (chip) {
        if (driver.i2c() == nullptr)
            return invalid(Tr::tr("This board has no I2C bus."));
        return std::make_shared<I2cEeprom>(*driver.i2c(), *chip);
    }
    if (driver.memory() == nullptr) {
        return fail(ErrorKind::Invalid, Tr::tr("This board, with its firmware, has no user memory."),
                    driver.i2c() != nullptr ? Tr::tr("Name a chip on its I2C bus, such as 24c256@0x50.")
                                            : QString());
    }
    return MemoryPtr(MemoryPtr(), driver.memory());
}

Task<MemoryImage> readMemory(Device &device, MemoryPtr memory, QList<AddressRange> ranges,
                             ProgressPtr progress)
{
    MemoryJob job(device, memory, progress);
    const std::function<Task<void>()> steps = [&] { return job.read(ranges, Tr::tr("Reading")); };
    CO_TRY(co_await job.run(ranges, memory->memoryLayout().whole(), steps));
    co_return std::move(job.found);
}

Task<MemoryImage> verifyMemory(Device &device, MemoryPtr memory, MemoryImage image, ProgressPtr progress)
{
    CO_LET(found, co_await readMemory(device, memory, image.ranges(), progress));
    co_return image.differenceFrom(found);
}

Task<MemoryImage> writeMemory(Device &device, MemoryPtr memory, MemoryImage image, ProgressPtr progress)
{
    MemoryJob job(device, memory, progress);
    const std::function<Task<void>()> steps = [&] { return job.write(image); };
    const Result<void> result = co_await job.run(image.ranges(), memory->memoryLayout().writable(), steps);
    if (!result)
        co_return Failure(job.explained(result.error()));
    co_return std::move(job.written);
}

} // namespace pinbench
