#pragma once

#include <QObject>

#include <memory>

class QWidget;

namespace pinbench {

class ManualView;

/// Opens the manual on F1, in whichever window or dialog has the focus.
class Manual : public QObject
{
    Q_OBJECT

public:
    explicit Manual(QObject *parent);
    ~Manual() override;
    Q_DISABLE_COPY_MOVE(Manual)

    void openFor(const QWidget &window);

private:
    void offerIn(const QWidget *focus);
    void build();

    /// Without a parent, so that no dialog blocks it.
    std::unique_ptr<QWidget> m_window;
    ManualView *m_view = nullptr;
};

} // namespace pinbench
