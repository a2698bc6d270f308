#pragma once

#include "app/gui/main_window.h"
#include "core/playback/player.h"

namespace fushi {

/// The whole program. The window comes last, so that all it refers to outlives it.
struct Workbench {
    /// `dataFolder` is where the program keeps files of its own.
    Workbench(std::unique_ptr<SoundOutput> output, QSettings& settings, const QString& dataFolder)
        : player(std::move(output)), window(editor, player, settings, dataFolder)
    {
    }

    Workspace workspace;
    Editor editor{workspace};
    Player player;
    MainWindow window;
};

} // namespace fushi
