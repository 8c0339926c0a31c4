#include "tests/fuzz/targets.h"

#include "protocols/base/bytes.h"

#include <QTemporaryFile>

namespace pinbench::fuzz {

const QMap<QString, Target> &targets()
{
    static const QMap<QString, Target> all{{"frames", frames},         {"payloads", payloads},
                                           {"discovery", discovery},   {"images", images},
                                           {"tables", tables},         {"address-lists", addressLists},
                                           {"plans", plans},           {"stored-files", storedFiles},
                                           {"i2c", i2cCommands},       {"typed-text", typedText},
                                           {"workbooks", workbooks},   {"io-lists", ioLists},
                                           {"recordings", recordings}, {"maps", maps},
                                           {"chips", chips},           {"modbus", modbusAnswers}};
    return all;
}

void require(bool holds, const char *condition, const char *file, int line)
{
    if (!holds)
        qFatal("%s:%d: this does not hold: %s", file, line, condition);
}

bool isOneLine(const QString &text)
{
    return std::ranges::all_of(text, [](QChar character) { return character.isPrint(); });
}

quint8 takeByte(QByteArrayView &input)
{
    if (input.isEmpty())
        return 0;
    return byteAt(std::exchange(input, input.sliced(1)), 0);
}

QByteArrayView takeCounted(QByteArrayView &input)
{
    const qsizetype announced = takeByte(input);
    const qsizetype size = std::min(announced, input.size());
    return std::exchange(input, input.sliced(size)).first(size);
}

QString fileWith(QByteArrayView content)
{
    static QTemporaryFile file;
    REQUIRE(file.isOpen() || file.open());
    REQUIRE(file.seek(0) && file.write(content.toByteArray()) == content.size() && file.flush() &&
            file.resize(content.size()));
    return file.fileName();
}

} // namespace pinbench::fuzz
