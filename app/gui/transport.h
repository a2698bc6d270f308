#pragma once

#include "core/playback/player.h"
#include "widgets/timeline/editor.h"

#include <QTimer>

class QAction;
class QActionGroup;
class QMenu;
class QSettings;
class QToolBar;

namespace fushi {

class HearingControls;

/// The setting that names the sound output.
inline constexpr auto outputDeviceKey = "sound/device";

/// The Play menu and the toolbar. It keeps the player on what the take, the selection and the version are
/// now.
class Transport : public QObject {
    Q_OBJECT

public:
    /// Tab plays only while `timeline` has the focus.
    Transport(Editor& editor, Player& player, QSettings& settings, QWidget& timeline);

    void fillMenu(QMenu& menu);
    QToolBar* makeToolBar();

private:
    void makeVersionActions();
    void playOrStop();
    void playSelection();
    void start(std::optional<TimeSpan> span, double fromSeconds);
    void hear(Version version);
    /// A listening test uses the same player.
    bool isOwnSound() const;
    void startOnRecording();
    void followEdit();
    void followSelection();
    void followPlayer(bool isPlaying);
    Player::Request request() const;
    void fillDeviceMenu(const QStringList& names);

    Editor& m_editor;
    Player& m_player;
    QSettings& m_settings;
    HearingControls* m_hearing;
    QAction* m_play;
    QAction* m_playSelection;
    QAction* m_loop;
    QActionGroup* m_versions;
    QMenu* m_deviceMenu;
    QTimer m_playheadTimer;
    int m_ownStart = 0;
    Shared<Take> m_followedTake{Take{}};
    bool m_hasChosenVersion = false; ///< for the take on show

    std::optional<TimeSpan> m_span; ///< what is being played; nothing for the whole take
};

} // namespace fushi
