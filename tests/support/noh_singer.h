#pragma once

#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/synthetic_chanter.h"
#include "core/studies/noh/noh_score.h"

namespace fushi::test {

/// The kana, with the pitches for each syllable's last phone: "5,5 10 5,,6".
inline Chant chantOf(const QString& kana, const QString& pitches = {})
{
    Chant chant;
    setText(chant, kana, KanaSpelling::Modern);
    const std::vector<IndexRange> syllables = syllablesOf(chant.phones, {0, chant.phones.size()});
    for (int index = 0; index < std::ssize(syllables); ++index) {
        chant.phones.change(syllables[index].end - 1, [&](NohPhone& vowel) {
            for (const QString& pitch : pitches.section(u',', index, index).split(u' ', Qt::SkipEmptyParts))
                vowel.pitches.push_back(nohPitchFrom(pitch, NohMode::Yowagin).value());
        });
    }
    return chant;
}

inline QString phoneList(const NohPhones& phones)
{
    QStringList names;
    for (const NohPhone& row : phones.toVector())
        names << (row.startsPhrase && !names.isEmpty() ? "| " : "") + QString::fromStdString(row.phone);
    return names.join(u' ');
}

} // namespace fushi::test
