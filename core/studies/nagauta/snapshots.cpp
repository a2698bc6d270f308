#include "core/studies/nagauta/snapshots.h"

#include "core/music/score_edits.h"

#include <QCoreApplication>

namespace fushi {
namespace {

bool hasModelOf(const Take& take, const Snapshot& snapshot)
{
    if (snapshot.settings != take.nagauta || snapshot.score.size() != take.score.size())
        return false;
    for (int index = 0; index < take.score.size(); ++index) {
        if (&take.score[index] == &snapshot.score[index])
            continue;
        Note note = snapshot.score[index];
        note.lyric = take.score[index].lyric;
        if (note != take.score[index])
            return false;
    }
    return snapshot.fitted == take.fitted;
}

template <typename Condition>
std::optional<int> firstSnapshot(const Take& take, Condition&& holds)
{
    for (int index = 0; index < take.snapshots.size(); ++index) {
        if (holds(take.snapshots[index]))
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
    if (preferred < take.snapshots.size() && hasModelOf(take, take.snapshots[preferred]))
        return preferred;
    return firstSnapshot(take, [&](const Snapshot& snapshot) { return hasModelOf(take, snapshot); });
}

int keepSnapshot(Take& take, const QString& name)
{
    const int index = snapshotNamed(take, name).value_or(take.snapshots.size());
    if (index < take.snapshots.size())
        take.snapshots.erase(index);
    take.snapshots.insert(index, {name, take.score, take.nagauta, take.fitted});
    return index;
}

int keepNewSnapshot(Take& take)
{
    for (int number = take.snapshots.size() + 1;; ++number) {
        if (const QString name = QCoreApplication::translate("Snapshots", "Snapshot %1").arg(number);
            !snapshotNamed(take, name))
            return keepSnapshot(take, name);
    }
}

void switchToSnapshot(Take& take, int index)
{
    if (!currentSnapshot(take))
        keepNewSnapshot(take);
    const Snapshot& snapshot = take.snapshots[index];
    const Score before = std::exchange(take.score, snapshot.score);
    copyLyrics(take.score, before);
    take.nagauta = snapshot.settings;
    take.fitted = snapshot.fitted;
}

} // namespace fushi
