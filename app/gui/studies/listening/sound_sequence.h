#pragma once

#include "core/playback/player.h"

#include <QTimer>

namespace fushi {

class FileDialogs;

/// Plays some sounds one after another, and tells whether they were heard to their end.
class SoundSequence : public QObject {
    Q_OBJECT

public:
    SoundSequence(Player& player, QObject* owner);

    /// With half a second between them. `peak` is the highest of any sound that they are compared with.
    void play(const std::vector<AudioPointer>& sounds, double peak);
    void stop();
    bool isPlaying() const { return m_start > 0; }

Q_SIGNALS:
    /// The index of the sound, or −1 between sounds and at the end.
    void sounding(int index);
    void heard();
    void failed(const QString& message);

private:
    void end();

    Player& m_player;
    QTimer m_timer;
    std::vector<TimeSpan> m_spans;
    int m_start = 0; ///< the player's start count, while the sound is ours
};

/// Looks for a sound device afresh, and then goes on, or else tells the user that there is none.
void withSoundDevice(Player& player, const FileDialogs& dialogs, std::function<void()> goOn);

} // namespace fushi
