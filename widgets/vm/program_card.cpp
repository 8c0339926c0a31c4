#include "widgets/vm/program_card.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/memory/memory.h"
#include "widgets/controls/card.h"
#include "widgets/controls/files.h"
#include "widgets/controls/flow_layout.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/progress_row.h"
#include "widgets/vm/range_map.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pinbench {

ProgramCard::ProgramCard(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_program(invalid(QString())), m_name(wrappedLabel()),
      m_facts(hintLabel(tr("Open or drop a HEX or binary file from SDCC or Keil."))),
      m_map(new RangeMap(machine().largestProgram())), m_bar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_start(new QCheckBox(tr("Start"))), m_store(new QCheckBox(tr("Store in EEPROM at"))),
      m_storeAt(new QLineEdit(hexNumber(device().driver().memory()->memoryLayout().firstWritable, 4))),
      m_atBoot(new QCheckBox(tr("Start at boot"))), m_upload(new QPushButton(tr("Upload"))),
      m_progress(new ProgressRow)
{
    m_facts->setObjectName(u"facts"_s);
    m_bar->setObjectName(u"program"_s);
    m_start->setChecked(true);
    m_storeAt->setAccessibleName(tr("EEPROM address"));
    m_storeAt->setFont(fixedFont());
    m_storeAt->setFixedWidth(68);
    m_upload->setToolTip(plainToolTip(tr("Stops the machine, loads the program and verifies it.")));
    auto *open = new QPushButton(tr("Open…"));
    auto *card = new Card(tr("Program"));
    card->header()->addWidget(m_name, 1);
    card->header()->addWidget(open);
    card->header()->addWidget(m_upload);
    auto *choices = new FlowLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{m_start, m_store, m_storeAt, m_atBoot})
        choices->addWidget(widget);

    for (QWidget *widget : std::initializer_list<QWidget *>{m_facts, m_map})
        card->body()->addWidget(widget);
    control.messages().add(m_bar, this);
    card->body()->addLayout(choices);
    card->body()->addWidget(m_progress);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);

    connect(open, &QPushButton::clicked, this, [this] {
        askFileToOpen(this, tr("Open program"), imageFileFilter(),
                      std::bind_front(&ProgramCard::openFile, this));
    });
    connect(m_upload, &QPushButton::clicked, this, &ProgramCard::upload);
    connect(m_store, &QCheckBox::clicked, this, &ProgramCard::refresh);
    // Once the compiler has finished. The folder is watched too, because many replace the file.
    m_readSoon.setSingleShot(true);
    m_readSoon.setInterval(300ms);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_readSoon, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_readSoon, qOverload<>(&QTimer::start));
    connect(&m_readSoon, &QTimer::timeout, this, [this] {
        if (readFile() && m_program)
            m_bar->showMessage(Tone::Info, tr("The file was rebuilt at %1. Upload it to run the new program.")
                                               .arg(QLocale().toString(QTime::currentTime(), u"HH:mm:ss"_s)));
    });
}

void ProgramCard::openFile(const QString &path)
{
    if (!m_path.isEmpty())
        m_watcher.removePaths(m_watcher.files() + m_watcher.directories());
    m_path = path;
    m_watcher.addPath(QFileInfo(path).absolutePath());
    m_name->setText(QFileInfo(path).fileName());
    m_name->setToolTip(plainToolTip(path));
    m_bar->clear();
    readFile();
}

bool ProgramCard::readFile()
{
    const std::optional<MemoryImage> before = m_program ? std::optional(*m_program) : std::nullopt;
    m_watcher.addPath(m_path);
    m_program = readProgram(m_path, machine());
    m_map->setRanges(m_program ? m_program->ranges() : QList<AddressRange>());
    if (m_program) {
        const QByteArray code = m_program->flattened(0);
        m_facts->setText(tr("%1 of %2 bytes, checksum %3. Used: %4.")
                             .arg(QString::number(code.size()), QString::number(machine().largestProgram()),
                                  hexNumber(machine().checksumOf(code), 8), m_program->rangesText()));
    } else {
        m_facts->clear();
        m_bar->showMessage(Tone::Bad, m_program.error().text());
    }
    refresh();
    return !m_program || before != *m_program;
}

void ProgramCard::refresh()
{
    m_upload->setEnabled(m_program && !m_progress->isBusy() && device().accepts(Effect::Write));
    m_storeAt->setEnabled(m_store->isChecked());
    m_atBoot->setEnabled(m_store->isChecked());
}

Result<UploadOptions> ProgramCard::options() const
{
    UploadOptions chosen{.start = m_start->isChecked()};
    if (m_store->isChecked()) {
        TRY_LET(address, parseHexNumber(m_storeAt->text(), 4));
        chosen.storeAt = static_cast<qint64>(address);
        chosen.startAtBoot = m_atBoot->isChecked();
    }
    return chosen;
}

void ProgramCard::upload()
{
    // What is on disk now, also where the file system does not tell of changes.
    readFile();
    const Result<UploadOptions> chosen = options();
    if (!chosen)
        return control().reportFailure(tr("The upload"), chosen.error());
    if (!m_program)
        return;
    m_bar->clear();
    whenDone(uploadProgram(device(), *m_program, *chosen, m_progress->begin(tr("The upload"))), this,
             [this](const Result<QString> &outcome) {
                 m_progress->end();
                 refresh();
                 if (outcome)
                     emit control().noticed(Tone::Good, *outcome);
                 else
                     control().reportFailure(tr("The upload"), outcome.error());
             });
    refresh();
}

} // namespace pinbench
