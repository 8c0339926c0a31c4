#include "app/gui/preferences/layout_keeper.h"

#include "app/gui/preferences/preferences.h"
#include "protocols/base/text.h"
#include "protocols/base/window_settings.h"

#include <QMainWindow>
#include <QSettings>
#include <QSplitter>
#include <QTimer>

namespace pinbench {

LayoutKeeper::LayoutKeeper(QMainWindow &window, QSplitter &splitter)
    : QObject(&window), m_window(window), m_splitter(splitter)
{
    const QSettings settings(windowSettingsPath(), QSettings::IniFormat);
    window.restoreGeometry(settings.value(u"geometry"_s).toByteArray());
    window.restoreState(settings.value(u"toolbar"_s).toByteArray());
    splitter.restoreState(settings.value(u"splitter"_s).toByteArray());
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &LayoutKeeper::store);
    timer->start(std::chrono::seconds(1));
}

void LayoutKeeper::store()
{
    const QByteArrayList layout{m_window.saveGeometry(), m_window.saveState(), m_splitter.saveState()};
    if (std::exchange(m_stored, layout) == layout)
        return;
    m_worker.run([layout] {
        std::ignore = storeWindowSettings(
            {{u"geometry"_s, layout[0]}, {u"toolbar"_s, layout[1]}, {u"splitter"_s, layout[2]}});
    });
}

} // namespace pinbench
