#pragma once

#include <QWidget>

class QVBoxLayout;

namespace pinbench {

/// Where a page's messages appear, so that none shifts a control. It keeps a strip free at the foot of the
/// page. Messages that need more room grow upwards, over the page.
class MessageArea : public QWidget
{
    Q_OBJECT

public:
    /// Add it last to the page's layout. With a height of 0 it keeps no strip, and its messages stand on
    /// those of the pages inside that page.
    explicit MessageArea(QWidget &page);

    /// Later ones stand higher. With an `owner`, it is shown only while that is, and is deleted with it.
    void add(QWidget *bar, QWidget *owner = nullptr);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void placeAll() const;
    /// Returns the height that its messages take.
    [[nodiscard]] int place(int taken) const;

    QWidget *m_stack;
    QVBoxLayout *m_bars;
    QMultiHash<const QObject *, QWidget *> m_owned;
};

} // namespace pinbench
