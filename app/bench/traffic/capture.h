#pragma once

#include "protocols/base/result.h"
#include "protocols/link/traffic.h"

#include <QFile>
#include <QHash>

namespace pinbench {

/// Turns traffic into pcapng. The tap sees only payloads, so the IP, TCP and UDP headers are made up to fit.
class PcapngEncoder
{
public:
    static QByteArray header();
    QByteArray packets(const Traffic &traffic);

private:
    QByteArray transportPacket(const Traffic &traffic, const QByteArray &payload);

    /// Bytes so far, by direction of a connection.
    QHash<QString, quint32> m_sequence;
};

/// Writes a tap's traffic to a file as it passes, so that the file is whole whenever the program ends.
class Capture : public QObject
{
    Q_OBJECT

public:
    Result<void> start(const QString &path, TrafficTap &tap);
    /// Fails if something could not be written.
    [[nodiscard]] const Result<void> &status() const { return m_status; }

private:
    void append(const QByteArray &bytes);

    QFile m_file;
    PcapngEncoder m_encoder;
    Result<void> m_status;
};

} // namespace pinbench
