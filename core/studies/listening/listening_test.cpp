#include "core/studies/listening/listening_test.h"

#include "core/studies/listening/listener_words.h"

#include <QCoreApplication>
#include <QRandomGenerator>
#include <QUuid>

namespace fushi {
namespace {

struct ListeningTestText {
    Q_DECLARE_TR_FUNCTIONS(ListeningTestText)
};

} // namespace

std::vector<BackgroundQuestion> backgroundQuestionsIn(const QString& lines)
{
    std::vector<BackgroundQuestion> questions;
    for (QString line : lines.split(u'\n')) {
        QStringList parts = line.replace(u'｜', u'|').split(u'|');
        for (QString& part : parts)
            part = part.simplified();
        const QString question = parts.takeFirst();
        parts.removeAll(QString());
        parts.removeDuplicates();
        if (!question.isEmpty() &&
            std::ranges::count(questions, question, &BackgroundQuestion::question) == 0)
            questions.push_back({question, parts});
    }
    return questions;
}

QString linesOf(const std::vector<BackgroundQuestion>& questions)
{
    QStringList lines;
    for (const auto& [question, choices] : questions)
        lines << (QStringList{question} + choices).join(" | ");
    return lines.join(u'\n');
}

QStringList ListeningTest::items() const
{
    QStringList names;
    for (const Stimulus& stimulus : stimuli) {
        if (!stimulus.item.isEmpty())
            names << stimulus.item;
    }
    names.removeDuplicates();
    return names;
}

std::vector<Stimulus> ListeningTest::stimuliOf(const QString& item) const
{
    std::vector<Stimulus> found;
    std::ranges::copy_if(stimuli, std::back_inserter(found),
                         [&](const Stimulus& each) { return each.item == item; });
    return found;
}

TrialPlan ListeningTest::plan() const
{
    TrialPlan plan{design, {}, repeats};
    for (const QString& item : items())
        plan.itemSizes.push_back(static_cast<int>(std::ranges::count(stimuli, item, &Stimulus::item)));
    return plan;
}

QString ListeningTest::shownQuestion() const
{
    return question.isEmpty() ? usualQuestion(design) : question;
}

QStringList ListeningTest::shownScale() const
{
    QStringList shown;
    for (int point = 0; point < 5; ++point)
        shown << (scale.value(point).isEmpty() ? listenerWords(QString("rating%1").arg(point + 1))
                                               : scale[point]);
    return shown;
}

double ListeningTest::highestPeak() const
{
    return stimuli.empty() ? 0 : std::ranges::max(stimuli, {}, &Stimulus::peak).peak;
}

bool ListeningTest::isSameTaskAs(const ListeningTest& other) const
{
    ListeningTest comparable = other;
    comparable.id = id;
    comparable.folder = folder;
    comparable.name = name;
    comparable.leftOut = leftOut;
    return comparable == *this;
}

void ListeningTest::put(Stimulus stimulus, int index)
{
    if (index < 0)
        index = static_cast<int>(stimuli.size());
    else
        stimuli.erase(stimuli.begin() + index);
    stimulus.item = stimulus.item.simplified();
    const QString wanted = stimulus.label.replace(u'|', u'/').simplified();
    const std::vector<Stimulus> rivals = stimuliOf(stimulus.item);
    stimulus.label = wanted;
    for (int number = 2;
         stimulus.label.isEmpty() || std::ranges::count(rivals, stimulus.label, &Stimulus::label) > 0;
         ++number)
        stimulus.label = (wanted + QString(" (%1)").arg(number)).trimmed();
    stimuli.insert(stimuli.begin() + index, std::move(stimulus));
}

void ListeningTests::put(ListeningTest test)
{
    const auto found = std::ranges::find(all, test.id, &ListeningTest::id);
    (found == all.end() ? all.emplace_back() : *found) = std::move(test);
}

ListeningTest newListeningTest(const QString& folder)
{
    return {.id = QUuid::createUuid().toString(QUuid::Id128),
            .folder = folder,
            .seed = QRandomGenerator::global()->bounded(1000000000),
            .checksVolume = true};
}

QString whyNotRunnable(const ListeningTest& test)
{
    const TrialPlan plan = test.plan();
    if (plan.itemSizes.empty())
        return ListeningTestText::tr("The test needs at least two sounds to compare.");
    for (int index = 0; index < std::ssize(plan.itemSizes); ++index) {
        if (plan.itemSizes[index] < 2)
            return ListeningTestText::tr(
                       "Item “%1” has only one sound. Sounds with the same item are compared.")
                .arg(test.items()[index]);
        if (test.design == Design::Choice && plan.itemSizes[index] > ListeningTest::mostChoices)
            return ListeningTestText::tr("Item “%1” has more than %2 sounds, too many to choose among.")
                .arg(test.items()[index], QString::number(ListeningTest::mostChoices));
    }
    if (test.background.size() > BackgroundQuestion::mostInATest)
        return ListeningTestText::tr("The test has more than %1 background questions.")
            .arg(BackgroundQuestion::mostInATest);
    return trialCount(plan) > ListeningTest::mostTrials
               ? ListeningTestText::tr("The test would have more than %L1 trials.")
                     .arg(ListeningTest::mostTrials)
               : QString();
}

QString designLabel(Design design)
{
    const QStringList labels{ListeningTestText::tr("Forced choice of two"),
                             ListeningTestText::tr("Pair rated 1 to 5"),
                             ListeningTestText::tr("Choice among several"), ListeningTestText::tr("ABX")};
    return labels[static_cast<int>(design)];
}

} // namespace fushi
