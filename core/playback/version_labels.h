#pragma once

#include "core/playback/versions.h"

namespace fushi {

QString versionLabel(Version version);
QString versionExplanation(Version version);

} // namespace fushi
