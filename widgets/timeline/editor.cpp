#include "widgets/timeline/editor.h"

namespace fushi {
namespace {

constexpr double shortestViewSeconds = 0.001; // some 40 samples
constexpr double openingViewSeconds = 12;

/// Whether the index of an item still means the same item after an edit.
bool keepsIndices(const Take& before, const Take& after, Item item)
{
    if (item.kind == Item::Kind::Mark)
        return before.tiers.size() == after.tiers.size() &&
               before.tiers[item.index].marks.size() == after.tiers[item.index].marks.size();
    return before.score.size() == after.score.size() &&
           (item.kind != Item::Kind::Grace ||
            before.score[item.index].graces.size() == after.score[item.index].graces.size());
}

} // namespace

Editor::Editor(Workspace& workspace) : m_workspace(workspace)
{
    connect(&workspace.document(), &Document::replaced, this, [this] {
        switchTo(Take{});
        m_otherPlaces.clear();
    });
    connect(&workspace.document(), &Document::changed, this, &Editor::followDocument);
    connect(&workspace, &Workspace::takeAdded, this, &Editor::showTake);
    connect(&workspace, &Workspace::mediaChanged, this, [this](TakeId id) {
        if (id == m_take->id) {
            ++m_trackRevision;
            Q_EMIT takeChanged();
        }
    });
    followDocument();
}

void Editor::followDocument()
{
    const Project& project = m_workspace.document().project();
    const Shared<Take> current = project.find(m_take->id);
    if (!current) {
        if (hasTake() || !project.takes.empty())
            switchTo(project.takes.empty() ? Take{} : project.takes.front());
        return;
    }
    if (current.get() == m_take.get()) {
        Q_EMIT othersChanged();
        return;
    }
    const Shared<Take> before = std::exchange(m_take, current);
    const bool changesTrack =
        before->pitch.get() != current->pitch.get() || before->corrections != current->corrections;
    if (changesTrack) {
        m_corrected = current->correctedPitch();
        ++m_trackRevision;
    }
    const bool losesTier = m_activeTier >= std::ssize(current->tiers);
    if (losesTier)
        m_activeTier.reset();
    if (!keepsIndices(*before, *current, m_picked) || losesTier) {
        m_picked = {};
        Q_EMIT pickChanged();
    }
    Q_EMIT takeChanged();
}

void Editor::showTake(TakeId id)
{
    if (const Shared<Take> take = m_workspace.document().project().find(id); take && id != m_take->id)
        switchTo(take);
}

void Editor::switchTo(Shared<Take> take)
{
    m_otherPlaces[m_take->id] = m_place;
    m_take = std::move(take);
    m_workspace.hurry(m_take->id);
    m_corrected = m_take->correctedPitch();
    ++m_trackRevision;
    m_picked = {};
    m_activeTier.reset();
    // Work that starts late in a take would seem to be missing.
    const double firstNoteSeconds = m_take->score.isEmpty() ? 0 : m_take->score[0].onsetSeconds;
    const double startSeconds =
        firstNoteSeconds > openingViewSeconds / 2
            ? std::max(std::min(firstNoteSeconds - 1, extent().endSeconds - openingViewSeconds), 0.0)
            : 0;
    const Place opening{TimeSpan{startSeconds, startSeconds + openingViewSeconds}.clampedTo(extent()), {}};
    m_place = m_otherPlaces.contains(m_take->id) ? m_otherPlaces.at(m_take->id) : opening;
    Q_EMIT takeSwitched();
    Q_EMIT takeChanged();
    Q_EMIT viewChanged();
    Q_EMIT selectionChanged();
    Q_EMIT pickChanged();
}

const PitchTrack& Editor::track() const
{
    if (m_corrected)
        return *m_corrected;
    const PitchTrack* growing = m_workspace.growingTrackOf(m_take->id);
    return growing != nullptr ? *growing : m_take->analysedTrack();
}

SoundSources Editor::soundSources() const
{
    SoundSources sources{project(), m_take, {}};
    for (const Shared<Take>& take : project().takes)
        sources.recordings[take->id] = m_workspace.audioOf(take->id).source;
    return sources;
}

TimeSpan Editor::extent() const
{
    constexpr double roomSeconds = 4;
    const double seconds = m_take->durationSeconds() + (m_take->audio ? 0 : roomSeconds);
    return {0, std::clamp(seconds, shortestViewSeconds, limits::seconds.most)};
}

void Editor::edit(const QString& name, const Change& change, Document::Gesture gesture)
{
    m_workspace.document().editTake(m_take->id, name, change, gesture);
}

void Editor::setView(TimeSpan view)
{
    const double lengthSeconds = std::clamp(view.lengthSeconds(), shortestViewSeconds, extent().endSeconds);
    const double startSeconds = std::clamp(view.startSeconds, 0.0, extent().endSeconds - lengthSeconds);
    view = {startSeconds, startSeconds + lengthSeconds};
    if (std::exchange(m_place.view, view) != view)
        Q_EMIT viewChanged();
}

void Editor::zoom(double factor, double aroundSeconds)
{
    factor = std::min(factor, view().lengthSeconds() / shortestViewSeconds);
    setView({aroundSeconds - (aroundSeconds - view().startSeconds) / factor,
             aroundSeconds + (view().endSeconds - aroundSeconds) / factor});
}

void Editor::reveal(TimeSpan span)
{
    if (span.startSeconds >= view().startSeconds && span.endSeconds <= view().endSeconds)
        return;
    const double marginSeconds =
        std::max(view().lengthSeconds() - span.lengthSeconds(), 0.1 * view().lengthSeconds()) / 2;
    setView({span.startSeconds - marginSeconds, span.startSeconds - marginSeconds + view().lengthSeconds()});
}

void Editor::revealTarget()
{
    const TimeSpan span = m_picked.kind == Item::Kind::Grace ? spanOf(m_picked) : selection();
    if (!m_playheadSeconds &&
        (span.endSeconds < view().startSeconds || span.startSeconds > view().endSeconds))
        reveal(span);
}

double Editor::cursorOrViewSeconds(double shareOfView) const
{
    const bool isAway = selection().isEmpty() &&
                        (cursorSeconds() < view().startSeconds || cursorSeconds() > view().endSeconds);
    return isAway ? view().startSeconds + shareOfView * view().lengthSeconds() : cursorSeconds();
}

void Editor::choose(const Change& change)
{
    m_workspace.document().amendTake(m_take->id, [&](Take& take) {
        change(take);
        return true;
    });
}

void Editor::select(TimeSpan selection)
{
    selection = selection.clampedTo(extent());
    if (std::exchange(m_place.selection, selection) != selection)
        Q_EMIT selectionChanged();
}

bool Editor::exists(Item item) const
{
    if (item.kind == Item::Kind::Mark)
        return item.index < std::ssize(m_take->tiers) && item.inner >= 0 &&
               item.inner < m_take->tiers[item.index].marks.size();
    if (item.kind == Item::Kind::None || item.index < 0 || item.index >= m_take->score.size())
        return false;
    return item.kind == Item::Kind::Note || item.inner < std::ssize(m_take->score[item.index].graces);
}

void Editor::pick(Item item)
{
    item = exists(item) ? item : Item{};
    if (item != Item{})
        m_activeTier = item.kind == Item::Kind::Mark ? std::optional(item.index) : std::nullopt;
    if (std::exchange(m_picked, item) != item)
        Q_EMIT pickChanged();
}

void Editor::goTo(Item item)
{
    if (!exists(item))
        return;
    select(spanOf(item));
    pick(item);
    reveal(spanOf(item));
}

TimeSpan Editor::spanOf(Item item) const
{
    switch (item.kind) {
    case Item::Kind::Note: return m_take->score[item.index].span();
    case Item::Kind::Grace:
        return graceSpan(m_take->score[item.index], m_take->score[item.index].graces[item.inner]);
    case Item::Kind::Mark: return m_take->tiers[item.index].spanOf(item.inner, extent().endSeconds);
    case Item::Kind::None: break;
    }
    return {};
}

const Tier& Editor::tier(int index) const
{
    static const Tier none;
    return index < std::ssize(m_take->tiers) ? m_take->tiers[index] : none;
}

void Editor::activateTier(std::optional<int> tier)
{
    if (std::exchange(m_activeTier, tier) != tier) {
        m_picked = {};
        Q_EMIT pickChanged();
    }
}

void Editor::setPlayhead(std::optional<double> seconds)
{
    if (std::exchange(m_playheadSeconds, seconds) != seconds)
        Q_EMIT playheadMoved();
}

} // namespace fushi
