#pragma once

#include "core/studies/shout/maths/shout.h"

class QWidget;

namespace fushi {

class Editor;
class FileDialogs;

/// The recording's analysed passages that the selection touches; with only a cursor, all of the take's.
std::span<const Stretch<Shared<ShoutPassage>>> chosenPassages(const Editor& editor);

QWidget* makeShoutAnalysisPage(Editor& editor, const FileDialogs& dialogs);
QWidget* makeShoutRemovalPage(Editor& editor, const FileDialogs& dialogs);
QWidget* makeShoutAdditionPage(Editor& editor);

} // namespace fushi
