#include "core/studies/noh/score_format.h"

#include "core/alignment/phone_set.h"
#include "core/formats/tables/table_layout.h"
#include "core/studies/noh/noh_names.h"
#include "core/studies/noh/noh_score.h"

#include <QJsonObject>
#include <QRegularExpression>

namespace fushi {
namespace {

struct NohScoreFormat {
    Q_DECLARE_TR_FUNCTIONS(NohScoreFormat)
};

struct ScoreColumns {
    std::optional<int> syllable;
    std::optional<int> phone;
    std::array<std::optional<int>, NohPhone::mostPitches> pitches;
    std::optional<int> mode;
    std::optional<int> phrase;
    std::optional<int> word;
    std::optional<int> role;
    std::optional<int> section;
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
        throw table.errorAt(row,
                            NohScoreFormat::tr("%1 is not yowagin, tsuyogin or kotoba.").arg(quoted(cell)));
    return index < 0 ? before : static_cast<NohMode>(index % std::ssize(nohModeNames));
}

std::vector<NohPitch> pitchesIn(const Table& table, int row, const ScoreColumns& columns, NohMode mode)
{
    std::vector<NohPitch> pitches;
    for (std::size_t slot = 0; slot < columns.pitches.size(); ++slot) {
        const QString cell = cellAt(table, row, columns.pitches[slot]);
        if (!cell.isEmpty() && pitches.size() < slot)
            throw table.errorAt(row, NohScoreFormat::tr("pitch %1 needs the one before it.").arg(slot + 1));
        if (const std::optional<NohPitch> pitch = nohPitchFrom(cell, mode))
            pitches.push_back(*pitch);
        else if (!cell.isEmpty())
            throw table.errorAt(row, NohScoreFormat::tr("%1 is neither a number of semitones nor one of %2.")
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
        throw table.errorAt(row, NohScoreFormat::tr("%1 needs its phones, as it is neither kana nor romaji.")
                                     .arg(quoted(syllable)));
    for (const Syllable& read : reading.syllables)
        phones += read.phones;
    phones.removeIf([](const QString& phone) { return classOf(phone.toStdString()) == PhoneClass::Pause; });
    return phones;
}

/// In the column of words, on the later syllables of one.
constexpr auto sameWord = "〃";

/// A role goes on until another is named.
PrintedContext printedIn(const Table& table, int row, const ScoreColumns& columns,
                         const std::string& roleBefore)
{
    const std::string role = cellAt(table, row, columns.role).toStdString();
    const std::string word = columns.word ? table.text(row, *columns.word).trimmed().toStdString() : "";
    return {role.empty() ? roleBefore : role, cellAt(table, row, columns.section).toStdString(),
            word == sameWord ? "" : word, word == sameWord};
}

ColumnRoles scoreRoles()
{
    return {{"syllable", NohScoreFormat::tr("Syllable"), {"syllable", "音節"}},
            {"phone", NohScoreFormat::tr("Phone"), {"phone", "音素"}},
            {"pitch", NohScoreFormat::tr("Pitch"), {"pitch", "pitch1", "音位", "音位1", "音高", "音高1"}},
            {"pitch2", NohScoreFormat::tr("Second pitch"), {"pitch2", "音位2", "第2音位", "音高2"}},
            {"pitch3", NohScoreFormat::tr("Third pitch"), {"pitch3", "音位3", "第3音位", "音高3"}},
            {"mode", NohScoreFormat::tr("Mode"), {"mode", "gin", "吟", "吟型", "吟種"}},
            {"phrase", NohScoreFormat::tr("Phrase"), {"phrase", "句", "フレーズ"}},
            {"word", NohScoreFormat::tr("Word"), {"word", "語"}},
            {"role", NohScoreFormat::tr("Role"), {"role", "役"}},
            {"section", NohScoreFormat::tr("Section"), {"section", "小段"}}};
}

Chant chantIn(Reading& reading)
{
    const QString& path = reading.path();
    constexpr int mostRows = 100000;
    static const QRegularExpression punctuation("[、。,.]");
    const Table table = tableOf(reading, headingsOf(scoreRoles()));
    TableColumns roles(reading, table, scoreRoles());
    roles.settle();
    if (const std::optional<int> fourth = table.column({"pitch4", "音高4"});
        fourth && !table.isEmptyColumn(*fourth))
        reading.remark(NohScoreFormat::tr(
            "A phone holds three pitches at most. For more, write its vowel again on a row of its own."));
    const ScoreColumns columns{
        roles["syllable"], roles["phone"],  {roles["pitch"], roles["pitch2"], roles["pitch3"]},
        roles["mode"],     roles["phrase"], roles["word"],
        roles["role"],     roles["section"]};
    if (table.rowCount() > mostRows)
        throw FileError(path,
                        NohScoreFormat::tr("it has more than %L1 rows, which is the limit.").arg(mostRows));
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
        const PrintedContext printed =
            printedIn(table, row, columns, rows.empty() ? "" : rows.back().printed.role);

        for (qsizetype index = 0; index < phones.size(); ++index) {
            rows.push_back({.syllable = index == 0 ? syllable.toStdString() : "",
                            .phone = phones[index].toStdString(),
                            .mode = mode,
                            .startsPhrase = std::exchange(startsPhrase, false),
                            .printed = index == 0 ? printed : PrintedContext{printed.role}});
        }
        if (!phones.isEmpty())
            rows.back().pitches = pitchesIn(table, row, columns, mode);
    }
    if (rows.empty())
        throw FileError(
            path, NohScoreFormat::tr("it is not a Noh score: that has rows of syllable, phone and pitch."));
    chant.phones = NohPhones(std::move(rows));
    chant.text = librettoOf(chant.phones).toStdString();
    return chant;
}

/// A header with syllables or phones and without times, which would make it a table of labels or of notes.
bool startsAsNohScore(const QString& opening)
{
    static const QRegularExpression separator(R"([,;|\t，、]|\s{2,})");
    static const QRegularExpression notOfName(R"([^\p{L}\p{N}])");
    static const QRegularExpression usualHeader(R"(^\W*(syllable|音節)\W+(phone|音素)\W+(pitch|音高))",
                                                QRegularExpression::CaseInsensitiveOption |
                                                    QRegularExpression::MultilineOption |
                                                    QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression time(R"(\d[.,:]\d|^\W*\d)");
    const QStringList timeNames = timeColumnNames();
    const QStringList textNames{"syllable", "phone", "音節", "音素"};
    for (const QString& line :
         opening.normalized(QString::NormalizationForm_KC).toLower().split(QRegularExpression("[\r\n]+"))) {
        const QStringList names = line.split(separator).replaceInStrings(notOfName, {});
        const auto hasOneOf = [&](const QStringList& wanted) {
            return std::ranges::find_first_of(names, wanted) != names.end();
        };
        if (line.contains(time) || hasOneOf(timeNames))
            break;
        if (names.size() > 1 && hasOneOf(textNames))
            return true;
    }
    return opening.contains(usualHeader);
}

QJsonObject summaryOfChant(const Take& take)
{
    const NohPhones& phones = take.study<Chant>().phones;
    return {{"noh_phrases", qint64{std::ssize(phrasesOf(phones))}},
            {"noh_syllables", qint64{std::ssize(syllablesOf(phones, {0, phones.size()}))}},
            {"noh_phones", phones.size()}};
}

std::vector<QStringList> previewOfChant(const Take& take, int mostRows)
{
    const NohPhones& phones = take.study<Chant>().phones;
    std::vector<QStringList> rows{
        {NohScoreFormat::tr("Syllable"), NohScoreFormat::tr("Phone"), NohScoreFormat::tr("Pitch")}};
    for (int row = 0; row < std::min(phones.size(), mostRows); ++row) {
        QStringList pitches;
        std::ranges::transform(phones[row].pitches, std::back_inserter(pitches), nohPitchText);
        rows.push_back({QString::fromStdString(phones[row].syllable),
                        QString::fromStdString(phones[row].phone), pitches.join(u' ')});
    }
    return rows;
}

} // namespace

const StudyFormat nohScoreFormat{
    .key = "noh-score",
    .name = [] { return NohScoreFormat::tr("Noh score"); },
    .recognises = startsAsNohScore,
    .read = [](Reading& reading, Take& take) { take.study<Chant>() = chantIn(reading); },
    .write = [](const Take& take) { return nohScoreTable(take.study<Chant>().phones); },
    .isIn = [](const Take& take) { return !take.study<Chant>().phones.isEmpty(); },
    .copy = [](const Take& from, Take& to) { to.study<Chant>() = from.study<Chant>(); },
    .summary = summaryOfChant,
    .preview = previewOfChant,
    .nextStep = [] { return NohScoreFormat::tr("Noh ▸ Align the Text (Ctrl+L) aligns it."); }};

Chant readNohScore(Reading& reading)
{
    return chantIn(reading);
}

TableWriter nohScoreTable(const NohPhones& phones)
{
    const std::vector<NohPhone> rows = phones.toVector();
    const bool isPrinted = std::ranges::any_of(rows, [](const NohPhone& row) {
        return !(row.printed.word + row.printed.role + row.printed.section).empty();
    });
    TableWriter table(QStringList{"syllable", "phone", "pitch", "pitch2", "pitch3", "mode", "phrase"} +
                      (isPrinted ? QStringList{"word", "role", "section"} : QStringList()));
    int phrase = 0;
    for (const NohPhone& row : rows) {
        table.text(QString::fromStdString(row.syllable)).text(QString::fromStdString(row.phone));
        for (std::size_t slot = 0; slot < NohPhone::mostPitches; ++slot) {
            if (slot < row.pitches.size() && row.pitches[slot].name.empty())
                table.number(row.pitches[slot].semitones, 3);
            else
                table.text(slot < row.pitches.size() ? nohPitchText(row.pitches[slot]) : QString());
        }
        phrase += row.startsPhrase ? 1 : 0;
        table.text(nameAmong(nohModeNames, row.mode)).number(phrase, 0);
        if (isPrinted)
            table.text(row.printed.continuesWord ? sameWord : QString::fromStdString(row.printed.word))
                .text(QString::fromStdString(row.printed.role))
                .text(QString::fromStdString(row.printed.section));
        table.endRow();
    }
    return table;
}

} // namespace fushi
