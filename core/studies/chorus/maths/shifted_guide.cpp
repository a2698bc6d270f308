#include "core/studies/chorus/maths/shifted_guide.h"

#include "core/signal/noise.h"
#include "core/studies/chorus/maths/score_steps.h"

#include <cmath>

namespace fushi {

ShiftedGuides::ShiftedGuides(const ChorusFrames& frames) : m_frames(frames)
{
    const ScoreSteps steps = stepsOf(frames);
    auto step = steps.begin();
    for (const FrameRange phrase : frames.phrases) {
        HeldNote note{phrase, frames.score[phrase.first], 0, 0};
        for (; step != steps.end() && step->phrase.first == phrase.first; ++step) {
            const int frame = std::clamp(static_cast<int>(step->written) + 1, note.frames.first, phrase.end);
            m_notes.push_back({{note.frames.first, frame}, note.cents, note.centsBefore, step->cents});
            note = {{frame, phrase.end}, note.cents + step->cents, step->cents, 0};
        }
        m_notes.push_back(note);
    }
    std::erase_if(m_notes, [](const HeldNote& note) { return note.frames.count() == 0; });
    for (int index = 0; index < std::ssize(m_notes); ++index)
        m_likeNotes.push_back(notesLike(index));
}

std::vector<int> ShiftedGuides::notesLike(int index) const
{
    constexpr int nearNotes = 200; // keeps the time linear in a long take
    // Of 2, 3 and 5, this raised the fewest false alarms on the real pairs of docs/accuracy.md.
    constexpr std::size_t choiceCount = 5;
    const HeldNote& note = m_notes[index];
    std::vector<std::pair<double, int>> others;
    for (int other = std::max(index - nearNotes, 0);
         other < std::min<int>(index + nearNotes, static_cast<int>(m_notes.size())); ++other) {
        const HeldNote& each = m_notes[other];
        // Another pitch counts as much as a whole tone's difference in a step, or twice the length.
        const double unlikeness =
            (std::abs(each.cents - note.cents) > 50 ? 1 : 0) +
            (std::abs(each.centsBefore - note.centsBefore) + std::abs(each.centsAfter - note.centsAfter)) /
                200 +
            std::abs(std::log2(static_cast<double>(each.frames.count()) / note.frames.count()));
        if (other != index)
            others.emplace_back(unlikeness, other);
    }
    std::ranges::sort(others);
    std::vector<int> like(std::min(choiceCount, others.size()));
    for (std::size_t rank = 0; rank < like.size(); ++rank)
        like[rank] = others[rank].second;
    return like;
}

std::vector<double> ShiftedGuides::guide(std::uint64_t seed) const
{
    std::vector<double> guide(m_frames.count(), NAN);
    for (int index = 0; index < std::ssize(m_notes); ++index) {
        const std::vector<int>& like = m_likeNotes[index];
        const auto choice = static_cast<std::size_t>(1e6 * (noiseAt(index + 1, seed) + 1)) % like.size();
        const FrameRange to = m_notes[index].frames;
        const FrameRange from = m_notes[like[choice]].frames;
        // Each end of the note keeps its speed, and what is in the middle is cut or run through again.
        for (int frame = to.first; frame < to.end; ++frame) {
            const bool isEarly = frame - to.first < to.end - frame;
            const int distance = isEarly ? frame - to.first : to.end - 1 - frame;
            const int inward = std::min(distance, from.count() / 2);
            const int source = isEarly ? from.first + inward : from.end - 1 - inward;
            guide[frame] = m_frames.score[frame] + m_frames.guide[source] - m_frames.score[source];
        }
    }
    return guide;
}

} // namespace fushi
