#pragma once

#include "core/studies/nagauta/nagauta.h"
#include "widgets/timeline/editor.h"

namespace fushi {

/// Of the take on show. It is made again only when the notes or the settings have changed.
const NagautaModel& modelOf(const Editor& editor);

} // namespace fushi
