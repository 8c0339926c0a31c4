#include "protocols/boards/fmodtcp/describe.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/fmodtcp/registers.h"

namespace pinbench::fmodtcp {
namespace {

/// A frame does not say which model it is for, but the registers that a read names mostly do.
Model modelOfRead(QByteArrayView addresses)
{
    const auto onlyOnBox = [](char address) {
        return findRegister(static_cast<Register>(address)) == nullptr &&
               findRegister(static_cast<Register>(address), Model::Box) != nullptr;
    };
    return std::ranges::any_of(addresses, onlyOnBox) ? Model::Box : Model::Db;
}

/// A BOX gets its own registers one at a time, and they are longer than the DB's at the same addresses.
Model modelOfWrite(QByteArrayView parameters)
{
    const RegisterInfo *info =
        parameters.isEmpty() ? nullptr : findRegister(Register{byteAt(parameters, 0)}, Model::Box);
    return info != nullptr && parameters.size() == 1 + info->size ? Model::Box : Model::Db;
}

QString describeEntries(QByteArrayView parameters, Model model)
{
    const Result<QList<Entry>> entries = parseEntries(parameters, model);
    if (!entries)
        return entries.error().message;
    QStringList parts;
    for (const Entry &entry : *entries)
        parts.append(joined({registerName(entry.address, model), hexDump(entry.value)}, u" = "_s));
    return parts.join(u", "_s);
}

QString describeRegisters(QByteArrayView addresses)
{
    QStringList names;
    for (qsizetype index = 0; index < addresses.size(); ++index)
        names.append(registerName(Register{byteAt(addresses, index)}, modelOfRead(addresses)));
    return names.join(u", "_s);
}

QString describeTransfers(QByteArrayView parameters)
{
    QStringList parts;
    const QList<I2cTransfer> transfers = parseI2cParameters(parameters).value_or(QList<I2cTransfer>());
    for (const I2cTransfer &transfer : transfers)
        parts.append(u"%1: write [%2], read %3"_s.arg(hexNumber(transfer.address, 2), hexDump(transfer.write),
                                                      QString::number(transfer.readCount)));
    return parts.join(u"; "_s);
}

QString describeEasyIp(QByteArrayView parameters)
{
    if (parameters.size() != Mac::size + 8)
        return u"Easy IP"_s;
    const NetworkConfig network{.ip = ipFromBytes(parameters.sliced(Mac::size, 4)),
                                .mask = ipFromBytes(parameters.last(4))};
    return u"Easy IP: %1 to %2"_s.arg(Mac(parameters.first(Mac::size)).toString(), network.toString());
}

} // namespace

QString describe(Direction /*direction*/, QByteArrayView frames, QByteArrayView request)
{
    const Cut first = cut(frames);
    if (first.kind != Cut::Kind::Frame)
        return {};
    const Frame frame = decode(frames.first(first.size));
    const QByteArray &parameters = frame.parameters;
    switch (frame.function) {
    case Function::Read:
        return u"Read "_s + describeRegisters(parameters);
    case Function::ReadAnswer:
        return parameters.isEmpty()
                   ? u"No register"_s
                   : describeEntries(parameters,
                                     modelOfRead(cut(request).kind == Cut::Kind::Frame
                                                     ? decode(request.first(cut(request).size)).parameters
                                                     : QByteArray()));
    case Function::Write:
        return u"Write "_s + describeEntries(parameters, modelOfWrite(parameters));
    case Function::WriteAnswer:
        return u"Write acknowledged"_s;
    case Function::I2c:
        return u"I2C "_s + describeTransfers(parameters);
    case Function::I2cAnswer:
        return u"I2C data [%1], acknowledge bits %2"_s.arg(hexDump(parameters.left(parameters.size() - 1)),
                                                           hexDump(parameters.right(1)));
    case Function::I2cError:
        return u"I2C error "_s + hexDump(parameters);
    case Function::I2cScan:
        return u"I2C scan [%1]"_s.arg(hexDump(parameters));
    case Function::I2cScanAnswer:
        return u"I2C scan result [%1]"_s.arg(hexDump(parameters));
    case Function::EasyIp:
        return describeEasyIp(parameters);
    case Function::EasyIpAnswer:
        return u"Easy IP acknowledged"_s;
    }
    return u"Function "_s + hexNumber(qToUnderlying(frame.function), 4);
}

} // namespace pinbench::fmodtcp
