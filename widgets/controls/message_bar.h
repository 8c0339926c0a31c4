#pragma once

#include "protocols/base/result.h"
#include "widgets/controls/theme.h"

#include <QWidget>

class QLabel;

namespace pinbench {

/// A message in place: what happened, why, and what to try. It takes no room while empty.
class MessageBar : public QWidget
{
    Q_OBJECT

public:
    enum class Closing { ByOwner, ByUser };

    explicit MessageBar(Closing closing, QWidget *parent = nullptr);

    /// An empty text clears it.
    void showMessage(Tone tone, const QString &text);
    /// `success`, or else the error.
    void showOutcome(const Result<void> &outcome, const QString &success)
    {
        showMessage(outcome ? Tone::Good : Tone::Bad, outcome ? success : outcome.error().text());
    }
    void clear() { showMessage(m_tone, QString()); }
    /// Puts a button after the text.
    void addButton(QWidget *button);

    [[nodiscard]] QString text() const;
    [[nodiscard]] Tone tone() const { return m_tone; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Tone m_tone = Tone::Info;
    QLabel *m_label;
    QLabel *m_time;
};

} // namespace pinbench
