#pragma once

#include "widgets/timeline/editor.h"

class QMenu;
class QToolBar;

namespace fushi {

/// The menus and toolbar controls for a take's Hearing: power, voice and transposition.
class HearingControls : public QObject {
    Q_OBJECT

public:
    HearingControls(Editor& editor, QWidget& owner);

    void fillMenu(QMenu& menu);
    void fillToolBar(QToolBar& bar);

Q_SIGNALS:
    /// The user has changed something here.
    void chosen();

private:
    struct Choice {
        QString name;
        QString explanation;
    };

    /// The choices stand in the order of their enum.
    QMenu* makeChoiceMenu(const QString& title, const QList<Choice>& choices,
                          const std::function<int()>& current, const std::function<void(int)>& choose);
    void change(const QString& name, const std::function<void(Hearing&)>& changeHearing);
    void chooseVoice(VoiceChoice voice);
    void transposeTo(double cents);

    Editor& m_editor;
    QWidget& m_owner;
    QMenu* m_powerMenu;
    QMenu* m_voiceMenu;
};

} // namespace fushi
