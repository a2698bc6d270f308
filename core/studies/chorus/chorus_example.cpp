#include "core/studies/chorus/chorus_example.h"

#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "core/vocoder/sung_audio.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct ChorusExample {
    Q_DECLARE_TR_FUNCTIONS(ChorusExample)
};

/// A guide; two novices and two experienced singers, each once alone and twice with her; and a live pair.
Project syntheticChorus(const QDir& folder, Progress& progress)
{
    const Score score = chorusExampleScore();
    Project project;
    std::map<QString, QString> columns;
    const auto add = [&](const QString& name, PitchTrack track, const ChorusPart& part, double ratio = 1) {
        const auto id = static_cast<TakeId>(project.takes.size() + 1);
        Take take = trackedTake(folder.filePath(QString("chorus-synthetic-%1.flac").arg(id)),
                                singOnVowel(std::move(track), ratio), progress)
                        .take;
        take.id = id;
        take.name = name;
        take.columns = part.role == ChorusRole::Guide ? decltype(columns)() : columns;
        take.study<ChorusPart>() = part;
        take.score = part.role == ChorusRole::Guide ? score : Score();
        project.put(std::move(take));
    };
    const SyntheticChorister guide{{90, 4500, 0}, 45, 0, 12, 1};
    const std::array<Springs, 4> singers{{{36, 420, 780}, {48, 650, 750}, {40, 1300, 700}, {58, 1900, 600}}};
    std::uint64_t seed = 1;
    for (int singer = 0; singer < 4; ++singer) {
        const bool isNovice = singer < 2;
        const QString letter(QChar(u'A' + singer));
        ChorusPart part;
        columns = {{Take::singer, letter},
                   {Take::group, isNovice ? ChorusExample::tr("novice") : ChorusExample::tr("experienced")}};
        for (const int round : {1, 2, 0}) {
            const Springs springs =
                round > 0 ? singers[singer] : Springs{singers[singer].alpha, singers[singer].stiffness(), 0};
            part.role = round > 0 ? ChorusRole::Chorus : ChorusRole::Solo;
            part.isMuted = singer > 0 || round == 2; // so that the first view is not a tangle
            add(round > 0 ? ChorusExample::tr("%1 chorus %2 (synthetic)").arg(letter).arg(round)
                          : ChorusExample::tr("%1 solo (synthetic)").arg(letter),
                singTogether(score, {{{springs, isNovice ? 22.0 : 10.0, isNovice ? 20.0 : 6.0, 12, ++seed},
                                      guide}})[0],
                part, singer == 3 ? 2 : 1);
        }
    }
    add(ChorusExample::tr("Guide (synthetic)"), singTogether(score, {guide, guide})[0],
        {.role = ChorusRole::Guide});
    const std::array<PitchTrack, 2> pair =
        singTogether(score, {{{{40, 960, 240}, 20, 0, 8, 20}, {{28, 240, 360}, 20, 0, 8, 21}}});
    add(ChorusExample::tr("Pair 1 (synthetic)"), pair[0], {});
    add(ChorusExample::tr("Pair 2 (synthetic)"), pair[1], {});

    Take first = *project.takes.front();
    adoptSpringFit(first, fitTakes(project, {first}, allSharedTime), project, {first}, allSharedTime);
    project.put(std::move(first));
    return project;
}

} // namespace

std::vector<ExampleMaker> chorusExamples()
{
    return {{"chorus", ChorusExample::tr("Chorus"), ChorusExample::tr("Chorus"), syntheticChorus}};
}

} // namespace fushi
