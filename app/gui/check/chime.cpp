#include "app/gui/check/chime.h"

#include "protocols/base/text.h"

#include <QApplication>
#include <QDataStream>
#include <QProcess>
#include <QStandardPaths>

#include <cmath>
#include <numbers>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <mmsystem.h>
#endif

namespace pinbench {

QByteArray chimeOf(SignalTrial::Event event)
{
    constexpr quint32 rate = 22050;
    constexpr quint32 samplesANote = rate / 8;
    const QList<double> notes =
        QList<QList<double>>{{880}, {440, 440}, {880, 1175, 1568}, {330, 247, 196}}.at(qToUnderlying(event));
    const auto size = static_cast<quint32>(notes.size()) * samplesANote * 2;
    QByteArray wave;
    QDataStream out(&wave, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.writeRawData("RIFF", 4);
    out << size + 36;
    out.writeRawData("WAVEfmt ", 8);
    // Plain samples of 16 bits, in one channel.
    out << quint32{16} << quint16{1} << quint16{1} << rate << rate * 2 << quint16{2} << quint16{16};
    out.writeRawData("data", 4);
    out << size;
    for (const double note : notes) {
        for (quint32 index = 0; index < samplesANote; ++index) {
            const double swell = std::sin(std::numbers::pi * index / samplesANote);
            out << static_cast<qint16>(24000 * swell * std::sin(2 * std::numbers::pi * note * index / rate));
        }
    }
    return wave;
}

void playChime(SignalTrial::Event event)
{
#ifdef Q_OS_WIN
    // It is played from where it lies, so the last one must be stopped before it goes.
    static QByteArray playing;
    PlaySoundA(nullptr, nullptr, 0);
    playing = chimeOf(event);
    if (PlaySoundA(playing.constData(), nullptr, SND_MEMORY | SND_ASYNC) == FALSE)
        QApplication::beep();
#else
    const QString pulse = QStandardPaths::findExecutable(u"paplay"_s);
    const QString program = pulse.isEmpty() ? QStandardPaths::findExecutable(u"aplay"_s) : pulse;
    if (program.isEmpty())
        return QApplication::beep();
    auto *player = new QProcess(QApplication::instance());
    QObject::connect(player, &QProcess::finished, player, [player](int status) {
        if (status != 0)
            QApplication::beep();
        player->deleteLater();
    });
    player->start(program, {});
    player->write(chimeOf(event));
    player->closeWriteChannel();
#endif
}

} // namespace pinbench
