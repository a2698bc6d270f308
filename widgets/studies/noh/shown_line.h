#pragma once

#include "core/studies/noh/maths/melody_line.h"
#include "widgets/timeline/editor.h"

namespace fushi {

/// Of the take on show. It is made again only when the phones or the track have changed.
const MelodyLine& melodyLineOf(const Editor& editor);

} // namespace fushi
