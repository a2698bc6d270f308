#include "core/studies/noh/noh_example.h"

#include "core/formats/phones/htk_model.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/synthetic_chanter.h"
#include "core/studies/noh/noh_score.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct NohExample {
    Q_DECLARE_TR_FUNCTIONS(NohExample)
};

/// The opening of Takasago's waiting song, on pitches of our own.
Chant exampleChant()
{
    Chant chant;
    setText(chant, "たかさごや、このうらぶねに、ほをあげて", KanaSpelling::Modern);
    const QStringList pitches =
        QString("上,,上 クリ 上,,上 中,中,中 上,,上 クリ 上,,上 中,,中,,中 中ウキ 中,中 下,").split(u',');
    const std::vector<IndexRange> syllables = syllablesOf(chant.phones, {0, chant.phones.size()});
    for (int index = 0; index < std::ssize(syllables); ++index) {
        chant.phones.change(syllables[index].end - 1, [&](NohPhone& vowel) {
            for (const QString& name : pitches.at(index).split(u' ', Qt::SkipEmptyParts))
                vowel.pitches.push_back(*nohPitchFrom(name, NohMode::Yowagin));
        });
    }
    return chant;
}

Take chantedTake(const QString& path, int performer, Progress& progress)
{
    const Chant chant = exampleChant();
    OpenTake open =
        trackedTake(path, chantSynthetically(timedByPerformer(chant.phones, performer), performer), progress);
    open.take.id = performer + 1;
    open.take.name = NohExample::tr("Chanter %1 (synthetic)").arg(open.take.id);
    open.take.study<Chant>() = chant;
    adoptAlignment(open.take, alignChant(open.take, open.audio.source, builtInPhoneModel(), Adaptation::On,
                                         scopeOfAll(chant.phones), progress));
    return std::move(open.take);
}

Project twoChanters(const QDir& folder, Progress& progress)
{
    return {{chantedTake(folder.filePath("noh-synthetic-1.flac"), 0, progress),
             chantedTake(folder.filePath("noh-synthetic-2.flac"), 1, progress)}};
}

} // namespace

std::vector<ExampleMaker> nohExamples()
{
    return {{"noh", NohExample::tr("Noh Chant"), NohExample::tr("Noh"), twoChanters}};
}

} // namespace fushi
