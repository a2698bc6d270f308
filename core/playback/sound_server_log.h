#pragma once

namespace fushi {

/// While PortAudio looks for devices, ALSA and JACK print an error for each one that is not there. From this
/// call on those lines go to the logging category `fushi.sound`, which QT_LOGGING_RULES can turn on.
void divertSoundServerErrors();

} // namespace fushi
