#pragma once

#include "protocols/boards/fmodtcp/registers.h"
#include "protocols/link/link.h"

namespace pinbench::fmodtcp {

/// Reads and writes registers over a link, and keeps what the board last said of each.
class Client
{
public:
    explicit Client(Link &link) : m_link(link) {}

    /// Sends one frame and returns the answer, whatever its function.
    Task<Frame> ask(Function function, QByteArray parameters, Effect effect);
    /// The frame that the last ask() sent.
    [[nodiscard]] const QByteArray &lastRequest() const { return m_lastRequest; }

    /// Reads the registers that the board gives, and leaves the others out of the image.
    Task<void> readAvailable(QList<Register> addresses);
    /// Fails if the board withholds one.
    Task<void> read(QList<Register> addresses);
    Task<void> readOne(Register address) { return read({address}); }
    /// All in one frame, in order.
    Task<void> write(QList<Entry> entries);
    Task<void> writeOne(Register address, const QByteArray &value) { return write({{address, value}}); }
    Task<void> writeAndVerify(Register address, QByteArray value);

    [[nodiscard]] const Image &image() const { return m_image; }
    [[nodiscard]] quint8 byte(Register address) const;
    void forget() { m_image.clear(); }
    /// TYPE decides how an answer is split.
    [[nodiscard]] Model model() const { return modelOf(m_image.value(Register::Type)); }

private:
    /// As many of the first as one answer has room for.
    [[nodiscard]] QList<Register> fitting(const QList<Register> &addresses) const;
    /// Returns those that were withheld.
    Task<QList<Register>> readSome(QList<Register> addresses);

    Link &m_link;
    Image m_image;
    quint16 m_transaction = 0;
    QByteArray m_lastRequest;
};

} // namespace pinbench::fmodtcp
