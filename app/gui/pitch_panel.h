#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;

namespace fushi {

/// The pitch tracker's settings for the take. They take effect when one of its `actions` analyses the take or
/// the selection.
class PitchPanel : public QWidget {
    Q_OBJECT

public:
    explicit PitchPanel(Editor& editor);

private:
    PitchSettings chosenSettings() const;
    void followTake();
    void followSoundTracks();
    void followChoices();
    QString remarkOnChoices() const;
    QString remarkOnRetracked() const;

    Editor& m_editor;
    QComboBox* m_method;
    QLabel* m_explanation;
    QDoubleSpinBox* m_floor;
    QDoubleSpinBox* m_ceiling;
    QDoubleSpinBox* m_step;
    QComboBox* m_soundTrack;
    QComboBox* m_channel;
    QCheckBox* m_lowCut;
    QCheckBox* m_decideVoicing;
    QLabel* m_state;
    int m_trackRevision = -1;
    double m_accompaniedShare = 0;
    std::optional<std::tuple<TakeId, PitchSettings, std::optional<AudioReference>>> m_shown;
};

} // namespace fushi
