#include "protocols/base/text_file.h"

#include "protocols/base/text.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace pinbench {
namespace {

/// Text in Latin letters has a zero in every other byte of UTF-16.
std::optional<QStringConverter::Encoding> unmarkedUtf16(QByteArrayView bytes)
{
    const QByteArrayView start = bytes.first(std::min<qsizetype>(bytes.size(), 256));
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < start.size(); ++i)
        zeros[i % 2] += start[i] == '\0' ? 1 : 0;
    if (std::min(zeros[0], zeros[1]) > 0 || std::max(zeros[0], zeros[1]) * 3 <= start.size())
        return std::nullopt;
    return zeros[0] > 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

QString fromWindows1252(QByteArrayView bytes)
{
    constexpr char16_t firstDifferent = 0x80;
    constexpr QStringView different = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &character : text) {
        if (const int index = character.unicode() - firstDifferent; index >= 0 && index < different.size())
            character = different[index];
    }
    return text;
}

/// The letters of a code page seldom happen to be valid UTF-8, so where half of them are, it is none.
bool isDamagedUtf8(QStringView decoded)
{
    const qsizetype beyondAscii =
        std::ranges::count_if(decoded, [](QChar each) { return each.unicode() > 0x7F; });
    return 2 * decoded.count(QChar::ReplacementCharacter) <= beyondAscii;
}

/// In one pass: QString::replace() moves the rest of the text again for every thousand matches.
void unifyLineEnds(QString &text)
{
    QChar *const out = text.data();
    qsizetype size = 0;
    for (QStringView rest = text; !rest.isEmpty(); rest = rest.sliced(1)) {
        if (rest.front() != u'\r')
            out[size++] = rest.front();
        // Two carriage returns come of writing "\r\n" to a file in text mode.
        else if (!rest.startsWith(u"\r\n") && !rest.startsWith(u"\r\r\n"))
            out[size++] = u'\n';
    }
    text.truncate(size);
}

} // namespace

QString decodeText(QByteArrayView bytes)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    // DOS ends a file with one byte, also a file of two-byte characters.
    if (bytes.endsWith('\x1A') && bytes.size() % 2 != 0)
        bytes.chop(1);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (!encoding && decoder.hasError() && !isDamagedUtf8(text))
        text = fromWindows1252(bytes);

    unifyLineEnds(text);
    qsizetype end = text.size();
    while (end > 0 && (text.at(end - 1) == u'\x1A' || text.at(end - 1) == u'\n'))
        --end;
    text.truncate(end);
    return text;
}

bool looksLikeWebPage(QStringView text)
{
    static const QRegularExpression page(
        uR"(^\s*+(?>(?:<!--.*?-->|<\?xml.*?>)\s*)*+<(!doctype\s+html|html|head|body)\b)"_s,
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    return page.match(text.left(2048).toString()).hasMatch();
}

} // namespace pinbench
