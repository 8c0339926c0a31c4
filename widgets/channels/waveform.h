#pragma once

#include <QWidget>

namespace pinbench {

/// A drawing of a PWM output.
class Waveform : public QWidget
{
    Q_OBJECT

public:
    struct Shape {
        double active = 0; ///< The fraction of each period, from its start.
        bool inverted = false;
        bool live = false; ///< Otherwise it is drawn dashed, as what would come out.

        bool operator==(const Shape &other) const = default;
    };

    explicit Waveform(QWidget *parent = nullptr);
    void setShape(const Shape &shape);
    [[nodiscard]] const Shape &shape() const { return m_shape; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Shape m_shape;
};

} // namespace pinbench
