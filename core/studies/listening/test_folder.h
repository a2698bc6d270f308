#pragma once

#include "core/files/json_node.h"
#include "core/signal/audio_source.h"
#include "core/studies/listening/listening_test.h"

namespace fushi {

class Progress;

// A test's folder holds test.json, sounds/ and answers/, and can be run anywhere. All of these throw
// FileError.

inline constexpr int testFormatVersion = 2;

/// Any of a folder's JSON files, which all carry the format's version.
JsonNode openTestFile(const QString& path);
void writeTestFile(const QString& path, QJsonObject object);

/// Whether the path is such a folder, or its test.json.
bool isTestFolder(const QString& path);
ListeningTest readTest(const QString& path);
/// Makes the folder if need be.
void writeTest(const ListeningTest& test);

/// Renders the sound, matched in loudness, into the folder. The stimulus is not yet in the test.
Stimulus keepSound(const QString& folder, const QString& item, const QString& label, const AudioSource& audio,
                   Progress& progress);
AudioPointer soundOf(const ListeningTest& test, const Stimulus& stimulus);
/// The test in another folder, with its sounds and without its answers.
ListeningTest copiedTo(const QString& folder, ListeningTest test);

} // namespace fushi
