#pragma once

#include "protocols/base/task.h"
#include "protocols/link/traffic.h"
#include "protocols/network/ip_settings.h"

#include <QList>

// What a board may offer besides channels, settings and actions. A function that returns a Task is called
// with the link's turn held, that is from an operation given to Device::run().

namespace pinbench {

/// Base of the interfaces below, which are owned by their driver.
class Capability
{
public:
    Capability() = default;
    virtual ~Capability() = default;
    Q_DISABLE_COPY_MOVE(Capability)
};

/// A value as a number would be written: most significant byte first, whatever order the wire has.
using RegisterValue = QByteArray;

struct RegisterSpan {
    quint16 address = 0;
    qsizetype size = 0; ///< In bytes; 0 where the board decides.
};

/// One that can be read at any time without side effect.
struct NamedRegister {
    QString name;
    RegisterSpan span;
    bool writable = false;
    std::function<QString(const RegisterValue &)> decode;
};

class RegisterAccess : public Capability
{
public:
    struct Layout {
        int addressDigits = 2;
        QList<qsizetype> sizes; ///< The widths on offer; empty where the board decides.
        QList<NamedRegister> named;
    };

    [[nodiscard]] virtual Layout registerLayout() const = 0;
    /// Why reading changes the board; empty where it does not.
    [[nodiscard]] virtual QString readWarning(RegisterSpan span) const = 0;
    /// Why writing can do more harm than switching an output; empty where it cannot.
    [[nodiscard]] virtual QString writeWarning(RegisterSpan span) const = 0;
    virtual Task<RegisterValue> readRegister(RegisterSpan span) = 0;
    virtual Task<void> writeRegister(quint16 address, RegisterValue value) = 0;
};

struct StreamPort {
    Transport transport = Transport::Tcp;
    quint16 port = 0;
    int bytesPerSecond = 0; ///< What the far end can take.
    QString advice;         ///< Why data may be lost with the present settings.
};

class NetworkSetup : public Capability
{
public:
    [[nodiscard]] virtual AddressSettings addressSettings() const = 0;
    /// Stores new settings for good. The board may move as soon as the connection is closed.
    virtual Task<void> storeAddress(AddressSettings settings) = 0;
};

/// Requests that the user spells out. They always count as writes.
class RawRequests : public Capability
{
public:
    struct Transcript {
        QByteArray sent;
        QByteArrayList replies;
        QString remark; ///< The board's verdict in words, where the protocol has one.
    };

    /// What to type, with a harmless example.
    [[nodiscard]] virtual QString rawHelp() const = 0;
    [[nodiscard]] virtual QString rawExample() const = 0;
    /// Frames the payload, sends it once, and returns what came back.
    virtual Task<Transcript> sendRaw(QByteArray payload) = 0;
};

} // namespace pinbench
