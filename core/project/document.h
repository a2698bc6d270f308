#pragma once

#include "core/project/project.h"

#include <QObject>

#include <functional>

namespace fushi {

/// The open project and its history. Every edit goes through here; views only react to `changed`.
/// The history is a list of whole projects, which share all that an edit left alone.
class Document : public QObject {
    Q_OBJECT

public:
    /// Edits that carry the same gesture, one after another, are one undo step: a drag, or a run of typing.
    using Gesture = int;
    static constexpr Gesture noGesture = 0;

    const Project& project() const { return m_history[m_current].project; }
    /// Empty until the project has been saved.
    const QString& path() const { return m_path; }
    bool isModified() const { return project() != m_saved; }

    enum class Saved { Yes, No };
    /// Starts afresh with no history.
    void reset(Project project, const QString& path, Saved saved = Saved::Yes);
    /// Throws FileError, leaving all as it was.
    void save(const QString& path);

    /// `name` says in the Edit menu what is undone. An edit that changes nothing leaves no step.
    void edit(const QString& name, const std::function<void(Project&)>& change, Gesture gesture = noGesture);
    /// Does nothing if the take is gone. A change of its hearing or its display is no step, and leaves Redo
    /// alone.
    void editTake(TakeId id, const QString& name, const std::function<void(Take&)>& change,
                  Gesture gesture = noGesture);
    /// Gives the take an id that no take in the history has had.
    TakeId addTake(const QString& name, Take take);
    TakeId newTakeId() { return ++m_lastTakeId; }
    using TakeChange = std::function<void(Take&)>;
    /// Applies a change to the take as it was when the drag began. All calls together are one undo step. If
    /// something else edits the take meanwhile, that edit stands and the drag does no more.
    using Drag = std::function<void(const TakeChange&)>;
    Drag beginDrag(TakeId id, const QString& name);
    Gesture newGesture() { return ++m_lastGesture; }

    /// Changes the take in every step of the history, without adding one. This is for results that nobody
    /// would undo, such as the first analysis. `change` returns false for a state that it does not fit.
    void amendTake(TakeId id, const std::function<bool(Take&)>& change);

    /// The same for what the project holds besides its takes, as when a folder that it names has moved.
    void amend(const std::function<void(Project&)>& change);

    bool canUndo() const { return m_current > 0; }
    bool canRedo() const { return m_current + 1 < m_history.size(); }
    QString undoName() const { return canUndo() ? m_history[m_current].name : QString(); }
    QString redoName() const { return canRedo() ? m_history[m_current + 1].name : QString(); }
    void undo();
    void redo();

Q_SIGNALS:
    /// The project is another one altogether. `changed` follows.
    void replaced();
    void changed();
    /// The project has been written to a file, beside which others may belong. What is amended now is saved
    /// too. `path()` is still the old one.
    void saving(const QString& path);
    void saved();

private:
    struct Step {
        Project project;
        QString name; ///< of the edit that led here
    };

    /// The take before a drag, and as the drag has left it.
    struct DraggedTake {
        Shared<Take> origin;
        Shared<Take> latest;
    };

    void moveTo(std::size_t step);

    std::vector<Step> m_history{Step{}};
    std::size_t m_current = 0;
    std::vector<std::weak_ptr<DraggedTake>> m_drags;
    Project m_saved;
    QString m_path;
    Gesture m_openGesture = noGesture; ///< the one that made the current step, while it may go on
    Gesture m_lastGesture = noGesture;
    TakeId m_lastTakeId = 0;
};

} // namespace fushi
