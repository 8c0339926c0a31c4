#pragma once

#include "protocols/base/result.h"
#include "protocols/link/dialect.h"

#include <QByteArray>

#include <optional>

// Written data is big-endian on the wire, and read data little-endian. Above this codec, data is always in
// the order of the registers: lowest address first.

namespace pinbench::roeth {

enum class Width : char { Byte = 'B', Word = 'W', Long = 'L', ExtraLong = 'X', Multiple = 'M' };

enum class Status : quint8 {
    Ok = 0x00,
    IllegalCommand = 0x01,
    WrongLength = 0x02,
    IllegalAddress = 0x31,
    IoError = 0x32, ///< During a save, it only means busy.
    WriteProtected = 0x80,
};

struct Request {
    quint8 job = 0;
    bool write = false;
    Width width = Width::Byte;
    quint16 address = 0;
    QByteArray data;     ///< Of a write.
    quint16 depth = 0;   ///< Of width M: bytes in a block,
    quint16 repeats = 1; ///< and how many times it is read.
};

/// What can be asked of the network module itself, beside its registers.
enum class ModuleCommand : quint16 { Identify = 3, Configuration = 6, Mac = 8 };

constexpr qsizetype requestHeaderSize = 6;

/// Nothing for a size other than 1, 2, 4 and 8.
std::optional<Width> widthOfSize(qsizetype size);
/// How many bytes one block of the request reads or writes; 0 for an unknown width.
qsizetype dataSize(const Request &request);

/// Puts the header in front of a command, width, address and data.
QByteArray frameRequest(quint8 job, QByteArrayView body);
QByteArray encode(const Request &request);
/// Nothing if it is not a read or write of a known width and the right length.
std::optional<Request> decodeRequest(QByteArrayView bytes);
/// `blocks` is what was read, once for each repeat.
QByteArray encodeReply(const Request &request, Status status, const QList<QByteArray> &blocks = {});

QByteArray encodeModuleRequest(quint8 job, ModuleCommand command);
std::optional<ModuleCommand> decodeModuleRequest(QByteArrayView bytes);
QByteArray encodeModuleReply(quint8 job, Status status, QByteArrayView data);
/// Of a reply that has passed cut(); or the module's refusal in words.
Result<QByteArray> moduleReplyData(QByteArrayView reply);

/// The length field of a reply cannot be trusted, so its size is worked out from the request.
Cut cut(QByteArrayView stream, QByteArrayView request);
Match match(QByteArrayView request, QByteArrayView frame);
/// The data of a reply that has passed cut(), with the blocks joined; or the module's refusal in words.
Result<QByteArray> replyData(const Request &request, QByteArrayView reply);
Status replyStatus(QByteArrayView reply);
QString statusText(Status status);

} // namespace pinbench::roeth
