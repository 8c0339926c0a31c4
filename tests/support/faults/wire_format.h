#pragma once

#include <QByteArrayList>
#include <QRandomGenerator>
#include <QString>

namespace pinbench::test {

/// Where a board's frames have their ID and their length, so that a fault can aim at them.
struct WireFormat {
    using Damage = QByteArray (*)(QByteArray answer, QRandomGenerator &random);

    Damage wrongId = nullptr;
    Damage wrongLength = nullptr; ///< Absent where frames have no length.
    qsizetype partSize = 0;       ///< Where an answer is made of several frames.
    bool hasChecksum = false;
    /// A doubled answer does not even cause an error.
    bool ignoresDoubles = false;
    /// What a request that writes asks for, without its ID.
    QByteArrayList (*writesIn)(const QByteArray &request) = nullptr;
    /// Whether an answer says that an I2C address was not acknowledged, so that nothing was done.
    bool (*saysBusy)(const QByteArray &answer) = [](const QByteArray &) { return false; };
};

WireFormat wireFormatOf(const QString &scheme);

} // namespace pinbench::test
