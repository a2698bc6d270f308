#include "core/files/sound/decoding.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct DecodingRemarks {
    Q_DECLARE_TR_FUNCTIONS(DecodingRemarks)
};

QString secondsText(double seconds)
{
    return QString::number(seconds, 'f', 2);
}

QStringList remarksOnGaps(std::vector<TimeSpan> gaps, bool areEstimated)
{
    QStringList sentences;
    if (!gaps.empty() && gaps.front().startSeconds <= 0) {
        sentences << DecodingRemarks::tr("Its sound starts at %1 s, and keeps that time.")
                         .arg(secondsText(gaps.front().endSeconds));
        gaps.erase(gaps.begin());
    }
    constexpr qsizetype mostListed = 8;
    QStringList places;
    for (const TimeSpan gap : gaps) {
        if (places.size() < mostListed)
            places << secondsText(gap.startSeconds) + u'–' + secondsText(gap.endSeconds);
    }
    if (std::ssize(gaps) > mostListed)
        places << DecodingRemarks::tr("… (%1 in all)").arg(gaps.size());
    if (!gaps.empty())
        sentences << (areEstimated
                          ? DecodingRemarks::tr("Its sound is damaged at about %1 s. Silence stands there, "
                                                "but its length is an estimate, and so are all later times.")
                          : DecodingRemarks::tr("Its sound is damaged or missing at %1 s. Silence stands "
                                                "there, so later sound keeps its time."))
                         .arg(places.join(", "));
    return sentences;
}

} // namespace

QStringList remarksOn(const DecodingFindings& findings, Decoding decoding)
{
    QStringList sentences;
    if (decoding.keepsTime) {
        sentences << remarksOnGaps(findings.gaps, findings.areGapsEstimated);
        if (findings.unannouncedSeconds > 0)
            sentences << DecodingRemarks::tr("It holds %1 s more than its header says, and all was read.")
                             .arg(secondsText(findings.unannouncedSeconds));
        if (findings.mayHaveLostTime)
            sentences << DecodingRemarks::tr(
                "Some of it could not be decoded, so later sound may come early.");
        if (findings.isCutShort)
            sentences << DecodingRemarks::tr(
                "The file goes on after the end of its first recording, and the rest was not read.");
    } else if (!findings.gaps.empty() || findings.unannouncedSeconds > 0 || findings.mayHaveLostTime ||
               findings.isCutShort) {
        sentences << DecodingRemarks::tr(
            "This take keeps the timing that it was annotated with, which leaves out some of the file’s own "
            "time. Add the recording again for a take that has all of it.");
    }
    if (findings.changeSeconds)
        sentences << DecodingRemarks::tr(
                         "Its channels or its sample rate change at %1 s. The rest was converted "
                         "to those of its start.")
                         .arg(secondsText(*findings.changeSeconds));
    if (findings.missingSeconds > 0)
        sentences << DecodingRemarks::tr("It holds %1 s less than its header says.")
                         .arg(secondsText(findings.missingSeconds));
    if (!findings.complaints.isEmpty())
        sentences << DecodingRemarks::tr("ffmpeg reported: %1").arg(findings.complaints.join("; "));
    return sentences;
}

} // namespace fushi
