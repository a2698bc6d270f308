#include "core/formats/tables/score_table.h"

#include "core/music/cents.h"
#include "core/music/note_names.h"

namespace fushi {

TableWriter scoreTable(const Score& score, const QString& takeName)
{
    const std::vector<Note> notes = score.toVector();
    const bool hasLyrics = std::ranges::any_of(notes, [](const Note& note) { return !note.lyric.empty(); });
    QStringList header{"onset_s", "offset_s", "pitch_hz"};
    if (hasLyrics)
        header << "lyric";
    TableWriter table(header << "take"
                             << "duration_s"
                             << "note"
                             << "cents");
    for (const Note& note : notes) {
        table.number(note.onsetSeconds, 6)
            .number(note.offsetSeconds, 6)
            .number(centsToHz(note.pitchCents), 3);
        if (hasLyrics)
            table.text(QString::fromStdString(note.lyric));
        table.text(takeName).number(note.span().lengthSeconds(), 6);
        // The plain sign keeps the table in ASCII, and so free of a byte-order mark.
        table.text(QString::fromStdString(namePitch(note.pitchCents).name).replace(u'♯', u'#'));
        table.number(note.pitchCents - 100 * std::round(note.pitchCents / 100), 1).endRow();
    }
    return table;
}

} // namespace fushi
