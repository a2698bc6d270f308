#include "core/studies/nagauta/snapshots.h"

#include "core/music/score_edits.h"

#include <QCoreApplication>

namespace fushi {
namespace {

bool hasModelOf(const Take& take, const Snapshot& snapshot)
{
    if (snapshot.settings != take.study<Nagauta>().settings || snapshot.score.size() != take.score.size())
        return false;
    for (int index = 0; index < take.score.size(); ++index) {
        if (&take.score[index] == &snapshot.score[index])
            continue;
        Note note = snapshot.score[index];
        note.lyric = take.score[index].lyric;
        if (note != take.score[index])
            return false;
    }
    return snapshot.fitted == take.study<Nagauta>().fitted;
}

template <typename Condition>
std::optional<int> firstSnapshot(const Take& take, Condition&& holds)
{
    for (int index = 0; index < take.study<Nagauta>().snapshots.size(); ++index) {
        if (holds(take.study<Nagauta>().snapshots[index]))
            return index;
    }
    return std::nullopt;
}

} // namespace

std::optional<int> snapshotNamed(const Take& take, const QString& name)
{
    return firstSnapshot(take, [&](const Snapshot& snapshot) { return snapshot.name == name; });
}

std::optional<int> currentSnapshot(const Take& take, int preferred)
{
    if (preferred < take.study<Nagauta>().snapshots.size() &&
        hasModelOf(take, take.study<Nagauta>().snapshots[preferred]))
        return preferred;
    return firstSnapshot(take, [&](const Snapshot& snapshot) { return hasModelOf(take, snapshot); });
}

int keepSnapshot(Take& take, const QString& name)
{
    const int index = snapshotNamed(take, name).value_or(take.study<Nagauta>().snapshots.size());
    if (index < take.study<Nagauta>().snapshots.size())
        take.study<Nagauta>().snapshots.erase(index);
    take.study<Nagauta>().snapshots.insert(
        index, {name, take.score, take.study<Nagauta>().settings, take.study<Nagauta>().fitted});
    return index;
}

int keepNewSnapshot(Take& take)
{
    for (int number = take.study<Nagauta>().snapshots.size() + 1;; ++number) {
        if (const QString name = QCoreApplication::translate("Snapshots", "Snapshot %1").arg(number);
            !snapshotNamed(take, name))
            return keepSnapshot(take, name);
    }
}

void switchToSnapshot(Take& take, int index)
{
    if (!currentSnapshot(take))
        keepNewSnapshot(take);
    const Snapshot& snapshot = take.study<Nagauta>().snapshots[index];
    const Score before = std::exchange(take.score, snapshot.score);
    copyLyrics(take.score, before);
    take.study<Nagauta>().settings = snapshot.settings;
    take.study<Nagauta>().fitted = snapshot.fitted;
}

} // namespace fushi
