#pragma once

#include "app/gui/study.h"

namespace fushi {

Study makeNohStudy(Editor& editor, Timeline& timeline, const FileDialogs& dialogs);

} // namespace fushi
