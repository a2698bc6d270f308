#pragma once

#include "core/playback/recording.h"

#include <QCoreApplication>
#include <QObject>

#include <functional>

class QComboBox;
class QDoubleSpinBox;
class QSettings;

namespace fushi {

/// The boxes for the input, the output and their extra latency, which is remembered for each pair of devices.
/// Only outputs of the input's host API are offered.
class DeviceChoice : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DeviceChoice)

public:
    /// The boxes are for the caller to put into a layout. `inputChosen` is called when the user chooses one.
    DeviceChoice(QSettings& settings, const std::function<void()>& inputChosen);

    QComboBox* inputBox() const { return m_inputs; }
    QComboBox* outputBox() const { return m_outputs; }
    QDoubleSpinBox* correctionBox() const { return m_correction; }

    /// Returns a sentence for users if the input that was chosen last time is not among them.
    QString setDevices(SoundDevices devices);
    /// With the devices and the correction, and nothing else.
    RecordingOrder order() const;

    /// Whether these two devices have neither a correction nor the user's word that they need none.
    bool shouldOfferMeasuring() const;
    void declineMeasuring();
    void setMeasuredCorrection(double ms);

private:
    void fillOutputs();
    void showCorrection();
    QString keyOfPair(const char* name) const;

    QSettings& m_settings;
    SoundDevices m_devices;
    QComboBox* m_inputs;
    QComboBox* m_outputs;
    QDoubleSpinBox* m_correction;
};

} // namespace fushi
