#pragma once

#include <QWidget>

class QLabel;

namespace pinbench {

class Bench;

/// For a board that a list has named, and that has no address yet.
class AwaitedBoardPage : public QWidget
{
    Q_OBJECT

public:
    explicit AwaitedBoardPage(Bench &bench);

    void showBoard(const QString &key);
    [[nodiscard]] const QString &key() const { return m_key; }

signals:
    void addressRequested(const QString &name);
    void removeRequested(const QString &key);

private:
    void refresh();

    Bench &m_bench;
    QString m_key;
    QLabel *m_name;
    QLabel *m_text;
};

} // namespace pinbench
