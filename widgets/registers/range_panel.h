#pragma once

#include "widgets/controls/live_widget.h"

#include <QElapsedTimer>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class PickList;

/// Browses any range of a board whose channels come from a map, in every type and word order. It only reads.
class RangePanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit RangePanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    [[nodiscard]] Result<RegisterRange> typedRange() const;
    void readTyped();
    void read(Priority priority);
    void fillTable();
    [[nodiscard]] QStringList rowOf(int index) const;

    PickList *m_area;
    QLineEdit *m_first;
    QLineEdit *m_count;
    PickList *m_order;
    QPushButton *m_read;
    QCheckBox *m_repeat;
    QLabel *m_status;
    QStandardItemModel *m_model;
    QTableView *m_table = nullptr;
    std::optional<RegisterRange> m_range; ///< The one that was last asked for.
    QByteArray m_content;
    QElapsedTimer m_sinceRead;
    bool m_reading = false;
};

} // namespace pinbench
