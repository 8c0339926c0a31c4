#include "widgets/controls/questions.h"

#include "protocols/base/text.h"

#include <QMessageBox>
#include <QPushButton>

namespace pinbench {

QMessageBox &askToChoose(QWidget *parent, const QString &question, const QString &detail,
                         const QList<Answer> &answers)
{
    auto *box =
        new QMessageBox(QMessageBox::Warning, Tr::tr("Confirm"), QString(), QMessageBox::Cancel, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(question + u"\n\n"_s + detail);
    for (const Answer &answer : answers)
        QObject::connect(box->addButton(answer.text, QMessageBox::AcceptRole), &QPushButton::clicked, parent,
                         answer.run);
    box->setDefaultButton(QMessageBox::Cancel);
    box->open();
    return *box;
}

void askToConfirm(QWidget *parent, const QString &question, const QString &detail,
                  const std::function<void()> &proceed)
{
    askToChoose(parent, question, detail, {{Tr::tr("Go ahead"), proceed}});
}

} // namespace pinbench
