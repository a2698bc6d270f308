#pragma once

#include "app/gui/study.h"

namespace fushi {

Study makeShoutStudy(Editor& editor, Timeline& timeline, const FileDialogs& dialogs);

} // namespace fushi
