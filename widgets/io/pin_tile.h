#pragma once

#include "protocols/device/readings.h"
#include "protocols/device/signal.h"
#include "widgets/io/pin_look.h"

#include <QAbstractButton>
#include <QVariantAnimation>

namespace pinbench {

/// One pin: a lamp for an input, a switch for an output. It shows what it is told, and asks for the rest.
class PinTile : public QAbstractButton
{
    Q_OBJECT

public:
    struct State : PinLook {
        bool configurable = false;
        bool presetHigh = false;
        Signal signal;
        QString note;
        std::optional<double> lastChange; ///< In benchTime().

        bool operator==(const State &other) const = default;
    };

    explicit PinTile(const Channel &pin, QWidget *parent = nullptr);

    /// Without one it is as small as can be, and shows no label.
    void setWidth(std::optional<int> width);

    void setState(const State &state);
    [[nodiscard]] const State &state() const { return m_state; }
    [[nodiscard]] bool isFlashing() const { return m_flash.state() == QAbstractAnimation::Running; }
    /// Opens a text field over the label. What has been `typed` replaces it.
    void editLabel(const QString &typed = QString());

    [[nodiscard]] QSize sizeHint() const override;
    /// A click counts only here, so that selecting a tile switches nothing.
    [[nodiscard]] QRect switchRect() const;
    [[nodiscard]] QRect directionRect() const;

signals:
    void menuRequested();
    void labelEdited(const QString &label);
    /// Tab has ended the edit of its label: 1 forwards, -1 backwards.
    void labelLeft(int step);
    void arrowPressed(QPoint direction);
    void switchPressed();
    void switchReleased(bool clicked);

protected:
    void paintEvent(QPaintEvent *event) override;
    void nextCheckState() override {}
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void keyReleaseEvent(QKeyEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    [[nodiscard]] QRect line(int index) const;
    [[nodiscard]] QString directionText() const;
    [[nodiscard]] QString shownCaption() const;
    [[nodiscard]] int captionHeight() const;
    void press();
    void release(bool clicked);
    void describe();

    Channel m_pin;
    std::optional<int> m_width;
    bool m_held = false;
    bool m_justLabelled = false; ///< A space is then one more word, and switches nothing.
    State m_state;
    QVariantAnimation m_flash;
};

} // namespace pinbench
