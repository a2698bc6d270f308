#include "core/playback/version_labels.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct VersionLabels {
    Q_DECLARE_TR_FUNCTIONS(VersionLabels)
};

} // namespace

QString versionLabel(Version version)
{
    const QStringList labels{VersionLabels::tr("Recording"), VersionLabels::tr("Resynthesis"),
                             VersionLabels::tr("Edited"), VersionLabels::tr("Model")};
    return labels[static_cast<int>(version)];
}

QString versionExplanation(Version version)
{
    const QStringList explanations{
        VersionLabels::tr("Hear the recording as it is"),
        VersionLabels::tr("Hear the pitch track sung through the vocoder"),
        VersionLabels::tr("Hear the recording with your changes to notes, ornaments, shout and springs"),
        VersionLabels::tr(
            "Hear the model alone: notes, commands and vibrato, the Noh line, or the chorus fit")};
    return explanations[static_cast<int>(version)];
}

} // namespace fushi
