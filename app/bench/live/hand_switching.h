#pragma once

#include "app/bench/live/journal.h"

#include <QPointer>

namespace pinbench {

/// The outputs of one board that the user has switched in the window, and that are not as they were.
class HandSwitching : public QObject
{
    Q_OBJECT

public:
    explicit HandSwitching(Device &device);
    ~HandSwitching() override;
    Q_DISABLE_COPY_MOVE(HandSwitching)

    [[nodiscard]] qsizetype count() const;
    [[nodiscard]] QString names() const { return m_journal->entry().names(); }
    [[nodiscard]] const QString &trouble() const { return m_journal->trouble(); }
    Task<void> putBack() { return m_journal->putBack(); }
    Task<void> putBack(const QStringList &names) { return m_journal->putBack(names); }
    /// Forgets the outputs, because the user means them to stay as they are.
    void acceptAsTheyAre() { m_journal->forget(m_journal->entry().originals.keys()); }
    /// Hands the outputs over to the journal's leftovers, which remind the user of them.
    void turnIntoLeftovers() { m_journal->leave(m_journal->entry().originals.keys()); }

signals:
    void troubleChanged();

private:
    void note(const QString &name, const Value &value);
    void follow();

    Device &m_device;
    QPointer<Journal> m_journal;
};

} // namespace pinbench
