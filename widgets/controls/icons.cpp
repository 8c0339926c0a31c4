#include "widgets/controls/icons.h"
#include "protocols/base/text.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <QToolButton>

namespace pinbench {

namespace {

class TintedIconEngine : public QIconEngine
{
public:
    TintedIconEngine(QByteArray svg, std::optional<Tone> tone) : m_svg(std::move(svg)), m_tone(tone) {}

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QPalette palette = QApplication::palette();
        QColor color =
            m_tone ? toneColor(*m_tone, palette) : palette.color(QPalette::Active, QPalette::WindowText);
        if (mode == QIcon::Disabled)
            color = palette.color(QPalette::Disabled, QPalette::WindowText);
        else if (mode == QIcon::Selected)
            color = palette.color(QPalette::HighlightedText);
        // Lists draw the same few icons many times a second.
        const double ratio = painter->device()->devicePixelRatio();
        const QString key =
            u"%1 %2 %3 %4"_s.arg(qHash(m_svg)).arg(color.rgba()).arg(rect.width() * ratio).arg(rect.height());
        QPixmap drawn;
        if (!QPixmapCache::find(key, &drawn) && !rect.isEmpty()) {
            drawn = QPixmap(rect.size() * ratio);
            drawn.fill(Qt::transparent);
            QPainter onPixmap(&drawn);
            QSvgRenderer(QByteArray(m_svg).replace("currentColor", color.name().toLatin1()))
                .render(&onPixmap, drawn.rect());
            onPixmap.end();
            QPixmapCache::insert(key, drawn);
        }
        painter->drawPixmap(rect, drawn);
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    [[nodiscard]] QIconEngine *clone() const override { return new TintedIconEngine(m_svg, m_tone); }

private:
    QByteArray m_svg;
    std::optional<Tone> m_tone;
};

} // namespace

QIcon themedIcon(const QString &name, std::optional<Tone> tone)
{
    static QHash<QString, QByteArray> drawings;
    QByteArray &drawing = drawings[name];
    if (QFile file(u":/icons/%1.svg"_s.arg(name)); drawing.isEmpty() && file.open(QIODevice::ReadOnly))
        drawing = file.readAll();
    return drawing.isEmpty() ? QIcon() : QIcon(new TintedIconEngine(drawing, tone));
}

QIcon toneIcon(Tone tone)
{
    static const QStringList names{u"info"_s, u"ok"_s, u"warning"_s, u"error"_s, u"waiting"_s};
    return themedIcon(names.at(static_cast<int>(tone)), tone);
}

QToolButton *toolButton(const QString &icon, const QString &text)
{
    auto *button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setText(text);
    button->setAccessibleName(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    return button;
}

} // namespace pinbench
