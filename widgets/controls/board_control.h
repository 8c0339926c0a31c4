#pragma once

#include "protocols/device/device.h"
#include "widgets/controls/theme.h"

namespace pinbench {

class MessageArea;

/// The way from a click to a board: confirms what is hard to undo, sends, and reports how it ended.
class BoardControl : public QObject
{
    Q_OBJECT

public:
    /// Dialogs belong to the page of `messages`, which owns this.
    BoardControl(Device &device, MessageArea &messages);

    [[nodiscard]] Device &device() const { return m_device; }
    [[nodiscard]] MessageArea &messages() const { return m_messages; }
    [[nodiscard]] bool canSet(const QString &name) const;
    [[nodiscard]] bool canPerform(const Action &action) const;

    /// `then` runs only after success.
    void set(const QString &name, const Value &value, const std::function<void()> &then = nullptr);
    /// A channel's value is in the unit of its signal.
    void setTyped(const QString &name, const QString &text);
    void perform(const Action &action, const Arguments &arguments);

    /// Runs `proceed` at once if there is no warning, and otherwise once the user has agreed.
    void confirm(const QString &what, const QString &warning, const std::function<void()> &proceed);
    /// The user has typed this label for a channel.
    void editLabel(const QString &channel, const QString &label);
    /// `what` completes "… failed."
    void reportFailure(const QString &what, const Error &error);

    /// Reports the task's failure, or gives its result to `then` if `context` still lives.
    template <typename T, typename Then>
    void watch(const QString &what, Task<T> task, QObject *context, Then then)
    {
        whenDone(std::move(task), this,
                 [this, what, guard = QPointer(context), then](const Result<T> &result) {
                     if (!result)
                         return reportFailure(what, result.error());
                     if (!m_failure.isEmpty())
                         emit outdated(std::exchange(m_failure, QString()));
                     if (guard)
                         then(result);
                 });
    }

signals:
    /// The user wants this channel on the Signals page, or in the cabinet's scope.
    void signalRequested(const QString &channel);
    void scopeRequested(const QString &channel);
    /// The user wants to edit the register map.
    void mapRequested();
    /// The user has edited what the workspace says about the board. Whoever keeps the workspace listens.
    void signalEdited(const QString &channel, const pinbench::Signal &signal);
    void commandsEdited(const QMap<QString, QString> &commands);
    /// `what` names the edit.
    void fittingEdited(const QString &what, const pinbench::Fitting &fitting);
    void noticed(pinbench::Tone tone, const QString &text);
    /// Something has succeeded since the failure that was noticed with this text.
    void outdated(const QString &failure);

private:
    Device &m_device;
    QWidget *m_page;
    MessageArea &m_messages;
    QString m_failure;
};

} // namespace pinbench
