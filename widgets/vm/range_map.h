#pragma once

#include "protocols/memory/image/memory_image.h"

#include <QWidget>

namespace pinbench {

/// A bar for a memory, filled where an image has data.
class RangeMap : public QWidget
{
    Q_OBJECT

public:
    explicit RangeMap(qint64 size, QWidget *parent = nullptr);
    void setRanges(const QList<AddressRange> &ranges);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    qint64 m_size;
    QList<AddressRange> m_ranges;
};

} // namespace pinbench
