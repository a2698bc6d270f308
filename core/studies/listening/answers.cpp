#include "core/studies/listening/answers.h"

#include "core/formats/content/table_columns.h"
#include "core/music/parameter_limits.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

namespace fushi {
namespace {

struct AnswerTable {
    Q_DECLARE_TR_FUNCTIONS(AnswerTable)
};

/// Gives a name as it was first spelled, where spellings differ only in Unicode form, in width or perhaps in
/// case.
class Spellings {
public:
    explicit Spellings(Qt::CaseSensitivity cases) : m_cases(cases) {}

    QString operator()(const QString& typed)
    {
        const QString plain = typed.normalized(QString::NormalizationForm_KC).simplified();
        QString& first = m_first[m_cases == Qt::CaseSensitive ? plain : plain.toCaseFolded()];
        if (first.isEmpty())
            first = typed.trimmed();
        if (first != typed.trimmed() && m_joined.size() < mostJoinedShown)
            m_joined[typed.trimmed()] = first;
        return first;
    }

    /// Some of the spellings that were taken for another, as in "“sung” → “Sung”".
    QStringList joined() const
    {
        QStringList pairs;
        for (const auto& [typed, first] : m_joined)
            pairs << quoted(typed) + " → " + quoted(first);
        return pairs;
    }

private:
    static constexpr std::size_t mostJoinedShown = 5;

    Qt::CaseSensitivity m_cases;
    QHash<QString, QString> m_first;
    std::map<QString, QString> m_joined;
};

ColumnRoles answerRoles()
{
    return {{"listener",
             AnswerTable::tr("Listener"),
             {"listener", "subject", "participant", "rater", "listenerid", "subjectid", "participantid",
              "被験者", "聴取者", "参加者", "回答者", "評価者", "聞き手"}},
            {"item",
             AnswerTable::tr("Item"),
             {"item", "song", "piece", "phrase", "項目", "曲", "曲名", "楽曲", "曲目", "フレーズ"}},
            {"stimuli", AnswerTable::tr("Stimuli"), {"stimuli", "stimulus", "pair", "刺激", "刺激対"}},
            {"response",
             AnswerTable::tr("Response"),
             {"response", "answer", "choice", "rating", "回答", "反応", "評定"}},
            {"practice", AnswerTable::tr("Practice"), {"practice", "ispractice", "training", "練習"}},
            {"seconds", AnswerTable::tr("Response time"), {"responses", "反応時間"}},
            {"replays", AnswerTable::tr("Replays"), {"replays"}},
            {"time", AnswerTable::tr("Date and time"), {"time", "日時"}},
            {"background", AnswerTable::tr("Background"), {"group", "群", "グループ"}, true}};
}

QStringList stimuliIn(QString cell)
{
    return cell.replace(u'｜', u'|').split(u'|');
}

/// The heading without `backgroundPrefix`, however that is spelt.
QString questionIn(QString heading)
{
    static const QRegularExpression prefix("^ *background[_ .-]", QRegularExpression::CaseInsensitiveOption);
    return heading.remove(prefix);
}

void findBackgroundColumns(const Table& table, TableColumns& columns)
{
    for (const int column : columns.all({})) {
        if (questionIn(table.headingOf(column)) != table.headingOf(column))
            columns.assign(column, "background");
    }
}

QMap<QString, QString> backgroundAt(const Table& table, int row, const TableColumns& columns,
                                    Spellings& spelled)
{
    QMap<QString, QString> background;
    for (const int column : columns.all("background")) {
        const QString heading =
            table.headingOf(column).isEmpty() ? columns.labelOf(column) : table.headingOf(column);
        background[questionIn(heading)] = spelled(table.text(row, column));
    }
    return background;
}

/// Case tells labels apart only if some trial plays two that differ in nothing else.
Qt::CaseSensitivity casesOfLabels(const Table& table, int column)
{
    for (int row = 0; row < table.rowCount(); ++row) {
        QStringList exact = stimuliIn(table.text(row, column));
        QStringList folded = stimuliIn(table.text(row, column).toCaseFolded());
        if (folded.removeDuplicates() > exact.removeDuplicates())
            return Qt::CaseSensitive;
    }
    return Qt::CaseInsensitive;
}

} // namespace

QString faultOf(const Answer& answer, Design design)
{
    constexpr qsizetype mostStimuli = 26;
    QStringList distinct = answer.stimuli.mid(0, design == Design::Abx ? 2 : mostStimuli);
    const bool areDistinct = distinct.removeDuplicates() == 0 && !distinct.contains(QString());
    const QString played = quoted(answer.stimuli.join(u'|'));
    if (design == Design::Abx &&
        !(areDistinct && answer.stimuli.size() == 3 && distinct.contains(answer.stimuli[2])))
        return AnswerTable::tr("the stimuli should be A, B and the one that X was, as in a|b|a, not %1.")
            .arg(played);
    if (design == Design::Choice &&
        !(areDistinct && answer.stimuli.size() >= 2 && answer.stimuli.size() <= mostStimuli))
        return AnswerTable::tr("the stimuli should be 2 to 26 different labels, as in a|b|c, not %1.")
            .arg(played);
    if ((design == Design::ForcedChoice || design == Design::RatedPair) &&
        !(areDistinct && answer.stimuli.size() == 2))
        return AnswerTable::tr("the stimuli should be two different labels, as in a|b, not %1.").arg(played);
    if (answer.response.isEmpty())
        return {};
    if (design == Design::RatedPair)
        return Limits{1, 5}.holds(answer.response.toInt())
                   ? QString()
                   : AnswerTable::tr("the response should be 1, 2, 3, 4 or 5, not %1.")
                         .arg(quoted(answer.response));
    return answer.stimuli.contains(answer.response)
               ? QString()
               : AnswerTable::tr("the response %1 is none of the stimuli %2.")
                     .arg(quoted(answer.response), played);
}

std::vector<Answer> readAnswers(Reading& reading, Design design)
{
    const Table table = tableOf(reading, headingsOf(answerRoles()));
    TableColumns columns(reading, table, answerRoles());
    findBackgroundColumns(table, columns);
    columns.settle();
    if (!columns["stimuli"] || !columns["response"])
        throw reading.error(AnswerTable::tr("it needs the columns listener, item, stimuli and response."));
    if (!columns["listener"])
        reading.remark(AnswerTable::tr("It names no listeners, so all answers count as one listener’s."));
    Spellings listeners(Qt::CaseInsensitive);
    Spellings items(Qt::CaseInsensitive);
    Spellings backgrounds(Qt::CaseSensitive);
    Spellings labels(casesOfLabels(table, *columns["stimuli"]));
    std::vector<Answer> answers;
    int practiceCount = 0;
    for (int row = 0; row < table.rowCount(); ++row) {
        const auto text = [&](const QString& role) {
            return columns[role] ? table.text(row, *columns[role]).trimmed() : QString();
        };
        const auto number = [&](const QString& role) {
            return columns[role] ? table.optionalNumber(row, *columns[role]) : std::nullopt;
        };
        QStringList stimuli = stimuliIn(text("stimuli"));
        std::ranges::transform(stimuli, stimuli.begin(), std::ref(labels));
        const bool isUnanswered =
            text("response").isEmpty() || (text("response") == "NA" && !stimuli.contains("NA"));
        const bool isPractice = columns["practice"] && table.truth(row, *columns["practice"]);
        practiceCount += isPractice ? 1 : 0;
        if (isPractice || isUnanswered)
            continue;
        const std::optional<double> rating = design == Design::RatedPair ? number("response") : std::nullopt;
        Answer answer{listeners(text("listener")),
                      items(text("item")),
                      stimuli,
                      rating ? QString::number(*rating) : labels(text("response")),
                      false,
                      number("seconds").value_or(NAN),
                      static_cast<int>(Limits{-1, 1e6}.clamp(number("replays").value_or(-1))),
                      text("time"),
                      backgroundAt(table, row, columns, backgrounds)};
        if (const QString fault = faultOf(answer, design); !fault.isEmpty())
            throw table.errorAt(row, fault);
        answers.push_back(std::move(answer));
    }
    if (answers.empty())
        throw reading.error(AnswerTable::tr("it holds no answers."));
    if (std::ssize(answers) < table.rowCount())
        reading.remark(AnswerTable::tr("Practice trials left out: %1. Rows without a response: %2.")
                           .arg(practiceCount)
                           .arg(table.rowCount() - std::ssize(answers) - practiceCount));
    if (const QStringList joined = listeners.joined() + items.joined() + labels.joined(); !joined.isEmpty())
        reading.remark(AnswerTable::tr("These spellings were taken as one: %1.").arg(joined.join(", ")));
    return answers;
}

} // namespace fushi
