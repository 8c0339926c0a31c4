#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "protocols/i2c/i2c_syntax.h"
#include "protocols/memory/i2c_eeprom.h"
#include "protocols/network/adapters.h"
#include "protocols/sim/simulator.h"
#include "tests/fuzz/targets.h"

#include <functional>

namespace pinbench::fuzz {
namespace {

/// What was read can be written out, and is then read as the same.
template <typename Parse, typename Format>
bool readsBack(const QString &text, Parse parse, Format format)
{
    const auto first = parse(text);
    if (!accepted(first))
        return false;
    const auto again = parse(std::invoke(format, *first));
    REQUIRE(again && *again == *first);
    return true;
}

bool typedValue(const QString &text)
{
    static const QList<Domain> domains{Range{}, Range{.maximum = 0xFFFFFFFF, .hexDigits = 8},
                                       Range{.minimum = -10, .maximum = 2000, .decimals = 3, .unit = "V"},
                                       offOn()};
    static const QList<QLocale> locales{QLocale::c(), QLocale(QLocale::German), QLocale(QLocale::Swedish)};
    bool any = false;
    for (const Domain &domain : domains) {
        for (const QLocale &locale : locales) {
            const Result<Value> value = parseValue(domain, text, locale);
            if (!accepted(value))
                continue;
            REQUIRE(checkValue(domain, *value));
            const Result<Value> again = parseValue(domain, formatValue(domain, *value, locale), locale);
            REQUIRE(again && again->word() == value->word() &&
                    qAbs(again->number() - value->number()) < 0.001);
            any = true;
        }
    }
    return any;
}

bool typedFreeText(const QString &text)
{
    const Result<Value> value = parseValue(FreeText{16}, text);
    REQUIRE(!value || (value->word().size() <= 16 && printableText(value->word().toUtf8()) == value->word()));
    return accepted(value);
}

bool typedHexBytes(const QString &text)
{
    return readsBack(text, parseHexBytes, hexDump);
}

bool typedHexNumber(const QString &text)
{
    return readsBack(
        text, [](const QString &each) { return parseHexNumber(each, 4); },
        [](quint64 number) { return hexNumber(number, 4); });
}

bool typedBoardAddress(const QString &text)
{
    accepted(parseSimulatorSetup(text));
    if (const Result<BoardAddress> address = parseAddress(text))
        REQUIRE(std::ranges::all_of(address->endpoint.host,
                                    [](QChar each) { return each > ' ' && each <= '~'; }));
    return readsBack(text, parseAddress, &BoardAddress::toString);
}

bool typedMac(const QString &text)
{
    return readsBack(text, Mac::parse, &Mac::toString);
}

bool typedNetwork(const QString &text)
{
    if (const Result<QList<QHostAddress>> hosts = hostsToProbe(text); accepted(hosts)) {
        const NetworkConfig network = NetworkConfig::parse(text).value();
        REQUIRE(!hosts->isEmpty() && hosts->size() <= 1024 && network.contains(hosts->first()) &&
                network.contains(hosts->last()));
    }
    return readsBack(text, NetworkConfig::parse, &NetworkConfig::toString);
}

bool isI2cAddress(quint8 address)
{
    return address >= firstI2cAddress && address <= lastI2cAddress;
}

} // namespace

/// The first byte chooses the parser, and the rest is UTF-8.
bool typedText(QByteArrayView input)
{
    constexpr std::array parsers{typedValue,        typedFreeText, typedHexBytes, typedHexNumber,
                                 typedBoardAddress, typedMac,      typedNetwork};
    const auto parser = parsers[static_cast<quint8>(takeByte(input) - '0') % parsers.size()];
    return parser(QString::fromUtf8(input));
}

bool i2cCommands(QByteArrayView input)
{
    const QString text = QString::fromUtf8(input);
    const Result<quint8> address = parseHexI2cAddress(text);
    REQUIRE(!accepted(address) || isI2cAddress(*address));
    const Result<EepromChoice> choice = EepromChoice::parse(text);
    REQUIRE(!accepted(choice) ||
            (isI2cAddress(choice->address) && isI2cAddress(choice->address + choice->chip.blocks() - 1)));

    const Result<I2cTransfer> transfer = parseI2cCommand(text);
    if (!accepted(transfer))
        return address || choice;
    REQUIRE(isI2cAddress(transfer->address) && transfer->write.size() <= 0xFFFF &&
            transfer->readCount <= 0xFFFF);
    // Eight characters can stand for 65,535 bytes, and reading those back would take all of a fuzzer's time.
    return transfer->write.size() > 300 || readsBack(text, parseI2cCommand, formatI2cCommand);
}

} // namespace pinbench::fuzz
