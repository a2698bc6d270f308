#include "core/studies/noh/noh_score.h"

#include "core/studies/noh/maths/chant_edits.h"

#include <QRegularExpression>

#include <cmath>

namespace fushi {
namespace {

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

} // namespace fushi
