#pragma once

namespace fushi {

class Autosave;
class FileDialogs;
class Workspace;

/// Asks about each copy of unsaved work that a crash has left, until one is recovered.
/// True if that has opened a project.
bool offerRecovery(Autosave& autosave, Workspace& workspace, const FileDialogs& dialogs);

} // namespace fushi
