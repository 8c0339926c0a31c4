#pragma once

#include "protocols/boards/roeth/codec.h"
#include "protocols/device/bindings.h"
#include "protocols/link/link.h"

namespace pinbench::roeth {

/// Reads and writes registers over a link, and keeps what the module last said of each.
class Client
{
public:
    explicit Client(Link &link) : m_link(link) {}

    /// One access of 1, 2, 4 or 8 bytes.
    Task<quint64> read(quint16 address, qsizetype size, Effect effect = Effect::Read);
    Task<void> write(quint16 address, qsizetype size, quint64 value);
    /// Exactly these registers, in as few requests as the firmware allows.
    Task<void> readRange(quint16 address, qsizetype size);
    /// The same for a poll of `count` channels. One that the module refuses, as for a faulty submodule, is
    /// noted and leaves the others alone.
    Task<void> pollChannels(quint16 address, qsizetype count, qsizetype stride, qsizetype size);
    /// Nothing if the module refuses or ignores it, as old firmware may for what it lacks.
    Task<std::optional<quint64>> readIfPresent(quint16 address, qsizetype size);

    Task<QByteArray> askModule(ModuleCommand command, Effect effect);

    [[nodiscard]] bool isRefused(quint16 address) const { return m_refusals.contains(address); }
    /// What `seen` says, unless the channel at this address could not be polled.
    [[nodiscard]] Observation unlessRefused(quint16 address, const Observation &seen) const;
    [[nodiscard]] Status lastStatus() const { return m_lastStatus; }
    /// DEDITEC's library sends the width M only to firmware that has feature bits.
    void allowBlocks(bool allowed) { m_readsBlocks = allowed; }
    [[nodiscard]] quint64 value(quint16 address, qsizetype size) const;
    quint8 nextJob() { return ++m_job; }
    void forget();

private:
    Task<QByteArray> send(Request request, Effect effect);

    Link &m_link;
    QHash<quint16, quint8> m_image;
    quint8 m_job = 0;
    QHash<quint16, QString> m_refusals;
    Status m_lastStatus = Status::Ok;
    bool m_readsBlocks = false;
};

} // namespace pinbench::roeth
