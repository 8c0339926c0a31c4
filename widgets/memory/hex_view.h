#pragma once

#include "widgets/memory/hex_document.h"

#include <QAbstractScrollArea>
#include <QPointer>

namespace pinbench {

/// Hex and text columns over a document, for typing over. It paints only the rows in view.
class HexView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit HexView(QWidget *parent = nullptr);

    /// Null shows `placeholder`.
    void setDocument(HexDocument *document, const QString &placeholder = QString());
    /// Puts the cursor on the range's first byte, and scrolls there.
    void select(AddressRange range);
    /// At least the byte under the cursor.
    [[nodiscard]] AddressRange selection() const
    {
        return {std::min(m_cursor, m_anchor), std::max(m_cursor, m_anchor) + 1};
    }
    /// In the viewport.
    [[nodiscard]] QRect hexRect(qint64 address) const;

signals:
    void selectionChanged();
    void refused(const pinbench::Error &error);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    // hex_view_paint.cpp
    [[nodiscard]] int digitWidth() const;
    [[nodiscard]] int rowHeight() const;
    [[nodiscard]] int visibleRows() const;
    [[nodiscard]] QRect textRect(qint64 address) const;
    [[nodiscard]] qint64 addressAt(QPoint position) const;
    void paintByte(QPainter &painter, qint64 address) const;
    void updateScrollBars();

    void moveTo(qint64 address, bool extend);
    bool navigate(const QKeyEvent &event);
    Result<void> type(QChar character);
    [[nodiscard]] Result<void> copy() const;
    Result<void> paste();

    QPointer<HexDocument> m_document;
    QString m_placeholder;
    qint64 m_cursor = 0;
    qint64 m_anchor = 0;
    bool m_inText = false;
    bool m_secondDigit = false;
};

constexpr int bytesPerRow = 16;

} // namespace pinbench
