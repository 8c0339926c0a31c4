#include "app/gui/workspace/workspace_menu.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/board/close_guard.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/preferences/preferences.h"
#include "protocols/base/text.h"
#include "protocols/base/window_settings.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/questions.h"

#include <QDir>
#include <QGuiApplication>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QWindow>

namespace pinbench {
namespace {

constexpr qsizetype mostRecentFiles = 8;

QString timeOfAutosave(const Autosave &autosave)
{
    return autosave.time.toString(u"yyyy-MM-dd HH:mm");
}

QString asMenuText(QString text)
{
    return text.replace(u'&', u"&&"_s);
}

} // namespace

WorkspaceMenu::WorkspaceMenu(Workshop &workshop, QMenu &menu, CloseGuard &guard, QWidget &window)
    : QObject(&window), m_workshop(workshop),
      m_workspace(workshop.document(), std::bind_front(&Demo::prepare, &workshop.demo())), m_guard(guard),
      m_window(window), m_recoveryBar(new MessageBar(MessageBar::Closing::ByUser)),
      m_outdatedBar(new MessageBar(MessageBar::Closing::ByOwner)), m_state(plainLabel())
{
    menu.addAction(tr("&New workspace"), this,
                   [this] { replaceWith([this] { return m_workspace.adopt({}); }); });
    menu.addAction(tr("&Open workspace…"), QKeySequence::Open, this, [this] {
        askFileToOpen(&m_window, tr("Open workspace"), tr("Workspaces (*.pinbench)"),
                      std::bind_front(&WorkspaceMenu::open, this));
    });
    m_recent = menu.addMenu(tr("Open &recent"));
    m_earlier = menu.addMenu(tr("Recover &unsaved work"));
    menu.addAction(tr("&Save workspace"), QKeySequence::Save, this, [this] { save([] {}); });
    menu.addAction(tr("Save &workspace as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                   [this] { saveAs([] {}); });

    m_state->setObjectName(u"saved"_s);
    m_state->setContentsMargins(8, 0, 8, 0);
    m_recoveryBar->setObjectName(u"recovery"_s);
    m_recoveryBar->addButton(actionButton(tr("Discard…"), this, [this] { discardOffer(); }));
    m_recoveryBar->addButton(actionButton(tr("Recover"), this, [this] { recover(*m_offer); }));
    m_outdatedBar->setObjectName(u"outdated"_s);
    m_outdatedBar->addButton(actionButton(tr("Open it again"), this, [this] { open(m_workspace.path()); }));
    connect(&menu, &QMenu::aboutToShow, this, &WorkspaceMenu::fillMenus);
    connect(&m_workspace, &OpenWorkspace::changed, this, &WorkspaceMenu::showState);
    // Another window may have recovered it meanwhile.
    connect(qApp, &QGuiApplication::focusWindowChanged, this, [this] {
        if (!m_recoveryBar->text().isEmpty())
            offerRecovery();
    });
    connect(&m_workspace, &OpenWorkspace::troubled, this, &WorkspaceMenu::failed);
}

QStringList WorkspaceMenu::recentFiles()
{
    return QSettings(windowSettingsPath(), QSettings::IniFormat).value(u"recent"_s).toStringList();
}

void WorkspaceMenu::noteRecent()
{
    if (m_workspace.path().isEmpty())
        return;
    m_worker.run([path = m_workspace.path()] {
        QStringList recent = QStringList(path) + recentFiles();
        recent.removeDuplicates();
        std::ignore = storeWindowSettings({{u"recent"_s, recent.mid(0, mostRecentFiles)}});
    });
}

void WorkspaceMenu::open(const QString &path)
{
    if (const Result<Workspace> readable = readWorkspace(path); !readable) {
        emit failed(readable.error().text());
        return;
    }
    // It is read again afterwards, because the answer to the question may be to save into it.
    replaceWith([this, path]() -> Result<void> {
        TRY_LET(file, readWorkspaceFile(path));
        return m_workspace.adopt(file);
    });
}

void WorkspaceMenu::restoreLastState()
{
    const QList<Result<Autosave>> autosaves = m_workspace.autosaves().leftBehind();
    if (autosaves.isEmpty())
        return;
    const Result<void> restored =
        autosaves.first().and_then([this](const Autosave &last) { return m_workspace.recover(last); });
    if (!restored)
        emit failed(tr("The last state could not be brought back. %1").arg(restored.error().text()));
    emit boardsReplaced();
}

void WorkspaceMenu::offerRecovery()
{
    m_offer.reset();
    const auto isOfOpenFile = [this](const Autosave &autosave) {
        return !m_workspace.path().isEmpty() && autosave.state.path == m_workspace.path();
    };
    const QList<Result<Autosave>> autosaves = m_workspace.autosaves().leftBehind();
    for (const Result<Autosave> &each : autosaves) {
        if (each && each->holdsWork && (!m_offer || (isOfOpenFile(*each) && !isOfOpenFile(*m_offer))))
            m_offer = *each;
    }
    m_recoveryBar->showMessage(Tone::Warning, m_offer
                                                  ? tr("Work of %1 was never saved, and has been kept: %2.")
                                                        .arg(timeOfAutosave(*m_offer), m_offer->title())
                                                  : QString());
}

void WorkspaceMenu::recover(const Autosave &autosave)
{
    replaceWith([this, autosave] { return m_workspace.recover(autosave); });
}

void WorkspaceMenu::discardOffer()
{
    askToChoose(&m_window, tr("Discard the unsaved work of %1?").arg(timeOfAutosave(*m_offer)),
                m_offer->title(), {{tr("Discard"), [this, autosave = *m_offer] {
                                        Autosaves::discard(autosave);
                                        offerRecovery();
                                    }}});
}

void WorkspaceMenu::replaceWith(const std::function<Result<void>()> &replace)
{
    askToSave([this, replace](bool /*discarded*/) {
        m_guard.guard(m_workshop.bench().boards(), CloseGuard::Act::Replace, [this, replace] {
            const Result<void> replaced = replace();
            emit boardsReplaced();
            if (!replaced)
                emit failed(replaced.error().text());
            noteRecent();
            offerRecovery();
        });
    });
}

void WorkspaceMenu::prepareToQuit(const std::function<void()> &quit)
{
    finishTyping(m_window);
    const auto finish = [this, quit](bool discarded) {
        m_guard.guard(m_workshop.bench().boards(), CloseGuard::Act::Quit, [this, quit, discarded] {
            m_workspace.finish(discarded);
            quit();
        });
    };
    // A workspace without a file comes back by itself, as long as autosaving works.
    if (m_workspace.path().isEmpty() && m_workspace.autosaves().trouble().isEmpty())
        finish(false);
    else
        askToSave(finish);
}

void WorkspaceMenu::askToSave(const std::function<void(bool)> &proceed)
{
    finishTyping(m_window);
    const QString &path = m_workspace.path();
    const bool trifle = m_workshop.workspace().boards.size() <= 1 && !m_workshop.workspace().holdsWork();
    if (!m_workspace.isModified() || (path.isEmpty() && trifle))
        return proceed(false);
    // Stopping the plan saves its run, and every other change with it.
    if (m_workshop.planRunner().control() && !path.isEmpty()) {
        askToChoose(
            &m_window, tr("Save the changes to %1?").arg(QFileInfo(path).fileName()),
            tr("They cannot be discarded now, because the end of the running plan saves the workspace."),
            {{tr("Save"), [this, proceed] { save([proceed] { proceed(false); }); }}});
        return;
    }
    askToChoose(
        &m_window,
        path.isEmpty() ? tr("Save these boards as a workspace?")
                       : tr("Save the changes to %1?").arg(QFileInfo(path).fileName()),
        m_workspace.hasOnlyLearned()
            ? tr("Pinbench has learned which boards these are. Once that is saved, it notices when another board takes the place of one.")
            : tr("The workspace has changes that are not saved."),
        {{tr("Save"), [this, proceed] { save([proceed] { proceed(false); }); }},
         {tr("Discard"), [proceed] { proceed(true); }}});
}

void WorkspaceMenu::save(const std::function<void()> &then)
{
    if (m_workspace.path().isEmpty())
        saveAs(then);
    else
        saveTo(m_workspace.path(), OpenWorkspace::Overwrite::OnlyWhatWasRead, then);
}

void WorkspaceMenu::saveAs(const std::function<void()> &then)
{
    askFileToSave(&m_window, tr("Save workspace"), tr("Workspaces (*.pinbench)"),
                  m_workspace.path().isEmpty() ? u"job.pinbench"_s : m_workspace.path(),
                  [this, then](const QString &path) {
                      // The file dialog has asked about a file that exists, but not about a change to ours.
                      saveTo(path,
                             path == m_workspace.path() ? OpenWorkspace::Overwrite::OnlyWhatWasRead
                                                        : OpenWorkspace::Overwrite::Anything,
                             then);
                  });
}

void WorkspaceMenu::saveTo(const QString &path, OpenWorkspace::Overwrite overwrite,
                           const std::function<void()> &then)
{
    finishTyping(m_window);
    m_workspace.save(path, overwrite, [this, path, then](const Result<void> &saved) {
        if (saved) {
            noteRecent();
            then();
        } else if (saved.error().kind != ErrorKind::Refused) {
            emit failed(saved.error().text());
        } else {
            askToChoose(&m_window, saved.error().message,
                        tr("Overwriting it loses that change. Under another name, both are kept."),
                        {{tr("Save as…"), [this, then] { saveAs(then); }},
                         {tr("Overwrite"),
                          [this, path, then] { saveTo(path, OpenWorkspace::Overwrite::Anything, then); }}});
        }
    });
}

void WorkspaceMenu::fillMenus()
{
    m_recent->clear();
    const QStringList paths = recentFiles();
    for (const QString &path : paths)
        m_recent->addAction(asMenuText(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
    m_recent->setEnabled(!m_recent->isEmpty());
    m_earlier->clear();
    const QList<Result<Autosave>> autosaves = m_workspace.autosaves().leftBehind();
    for (const Result<Autosave> &each : autosaves) {
        if (each &&
            (each->holdsWork || (each->state.path.isEmpty() && !each->state.workspace.boards.isEmpty())))
            m_earlier->addAction(asMenuText(dotted({timeOfAutosave(*each), each->title()})), this,
                                 [this, autosave = *each] { recover(autosave); });
    }
    m_earlier->setEnabled(!m_earlier->isEmpty());
}

void WorkspaceMenu::showState()
{
    const QFileInfo file(m_workspace.path());
    const bool named = !m_workspace.path().isEmpty();
    m_window.setWindowModified(false);
    m_window.setWindowTitle(named ? file.completeBaseName() + u"[*]"_s : QString());
    m_window.setWindowModified(named && m_workspace.isModified());
    m_state->setText(m_workspace.holdsWork() ? tr("Not saved") : named ? tr("Saved") : QString());
    m_outdatedBar->showMessage(
        Tone::Warning, m_workspace.isOutdated()
                           ? tr("Another program has changed %1. This window shows it as it was before.")
                                 .arg(file.fileName())
                           : QString());
}

} // namespace pinbench
