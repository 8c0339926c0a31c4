#include "protocols/boards/registry.h"
#include "tests/support/testing.h"

namespace pinbench::test {

class ParsingTest : public QObject
{
    Q_OBJECT

private slots:
    void addresses_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *text, const char *expected) {
            QTest::newRow(text) << text << expected;
        };
        row("fmodtcp://192.168.1.40", "fmodtcp://192.168.1.40");
        row(" FModTCP+UDP://Pump-1.plant:7010/ ", "fmodtcp+udp://pump-1.plant");
        row("fmodtcp://192.168.001.010:9000", "fmodtcp://192.168.1.10:9000");
        row("192.168.1.40", "the scheme is one of fmodtcp, fmodtcp+udp");
        row("fmodtcp://", "The host is missing");
        row("fmodtcp://10.1", "is not an IP address");
        row("fmodtcp://0x7f.1", "is not an IP address");
        row("fmodtcp://192.168.1.256", "is not an IP address");
        row("fmodtcp+udp://255.255.255.255", "not the address of a single board");
        row("fmodtcp://a b", "neither an IP address nor a host name");
        row("fmodtcp://host\n:80", "neither an IP address nor a host name");
        row("fmodtcp://host:65536", "is not a port");
    }

    void addresses()
    {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        if (const Result<BoardAddress> address = parseAddress(text))
            QCOMPARE(address->toString(), expected);
        else
            VERIFY_CONTAINS(address.error().text(), expected);
    }

    void macs()
    {
        for (const char *text :
             {"00:50:C2:30:81:0a", "00-50-c2-30-81-0A", "0050.c230.810a", " 0050c230810a "})
            QCOMPARE(Mac::parse(text).value().toString(), "00:50:c2:30:81:0a");
        for (const char *text : {"", "00:50:c2:30:81", "00:50:c2:30:81:0g", "0:50:c2:30:81:0a0"})
            VERIFY_FAILS(Mac::parse(text), Invalid, "not a MAC address");
    }

    void impossibleNetworksAreRefused()
    {
        const auto check = [](const char *text, const char *gateway = "") {
            return NetworkConfig::parse(text).and_then([&](NetworkConfig config) {
                config.gateway = QHostAddress(gateway);
                return config.check();
            });
        };
        VERIFY_OK(check("192.168.1.40/255.255.255.0", "192.168.1.1"));
        VERIFY_OK(check("10.0.1.0/16"));
        VERIFY_FAILS(check("192.168.1.40"), Invalid, "has no mask");
        VERIFY_FAILS(check("192.168.1.40/33"), Invalid, "not a subnet mask");
        VERIFY_FAILS(check("192.168.1.40/32"), Invalid, "prefix length 32");
        VERIFY_FAILS(check("192.168.1.40/0"), Invalid, "prefix length 0");
        VERIFY_FAILS(check("192.168.1.40/255.0.255.0"), Invalid, "holes");
        VERIFY_FAILS(check("192.168.1.0/24"), Invalid, "network address");
        VERIFY_FAILS(check("192.168.1.63/26"), Invalid, "broadcast address");
        VERIFY_FAILS(check("224.0.0.5/24"), Invalid, "multicast");
        VERIFY_FAILS(check("192.168.1.40/24", "192.168.2.1"), Invalid, "outside the subnet");
    }

    void numbers()
    {
        const Range volts{.minimum = -10, .maximum = 2000, .decimals = 3, .unit = "V"};
        const QLocale german(QLocale::German);
        QCOMPARE(parseValue(volts, " -1.25 V").value().number(), -1.25);
        QCOMPARE(parseValue(volts, "1,25", german).value().number(), 1.25);
        QCOMPARE(parseValue(volts, "1.25", german).value().number(), 1.25);
        QCOMPARE(formatValue(volts, 1234.5, german), "1234,500");
        // Each of these could be one or a thousand.
        VERIFY_FAILS(parseValue(volts, "1.000", german), Invalid, "the point may mark thousands");
        VERIFY_FAILS(parseValue(volts, "1,000"), Invalid, "the comma may mark thousands");
        QCOMPARE(parseValue(volts, "1.000").value().number(), 1);
        QCOMPARE(parseValue(volts, "2.066", german).value().number(), 2.066);
        QCOMPARE(parseValue(volts, "1.234,5", german).value().number(), 1234.5);
        QCOMPARE(parseValue(volts, "−5,0E-02").value().number(), -0.05);
        QCOMPARE(parseValue(volts, "1mV").value().number(), 0.001);
        QCOMPARE(parseValue(volts, "1.5 kV").value().number(), 1500);
        QCOMPARE(parseValue(Range{.maximum = 9, .decimals = 1, .unit = "bar"}, "500 mbar").value().number(),
                 0.5);
        for (const char *text : {"", "nan", "inf", "2001", "1 2", "1mA", "1,2,3", "1e999"})
            VERIFY_FAILS(parseValue(volts, text), Invalid, "Allowed: -10 to 2000 V.");
        QCOMPARE(parseValue(Range{.maximum = 255}, "0xFF").value().number(), 255);
        VERIFY_FAILS(parseValue(Range{.maximum = 255}, "1.5"), Invalid, "whole numbers");
        QCOMPARE(parseValue(Range{}, "ON").value().number(), 1);
        VERIFY_FAILS(parseValue(Range{}, "2"), Invalid, "0 or 1");
    }

    void words()
    {
        QCOMPARE(parseValue(offOn(), "On").value().word(), "on");
        QCOMPARE(parseValue(offOn(), "Arrêt").value().word(), "off");
        VERIFY_FAILS(parseValue(offOn(), "open"), Invalid, "off, on");
        VERIFY_FAILS(parseValue(FreeText{4}, "12345"), Invalid, "up to 4");
        VERIFY_FAILS(parseValue(FreeText{16}, "Kühler"), Invalid, "ASCII");
    }
};

PINBENCH_TEST(ParsingTest)

} // namespace pinbench::test

#include "parsing_test.moc"
