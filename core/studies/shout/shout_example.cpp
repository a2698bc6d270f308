#include "core/studies/shout/shout_example.h"

#include "core/music/cents.h"
#include "core/playback/study_sound.h"
#include "core/studies/shout/maths/addition.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/vocoder/synthetic_song.h"

#include <QCoreApplication>
#include <QDir>

namespace fushi {
namespace {

struct ShoutExample {
    Q_DECLARE_TR_FUNCTIONS(ShoutExample)
};

/// The Model of the notes, with a narrower and slower vibrato than its own.
Song plainSong(const Score& score, std::uint64_t singer)
{
    Take take;
    take.score = score;
    for (int index = 0; index < score.size(); ++index)
        take.score.change(index, [](Note& note) { note.vibrato = Vibrato{}; });
    const ScoreModel model = scoreModelOf(take);
    const auto f0HzAt = [model](double seconds) {
        return model.f0HzAt(seconds) * centsToRatio(unevenVibratoCentsAt(seconds, 5.6, 50, 0.08));
    };
    return syntheticSong(f0HzAt, model.powerDbAt, singer);
}

/// Three phrases of our own. The shouted take shouts in the end of the second, and all through the third.
Project shoutedAndPlain(const QDir& folder, Progress& progress)
{
    const Score score({{0.4, 1.0, 5900},
                       {1.0, 1.6, 6200},
                       {1.6, 2.6, 6100},
                       {3.1, 3.7, 6200},
                       {3.7, 4.3, 6400},
                       {4.3, 5.6, 6600},
                       {6.1, 6.9, 6700},
                       {6.9, 7.5, 6600},
                       {7.5, 8.8, 6400}});
    const Stretches<AddedShout> shouts{{{4.2, 5.7}, {.rateHz = 68, .pitchDepthCents = 22, .flutterDb = 3.5}},
                                       {{6.0, 8.9}, {.rateHz = 73}}};
    OpenTake shouted =
        trackedTake(folder.filePath("shout-synthetic-shouted.flac"),
                    withTail(withShoutAdded(plainSong(score, 0), shouts), score.endSeconds()), progress);
    OpenTake plain = trackedTake(folder.filePath("shout-synthetic-plain.flac"),
                                 withTail(plainSong(score, 1), score.endSeconds()), progress);
    shouted.take.id = 1;
    shouted.take.name = ShoutExample::tr("Shouted (synthetic)");
    plain.take.id = 2;
    plain.take.name = ShoutExample::tr("Plain (synthetic)");
    shouted.take.study<Shout>().plainTake = plain.take.id;
    shouted.take.study<Shout>().passages =
        analyseShout(shouted, {0, limits::seconds.most}, ShoutScope::EachPhrase, &plain, progress);
    return {{shouted.take, plain.take}};
}

} // namespace

std::vector<ExampleMaker> shoutExamples()
{
    return {{"shout", ShoutExample::tr("Shouted and Plain"), ShoutExample::tr("Shout"), shoutedAndPlain}};
}

} // namespace fushi
