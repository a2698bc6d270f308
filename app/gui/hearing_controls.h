#pragma once

#include "widgets/timeline/editor.h"

class QAction;
class QMenu;
class QToolBar;

namespace fushi {

/// The menus and toolbar controls for a take's Hearing.
class HearingControls : public QObject {
    Q_OBJECT

public:
    HearingControls(Editor& editor, QWidget& owner);

    void fillMenu(QMenu& menu);
    void fillToolBar(QToolBar& bar);

Q_SIGNALS:
    /// The user has changed the power, the voice or the transposition.
    void chosen();

private:
    struct Choice {
        QString name;
        QString explanation;
    };

    /// The choices stand in the order of their enum.
    QMenu* makeChoiceMenu(const QString& title, const QList<Choice>& choices,
                          const std::function<int()>& current, const std::function<void(int)>& choose);
    QMenu* makeSpeedMenu();
    QAction* makeSwitch(const QString& text, const QString& shortText, const QList<QKeySequence>& keys,
                        const QString& tip, bool Hearing::*field);
    void change(const QString& name, const std::function<void(Hearing&)>& changeHearing);
    void chooseVoice(VoiceChoice voice);
    void transposeTo(double cents);

    Editor& m_editor;
    QWidget& m_owner;
    QMenu* m_powerMenu;
    QMenu* m_voiceMenu;
    QMenu* m_speedMenu;
    QAction* m_tone;
    QAction* m_clicks;
    QAction* m_vocode;
};

} // namespace fushi
