#include "app/bench/recording/recording_reader.h"

#include "app/bench/files/sheet.h"
#include "app/bench/recording/short_number.h"
#include "protocols/base/quantity.h"
#include "protocols/base/text.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"

#include <QRegularExpression>

#include <cmath>

namespace pinbench {

namespace {

constexpr qint64 pieceSize = 1 << 20;
constexpr qsizetype longestLine = 4 << 20;
constexpr std::size_t mostWaitingValues = 4'000'000;

/// The separator after "time", if the text begins with that.
std::optional<char> separatorOfHeader(const QString &text)
{
    static const QRegularExpression start(uR"(^(?:sep=.\s+)?"?time"?([,;\t]))"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = start.match(text);
    return match.hasMatch() ? std::optional(match.capturedView(1).front().toLatin1()) : std::nullopt;
}

} // namespace

bool isRecordingFile(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && !file.isSequential() &&
           separatorOfHeader(decodeText(file.read(40)));
}

RecordingReader::RecordingReader(const QString &path, qint64 limit) : m_file(path), m_limit(limit) {}

Result<bool> RecordingReader::readSome()
{
    const QString path = m_file.fileName();
    if (!m_file.isOpen()) {
        if (!m_file.open(QIODevice::ReadOnly))
            return badFile(path, 0, Tr::tr("It cannot be read: %1.").arg(m_file.errorString()));
        // What is recorded from now on is left for the next time.
        m_size = m_file.size();
        const QByteArray start = m_file.peek(4);
        if (start.startsWith("PK"))
            return badFile(path, 0, Tr::tr("This is a workbook. Save it as CSV to open it as a recording."));
        if (const auto encoding = QStringConverter::encodingForData(start, u't');
            encoding && encoding != QStringConverter::Utf8)
            m_decoder.emplace(*encoding);
    }
    const QByteArray piece = m_file.read(std::min(pieceSize, m_size - m_position));
    if (m_file.error() != QFile::NoError)
        return badFile(path, 0, Tr::tr("It cannot be read: %1.").arg(m_file.errorString()));
    m_position += piece.size();
    m_rest += m_decoder ? QString(m_decoder->decode(piece)).toUtf8() : piece;
    // Two recorders of release 0.1.0 on one file left runs of these.
    if (m_rest.contains('\0'))
        m_rest.replace('\0', '\n');

    std::string_view rest(m_rest.constData(), m_rest.size());
    for (std::size_t end = rest.find('\n'); end != std::string_view::npos; end = rest.find('\n')) {
        ++m_line;
        TRY(takeLine(rest.substr(0, end - (end > 0 && rest[end - 1] == '\r' ? 1 : 0))));
        rest.remove_prefix(end + 1);
    }
    m_rest = QByteArray(rest.data(), static_cast<qsizetype>(rest.size()));
    if (m_rest.size() > longestLine)
        return badFile(path, m_line + 1, Tr::tr("This line is too long for a recording."));
    if (m_builder && m_builder->bytes() > m_limit)
        return badFile(
            path, m_line,
            Tr::tr(
                "The recording is too long: it would take more than %1 MiB of memory. Cut it in two, and use --split for the next one.")
                .arg(m_limit >> 20));
    return !piece.isEmpty();
}

Result<void> RecordingReader::takeLine(std::string_view line)
{
    if (line.empty() || line.front() == m_separator ||
        (m_line == 1 && line.size() < 9 && line.find("sep=") != std::string_view::npos))
        return {};
    // A spreadsheet that has taken decimal commas for separators fills the shorter lines up with them.
    while (line.ends_with(',') && line.find(';') != std::string_view::npos)
        line.remove_suffix(1);
    if (!m_builder)
        return takeHeader(line);
    if (!takeRow(line) && m_badRows++ == 0)
        m_firstBadLine = m_line;
    return {};
}

Result<void> RecordingReader::takeHeader(std::string_view line)
{
    constexpr qsizetype mostColumns = 10'000;
    const QString text = decodeText(QByteArrayView(line.data(), static_cast<qsizetype>(line.size())));
    const std::optional<char> separator = separatorOfHeader(text);
    const Sheet sheet = parseCsv(text, QChar::fromLatin1(separator.value_or(',')), m_file.fileName(), 1);
    if (!separator || sheet.rows.isEmpty() || sheet.rows.first().cells.constLast().position > mostColumns)
        return badFile(m_file.fileName(), m_line,
                       Tr::tr("This is not a recording, whose first column is named “time”."));
    m_separator = *separator;
    const SheetRow &row = sheet.rows.first();
    m_hasElapsed = row.at(1) == u"elapsed";
    for (qsizetype position = m_hasElapsed ? 2 : 1; position <= row.cells.last().position; ++position)
        m_headings.append(row.at(position).isEmpty() ? Tr::tr("column %1").arg(position + 1)
                                                     : row.at(position).simplified());
    if (m_headings.isEmpty())
        return badFile(m_file.fileName(), m_line, Tr::tr("The recording has no signals."));
    m_builder.emplace(m_headings);
    m_values.resize(m_headings.size());
    m_holdsText.resize(m_headings.size());
    return {};
}

std::string_view RecordingReader::takeCell(std::string_view &line) const
{
    const bool quoted = line.starts_with('"');
    std::size_t end = quoted ? std::min(line.find('"', 1), line.size()) : 0;
    const std::size_t closing = end;
    while (end < line.size() && line[end] != m_separator)
        ++end;
    const std::string_view cell = quoted ? line.substr(1, closing - 1) : line.substr(0, end);
    line.remove_prefix(std::min(end + 1, line.size()));
    return cell;
}

double RecordingReader::valueIn(std::string_view cell, qsizetype column)
{
    while (cell.starts_with(' '))
        cell.remove_prefix(1);
    if (cell.empty())
        return std::nan("");
    int decimals = 0;
    if (const double number = plainNumber(cell, &decimals); !std::isnan(number)) {
        m_builder->noteDecimals(column, decimals);
        return number;
    }
    // Settings can be recorded too.
    const QString text =
        QString::fromUtf8(cell.data(), static_cast<qsizetype>(std::min<std::size_t>(cell.size(), 40)));
    bool isHex = false;
    if (const double number = text.toUInt(&isHex, 16); isHex && text.startsWith(u"0x"))
        return number;
    const std::optional<bool> level = m_holdsText[column] ? std::nullopt : levelOfWord(text);
    m_holdsText[column] = !level;
    return level ? static_cast<double>(*level) : std::nan("");
}

bool RecordingReader::takeRow(std::string_view line)
{
    const std::optional<double> stamp = m_stamps.read(takeCell(line));
    if (!stamp)
        return false;
    if (const double correction = m_stamps.takeCorrection(); correction != 0) {
        m_builder->shiftClock(correction);
        m_waitingStamp += correction;
    }
    const double elapsed = m_hasElapsed ? plainNumber(takeCell(line)) : 0;
    for (qsizetype column = 0; column < std::ssize(m_values); ++column) {
        const ShortNumber number = shortNumberAt(line, m_separator);
        if (number.length == 0 || (number.length < line.size() && line[number.length] != m_separator)) {
            m_values[column] = valueIn(takeCell(line), column);
            continue;
        }
        m_values[column] = number.value;
        m_builder->noteDecimals(column, number.decimals);
        line.remove_prefix(std::min(number.length + 1, line.size()));
    }
    constexpr double mostSeconds = 1e10;
    if (std::isnan(elapsed) || std::abs(elapsed) > mostSeconds ||
        line.find_first_not_of(m_separator) != std::string_view::npos)
        return false;
    if (m_hasElapsed) {
        m_builder->addRow(*stamp, elapsed, m_values);
        return true;
    }
    if (*stamp != m_waitingStamp || m_waiting.size() > mostWaitingValues)
        addWaitingRows(*stamp > m_waitingStamp ? std::min(*stamp - m_waitingStamp, m_stamps.resolution())
                                               : 0);
    m_waitingStamp = *stamp;
    m_waiting.insert(m_waiting.end(), m_values.begin(), m_values.end());
    return true;
}

void RecordingReader::addWaitingRows(double length)
{
    const std::size_t width = m_values.size();
    const std::size_t count = m_waiting.size() / width;
    m_spread = m_spread || (count > 1 && m_stamps.resolution() >= 1);
    for (std::size_t row = 0; row < count; ++row)
        m_builder->addRow(m_waitingStamp + length * static_cast<double>(row) / static_cast<double>(count),
                          std::nullopt, std::span(m_waiting).subspan(row * width, width));
    m_waiting.clear();
}

Result<std::shared_ptr<const RecordedHistory>> RecordingReader::finish()
{
    const QString path = m_file.fileName();
    if (!m_builder)
        return badFile(path, 0, Tr::tr("This is not a recording, whose first column is named “time”."));
    addWaitingRows(m_stamps.resolution());
    if (m_builder->rows() == 0)
        return badFile(path, m_firstBadLine,
                       m_badRows > 0 ? Tr::tr("No row has a time, and a cell for each heading.")
                                     : Tr::tr("The recording has no rows."));
    const std::shared_ptr<RecordedHistory> history = m_builder->finish();
    history->path = path;
    history->isUtc = m_stamps.isUtc();
    history->hasDates = m_stamps.hasDates();
    QStringList texts;
    for (std::size_t column = 0; column < m_holdsText.size(); ++column) {
        if (m_holdsText[column])
            texts.append(excerpt(m_headings.at(static_cast<qsizetype>(column))));
    }
    const auto add = [&history](bool applies, const QString &notice) {
        if (applies)
            history->notices.append(notice);
    };
    add(!m_rest.trimmed().isEmpty(), Tr::tr("The last row is cut short, and is left out."));
    add(m_badRows > 0,
        Tr::tr("Rows that could not be read, the first in line %1: %2.").arg(m_firstBadLine).arg(m_badRows));
    add(m_builder->stepsBack() > 0,
        Tr::tr("Its clock steps back %n time(s). The rows stay in their order, with a gap there.", nullptr,
               static_cast<int>(m_builder->stepsBack())));
    add(m_spread,
        Tr::tr("Its times have lost their last digits, so rows with the same time are spread out evenly."));
    add(!history->hasDates, Tr::tr("Its times have lost their date, and perhaps their hour."));
    add(!texts.isEmpty(), Tr::tr("Text is not shown, in: %1.").arg(firstFew(texts, 4)));
    return history;
}

Result<std::shared_ptr<const RecordedHistory>> readRecording(const QString &path, qint64 limit)
{
    RecordingReader reader(path, limit);
    for (bool more = true; more;) {
        TRY_LET(read, reader.readSome());
        more = read;
    }
    return reader.finish();
}

} // namespace pinbench
