#pragma once

#include "core/playback/experiment.h"
#include "core/project/take_audio.h"

#include <stdexcept>

namespace fushi {

struct NamedSound {
    QString name;
    AudioPointer audio;
};

/// Two of the stimuli would be the same sound. It holds the reason, for users.
struct SameStimuli : std::runtime_error {
    explicit SameStimuli(const QString& reason) : std::runtime_error(reason.toStdString()) {}
};

/// Why the take's analysis cannot give eight different sounds of the span, for users; empty if it may.
QString whyNoShoutStimuli(const Take& take, TimeSpan span);
/// What is doubtful in sounds that are made from the analysis of the span, as sentences for users.
QStringList warningsAboutStimuli(const Project& project, const Take& take, TimeSpan span);

/// The paper's stimuli Q0F0E0 … Q1F1E1 of the span, in which time 0 is its start. Throws SameStimuli.
std::vector<NamedSound> shoutStimuli(const OpenTake& open, TimeSpan span);

/// Writes them as WAV into the folder, which is made if need be. Also throws FileError, or Cancelled.
void writeShoutStimuli(const QString& folder, const OpenTake& open, TimeSpan span, Progress& progress);

std::vector<Experiment> shoutExperiments();

} // namespace fushi
