#pragma once

#include "app/bench/workspace/workspace.h"
#include "protocols/base/progress.h"

#include <QCommandLineParser>
#include <QJsonValue>

namespace pinbench::cli {

enum class ExitStatus { Done = 0, Different = 1, BadInput = 2, BoardFailed = 3 };

/// What every command gets: its arguments, the common options, and the terminal.
class Context : public QObject
{
    Q_OBJECT

public:
    Context(const QCommandLineParser &parser, LinkOptions link);

    /// Those after the command's name.
    [[nodiscard]] QStringList arguments() const { return m_parser.positionalArguments().mid(1); }
    [[nodiscard]] const QCommandLineParser &options() const { return m_parser; }
    [[nodiscard]] const LinkOptions &linkOptions() const { return m_link; }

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
    /// Begins to connect. The device lives as long as the context. It expects no identity yet.
    Device &openBoard(const WorkspaceBoard &board);
    /// The same, with all that the workspace keeps for it: its identity, lock, signals and own settings.
    Device &openAsRemembered(const WorkspaceBoard &board);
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
    Device &open(const WorkspaceBoard &board, const LinkOptions &link, const QString &name);

    struct Opened {
        Device *device = nullptr;
        QString name;
        bool wasOnline = false;
        QString toldCaution;
    };

    const QCommandLineParser &m_parser;
    LinkOptions m_link;
    QString m_subject;
    QList<Opened> m_boards;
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
