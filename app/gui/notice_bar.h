#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace fushi {

class Player;

/// A strip above the timeline for what is wrong but need not stop the work: a recording that cannot be
/// opened, is damaged or was not analysed, what the tracker has to say, or no sound device.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar(Editor& editor, Player& player, QAction* chooseRecording, QAction* analyse);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void setSoundProblem(const QString& problem);
    /// On the recording, and on its track.
    QStringList allRemarks() const;
    void follow();

    Editor& m_editor;
    QLabel* m_text;
    QToolButton* m_dismiss;
    QWidget* m_locate;
    QWidget* m_analyse;
    QString m_soundProblem;
    int m_trackRevision = -1;
    QStringList m_remarks;
    std::map<TakeId, QStringList> m_hiddenRemarks;
};

} // namespace fushi
