#include "tests/support/faults/wire_format.h"

#include "protocols/base/bytes.h"
#include "protocols/boards/eth32/codec.h"
#include "protocols/boards/fmodtcp/codec.h"

#include <array>

namespace pinbench::test {
namespace {

QByteArray withOtherByte(QByteArray bytes, qsizetype index, QRandomGenerator &random)
{
    bytes[index] = static_cast<char>(byteAt(bytes, index) ^ random.bounded(1, 256));
    return bytes;
}

/// Far off or a little off, but never the right one.
quint64 otherLength(quint64 right, quint64 largest, QRandomGenerator &random)
{
    const quint64 slip = random.bounded(1, 5);
    const std::array<quint64, 5> lengths{0, largest, random.generate(), right + slip, right - slip};
    const quint64 length = lengths.at(random.bounded(5)) & largest;
    return length == right ? largest : length;
}

QByteArray withOtherBigEndianLength(QByteArray bytes, qsizetype index, QRandomGenerator &random)
{
    return bytes.replace(index, 2, toBigEndian(otherLength(bigEndian16(bytes, index), 0xFFFF, random), 2));
}

/// With the checksum made right, so that it is not what gives the frame away.
QByteArray resealed(const QByteArray &frame)
{
    return frame.chopped(2) + toBigEndian(fmodtcp::checksum(frame.chopped(2)), 2);
}

WireFormat fmodFormat()
{
    return {
        .wrongId = [](QByteArray answer,
                      QRandomGenerator &random) { return resealed(withOtherByte(answer, 3, random)); },
        .wrongLength =
            [](QByteArray answer, QRandomGenerator &random) {
                return resealed(withOtherBigEndianLength(answer, 4, random));
            },
        .hasChecksum = true,
        .ignoresDoubles = true,
        .writesIn =
            [](const QByteArray &request) {
                return QByteArrayList{request.first(2) + request.sliced(4).chopped(2)};
            },
        .saysBusy =
            [](const QByteArray &answer) {
                return answer.startsWith(bytesOf({0x00, 0x08})) && byteAt(answer, answer.size() - 3) == 0x80;
            }};
}

WireFormat eth32Format()
{
    using namespace eth32;
    return {.wrongId =
                [](QByteArray answer, QRandomGenerator &random) {
                    return withOtherByte(answer, random.bounded(answer.size() / blockSize) * blockSize + 1,
                                         random);
                },
            .partSize = blockSize,
            .ignoresDoubles = true,
            .writesIn =
                [](const QByteArray &request) {
                    QByteArrayList commands;
                    for (qsizetype at = 0; at < request.size(); at += blockSize) {
                        if (!isQuery(Command{byteAt(request, at)}))
                            commands.append(request.mid(at, blockSize));
                    }
                    return commands;
                }};
}

WireFormat roFormat()
{
    return {
        .wrongId = [](QByteArray answer,
                      QRandomGenerator &random) { return withOtherByte(answer, 4, random); },
        .wrongLength = [](QByteArray answer,
                          QRandomGenerator &random) { return withOtherBigEndianLength(answer, 5, random); },
        .writesIn = [](const QByteArray &request) { return QByteArrayList{request.sliced(4)}; }};
}

WireFormat dioFormat()
{
    // The type is all that ties a reply to its request.
    return {.wrongId =
                [](QByteArray answer, QRandomGenerator &) {
                    return answer.replace(1, 4, answer.at(1) == 'R' ? "W_OK" : "R_OK");
                },
            .wrongLength =
                [](QByteArray answer, QRandomGenerator &random) {
                    return answer.replace(0, 1, toBigEndian(otherLength(byteAt(answer, 0), 0xFF, random), 1));
                },
            .writesIn = [](const QByteArray &request) { return QByteArrayList{request}; }};
}

WireFormat adapterFormat()
{
    // The echoed command is all that ties a reply to its request.
    return {.wrongId = [](QByteArray answer,
                          QRandomGenerator &random) { return withOtherByte(answer, 3, random); },
            .wrongLength =
                [](QByteArray answer, QRandomGenerator &random) {
                    return answer.replace(0, 2,
                                          toLittleEndian(otherLength(answer.size(), 0xFFFF, random), 2));
                },
            .ignoresDoubles = true,
            .writesIn = [](const QByteArray &request) { return QByteArrayList{request}; },
            .saysBusy =
                [](const QByteArray &answer) {
                    return answer.size() == 8 && byteAt(answer, 2) == 0x20 && byteAt(answer, 3) != 0x03 &&
                           byteAt(answer, 5) == 0x25;
                }};
}

WireFormat modbusFormat()
{
    return {
        .wrongId = [](QByteArray answer,
                      QRandomGenerator &random) { return withOtherByte(answer, 1, random); },
        .wrongLength = [](QByteArray answer,
                          QRandomGenerator &random) { return withOtherBigEndianLength(answer, 4, random); },
        .ignoresDoubles = true,
        .writesIn = [](const QByteArray &request) { return QByteArrayList{request.sliced(6)}; }};
}

} // namespace

WireFormat wireFormatOf(const QString &scheme)
{
    const QString board = scheme.section('+', 0, 0);
    if (board == "fmodtcp")
        return fmodFormat();
    if (board == "eth32")
        return eth32Format();
    if (board == "roeth")
        return roFormat();
    if (board == "ethdio48")
        return dioFormat();
    if (board == "modbus")
        return modbusFormat();
    if (board != "lani2c")
        qFatal("The wire format of %s is not described.", qPrintable(board));
    return adapterFormat();
}

} // namespace pinbench::test
