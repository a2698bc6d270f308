#pragma once

#include "core/music/parameter_limits.h"
#include "core/studies/listening/maths/trials.h"

#include <QMap>
#include <QStringList>

namespace fushi {

/// A rendered sound in a test's folder.
struct Stimulus {
    static constexpr double longestSeconds = 120;

    QString item;  ///< stimuli with the same one are compared. Empty for a sound that only familiarises
    QString label; ///< unique in its item, and without |
    QString file{};
    double seconds = 0;
    double peak = 0;

    bool operator==(const Stimulus&) const = default;
};

/// Asked once, before the trials.
struct BackgroundQuestion {
    static constexpr int mostInATest = 20;
    static constexpr int longestAnswer = 200; ///< in characters

    QString question;
    QStringList choices{}; ///< none for an answer in the listener's own words

    bool operator==(const BackgroundQuestion&) const = default;
};

/// From a line for each, as in "Do you sing? | yes | no". Empty lines and repeats are passed over.
std::vector<BackgroundQuestion> backgroundQuestionsIn(const QString& lines);
QString linesOf(const std::vector<BackgroundQuestion>& questions);

struct ListeningTest {
    static constexpr Limits repeatLimits{1, 50};
    static constexpr Limits practiceLimits{0, 20};
    static constexpr Limits replayLimits{0, 99};
    static constexpr int mostTrials = 5000;
    static constexpr int mostChoices = 9; ///< one for each key

    QString id;
    QString folder; ///< absolute; holds the sounds and the answers
    QString name{};
    Design design = Design::ForcedChoice;
    QString question{};  ///< empty for the design's usual one
    QStringList scale{}; ///< what 1 to 5 mean; empty for the usual
    std::vector<Stimulus> stimuli{};
    int repeats = 2;
    int practiceTrials = 2;
    int replays = 2;
    int seed = 0;
    QString instructions{};
    QString consent{}; ///< what a listener must agree to; empty if she is not asked
    std::vector<BackgroundQuestion> background{};
    bool checksVolume = false;
    QMap<QString, QString> leftOut{}; ///< the reason, by the run's id; an empty one lets the run count

    /// In the order in which they first come.
    QStringList items() const;
    std::vector<Stimulus> stimuliOf(const QString& item) const;
    TrialPlan plan() const;
    QString shownQuestion() const;
    QStringList shownScale() const;
    double highestPeak() const;
    /// Whether a listener could tell no difference between the two.
    bool isSameTaskAs(const ListeningTest& other) const;

    /// Puts it at that index, or else at the end, under a label that is free in its item.
    void put(Stimulus stimulus, int index = -1);

    bool operator==(const ListeningTest&) const = default;
};

/// What the listening study keeps in a project.
struct ListeningTests {
    std::vector<ListeningTest> all;

    /// Puts the test in the place of the one with its id, or else at the end.
    void put(ListeningTest test);

    bool operator==(const ListeningTests&) const = default;
};

/// With a new id and seed.
ListeningTest newListeningTest(const QString& folder);
/// As a sentence for users; empty if it can be run.
QString whyNotRunnable(const ListeningTest& test);
QString designLabel(Design design);

} // namespace fushi
