#include "widgets/i2c/command_row.h"

#include "protocols/base/text.h"
#include "protocols/i2c/i2c_syntax.h"
#include "widgets/controls/transcript.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>

namespace pinbench {

CommandRow::CommandRow(BoardControl &control)
    : LiveWidget(control), m_line(new HistoryLine(tr("Command"))), m_run(new QPushButton(tr("Run")))
{
    m_line->setPlaceholderText(tr("As for i2ctransfer: w1@0x50 0x00 r8"));
    auto *kept = new QPushButton(tr("Named commands"));
    auto *menu = new QMenu(kept);
    kept->setMenu(menu);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_line, 1);
    row->addWidget(m_run);
    row->addWidget(kept);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    connect(m_line, &QLineEdit::returnPressed, m_run, &QPushButton::click);
    connect(m_run, &QPushButton::clicked, this, &CommandRow::runRequested);
}

void CommandRow::refresh()
{
    m_run->setEnabled(device().accepts(Effect::Write));
}

void CommandRow::fillMenu(QMenu &menu)
{
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu *>());
    const QMap<QString, QString> commands = device().labels().commands();
    auto *forget = new QMenu(tr("Forget"), &menu);
    for (auto each = commands.begin(); each != commands.end(); ++each) {
        const QString shown = QString(each.key()).replace(u'&', u"&&"_s);
        // It is only put into the line, so that a slip of the mouse sends nothing.
        menu.addAction(shown + u'\t' + excerpt(*each), this, [this, command = *each] {
            m_line->setText(command);
            m_line->setFocus();
        });
        forget->addAction(shown, this, [this, name = each.key()] {
            QMap<QString, QString> fewer = device().labels().commands();
            m_line->setText(fewer.take(name));
            emit control().commandsEdited(fewer);
        });
    }
    menu.addSeparator();
    menu.addAction(tr("Keep this command…"), this, &CommandRow::askForName);
    menu.addMenu(forget)->setEnabled(!commands.isEmpty());
}

void CommandRow::askForName()
{
    const QString command = m_line->text().trimmed().isEmpty() ? m_last : m_line->text().simplified();
    if (const Result<I2cTransfer> transfer = parseI2cCommand(command); !transfer)
        return emit refused(transfer.error());
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Keep this command"));
    dialog->setLabelText(tr("The workspace keeps %1 under this name:").arg(excerpt(command)));
    connect(dialog, &QInputDialog::textValueSelected, this, [this, command](const QString &typed) {
        QMap<QString, QString> more = device().labels().commands();
        QString name = typed.trimmed().isEmpty() ? command : typed.simplified();
        for (int number = 2; more.value(name, command) != command; ++number)
            name = u"%1 (%2)"_s.arg(typed.simplified()).arg(number);
        more.insert(name, command);
        emit control().commandsEdited(more);
    });
    dialog->open();
}

} // namespace pinbench
