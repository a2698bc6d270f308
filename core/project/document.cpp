#include "core/project/document.h"

#include "core/project/project_file.h"

#include <map>

namespace fushi {

void Document::reset(Project project, const QString& path, Saved saved)
{
    m_lastTakeId = 0;
    for (const Shared<Take>& take : project.takes)
        m_lastTakeId = std::max(m_lastTakeId, take->id);
    m_saved = saved == Saved::Yes ? project : Project();
    m_history = {Step{std::move(project), {}}};
    m_current = 0;
    m_path = path;
    m_openGesture = noGesture;
    Q_EMIT replaced();
    Q_EMIT changed();
}

void Document::save(const QString& path)
{
    writeProject(path, project());
    // Only after a first write, so that nothing moves to a place that cannot be written.
    const Project written = project();
    Q_EMIT saving(path);
    if (project() != written)
        writeProject(path, project());
    m_path = path;
    m_saved = project();
    Q_EMIT saved();
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change, Gesture gesture)
{
    Project edited = project();
    change(edited);
    if (edited == project())
        return;
    if (gesture != noGesture && gesture == m_openGesture)
        --m_current;
    m_history.resize(m_current + 1);
    // A gesture that has come back to where it began leaves no step.
    const bool leavesStep = edited != project();
    if (leavesStep) {
        m_history.push_back({std::move(edited), name});
        ++m_current;
    }
    m_openGesture = leavesStep ? gesture : noGesture;
    Q_EMIT changed();
}

void Document::editTake(TakeId id, const QString& name, const std::function<void(Take&)>& change,
                        Gesture gesture)
{
    if (const Shared<Take> old = project().find(id)) {
        Take take = *old;
        change(take);
        // How a take is heard and shown is saved with it, but is the same in every step.
        if (take.hearing != old->hearing || take.display != old->display) {
            amendTake(id, [&](Take& state) {
                state.hearing = take.hearing;
                state.display = take.display;
                return true;
            });
        }
        edit(
            name, [&](Project& edited) { edited.put(std::move(take)); }, gesture);
    }
}

TakeId Document::addTake(const QString& name, Take take)
{
    const TakeId id = newTakeId();
    take.id = id;
    edit(name, [&](Project& edited) { edited.put(std::move(take)); });
    return id;
}

Document::Drag Document::beginDrag(TakeId id, const QString& name)
{
    const auto dragged = std::make_shared<DraggedTake>(DraggedTake{project().find(id), project().find(id)});
    std::erase_if(m_drags, [](const std::weak_ptr<DraggedTake>& drag) { return drag.expired(); });
    m_drags.push_back(dragged);
    return [this, id, name, dragged, gesture = newGesture()](const TakeChange& change) {
        if (project().find(id).get() != dragged->latest.get())
            return;
        editTake(
            id, name,
            [&](Take& take) {
                take = *dragged->origin;
                change(take);
            },
            gesture);
        dragged->latest = project().find(id);
    };
}

void Document::amendTake(TakeId id, const std::function<bool(Take&)>& change)
{
    // Steps that shared a take go on sharing it. The keys keep the old takes, and so their addresses, alive.
    std::map<std::shared_ptr<const Take>, Shared<Take>> amended;
    const auto amend = [&](Shared<Take>& state) {
        if (!state || state->id != id)
            return;
        const auto [entry, isNew] = amended.try_emplace(state, state);
        if (Take take = *state; isNew && change(take))
            entry->second = std::move(take);
        state = entry->second;
    };
    for (Step& step : m_history)
        std::ranges::for_each(step.project.takes, amend);
    for (const std::weak_ptr<DraggedTake>& drag : m_drags) {
        if (const std::shared_ptr<DraggedTake> dragged = drag.lock()) {
            amend(dragged->origin);
            amend(dragged->latest);
        }
    }
    // A file on disk lacks the result, so it is worth saving again. A project never saved has lost nothing.
    if (m_path.isEmpty())
        std::ranges::for_each(m_saved.takes, amend);
    Q_EMIT changed();
}

void Document::amend(const std::function<void(Project&)>& change)
{
    for (Step& step : m_history)
        change(step.project);
    Q_EMIT changed();
}

void Document::undo()
{
    if (canUndo())
        moveTo(m_current - 1);
}

void Document::redo()
{
    if (canRedo())
        moveTo(m_current + 1);
}

void Document::moveTo(std::size_t step)
{
    m_current = step;
    m_openGesture = noGesture;
    Q_EMIT changed();
}

} // namespace fushi
