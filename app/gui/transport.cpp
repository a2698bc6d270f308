#include "app/gui/transport.h"

#include "app/gui/hearing_controls.h"
#include "core/playback/study_sound.h"
#include "core/playback/version_labels.h"
#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/symbol_icon.h"
#include "widgets/controls/take_action.h"

#include <QActionGroup>
#include <QLabel>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace fushi {
namespace {

/// Synthesis is peakier than the recording, so a loud one is turned down, equally in every version.
double headroomGain(float peak)
{
    constexpr double highestPeak = 0.5;
    return peak > highestPeak ? highestPeak / peak : 1;
}

} // namespace

Transport::Transport(Editor& editor, Player& player, QSettings& settings, QWidget& timeline)
    : QObject(&timeline),
      m_editor(editor),
      m_player(player),
      m_settings(settings),
      m_hearing(new HearingControls(editor, timeline)),
      m_play(makeTakeAction(editor, this, tr("&Play"), {Qt::Key_Space}, tr("Play from the cursor, or stop"),
                            [this] { playOrStop(); })),
      m_playSelection(confinedTo(timeline, makeTakeAction(editor, this, tr("Play &Selection"), {Qt::Key_Tab},
                                                          tr("Play the selection, or else what is in view"),
                                                          [this] { playSelection(); }))),
      m_loop(makeTakeAction(editor, this, tr("&Loop"), {Qt::Key_L}, tr("Play the selection round and round"),
                            [this] { followSelection(); })),
      m_versions(new QActionGroup(this)),
      m_deviceMenu(new QMenu(tr("S&ound Device"), &timeline))
{
    m_loop->setCheckable(true);
    m_loop->setIcon(symbolIcon(Symbol::Loop));
    m_playSelection->setIcon(symbolIcon(Symbol::PlaySpan));
    makeVersionActions();

    m_playheadTimer.setInterval(16);
    connect(&m_playheadTimer, &QTimer::timeout, this, [this] {
        m_editor.setPlayhead(isOwnSound() ? std::optional(m_player.positionSeconds()) : std::nullopt);
    });
    connect(&player, &Player::playingChanged, this, &Transport::followPlayer);
    connect(&player, &Player::devicesFound, this, &Transport::fillDeviceMenu);
    connect(&editor, &Editor::soundWanted, this, [this](TimeSpan span) { start(span, span.startSeconds); });
    connect(&editor, &Editor::versionWanted, this, [this](Version version) {
        if (version != m_editor.version())
            hear(version);
    });
    connect(&editor, &Editor::takeSwitched, this, [this] {
        m_hasChosenVersion = false;
        if (isOwnSound())
            m_player.stop();
        if (m_editor.take().audio &&
            !whyUnheard(m_editor.take(), m_editor.audio().source, m_editor.version()).isEmpty())
            startOnRecording();
    });
    connect(&editor.workspace(), &Workspace::takeAdded, this, [this] {
        if (m_editor.take().audio)
            startOnRecording();
    });
    connect(&editor, &Editor::takeChanged, this, [this] {
        // Edited is the recording but for her edits, so it can take over unasked, until she picks a version.
        const Shared<Take> before = std::exchange(m_followedTake, m_editor.snapshot());
        if (!m_hasChosenVersion && m_editor.version() == Version::Recording &&
            isMadeByEar(*before, *m_followedTake))
            hear(Version::Edited);
        else
            followEdit();
    });
    connect(&editor, &Editor::othersChanged, this, &Transport::followEdit); // they may be heard with this one
    connect(&editor, &Editor::selectionChanged, this, [this] {
        // A click elsewhere while it plays goes on from there.
        if (isOwnSound() && m_editor.selection().isEmpty())
            start(std::nullopt, m_editor.cursorSeconds());
        else
            followSelection();
    });
    // Voice, power and transposition are lost on the recording itself.
    connect(m_hearing, &HearingControls::chosen, this, [this] {
        if (m_editor.version() == Version::Recording)
            hear(m_editor.take().pitch ? Version::Resynthesis : Version::Model);
    });
    followPlayer(false);
    fillDeviceMenu({});
    player.setDevice(settings.value(outputDeviceKey).toString());
    player.findDevices();
}

void Transport::makeVersionActions()
{
    for (const Version version :
         {Version::Recording, Version::Resynthesis, Version::Edited, Version::Model}) {
        const QString key = QString::number(static_cast<int>(version) + 1);
        QAction* action = makeTakeAction(m_editor, this, versionLabel(version), {QKeySequence(key)},
                                         versionExplanation(version), [this, version] {
                                             m_hasChosenVersion = true;
                                             hear(version);
                                         });
        action->setIconText(key + u' ' + versionLabel(version));
        action->setCheckable(true);
        action->setChecked(version == m_editor.version());
        m_versions->addAction(action);
    }
}

void Transport::fillMenu(QMenu& menu)
{
    menu.addActions({m_play, m_playSelection, m_loop});
    menu.addSeparator();
    menu.addActions(m_versions->actions());
    menu.addSeparator();
    m_hearing->fillMenu(menu);
    for (QAction* action : menu.actions() + m_hearing->findChildren<QAction*>())
        keepingView(action);
    menu.addSeparator();
    menu.addMenu(m_deviceMenu);
}

QToolBar* Transport::makeToolBar()
{
    auto* bar = new QToolBar(tr("Transport"));
    bar->setObjectName("transport");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    for (QAction* action : {m_play, m_playSelection, m_loop})
        action->setIconText(plainTextOf(*action)); // what a screen reader says
    bar->addActions({m_play, m_playSelection, m_loop});
    bar->addSeparator();
    auto* label = new QLabel(tr("Hear"));
    label->setContentsMargins(6, 0, 4, 0);
    bar->addWidget(label);
    bar->addActions(m_versions->actions());
    bar->addSeparator();
    m_hearing->fillToolBar(*bar);
    return bar;
}

void Transport::playOrStop()
{
    if (m_player.isPlaying()) {
        m_player.stop();
        return;
    }
    if (const double seconds = m_editor.cursorOrViewSeconds(0); seconds != m_editor.cursorSeconds())
        m_editor.select({seconds, seconds});
    const TimeSpan selection = m_editor.selection();
    m_editor.reveal({selection.startSeconds, selection.startSeconds});
    if (m_loop->isChecked() && !selection.isEmpty())
        start(selection, selection.startSeconds);
    else
        start(std::nullopt,
              selection.startSeconds < m_editor.take().durationSeconds() ? selection.startSeconds : 0);
}

void Transport::playSelection()
{
    const TimeSpan span = m_editor.selection().isEmpty() ? m_editor.view() : m_editor.selection();
    if (m_player.isPlaying() && m_span == span && m_loop->isChecked())
        m_player.stop();
    else
        start(span, span.startSeconds);
}

void Transport::start(std::optional<TimeSpan> span, double fromSeconds)
{
    // A take with no recording is heard in the first version that it has.
    for (const Version other : {Version::Resynthesis, Version::Model}) {
        if (!m_editor.take().audio && !whyUnheard(m_editor.take(), nullptr, m_editor.version()).isEmpty())
            hear(other);
    }
    if (const QString reason = whyUnheard(m_editor.take(), m_editor.audio().source, m_editor.version());
        !reason.isEmpty()) {
        m_editor.tell(reason);
        return;
    }
    if (span && !span->overlaps(m_editor.view()))
        m_editor.reveal(*span);
    m_span = span;
    m_player.play(request(), fromSeconds);
    m_ownStart = m_player.startCount();
    m_editor.setPlayhead(fromSeconds);
}

void Transport::hear(Version version)
{
    const QString reason = whyUnheard(m_editor.take(), m_editor.audio().source, version);
    if (reason.isEmpty())
        m_editor.setVersion(version);
    m_editor.tell(reason);
    m_versions->actions()[static_cast<int>(m_editor.version())]->setChecked(true);
    followEdit();
}

void Transport::startOnRecording()
{
    m_editor.setVersion(Version::Recording);
    m_versions->actions().front()->setChecked(true);
}

bool Transport::isOwnSound() const
{
    return m_player.isPlaying() && m_player.startCount() == m_ownStart;
}

void Transport::followEdit()
{
    if (isOwnSound())
        m_player.change(request());
}

void Transport::followSelection()
{
    if ((m_span || m_loop->isChecked()) && !m_editor.selection().isEmpty())
        m_span = m_editor.selection();
    followEdit();
}

void Transport::followPlayer(bool isPlaying)
{
    m_play->setText(isPlaying ? tr("Sto&p") : tr("&Play"));
    m_play->setIconText(plainTextOf(*m_play));
    m_play->setIcon(symbolIcon(isPlaying ? Symbol::Stop : Symbol::Play));
    if (isPlaying) {
        m_playheadTimer.start();
    } else {
        m_playheadTimer.stop();
        m_editor.setPlayhead(std::nullopt);
    }
}

Player::Request Transport::request() const
{
    const MonoAudio audio = m_editor.audio();
    const TimeSpan span = m_span.value_or(TimeSpan{0, m_editor.take().durationSeconds()});
    return {naturalSampleRate(audio.source),
            [audio, span, sources = m_editor.soundSources(), version = m_editor.version(),
             loops = m_loop->isChecked()](int sampleRate) {
                return Passage{heardMix(sources, version, sampleRate), span, loops, headroomGain(audio.peak)};
            }};
}

void Transport::fillDeviceMenu(const QStringList& names)
{
    m_deviceMenu->clear();
    delete m_deviceMenu->findChild<QActionGroup*>();
    auto* group = new QActionGroup(m_deviceMenu);
    const QString chosen = m_settings.value(outputDeviceKey).toString();
    for (const QString& name : QStringList{QString()} + names) {
        QAction* action = m_deviceMenu->addAction(name.isEmpty() ? tr("System Default") : plainMenuText(name),
                                                  this, [this, name] {
                                                      m_settings.setValue(outputDeviceKey, name);
                                                      m_player.setDevice(name);
                                                  });
        action->setCheckable(true);
        group->addAction(action)->setChecked(name.isEmpty() || name == chosen);
    }
    m_deviceMenu->addSeparator();
    m_deviceMenu->addAction(tr("&Look for Devices"), this, [this] {
        m_player.stop();
        m_player.findDevices();
    });
}

} // namespace fushi
