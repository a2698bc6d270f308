#pragma once

#include "app/gui/study_panel.h"
#include "core/studies/corpus/similar_ornaments.h"

#include <QDialog>

class QListWidget;

namespace fushi {

/// Small contours of ornaments that are alike. A click plays one, and a double click goes to it.
class OrnamentSheet : public QDialog {
    Q_OBJECT

public:
    explicit OrnamentSheet(const StudyContext& context);

    /// The first is the one that was looked for.
    void setOrnaments(std::vector<SimilarOrnament> ornaments);

private:
    void play(const SimilarOrnament& ornament);
    void goTo(const SimilarOrnament& ornament);
    void labelPicked();

    Editor& m_editor;
    Player& m_player;
    FileDialogs m_dialogs;
    QListWidget* m_list;
    std::vector<SimilarOrnament> m_ornaments;
};

} // namespace fushi
