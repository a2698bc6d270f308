#include "core/project/out_of_date.h"

#include "core/project/study.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace fushi {
namespace {

struct OutOfDateText {
    Q_DECLARE_TR_FUNCTIONS(OutOfDateText)
};

/// Null for a kind that only a later Fushi knows.
const InputKind* inputKindWithKey(const std::string& key)
{
    static const std::vector<const InputKind*> kinds = [] {
        std::vector<const InputKind*> all{&recordingInput, &analysisInput, &pitchInput, &notesInput};
        for (const Study& study : allStudies())
            all.insert(all.end(), study.inputKinds.begin(), study.inputKinds.end());
        return all;
    }();
    const auto kind = std::ranges::find(kinds, key, &InputKind::key);
    return kind == kinds.end() ? nullptr : *kind;
}

std::vector<std::pair<QString, StoredResult>> storedResultsOf(const Take& take)
{
    std::vector<std::pair<QString, StoredResult>> results{
        {{},
         {OutOfDateText::tr("The pitch track"),
          OutOfDateText::tr("Analyse the take again, in the Pitch panel."),
          {{wholeTake, take.trackInputs}}}}};
    for (const Study& study : allStudies()) {
        if (study.storedResult != nullptr)
            results.emplace_back(study.name, study.storedResult(take));
    }
    return results;
}

} // namespace

bool OutOfDate::touches(TimeSpan span) const
{
    return std::ranges::any_of(
        spans, [&](TimeSpan own) { return own.overlaps(span) || own.contains(span.startSeconds); });
}

std::vector<OutOfDate> OutOfDateCheck::operator()(const Project& project, const Take& take)
{
    std::erase_if(m_tracks, [&](const auto& entry) { return !project.find(entry.first); });
    std::vector<OutOfDate> found;
    for (const auto& [study, result] : storedResultsOf(take)) {
        QString firstChange;
        std::vector<TimeSpan> spans;
        for (const auto& [span, inputs] : result.inputs) {
            QString change;
            for (auto input = inputs.begin(); input != inputs.end() && change.isEmpty(); ++input)
                change = changeIn(*input, project, take);
            if (!change.isEmpty())
                spans.push_back(span);
            if (firstChange.isEmpty())
                firstChange = change;
        }
        if (spans.empty())
            continue;
        const QString sentence =
            spans.size() == result.inputs.size()
                ? OutOfDateText::tr("%1 is out of date: %2.").arg(result.name, firstChange)
                : OutOfDateText::tr("%1 is out of date in part, first at %3 s: %2.")
                      .arg(result.name, firstChange, QLocale().toString(spans.front().startSeconds, 'f', 1));
        found.push_back({study, result.name, sentence, result.remedy, std::move(spans)});
    }
    return found;
}

QString OutOfDateCheck::changeIn(const Input& input, const Project& project, const Take& holder)
{
    const Shared<Take> other = project.find(input.take);
    if (input.take != noTake && !other)
        return OutOfDateText::tr("“%1” is no longer in the project")
            .arg(QString::fromStdString(input.takeName));
    const InputKind* kind = inputKindWithKey(input.kind);
    if (kind == nullptr || digestOf(*kind, project, other ? *other : holder, input.span) == input.digest)
        return {};
    return other ? OutOfDateText::tr("%1 of “%2” has changed").arg(kind->name(), other->name)
                 : OutOfDateText::tr("%1 has changed").arg(kind->name());
}

std::uint64_t OutOfDateCheck::digestOf(const InputKind& kind, const Project& project, const Take& take,
                                       TimeSpan span)
{
    if (!kind.isOfTrack)
        return kind.digestOf(project, take, span).value();
    KnownTrack& known = m_tracks[take.id];
    if (known.pitch.get() != take.pitch.get() || known.corrections != take.corrections)
        known = {take.pitch, take.corrections};
    const auto [entry, isNew] = known.digests.try_emplace({&kind, span.startSeconds, span.endSeconds});
    if (isNew)
        entry->second = kind.digestOf(project, take, span).value();
    return entry->second;
}

std::vector<OutOfDate> outOfDateIn(const Project& project, const Take& take, const QString& study,
                                   TimeSpan span)
{
    std::vector<OutOfDate> results = OutOfDateCheck()(project, take);
    std::erase_if(results, [&](const OutOfDate& result) {
        return !(study.isEmpty() || result.study.isEmpty() || result.study == study) || !result.touches(span);
    });
    return results;
}

QStringList sentencesOf(const std::vector<OutOfDate>& results)
{
    QStringList sentences;
    std::ranges::transform(results, std::back_inserter(sentences), &OutOfDate::sentence);
    return sentences;
}

} // namespace fushi
