#pragma once

#include <QTableWidget>

namespace pinbench {

/// The 128 addresses of a bus in eight rows, as i2cdetect prints them.
class ScanMap : public QTableWidget
{
    Q_OBJECT

public:
    explicit ScanMap(QWidget *parent = nullptr);
    /// Nothing before the first scan.
    void setFound(const std::optional<QList<quint8>> &found);
    /// These are underlined.
    void setAttached(const QList<quint8> &attached);

signals:
    void picked(quint8 address);

protected:
    void changeEvent(QEvent *event) override;

private:
    std::optional<QList<quint8>> m_found;
    QList<quint8> m_attached;
};

/// "0xA0 to write, 0xA1 to read"
QString eightBitForms(quint8 address);

} // namespace pinbench
