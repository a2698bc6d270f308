#pragma once

#include "app/gui/main_window.h"
#include "core/playback/player.h"
#include "core/playback/sound_input.h"

namespace fushi {

/// The whole program. The window comes last, so that all it refers to outlives it.
struct Workbench {
    /// `dataFolder` is where the program keeps files of its own.
    Workbench(std::unique_ptr<SoundOutput> output, std::shared_ptr<SoundInput> input, QSettings& settings,
              const QString& dataFolder)
        : player(std::move(output)), window(editor, player, std::move(input), settings, dataFolder)
    {
    }

    Workspace workspace;
    Editor editor{workspace};
    Player player;
    MainWindow window;
};

} // namespace fushi
