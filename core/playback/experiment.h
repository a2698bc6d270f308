#pragma once

#include "core/playback/heard_mix.h"

#include <QStringList>

namespace fushi {

/// The sounds and the questions of a paper's listening test.
struct ExperimentPlan {
    struct Stimulus {
        QString item; ///< those with the same one are compared. Empty for a sound that only familiarises
        QString label;
        AudioPointer audio;
    };

    QString name;
    QString design; ///< as --design spells it
    QString question;
    QStringList scale{}; ///< what the ratings 1 to 5 mean; empty for the usual
    int repeats = 1;
    int practiceTrials = 1;
    std::vector<Stimulus> stimuli{};
    QString warning{}; ///< for the test's author, of what is doubtful in its sounds
};

/// A listening test that a study offers ready-made.
struct Experiment {
    const char* key; ///< on the command line; never change one
    QString title;
    QString explanation;
    /// The selection, which may be empty, is in the sources' take. Throws std::runtime_error, with the reason
    /// for users.
    ExperimentPlan (*plan)(const SoundSources& sources, TimeSpan selection);
};

} // namespace fushi
