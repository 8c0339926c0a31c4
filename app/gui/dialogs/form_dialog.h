#pragma once

#include "protocols/base/result.h"

#include <QDialog>

class QFormLayout;
class QLineEdit;

namespace pinbench {

class MessageBar;

/// A few fields and a button that names the act. It stays open for as long as the act is refused.
class FormDialog : public QDialog
{
    Q_OBJECT

public:
    FormDialog(const QString &title, const QString &act, QWidget *parent);

    /// Its accessible name is its label.
    template <typename Field>
    Field *addRow(Field *field)
    {
        addWidget(field);
        return field;
    }
    QLineEdit *addField(const QString &label, const QString &example);
    void addHint(const QString &text);
    void onAccept(const std::function<Result<void>()> &act) { m_act = act; }

    void accept() override;

private:
    void addWidget(QWidget *field);

    QFormLayout *m_form;
    MessageBar *m_bar;
    QWidget *m_last = nullptr;
    std::function<Result<void>()> m_act;
};

} // namespace pinbench
