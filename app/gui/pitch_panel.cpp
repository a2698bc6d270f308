#include "app/gui/pitch_panel.h"

#include "core/files/sentences.h"
#include "core/project/track_remarks.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace fushi {
namespace {

constexpr Limits trackedHz{PitchSettings::lowestFloorHz, PitchSettings::highestCeilingHz};

} // namespace

PitchPanel::PitchPanel(Editor& editor)
    : m_editor(editor),
      m_method(makeChoiceBox(tr("Method"), {tr("Auto"), tr("Voice"), tr("Fine"), tr("Melody")})),
      m_explanation(makeNote({})),
      m_floor(makeNumberBox(tr("Lowest pitch"), tr("Hz"), trackedHz, 0)),
      m_ceiling(makeNumberBox(tr("Highest pitch"), tr("Hz"), trackedHz, 0)),
      m_step(makeNumberBox(
          tr("Frame step"), tr("ms"),
          {1000 * PitchSettings::shortestStepSeconds, 1000 * PitchSettings::longestStepSeconds}, 0)),
      m_soundTrack(makeChoiceBox(tr("Sound track"), {})),
      m_channel(makeChoiceBox(tr("Channel"), {})),
      m_lowCut(new QCheckBox(tr("Weigh low frequencies down"))),
      m_decideVoicing(new QCheckBox(tr("Drop what seems an instrument"))),
      m_state(makeNote({}))
{
    const auto hasAudio = [this] { return m_editor.audio().source != nullptr; };
    QAction* analyseTake = makeTakeAction(
        editor, this, tr("Analyse &Take"), {QKeySequence("Ctrl+Shift+R")},
        tr("Track the whole take with the Pitch panel’s settings"),
        [this] {
            m_editor.workspace().analyse(m_editor.take().id, chosenSettings(), m_channel->currentIndex());
        },
        hasAudio);
    QAction* analyseSelection = makeTakeAction(
        editor, this, tr("Analyse &Selection"), {QKeySequence("Ctrl+R")},
        tr("Track only the selection again, with the Pitch panel’s method and range"),
        [this] {
            m_editor.workspace().analyseSpan(m_editor.take().id, chosenSettings(), m_editor.selection());
        },
        [this, hasAudio] { return hasAudio() && m_editor.take().pitch && !m_editor.selection().isEmpty(); });
    addActions({analyseTake, analyseSelection});

    m_floor->setSingleStep(10);
    m_ceiling->setSingleStep(10);
    m_step->setToolTip(
        tr("The time between frames. A selection is always analysed on the take’s own frames."));
    m_channel->setToolTip(
        tr("What is analysed and heard. In the mix, a silent or inverted channel does no harm."));
    m_lowCut->setToolTip(tr("As the ear does. Turn it off for a low voice, as in Noh."));
    m_decideVoicing->setToolTip(
        tr("Turn it off to keep the best contour everywhere, as the Noh method does."));
    m_method->setToolTip(tr("How the pitch is found. Choose by what else is in the recording."));
    m_floor->setToolTip(tr("Nothing lower is looked for. Raise it if the track drops by an octave."));
    m_ceiling->setToolTip(tr("Nothing higher is looked for. Lower it if the track jumps by an octave."));
    auto* form = new QFormLayout(this);
    form->addRow(makeHeading(tr("Pitch tracker")));
    form->addRow(tr("Method"), m_method);
    form->addRow(m_explanation);
    form->addRow(tr("Lowest pitch"), m_floor);
    form->addRow(tr("Highest pitch"), m_ceiling);
    form->addRow(tr("Frame step"), m_step);
    form->addRow(tr("Sound track"), m_soundTrack);
    form->addRow(tr("Channel"), m_channel);
    form->addRow(m_lowCut);
    form->addRow(m_decideVoicing);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton(analyseTake));
    buttons->addWidget(makeButton(analyseSelection));
    form->addRow(buttons);
    form->addRow(m_state);

    connect(m_method, &QComboBox::activated, this, [this] {
        if (chosenSettings().method == PitchMethod::Fine)
            m_step->setValue(1000 * PitchSettings::shortestStepSeconds);
    });
    m_soundTrack->setToolTip(tr("The file has several. Choosing one analyses the take again."));
    connect(m_soundTrack, &QComboBox::activated, this, [this](int track) {
        if (track != m_editor.take().audio->decoding.track)
            m_editor.workspace().analyse(m_editor.take().id, chosenSettings(), allChannels, track);
    });
    // Whichever limit is set, the other gives way.
    connect(m_floor, &QDoubleSpinBox::valueChanged, this,
            [this](double hz) { m_ceiling->setValue(std::max(m_ceiling->value(), hz + 1)); });
    connect(m_ceiling, &QDoubleSpinBox::valueChanged, this,
            [this](double hz) { m_floor->setValue(std::min(m_floor->value(), hz - 1)); });
    m_floor->setMaximum(trackedHz.most - 1);
    m_ceiling->setMinimum(trackedHz.least + 1);
    for (QComboBox* box : {m_method, m_channel})
        connect(box, &QComboBox::currentIndexChanged, this, &PitchPanel::followChoices);
    for (QDoubleSpinBox* box : {m_floor, m_ceiling, m_step})
        connect(box, &QDoubleSpinBox::valueChanged, this, &PitchPanel::followChoices);
    for (QCheckBox* box : {m_lowCut, m_decideVoicing}) {
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QCheckBox::toggled, this, &PitchPanel::followChoices);
    }
    connect(&editor, &Editor::takeChanged, this, &PitchPanel::followTake);
    followTake();
}

PitchSettings PitchPanel::chosenSettings() const
{
    return {.method = static_cast<PitchMethod>(m_method->currentIndex()),
            .stepSeconds = m_step->value() / 1000,
            .floorHz = m_floor->value(),
            .ceilingHz = m_ceiling->value(),
            .lowCut = m_lowCut->isChecked(),
            .decideVoicing = m_decideVoicing->isChecked()};
}

void PitchPanel::followTake()
{
    // Choices that have not been used yet outlast other edits.
    const Take& take = m_editor.take();
    if (std::exchange(m_trackRevision, m_editor.trackRevision()) != m_editor.trackRevision())
        m_accompaniedShare = accompaniedShareOf(take.analysedTrack());
    const std::tuple current{take.id, take.pitchSettings, take.audio};
    if (std::exchange(m_shown, current) != current) {
        m_method->setCurrentIndex(static_cast<int>(take.pitchSettings.method));
        m_floor->setValue(take.pitchSettings.floorHz);
        m_ceiling->setValue(take.pitchSettings.ceilingHz);
        m_step->setValue(1000 * take.pitchSettings.stepSeconds);
        m_lowCut->setChecked(take.pitchSettings.lowCut);
        m_decideVoicing->setChecked(take.pitchSettings.decideVoicing);
        const int channelCount = take.audio ? take.audio->channelCount : 1;
        m_channel->clear();
        m_channel->addItem(channelCount > 1 ? tr("Mix of all") : tr("Mono"));
        for (int channel = 1; channel <= channelCount && channelCount > 1; ++channel)
            m_channel->addItem(channelCount > 2 ? QString::number(channel)
                               : channel == 1   ? tr("Left")
                                                : tr("Right"));
        m_channel->setCurrentIndex(take.audio && channelCount > 1 ? take.audio->channel : allChannels);
        m_channel->setEnabled(channelCount > 1);
    }
    followSoundTracks();
    followChoices();
}

void PitchPanel::followSoundTracks()
{
    const QStringList tracks = m_editor.audio().tracks;
    qobject_cast<QFormLayout*>(layout())->setRowVisible(m_soundTrack, tracks.size() > 1);
    if (m_soundTrack->view()->isVisible())
        return;
    m_soundTrack->clear();
    for (int track = 0; track < tracks.size(); ++track)
        m_soundTrack->addItem(soundTrackLabel(tracks, track));
    m_soundTrack->setCurrentIndex(m_editor.take().audio.value_or(AudioReference()).decoding.track);
}

void PitchPanel::followChoices()
{
    const QStringList explanations{
        tr("Finds the singer, alone or among instruments, and passes over all else."),
        tr("For one sound of any kind, sung or played, with nothing beside it."),
        tr("For one singer: keeps modulation as fast as a shout’s, and smooths nothing."),
        tr("Follows a singer among instruments much as the Noh paper does. Auto is usually better.")};
    m_explanation->setText(explanations.value(m_method->currentIndex()));
    m_lowCut->setEnabled(chosenSettings().method == PitchMethod::Melody);
    m_decideVoicing->setEnabled(m_lowCut->isEnabled() || chosenSettings().method == PitchMethod::Auto);

    m_state->setText(joinedSentences({remarkOnChoices(), remarkOnRetracked()}));
}

QString PitchPanel::remarkOnChoices() const
{
    const Take& take = m_editor.take();
    const PitchSettings chosen = chosenSettings();
    if (!take.audio)
        return tr("This take has no recording to analyse.");
    if (chosen == take.pitchSettings && m_channel->currentIndex() == take.audio->channel)
        return m_accompaniedShare > 0 ? tr("%1 % of the take has accompaniment. There, power and timbre are "
                                           "measured on the separated voice.")
                                            .arg(std::ceil(100 * m_accompaniedShare))
                                      : QString();
    if (m_accompaniedShare > 0 && !chosen.allowsForAccompaniment())
        return tr("This take has accompaniment, which this method does not take out. The pitch and the power "
                  "may follow an instrument.");
    return tr("These settings differ from the take’s. Analyse the take or a selection to use them.");
}

QString PitchPanel::remarkOnRetracked() const
{
    constexpr qsizetype mostListed = 4;
    const Stretches<PitchSettings>& retracked = m_editor.take().retracked;
    QStringList sentences;
    for (const auto& [span, settings] : retracked) {
        if (sentences.size() == mostListed)
            return joinedSentences(sentences << tr("Further passages with settings of their own: %1.")
                                                    .arg(std::ssize(retracked) - mostListed));
        sentences << tr("%1–%2 s was tracked with %3, at %4–%5 Hz.")
                         .arg(span.startSeconds, 0, 'f', 1)
                         .arg(span.endSeconds, 0, 'f', 1)
                         .arg(m_method->itemText(static_cast<int>(settings.method)))
                         .arg(settings.floorHz)
                         .arg(settings.ceilingHz);
    }
    return joinedSentences(sentences);
}

} // namespace fushi
