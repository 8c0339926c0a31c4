#include "app/gui/dialogs/form_dialog.h"

#include "app/gui/dialogs/open_dialog.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace pinbench {

FormDialog::FormDialog(const QString &title, const QString &act, QWidget *parent)
    : QDialog(parent), m_form(new QFormLayout), m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(title);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addStretch();
    layout->addWidget(m_bar);
    QDialogButtonBox *buttons = addButtonBox(*layout);
    buttons->addButton(QDialogButtonBox::Cancel);
    buttons->addButton(act, QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(fontMetrics().horizontalAdvance(u'0') * 64, fontMetrics().height() * 18);
}

void FormDialog::addWidget(QWidget *field)
{
    m_form->addRow(plainLabel(field->accessibleName()), field);
    if (m_last != nullptr)
        setTabOrder(m_last, field);
    else
        field->setFocus();
    m_last = field;
}

QLineEdit *FormDialog::addField(const QString &label, const QString &example)
{
    auto *field = new QLineEdit;
    field->setAccessibleName(label);
    field->setPlaceholderText(example);
    return addRow(field);
}

void FormDialog::addHint(const QString &text)
{
    m_form->addRow(hintLabel(text));
}

void FormDialog::accept()
{
    if (const Result<void> done = m_act(); done)
        QDialog::accept();
    else
        m_bar->showMessage(Tone::Bad, done.error().text());
}

} // namespace pinbench
