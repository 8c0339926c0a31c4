#include "widgets/registers/raw_panel.h"

#include "protocols/link/bytes.h"
#include "protocols/link/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pinbench {

RawPanel::RawPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_payload(new QLineEdit), m_send(new QPushButton(tr("Send"))),
      m_transcript(new QPlainTextEdit)
{
    const RawRequests &raw = *device().driver().rawRequests();
    m_payload->setAccessibleName(tr("Payload"));
    m_payload->setFont(fixedFont());
    m_payload->setPlaceholderText(tr("For example: %1").arg(raw.rawExample()));
    m_transcript->setAccessibleName(tr("Requests and answers"));
    m_transcript->setFont(fixedFont());
    m_transcript->setReadOnly(true);
    m_transcript->setMaximumBlockCount(2000);
    m_transcript->setPlaceholderText(tr("What you send, and what the board answers, appears here."));

    auto *row = new QHBoxLayout;
    row->addWidget(m_payload, 1);
    row->addWidget(m_send);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(wrappedLabel(raw.rawHelp()));
    layout->addWidget(hintLabel(tr(
        "Type hexadecimal bytes, and ASCII in double quotes. The request is sent once, as typed: Pinbench does not check what it does.")));
    layout->addLayout(row);
    layout->addWidget(m_transcript, 1);
    connect(m_send, &QPushButton::clicked, this, &RawPanel::send);
    connect(m_payload, &QLineEdit::returnPressed, m_send, &QPushButton::click);
}

void RawPanel::refresh()
{
    m_payload->setEnabled(!device().isLocked());
    m_send->setEnabled(device().accepts(Effect::Write));
}

void RawPanel::send()
{
    using Transcript = RawRequests::Transcript;
    const Result<QByteArray> payload = parseHexBytes(m_payload->text());
    if (!payload) {
        control().reportFailure(tr("The raw request"), payload.error());
        return;
    }
    Task<Transcript> task = device().run<Transcript>(
        Effect::Write, [raw = device().driver().rawRequests(), payload] { return raw->sendRaw(*payload); });
    whenDone(std::move(task), this, [this, payload](const Result<Transcript> &transcript) {
        if (!transcript) {
            log(u"✕"_s, hexDump(*payload) + u"  "_s + transcript.error().message);
            control().reportFailure(tr("The raw request"), transcript.error());
            return;
        }
        log(u"→"_s, hexDump(transcript->sent));
        for (const QByteArray &reply : transcript->replies)
            log(u"←"_s, hexDump(reply));
        if (!transcript->remark.isEmpty())
            log(u" "_s, transcript->remark);
    });
}

void RawPanel::log(const QString &sign, const QString &text)
{
    m_transcript->appendPlainText(
        u"%1  %2 %3"_s.arg(QTime::currentTime().toString(u"HH:mm:ss.zzz"_s), sign, text));
}

} // namespace pinbench
