#pragma once

#include "core/formats/phones/libretto.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// A number, or a name of the mode's scale in kanji, kana or romaji, with or without 音. Nothing for anything
/// else.
std::optional<NohPitch> nohPitchFrom(const QString& text, NohMode mode);
QString nohPitchText(const NohPitch& pitch);
/// From the lowest up.
QStringList nohPitchNames(NohMode mode);
/// For users: why the score gives the phrase no line. Empty if it gives one.
QString explainNoLine(const NohPhones& phones, IndexRange phrase);
/// Named pitches take the new mode's sizes, where it has them.
void setMode(NohPhones& phones, IndexRange rows, NohMode mode);

/// Gives the chant the text and, if all of that can be read, its syllables. Those that it had stay as they
/// were.
Libretto setText(Chant& chant, const QString& text, KanaSpelling spelling);
/// A libretto that has these rows' syllables, phrases, words, roles and sections.
QString librettoOf(const NohPhones& phones);
KanaSpelling spellingOf(const Chant& chant);

} // namespace fushi
