#pragma once

#include "core/playback/heard_mix.h"

namespace fushi {

class Editor;

/// Something of the take on show that can be heard.
struct Audible {
    QString label;
    std::function<AudioPointer(TimeSpan span)> render; ///< on any thread
};

/// The version that plays, named after the snapshot if it is one.
Audible heardNow(const Editor& editor);
/// The versions that the take has, in the order of their keys.
std::vector<Audible> versionsOf(const Editor& editor);
/// Each as the Edited version.
std::vector<Audible> snapshotsOf(const Editor& editor);

} // namespace fushi
