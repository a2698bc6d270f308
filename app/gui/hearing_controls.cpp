#include "app/gui/hearing_controls.h"

#include "app/gui/balance_control.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QActionGroup>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace fushi {

HearingControls::HearingControls(Editor& editor, QWidget& owner)
    : QObject(&owner),
      m_editor(editor),
      m_owner(owner),
      m_powerMenu(makeChoiceMenu(
          tr("Po&wer"),
          {{tr("Automatic"), tr("Modelled for the Model, and as sung for the other versions")},
           {tr("Flat"), tr("One level throughout")},
           {tr("Sung"), tr("The recording’s own power")},
           {tr("Modelled"), tr("The power model, with a valley under each pitch peak")}},
          [this] { return static_cast<int>(m_editor.take().hearing.power); },
          [this](int index) {
              change(tr("Choose Power"),
                     [&](Hearing& hearing) { hearing.power = static_cast<PowerChoice>(index); });
          })),
      m_voiceMenu(makeChoiceMenu(
          tr("&Voice"),
          {{tr("Singer"), tr("The take’s own voice, with its words")},
           {tr("Built-in /a/"), tr("A synthetic vowel")},
           {tr("Held selection"), tr("Hold the vowel that is now selected, and sing everything on it")},
           {tr("Plain tone"), tr("The pitch alone")}},
          [this] {
              const Take& take = m_editor.take();
              const bool isAvailable = take.audio || take.hearing.voice == VoiceChoice::Tone;
              return static_cast<int>(isAvailable ? take.hearing.voice : VoiceChoice::BuiltInVowel);
          },
          [this](int index) { chooseVoice(static_cast<VoiceChoice>(index)); })),
      m_speedMenu(makeSpeedMenu()),
      m_tone(makeSwitch(tr("Add Ton&e"), tr("Tone"), {Qt::Key_5}, tr("Hear the pitch as a plain tone too"),
                        &Hearing::addsTone)),
      m_clicks(makeSwitch(tr("Add &Clicks"), tr("Clicks"), {Qt::Key_6},
                          tr("Hear a click at each note’s onset"), &Hearing::addsClicks)),
      m_vocode(
          makeSwitch(tr("Vocode Edited T&hroughout"), tr("Vocode Edited"), {},
                     tr("Sing all of Edited through the vocoder, for a fair comparison with Resynthesis"),
                     &Hearing::vocodesEdited))
{
}

QMenu* HearingControls::makeChoiceMenu(const QString& title, const QList<Choice>& choices,
                                       const std::function<int()>& current,
                                       const std::function<void(int)>& choose)
{
    auto* menu = new QMenu(title, &m_owner);
    auto* group = new QActionGroup(menu);
    const auto follow = [group, current] { group->actions()[current()]->setChecked(true); };
    for (int index = 0; index < choices.size(); ++index) {
        QAction* action =
            makeTakeAction(m_editor, menu, choices[index].name, {}, choices[index].explanation, [=] {
                choose(index);
                follow(); // the choice may have been refused
            });
        action->setCheckable(true);
        menu->addAction(group->addAction(action));
    }
    menu->setToolTipsVisible(true);
    connect(&m_editor, &Editor::takeChanged, menu, follow);
    follow();
    return menu;
}

QMenu* HearingControls::makeSpeedMenu()
{
    static constexpr std::array speeds{1.0, 0.75, 0.5, 0.25, 0.125};
    QList<Choice> choices;
    for (const double speed : speeds)
        choices << Choice{tr("%L1 %").arg(100 * speed), tr("Slower playback keeps the pitch")};
    const auto current = [this] {
        return static_cast<int>(
            std::ranges::min_element(
                speeds, {}, [&](double speed) { return std::abs(speed - m_editor.take().hearing.speed); }) -
            speeds.begin());
    };
    const auto choose = [this](int index) {
        m_editor.edit(tr("Choose Speed"), [&](Take& take) {
            take.hearing.speed = speeds[std::clamp<std::size_t>(std::max(index, 0), 0, speeds.size() - 1)];
        });
    };
    QMenu* menu = makeChoiceMenu(tr("Spee&d"), choices, current, choose);
    menu->addSeparator();
    menu->addAction(makeTakeAction(m_editor, this, tr("Slower"), {Qt::Key_Comma},
                                   tr("Play more slowly, at the same pitch"),
                                   [=] { choose(current() + 1); }));
    menu->addAction(makeTakeAction(m_editor, this, tr("Faster"), {Qt::Key_Period}, tr("Play faster again"),
                                   [=] { choose(current() - 1); }));
    return menu;
}

QAction* HearingControls::makeSwitch(const QString& text, const QString& shortText,
                                     const QList<QKeySequence>& keys, const QString& tip,
                                     bool Hearing::*field)
{
    QAction* action = makeTakeAction(m_editor, this, text, keys, tip, [this, shortText, field] {
        m_editor.edit(shortText, [&](Take& take) { take.hearing.*field = !(take.hearing.*field); });
    });
    action->setIconText(shortText);
    action->setCheckable(true);
    connect(&m_editor, &Editor::takeChanged, action,
            [this, action, field] { action->setChecked(m_editor.take().hearing.*field); });
    return action;
}

void HearingControls::fillMenu(QMenu& menu)
{
    menu.addActions({m_tone, m_clicks});
    menu.addMenu(m_speedMenu);
    menu.addMenu(makeBalanceMenu(m_editor, m_owner));
    menu.addSeparator();
    menu.addAction(m_vocode);
    menu.addMenu(m_powerMenu);
    menu.addMenu(m_voiceMenu);
    const auto by = [this](double cents) {
        return [this, cents] { transposeTo(m_editor.take().hearing.transposeCents + cents); };
    };
    menu.addMenu(tr("&Transpose"))
        ->addActions({
            makeTakeAction(m_editor, this, tr("Semitone Higher"), {Qt::Key_BracketRight},
                           tr("Hear the synthesised versions a semitone higher"), by(100)),
            makeTakeAction(m_editor, this, tr("Semitone Lower"), {Qt::Key_BracketLeft},
                           tr("Hear the synthesised versions a semitone lower"), by(-100)),
            makeTakeAction(m_editor, this, tr("None"), {}, tr("Hear them at their own pitch"),
                           [this] { transposeTo(0); }),
        });
}

void HearingControls::fillToolBar(QToolBar& bar)
{
    bar.addActions({m_tone, m_clicks});
    bar.addSeparator();
    for (QMenu* menu : {m_speedMenu, m_powerMenu, m_voiceMenu}) {
        auto* button = new QToolButton;
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setAccessibleName(plainTextOf(*menu->menuAction()));
        for (QAction* action : menu->actions()) {
            const auto follow = [button, action, name = plainTextOf(*menu->menuAction())] {
                if (action->isChecked()) {
                    button->setText(tr("%1: %2").arg(name, action->text()) + "  "); // room for the arrow
                    button->setToolTip(action->toolTip());
                }
            };
            connect(action, &QAction::toggled, button, follow);
            follow();
        }
        bar.addWidget(button);
    }

    auto* label = new QLabel(tr("Transpose"));
    label->setContentsMargins(8, 0, 4, 0);
    bar.addWidget(label);
    QDoubleSpinBox* box = makeNumberBox(tr("Transpose"), tr("cents"), limits::transposeCents, 0);
    box->setSingleStep(100);
    box->setToolTip(
        tr("Moves the pitch of the synthesised versions and keeps the timbre. 100 cents are a semitone."));
    connect(box, &QDoubleSpinBox::valueChanged, this, &HearingControls::transposeTo);
    connect(&m_editor, &Editor::takeChanged, box,
            [this, box] { showNumber(*box, m_editor.take().hearing.transposeCents); });
    bar.addWidget(box);
}

void HearingControls::change(const QString& name, const std::function<void(Hearing&)>& changeHearing)
{
    m_editor.edit(name, [&](Take& take) { changeHearing(take.hearing); });
    Q_EMIT chosen();
}

void HearingControls::chooseVoice(VoiceChoice voice)
{
    const TimeSpan selection = m_editor.selection();
    const bool holds = voice == VoiceChoice::HeldSelection;
    if (holds && (selection.isEmpty() || !m_editor.track().medianF0Hz(selection))) {
        m_editor.tell(tr("First select a stretch of a sung vowel."));
        return;
    }
    change(tr("Choose Voice"), [&](Hearing& hearing) {
        hearing.voice = voice;
        hearing.heldSpan = holds ? selection : TimeSpan{};
    });
}

void HearingControls::transposeTo(double cents)
{
    change(tr("Transpose"),
           [&](Hearing& hearing) { hearing.transposeCents = limits::transposeCents.clamp(cents); });
}

} // namespace fushi
