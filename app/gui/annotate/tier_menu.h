#pragma once

#include "widgets/timeline/editor.h"

class QMenu;

namespace fushi {

class Timeline;

/// Adds, names, orders and removes tiers, and keeps a lane in the timeline for each.
class TierMenu : public QObject {
    Q_OBJECT

public:
    TierMenu(Editor& editor, Timeline& timeline, std::function<void(Item)> editLabel);

    void fill(QMenu& menu);

private:
    void followTake();
    void add(Tier::Kind kind);
    void rename();
    void move(int direction);
    void activateNeighbour(int direction);
    void copyNotes();
    std::optional<QString> askName(const QString& title, const QString& proposal);

    Editor& m_editor;
    Timeline& m_timeline;
    std::function<void(Item)> m_editLabel;
    int m_laneCount = 0;
};

} // namespace fushi
