#pragma once

#include "protocols/boards/roeth/codec.h"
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
    /// Nothing if the module refuses, as old firmware does for what it lacks.
    Task<std::optional<quint64>> readIfPresent(quint16 address, qsizetype size);

    [[nodiscard]] quint64 value(quint16 address, qsizetype size) const;
    quint8 nextJob() { return ++m_job; }
    void forget();

private:
    Task<QByteArray> send(Request request, Effect effect);

    Link &m_link;
    QHash<quint16, quint8> m_image;
    quint8 m_job = 0;
    bool m_readsBlocks = true;
};

} // namespace pinbench::roeth
