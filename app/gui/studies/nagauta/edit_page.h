#pragma once

class QWidget;

namespace fushi {

class Editor;
struct CommandActions;

/// What changes the Edited version: commands by hand, the scales and the snapshots. Its actions are for the
/// menus.
QWidget* makeEditPage(Editor& editor, const CommandActions& commands);

} // namespace fushi
