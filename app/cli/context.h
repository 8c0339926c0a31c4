#pragma once

#include "app/bench/document/workspace_file.h"
#include "app/bench/live/bench.h"
#include "app/bench/record/record.h"
#include "protocols/base/progress.h"

#include <QCommandLineParser>
#include <QJsonValue>

namespace pinbench::cli {

enum class ExitStatus { Done = 0, Different = 1, BadInput = 2, BoardFailed = 3 };

/// What every command gets: its arguments, the common options, the terminal, and a bench.
class Context : public QObject
{
    Q_OBJECT

public:
    Context(const QCommandLineParser &parser, LinkOptions link);

    /// Those after the command's name.
    [[nodiscard]] QStringList arguments() const { return m_parser.positionalArguments().mid(1); }
    [[nodiscard]] const QCommandLineParser &options() const { return m_parser; }
    [[nodiscard]] const LinkOptions &linkOptions() const { return m_bench.options().device.link; }

    /// The one that --interface names. Empty without that option.
    [[nodiscard]] Result<QString> adapter() const;
    /// A memory address, decimal or with 0x; nothing if the option is not given.
    [[nodiscard]] Result<std::optional<qint64>> addressOption(const QString &name) const;
    /// For a long job. It reports to standard error about once a second.
    ProgressPtr progress();

    /// Whether --chip, --map and --unit say what the board has.
    enum class Fitted { ByOptions, Not };
    /// Connects to the board at the first argument, and reads it.
    Task<Device *> connectToBoard(Fitted fitted = Fitted::ByOptions);
    /// Makes this the only board of the document, and begins to connect to it.
    Device &openAlone(WorkspaceBoard board);
    /// Reads the workspace at the first argument into the document.
    Result<WorkspaceFile> openWorkspace();
    /// Writes the document back into that file, if it has changed and no other program has written the file.
    [[nodiscard]] Result<void> saveIfChanged(const WorkspaceFile &file) const;

    Document &document() { return m_document; }
    [[nodiscard]] const Workspace &workspace() const { return m_document.workspace(); }
    Record &record() { return m_record; }
    /// It connects to a board only when it is asked to.
    Bench &bench() { return m_bench; }
    /// Names the board in every message from now on.
    void setSubject(const QString &subject) { m_subject = subject; }
    /// Passes at once for an empty warning or with --yes. Otherwise it asks, or refuses if nobody is there.
    Task<void> confirm(QString warning);
    /// Tells what a reader has to say of a file.
    [[nodiscard]] std::function<void(const QString &)> notifier() const;

    /// Whether there is a terminal, or --yes.
    [[nodiscard]] bool canAsk() const;
    /// On the terminal.
    Task<bool> ask(QString question);
    /// The text is null at the end of the input.
    Task<QString> askForText(const QString &question);
    [[nodiscard]] static bool hasTerminal();
    /// Prints one or the other to standard output, as --json says.
    void print(const QStringList &lines, const QJsonValue &json) const;
    /// To standard error.
    void tell(const QString &message) const;
    /// The same, but no more than every five seconds.
    void tellCountdown(const QString &countdown);

    /// Tells what the boards' drivers want kept in view, and what earlier jobs have left on them, once.
    void tellCaution();
    /// For the command that deals with leftovers.
    void keepQuietOnLeftovers() { m_tellsLeftovers = false; }

private:
    Task<void> outwaitMovedBoard(const Device &device);

    const QCommandLineParser &m_parser;
    Document m_document;
    Record m_record{m_document};
    Bench m_bench;
    QString m_subject;
    QHash<const Device *, QString> m_toldCautions; ///< Of the boards that have been online.
    bool m_tellsLeftovers = true;
    QStringList m_toldLeftovers;
    QElapsedTimer m_sinceProgress;
    QDeadlineTimer m_nextCountdown;
};

/// An option's value. The error names the option.
Result<Value> numberOption(const QCommandLineParser &parser, const QString &name, const Range &range);

/// JSON's null for an empty string.
QJsonValue orNull(const QString &text);
QString orDash(const QString &text);

} // namespace pinbench::cli
