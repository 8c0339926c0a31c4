#pragma once

#include "app/bench/live/journal_entry.h"
#include "widgets/controls/message_bar.h"

class QPushButton;

namespace pinbench {

class Bench;

/// What an earlier job could not put back, one board at a time, until the user has decided.
class LeftoverBar : public MessageBar
{
    Q_OBJECT

public:
    explicit LeftoverBar(Bench &bench);

private:
    void refresh();
    void restore();
    void askToDismiss();

    Bench &m_bench;
    std::optional<JournalEntry> m_shown;
    QString m_problem;
    QPushButton *m_restore;
};

} // namespace pinbench
