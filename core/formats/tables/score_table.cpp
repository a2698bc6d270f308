#include "core/formats/tables/score_table.h"

#include "core/files/csv_writer.h"
#include "core/music/cents.h"

namespace fushi {

QByteArray scoreTable(const Score& score)
{
    const std::vector<Note> notes = score.toVector();
    const bool hasLyrics = std::ranges::any_of(notes, [](const Note& note) { return !note.lyric.empty(); });
    QStringList header{"onset_s", "offset_s", "pitch_hz"};
    if (hasLyrics)
        header << "lyric";
    CsvWriter csv(header);
    for (const Note& note : notes) {
        csv.number(note.onsetSeconds, 6).number(note.offsetSeconds, 6).number(centsToHz(note.pitchCents), 3);
        if (hasLyrics)
            csv.text(QString::fromStdString(note.lyric));
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace fushi
