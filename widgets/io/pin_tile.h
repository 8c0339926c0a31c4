#pragma once

#include "protocols/device/readings.h"

#include <QAbstractButton>
#include <QVariantAnimation>

namespace pinbench {

/// One pin: a lamp for an input, a switch for an output. It shows what it is told, and asks for the rest.
class PinTile : public QAbstractButton
{
    Q_OBJECT

public:
    enum class Size { Normal, Compact };

    struct State {
        std::optional<bool> level;
        Freshness freshness = Freshness::Unknown;
        PinDirection direction = PinDirection::Unknown;
        bool configurable = false;
        bool switchable = false;
        bool presetHigh = false;
        QString label;
        QString note;
        std::optional<double> lastChange; ///< In benchTime().

        bool operator==(const State &other) const = default;
    };

    PinTile(const Channel &pin, Size size, QWidget *parent = nullptr);

    void setState(const State &state);
    [[nodiscard]] const State &state() const { return m_state; }
    [[nodiscard]] bool isFlashing() const { return m_flash.state() == QAbstractAnimation::Running; }
    /// Opens a text field over the label.
    void editLabel();

    [[nodiscard]] QSize sizeHint() const override;
    /// A click counts only here, so that selecting a tile switches nothing.
    [[nodiscard]] QRect switchRect() const;
    [[nodiscard]] QRect directionRect() const;

signals:
    void menuRequested();
    void labelEdited(const QString &label);
    void arrowPressed(QPoint direction);

protected:
    void paintEvent(QPaintEvent *event) override;
    [[nodiscard]] bool hitButton(const QPoint &position) const override;
    void nextCheckState() override {}
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    [[nodiscard]] QRect line(int index) const;
    [[nodiscard]] QString directionText() const;
    [[nodiscard]] QColor levelColor() const;
    void paintSwitch(QPainter &painter) const;
    void paintLamp(QPainter &painter) const;
    void describe();

    Channel m_pin;
    Size m_size;
    State m_state;
    QVariantAnimation m_flash;
};

} // namespace pinbench
