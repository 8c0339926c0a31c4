#pragma once

#include <QWidget>

class QHBoxLayout;
class QVBoxLayout;

namespace pinbench {

/// A rounded box with a heading, for things that belong together.
class Card : public QWidget
{
    Q_OBJECT

public:
    explicit Card(const QString &heading, QWidget *parent = nullptr);

    /// What is added here follows the heading on its line.
    [[nodiscard]] QHBoxLayout *header() const { return m_header; }
    [[nodiscard]] QVBoxLayout *body() const { return m_body; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QHBoxLayout *m_header;
    QVBoxLayout *m_body;
};

} // namespace pinbench
