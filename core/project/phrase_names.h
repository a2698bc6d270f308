#pragma once

#include "core/project/take.h"

#include <QStringList>

#include <span>

namespace fushi {

// The names of a take's phrases are the labels of an ordinary tier, `phrases`, so they are exported with the
// others.

QString phraseNameOf(const Take& take, TimeSpan phrase);
void namePhrase(Take& take, TimeSpan phrase, const QString& name);
/// For each phrase its name, or else the start of its lyrics: those of its notes, or a study's text.
QStringList phraseTitles(const Take& take, std::span<const TimeSpan> phrases);

} // namespace fushi
