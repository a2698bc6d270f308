#include "core/studies/listening/answers.h"

#include "core/files/table.h"
#include "core/music/parameter_limits.h"

#include <QCoreApplication>
#include <QHash>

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
        return first;
    }

private:
    Qt::CaseSensitivity m_cases;
    QHash<QString, QString> m_first;
};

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

std::vector<Answer> readAnswers(const QString& path, Design design)
{
    const Table table = Table::read(path, {"listener", "item", "stimuli", "response"});
    if (!table.column({"stimuli"}) || !table.column({"response"}))
        throw FileError(path, AnswerTable::tr("it needs the columns listener, item, stimuli and response."));
    Spellings listeners(Qt::CaseInsensitive);
    Spellings items(Qt::CaseInsensitive);
    Spellings labels(Qt::CaseSensitive);
    std::vector<Answer> answers;
    for (int row = 0; row < table.rowCount(); ++row) {
        const auto text = [&](const QString& name) {
            const std::optional<int> column = table.column({name});
            return column ? table.text(row, *column).trimmed() : QString();
        };
        const auto number = [&](const QString& name) {
            const std::optional<int> column = table.column({name});
            return column ? table.optionalNumber(row, *column) : std::nullopt;
        };
        QStringList stimuli = text("stimuli").replace(u'｜', u'|').split(u'|');
        std::ranges::transform(stimuli, stimuli.begin(), std::ref(labels));
        Answer answer{listeners(text("listener")),
                      items(text("item")),
                      stimuli,
                      labels(text("response")),
                      QStringList{"true", "1"}.contains(text("practice").toLower()),
                      number("responses").value_or(NAN),
                      static_cast<int>(Limits{-1, 1e6}.clamp(number("replays").value_or(-1))),
                      text("time")};
        if (answer.isPractice || answer.response.isEmpty() ||
            (answer.response == "NA" && !answer.stimuli.contains("NA")))
            continue;
        if (const std::optional<double> rating = number("response"); rating && design == Design::RatedPair)
            answer.response = QString::number(*rating);
        if (const QString fault = faultOf(answer, design); !fault.isEmpty())
            throw table.errorAt(row, fault);
        answers.push_back(std::move(answer));
    }
    if (answers.empty())
        throw FileError(path, AnswerTable::tr("it holds no answers."));
    return answers;
}

} // namespace fushi
