#include "core/studies/noh/noh_score.h"

#include "core/alignment/phone_set.h"
#include "core/files/csv_writer.h"
#include "core/files/table.h"
#include "core/files/text_decoding.h"
#include "core/project/choice_names.h"
#include "core/studies/noh/maths/chant_edits.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace fushi {
namespace {

struct NohScore {
    Q_DECLARE_TR_FUNCTIONS(NohScore)
};

/// Nominal sizes, on which schools differ. The singing sets the true ones.
struct ScaleDegree {
    const char* spellings; ///< the usual one first
    std::optional<double> yowagin;
    std::optional<double> tsuyogin;

    std::optional<double> in(NohMode mode) const { return mode == NohMode::Tsuyogin ? tsuyogin : yowagin; }
    QString name() const { return QString(spellings).section(u' ', 0, 0); }
};

constexpr std::array<ScaleDegree, 9> scaleDegrees{{{"呂 りょ ryo", -10, -8},
                                                   {"下 げ ge", -5, -3},
                                                   {"下ノ中 げのちゅう genochu 下の中", -3, -3},
                                                   {"中 ちゅう chu", 0, 0},
                                                   {"中ウキ ちゅううき chuuki 中浮", 2, 1},
                                                   {"上 じょう jo", 5, 0},
                                                   {"上ウキ じょううき jouki 上浮", 7, {}},
                                                   {"クリ kuri", 8, 1},
                                                   {"甲グリ かんぐり kanguri", 12, 6}}};

QString bareSpelling(const QString& text)
{
    static const QRegularExpression ignored(R"([\s\-_\x{0300}-\x{036F}])");
    QString bare = text.normalized(QString::NormalizationForm_KD).toLower().remove(ignored);
    std::ranges::transform(bare, bare.begin(), asHiragana);
    return bare;
}

struct ScoreColumns {
    std::optional<int> syllable;
    std::optional<int> phone;
    std::array<std::optional<int>, NohPhone::mostPitches> pitches;
    std::optional<int> mode;
    std::optional<int> phrase;
};

QString cellAt(const Table& table, int row, std::optional<int> column)
{
    return column ? table.text(row, *column).normalized(QString::NormalizationForm_KC).simplified()
                  : QString();
}

NohMode modeIn(const Table& table, int row, std::optional<int> column, NohMode before)
{
    const QString cell = cellAt(table, row, column).toLower();
    const qsizetype index = (QStringList(nohModeNames.begin(), nohModeNames.end()) +
                             QStringList{"弱吟", "強吟", "詞", "ヨワ吟", "ツヨ吟", "コトバ"})
                                .indexOf(cell);
    if (index < 0 && !cell.isEmpty())
        throw table.errorAt(row, NohScore::tr("%1 is not yowagin, tsuyogin or kotoba.").arg(quoted(cell)));
    return index < 0 ? before : static_cast<NohMode>(index % std::ssize(nohModeNames));
}

std::vector<NohPitch> pitchesIn(const Table& table, int row, const ScoreColumns& columns, NohMode mode)
{
    std::vector<NohPitch> pitches;
    for (std::size_t slot = 0; slot < columns.pitches.size(); ++slot) {
        const QString cell = cellAt(table, row, columns.pitches[slot]);
        if (!cell.isEmpty() && pitches.size() < slot)
            throw table.errorAt(row, NohScore::tr("pitch %1 needs the one before it.").arg(slot + 1));
        if (const std::optional<NohPitch> pitch = nohPitchFrom(cell, mode))
            pitches.push_back(*pitch);
        else if (!cell.isEmpty())
            throw table.errorAt(row, NohScore::tr("%1 is neither a number of semitones nor one of %2.")
                                         .arg(quoted(cell), nohPitchNames(mode).join(u' ')));
    }
    return pitches;
}

/// A row's phones: those written, or else its syllable's reading.
QStringList phonesIn(const Table& table, int row, const QString& written, const QString& syllable)
{
    QStringList phones = written.split(u' ', Qt::SkipEmptyParts);
    const KanaReading reading = readKana(phones.isEmpty() ? syllable : QString());
    if (!reading.unread.empty())
        throw table.errorAt(
            row,
            NohScore::tr("%1 needs its phones, as it is neither kana nor romaji.").arg(quoted(syllable)));
    for (const Syllable& read : reading.syllables)
        phones += read.phones;
    phones.removeIf([](const QString& phone) { return classOf(phone.toStdString()) == PhoneClass::Pause; });
    return phones;
}

} // namespace

std::optional<NohPitch> nohPitchFrom(const QString& text, NohMode mode)
{
    bool isNumber = false;
    const double semitones = text.normalized(QString::NormalizationForm_KC)
                                 .replace(u'−', u'-')
                                 .replace(u',', u'.')
                                 .toDouble(&isNumber);
    if (isNumber)
        return std::abs(semitones) <= NohPitch::mostSemitones ? std::optional(NohPitch{semitones})
                                                              : std::nullopt;
    for (const ScaleDegree& degree : scaleDegrees) {
        if (degree.in(mode) &&
            std::ranges::count(QString(degree.spellings).split(u' '), bareSpelling(text), bareSpelling) > 0)
            return NohPitch{*degree.in(mode), degree.name().toStdString()};
    }
    return std::nullopt;
}

QString nohPitchText(const NohPitch& pitch)
{
    return pitch.name.empty() ? QString::number(pitch.semitones) : QString::fromStdString(pitch.name);
}

QStringList nohPitchNames(NohMode mode)
{
    QStringList names;
    for (const ScaleDegree& degree : scaleDegrees) {
        if (degree.in(mode))
            names << degree.name();
    }
    return names;
}

void setMode(NohPhones& phones, IndexRange rows, NohMode mode)
{
    for (int row = rows.first; row < rows.end; ++row) {
        phones.change(row, [&](NohPhone& phone) {
            phone.mode = mode;
            for (NohPitch& pitch : phone.pitches)
                pitch = nohPitchFrom(nohPitchText(pitch), mode).value_or(NohPitch{pitch.semitones});
        });
    }
}

KanaSpelling spellingOf(const Chant& chant)
{
    return chant.isHistoricalSpelling ? KanaSpelling::Historical : KanaSpelling::Modern;
}

KanaReading setText(Chant& chant, const QString& text, KanaSpelling spelling)
{
    KanaReading reading = readKana(text, spelling);
    std::vector<NohPhone> rows;
    for (const Syllable& syllable : reading.syllables) {
        for (qsizetype index = 0; index < syllable.phones.size(); ++index)
            rows.push_back({.syllable = index == 0 ? syllable.text.toStdString() : "",
                            .phone = syllable.phones[index].toStdString(),
                            .startsPhrase = syllable.startsPhrase && index == 0});
    }
    if (reading.unread.empty())
        chant.phones = withEditsKept(NohPhones(std::move(rows)), chant.phones, spelling == spellingOf(chant));
    chant.text = text.toStdString();
    chant.isHistoricalSpelling = spelling == KanaSpelling::Historical;
    return reading;
}

bool isNohScore(const QString& path)
{
    constexpr qint64 headBytes = 1024;
    static const QRegularExpression header(R"(^\W*(syllable|音節)\W+(phone|音素)\W+(pitch|音高))",
                                           QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::MultilineOption |
                                               QRegularExpression::UseUnicodePropertiesOption);
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           decodeText(file.read(headBytes)).contains(header);
}

Chant readNohScore(const QString& path)
{
    constexpr int mostRows = 100000;
    static const QRegularExpression punctuation("[、。,.]");
    const Table table = Table::read(path, {"syllable", "phone", "音節", "音素"});
    const ScoreColumns columns{table.column({"syllable", "音節"}),
                               table.column({"phone", "音素"}),
                               {table.column({"pitch", "pitch1", "音高"}), table.column({"pitch2", "音高2"}),
                                table.column({"pitch3", "音高3"})},
                               table.column({"mode"}),
                               table.column({"phrase"})};
    if (table.rowCount() > mostRows)
        throw FileError(path, NohScore::tr("it has more than %L1 rows, which is the limit.").arg(mostRows));
    std::vector<NohPhone> rows;
    Chant chant;
    bool isEnding = false;
    QString phrase;
    NohMode mode = NohMode::Yowagin;
    for (int row = 0; row < table.rowCount(); ++row) {
        const QString written = cellAt(table, row, columns.syllable);
        const QString syllable = QString(written).remove(punctuation);
        const QStringList phones = phonesIn(table, row, cellAt(table, row, columns.phone), syllable);
        const QString number = cellAt(table, row, columns.phrase);
        // A phrase ends only once its last syllable's phones are past.
        isEnding = isEnding || (!number.isEmpty() && !phrase.isEmpty() && number != phrase &&
                                (!syllable.isEmpty() || !columns.syllable));
        phrase = number.isEmpty() ? phrase : number;
        bool startsPhrase = (isEnding && (!syllable.isEmpty() || !columns.syllable)) || rows.empty();
        isEnding = written.contains(punctuation) || phones.isEmpty() || (isEnding && !startsPhrase);
        mode = modeIn(table, row, columns.mode, mode);

        for (qsizetype index = 0; index < phones.size(); ++index) {
            rows.push_back({.syllable = index == 0 ? syllable.toStdString() : "",
                            .phone = phones[index].toStdString(),
                            .mode = mode,
                            .startsPhrase = std::exchange(startsPhrase, false)});
            chant.text += (rows.back().startsPhrase && rows.size() > 1 ? "、" : "") + rows.back().syllable +
                          (index == 0 && !syllable.isEmpty() && syllable.back().unicode() < 128 ? " " : "");
        }
        if (!phones.isEmpty())
            rows.back().pitches = pitchesIn(table, row, columns, mode);
    }
    if (rows.empty())
        throw FileError(path,
                        NohScore::tr("it is not a Noh score: that has rows of syllable, phone and pitch."));
    chant.phones = NohPhones(std::move(rows));
    return chant;
}

QByteArray nohScoreTable(const NohPhones& phones)
{
    CsvWriter csv({"syllable", "phone", "pitch", "pitch2", "pitch3", "mode", "phrase"});
    int phrase = 0;
    for (const NohPhone& row : phones.toVector()) {
        csv.text(QString::fromStdString(row.syllable)).text(QString::fromStdString(row.phone));
        for (std::size_t slot = 0; slot < NohPhone::mostPitches; ++slot) {
            if (slot < row.pitches.size() && row.pitches[slot].name.empty())
                csv.number(row.pitches[slot].semitones, 3);
            else
                csv.text(slot < row.pitches.size() ? nohPitchText(row.pitches[slot]) : QString());
        }
        phrase += row.startsPhrase ? 1 : 0;
        csv.text(nameAmong(nohModeNames, row.mode)).number(phrase, 0).endRow();
    }
    return csv.bytes();
}

} // namespace fushi
