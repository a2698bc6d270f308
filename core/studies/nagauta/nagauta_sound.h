#pragma once

#include "core/playback/study_sound.h"

namespace fushi {

extern const StudySound nagautaSound;

} // namespace fushi
