#pragma once

#include <memory>

namespace fushi {

class Editor;
class VowelCues;

/// The vowel cues of the take on show, for a search on any thread; null while it has no open recording. All
/// searches get the same ones until the voice changes, so the recording is heard only once.
std::shared_ptr<const VowelCues> vowelCuesOf(const Editor& editor);

} // namespace fushi
