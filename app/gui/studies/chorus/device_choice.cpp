#include "app/gui/studies/chorus/device_choice.h"

#include "app/gui/transport.h"
#include "widgets/controls/control_makers.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSettings>
#include <QUrl>

namespace fushi {
namespace {

constexpr auto inputKey = "sound/input";
constexpr auto recordingOutputKey = "sound/recordingOutput";
/// Earlier versions kept one correction for all devices.
constexpr auto commonCorrectionKey = "sound/correctionMs";
constexpr auto correctionName = "correctionMs";
constexpr auto declinedName = "measuringDeclined";

} // namespace

DeviceChoice::DeviceChoice(QSettings& settings, const std::function<void()>& inputChosen)
    : m_settings(settings),
      m_inputs(makeChoiceBox(tr("Input"), {})),
      m_outputs(makeChoiceBox(tr("Headphones"), {})),
      m_correction(makeNumberBox(tr("Extra latency"), tr("ms"), RecordingOrder::correctionLimitsMs, 0))
{
    m_inputs->setToolTip(tr("The microphone or other sound input."));
    m_outputs->setToolTip(tr("Where the guide and the accompaniment are played. Only outputs that can keep "
                             "time with this input are listed."));
    m_correction->setToolTip(tr("Fushi takes out the latency that the system reports, and this much more."));
    connect(m_inputs, &QComboBox::activated, this, [this, inputChosen] {
        m_settings.setValue(inputKey, m_inputs->currentData());
        fillOutputs();
        inputChosen();
    });
    connect(m_outputs, &QComboBox::activated, this, [this] {
        m_settings.setValue(recordingOutputKey, m_outputs->currentData());
        showCorrection();
    });
    connect(m_correction, &QDoubleSpinBox::valueChanged, this,
            [this](double ms) { m_settings.setValue(keyOfPair(correctionName), ms); });
}

QString DeviceChoice::setDevices(SoundDevices devices)
{
    m_devices = std::move(devices);
    m_inputs->addItem(tr("System Default"), QString());
    for (const QString& label : labelsOf(m_devices, SoundDirection::In))
        m_inputs->addItem(label, label);
    const QString wanted = m_settings.value(inputKey).toString();
    const std::optional<SoundDevice> found = deviceCalled(m_devices, wanted, SoundDirection::In);
    m_inputs->setCurrentIndex(found && !wanted.isEmpty() ? m_inputs->findData(found->label) : 0);
    fillOutputs();
    return found || wanted.isEmpty()
               ? QString()
               : tr("“%1”, which you used last, is not connected. Check the input.").arg(wanted);
}

RecordingOrder DeviceChoice::order() const
{
    return {.path = {},
            .inputDevice = m_inputs->currentData().toString(),
            .outputDevice = m_outputs->currentData().toString(),
            .correctionMs = m_correction->value()};
}

bool DeviceChoice::shouldOfferMeasuring() const
{
    return !m_settings.contains(keyOfPair(correctionName)) && !m_settings.contains(keyOfPair(declinedName));
}

void DeviceChoice::declineMeasuring()
{
    m_settings.setValue(keyOfPair(declinedName), true);
}

void DeviceChoice::setMeasuredCorrection(double ms)
{
    m_settings.setValue(keyOfPair(correctionName), ms);
    showCorrection();
}

void DeviceChoice::fillOutputs()
{
    m_outputs->clear();
    m_outputs->addItem(tr("System Default"), QString());
    const std::optional<SoundDevice> input = deviceCalled(m_devices, order().inputDevice, SoundDirection::In);
    for (const SoundDevice& device : m_devices) {
        if (input && device.direction == SoundDirection::Out && device.hostApi == input->hostApi)
            m_outputs->addItem(device.label, device.label);
    }
    const QVariant wanted = m_settings.value(recordingOutputKey, m_settings.value(outputDeviceKey));
    m_outputs->setCurrentIndex(std::max(m_outputs->findData(wanted), 0));
    showCorrection();
}

void DeviceChoice::showCorrection()
{
    showNumber(*m_correction,
               m_settings.value(keyOfPair(correctionName), m_settings.value(commonCorrectionKey)).toDouble());
}

QString DeviceChoice::keyOfPair(const char* name) const
{
    // The default stands for other devices on other days, so the key names those that it stands for now.
    QString pair;
    try {
        const DevicePair devices = pairOfDevices(m_devices, order().inputDevice, order().outputDevice);
        pair = devices.input.label + u'|' + devices.output->label;
    } catch (const std::runtime_error&) {
        pair = "none"; // recording will say what is wrong
    }
    return QString("sound/pairs/%1/%2").arg(QString::fromLatin1(QUrl::toPercentEncoding(pair)), name);
}

} // namespace fushi
