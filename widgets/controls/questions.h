#pragma once

#include <QList>
#include <QString>

#include <functional>

class QMessageBox;
class QWidget;

namespace pinbench {

struct Answer {
    QString text; ///< Names the act, such as "Save".
    std::function<void()> run;
};

/// Asks without blocking. There is always Cancel too, which is the default and does nothing.
QMessageBox &askToChoose(QWidget *parent, const QString &question, const QString &detail,
                         const QList<Answer> &answers);
/// The same, for something that is hard to undo.
void askToConfirm(QWidget *parent, const QString &question, const QString &detail,
                  const std::function<void()> &proceed);

} // namespace pinbench
