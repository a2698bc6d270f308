#include "core/studies/noh/noh_score.h"

#include "core/studies/noh/maths/chant_edits.h"

#include <QCoreApplication>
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
    static const QRegularExpression pitchWord("(?<=.)(音|おん|on)$");
    std::ranges::transform(bare, bare.begin(), asHiragana);
    return bare.remove(pitchWord);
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

QString explainNoLine(const NohPhones& phones, IndexRange phrase)
{
    if (!std::ranges::all_of(pitchesOf(phones, phrase), &std::vector<NohPitch>::empty))
        return {};
    return phones[phrase.first].mode == NohMode::Kotoba
               ? NohScore::tr("Kotoba has no line.")
               : NohScore::tr("This phrase has no line until it has a pitch.");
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

Libretto setText(Chant& chant, const QString& text, KanaSpelling spelling)
{
    Libretto reading = readLibretto(text, spelling);
    std::vector<NohPhone> rows;
    for (const PrintedSyllable& syllable : reading.syllables) {
        static_assert(static_cast<int>(ModeMark::Tsuyogin) == static_cast<int>(NohMode::Tsuyogin) &&
                      static_cast<int>(ModeMark::Kotoba) == static_cast<int>(NohMode::Kotoba));
        const PrintedContext printed{syllable.role.toStdString(),
                                     syllable.section.toStdString(),
                                     syllable.word.toStdString(),
                                     syllable.continuesWord,
                                     syllable.isGuessed || syllable.isRespelled,
                                     syllable.mode ? std::optional(static_cast<NohMode>(*syllable.mode))
                                                   : std::nullopt};
        for (qsizetype index = 0; index < syllable.phones.size(); ++index)
            rows.push_back({.syllable = index == 0 ? syllable.text.toStdString() : "",
                            .phone = syllable.phones[index].toStdString(),
                            .startsPhrase = syllable.startsPhrase && index == 0,
                            .printed = printed});
    }
    if (reading.unread.empty()) {
        chant.phones = withEditsKept(NohPhones(std::move(rows)), chant.phones, spelling == spellingOf(chant));
        for (int row = 0; row < chant.phones.size(); ++row) {
            if (!chant.phones[row].pitches.empty() && chant.phones[row].mode != NohMode::Kotoba)
                setMode(chant.phones, {row, row + 1}, chant.phones[row].mode);
        }
    }
    chant.text = text.toStdString();
    chant.isHistoricalSpelling = spelling == KanaSpelling::Historical;
    return reading;
}

QString librettoOf(const NohPhones& phones)
{
    QString text;
    for (const IndexRange word : wordsOf(phones, {0, phones.size()})) {
        const NohPhone& first = phones[word.first];
        const bool isNewRole =
            first.printed.role != (word.first > 0 ? phones[word.first - 1].printed.role : "");
        if (first.startsPhrase && word.first > 0)
            text += isNewRole || !first.printed.section.empty() ? "\n" : "、";
        if (!first.printed.section.empty())
            text += "［" + QString::fromStdString(first.printed.section) + "］";
        if (isNewRole)
            text += QString::fromStdString(first.printed.role) + "「";
        QString kana;
        for (int row = word.first; row < word.end; ++row)
            kana += QString::fromStdString(phones[row].syllable);
        text += !first.printed.word.empty()
                    ? "｜" + QString::fromStdString(first.printed.word) + "《" + kana + "》"
                : !kana.isEmpty() && kana.back().unicode() < 128 ? kana + u' '
                                                                 : kana;
    }
    return text;
}

} // namespace fushi
