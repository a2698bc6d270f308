#include "core/studies/corpus/second_annotator.h"

#include "core/files/file_error.h"
#include "core/formats/annotation_files.h"
#include "core/music/score_edits.h"
#include "core/music/tier_edits.h"
#include "core/project/project_file.h"
#include "core/reports/labels.h"

#include <QFileInfo>

namespace fushi {
namespace {

using DisagreementKind = Disagreement::Kind;
constexpr double justAfterSeconds = 1e-6;

double theirOnsetOf(const Disagreement& what)
{
    return what.span.startSeconds + (std::isnan(what.onsetSeconds) ? 0 : what.onsetSeconds);
}

/// As after any edit of the notes, a fit stays as it is.
void takeTheirNote(Take& take, const Disagreement& what)
{
    const Score theirs = take.study<SecondAnnotation>().score;
    const std::optional<int> mine = take.score.noteAt(what.span.startSeconds + justAfterSeconds);
    std::string lyric;
    if (mine && what.kind != DisagreementKind::Extra) {
        lyric = take.score[*mine].lyric;
        take.score.erase(*mine);
    }
    if (const std::optional<int> index = theirs.noteAt(theirOnsetOf(what) + justAfterSeconds);
        index && what.kind != DisagreementKind::Missing) {
        const Note& note = theirs[*index];
        putNote(take.score, {note.onsetSeconds, note.offsetSeconds, note.pitchCents, note.levelDb,
                             note.lyric.empty() ? lyric : note.lyric});
    }
}

void takeTheirLabel(Tier& tier, const Tier& theirs, const Disagreement& what)
{
    const auto write = [&](double seconds, const std::string& text) {
        tier.marks.change(addMark(tier, seconds), [&](Mark& mark) { mark.text = text; });
    };
    const double seconds = what.span.startSeconds;
    if (what.kind != DisagreementKind::Extra) {
        // Where they have a gap instead, the label before must not grow into it.
        const int around = theirs.markBefore(seconds + usualOnsetWindowSeconds);
        const bool leavesGap = tier.kind == Tier::Kind::Intervals && what.kind == DisagreementKind::Missing &&
                               (around < 0 || theirs.marks[around].text.empty());
        if (leavesGap)
            write(seconds, {});
        else
            tier.marks.erase(tier.markBefore(seconds + justAfterSeconds));
    }
    if (what.kind == DisagreementKind::Missing)
        return;
    const int mark = theirs.markBefore(theirOnsetOf(what) + justAfterSeconds);
    write(theirs.marks[mark].seconds, theirs.marks[mark].text);
    const bool endsInGap = tier.kind == Tier::Kind::Intervals && what.kind == DisagreementKind::Extra &&
                           mark + 1 < theirs.marks.size() && theirs.marks[mark + 1].text.empty();
    if (endsInGap && tier.markBefore(theirs.marks[mark + 1].seconds + usualOnsetWindowSeconds) ==
                         tier.markBefore(seconds + closestMarksSeconds))
        write(theirs.marks[mark + 1].seconds, {});
}

} // namespace

SecondAnnotation secondAnnotationIn(const QString& path, const Take& take, QStringList& remarks)
{
    SecondAnnotation second{QFileInfo(path).completeBaseName(), {}, {}};
    if (isProjectFile(path)) {
        const Takes takes = readProject(path).takes;
        const auto same = std::ranges::find_if(takes, [&](const Shared<Take>& one) {
            return take.audio && one->audio ? take.audio->fingerprint == one->audio->fingerprint
                                            : take.name == one->name;
        });
        if (same == takes.end())
            throw FileError(path,
                            Corpus::tr("it has no take of the recording of %1.").arg(quoted(take.name)));
        second.score = (*same)->score;
        second.tiers = (*same)->tiers;
    } else {
        const FileContent content = readContent(path);
        remarks << content.remarks << guessesIn(content);
        second.score =
            content.noteParts.empty() ? Score() : scoreOf(content.noteParts[likeliestNotePart(content)]);
        second.tiers = content.tiers;
    }
    if (second.isEmpty())
        throw FileError(path, Corpus::tr("it holds neither notes nor tiers."));
    const SecondAnnotation& earlier = take.study<SecondAnnotation>();
    second.score = second.score.isEmpty() ? earlier.score : second.score;
    second.tiers = second.tiers.empty() ? earlier.tiers : second.tiers;
    return second;
}

const Tier* theirTierFor(const Take& take, int tier)
{
    const std::vector<Tier>& theirs = take.study<SecondAnnotation>().tiers;
    if (theirs.size() == 1 && take.tiers.size() == 1)
        return theirs.data();
    const auto same = std::ranges::find(theirs, take.tiers[tier].name, &Tier::name);
    return same == theirs.end() ? nullptr : &*same;
}

Agreement agreementWithSecond(const Take& take)
{
    const SecondAnnotation& second = take.study<SecondAnnotation>();
    Agreement agreement{take.name};
    if (!second.score.isEmpty())
        agreement.notes =
            agreementOfNotes(take.score.toVector(), second.score.toVector(), usualOnsetWindowSeconds);
    for (int tier = 0; tier < std::ssize(take.tiers); ++tier) {
        if (const Tier* const theirs = theirTierFor(take, tier))
            agreement.tiers.emplace_back(
                QString::fromStdString(take.tiers[tier].name),
                agreementOfLabels(take.tiers[tier], *theirs, usualOnsetWindowSeconds));
    }
    return agreement;
}

std::vector<PlacedDisagreement> disagreementsWithSecond(const Take& take)
{
    const Agreement agreement = agreementWithSecond(take);
    std::vector<PlacedDisagreement> all;
    for (const Disagreement& what : agreement.notes.value_or(NoteAgreement()).disagreements)
        all.push_back({std::nullopt, what});
    auto compared = agreement.tiers.begin();
    for (int tier = 0; tier < std::ssize(take.tiers); ++tier) {
        if (theirTierFor(take, tier) == nullptr)
            continue;
        for (const Disagreement& what : compared++->second.disagreements)
            all.push_back({tier, what});
    }
    std::ranges::stable_sort(all, {},
                             [](const PlacedDisagreement& one) { return one.what.span.startSeconds; });
    return all;
}

QString explain(const PlacedDisagreement& disagreement)
{
    const Disagreement& what = disagreement.what;
    const auto signedLabel = [](double value) { return (value > 0 ? "+" : "") + numberLabel(value, 0); };
    switch (what.kind) {
    case DisagreementKind::Missing: return Corpus::tr("Only you have this.");
    case DisagreementKind::Extra: return Corpus::tr("Only they have this.");
    case DisagreementKind::Onset:
        return Corpus::tr("Their start differs by %1 ms.").arg(signedLabel(1000 * what.onsetSeconds));
    case DisagreementKind::Offset:
        return Corpus::tr("Their end differs by %1 ms.").arg(signedLabel(1000 * what.offsetSeconds));
    case DisagreementKind::Pitch:
    case DisagreementKind::Octave:
        return Corpus::tr("Their pitch differs by %1 cents.").arg(signedLabel(what.cents));
    case DisagreementKind::Text: break;
    }
    return Corpus::tr("They have %1.").arg(quoted(QString::fromStdString(what.otherText)));
}

void takeTheirVersion(Take& take, const PlacedDisagreement& disagreement)
{
    if (disagreement.tier)
        takeTheirLabel(take.tiers[*disagreement.tier], *theirTierFor(take, *disagreement.tier),
                       disagreement.what);
    else
        takeTheirNote(take, disagreement.what);
}

} // namespace fushi
