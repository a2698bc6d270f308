#include "app/gui/balance_control.h"

#include "widgets/controls/control_makers.h"
#include "widgets/controls/slider_panel.h"
#include "widgets/controls/take_action.h"

#include <QCoreApplication>
#include <QMenu>
#include <QSlider>

namespace fushi {
namespace {

struct BalanceControl {
    Q_DECLARE_TR_FUNCTIONS(BalanceControl)
};

void setBalance(Editor& editor, double balance, Document::Gesture gesture = Document::noGesture)
{
    editor.edit(
        BalanceControl::tr("Change Balance"), [balance](Take& take) { take.hearing.balance = balance; },
        gesture);
}

} // namespace

QMenu* makeBalanceMenu(Editor& editor, QWidget& owner)
{
    auto* menu = new QMenu(BalanceControl::tr("&Balance"), &owner);
    const auto add = [&](const QString& text, const QList<QKeySequence>& keys, const QString& tip,
                         double balance) {
        // The key of a part that is alone already brings the other back.
        QAction* action = makeTakeAction(
            editor, menu, text, keys, tip,
            [&editor, balance] {
                setBalance(editor, editor.take().hearing.balance == balance ? 0 : balance);
            },
            [&editor] { return editor.take().audio && editor.take().pitch; });
        action->setCheckable(true);
        const auto follow = [&editor, action, balance] {
            action->setChecked(editor.take().hearing.balance == balance);
        };
        QObject::connect(&editor, &Editor::takeChanged, action, follow);
        QObject::connect(action, &QAction::triggered, action, follow);
        follow();
        menu->addAction(action);
    };
    add(BalanceControl::tr("Voice Alone"), {QKeySequence("Alt+1")},
        BalanceControl::tr("Hear the singer without her accompaniment"), Hearing::voiceAlone);
    add(BalanceControl::tr("As Recorded"), {}, BalanceControl::tr("Hear the singer and her accompaniment"),
        0);
    add(BalanceControl::tr("Accompaniment Alone"), {QKeySequence("Alt+2")},
        BalanceControl::tr("Hear the accompaniment without the singer"), Hearing::accompanimentAlone);
    return menu;
}

QWidget* makeBalancePanel(Editor& editor)
{
    constexpr int stepsToEachSide = 10;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("balance");
    slider->setAccessibleName(BalanceControl::tr("Balance"));
    slider->setToolTip(BalanceControl::tr("Left for the accompaniment alone, right for the voice alone. The "
                                          "middle is as recorded."));
    slider->setRange(-stepsToEachSide, stepsToEachSide);
    slider->setPageStep(stepsToEachSide / 2);
    slider->setTickInterval(stepsToEachSide);
    slider->setTickPosition(QSlider::TicksBelow);
    slider->setFocusPolicy(Qt::TabFocus);
    QWidget* panel = makeSliderPanel(slider, BalanceControl::tr("Balance"), BalanceControl::tr("Instruments"),
                                     BalanceControl::tr("Singer"));

    const auto slide = std::make_shared<Document::Gesture>(Document::noGesture);
    QObject::connect(slider, &QSlider::sliderPressed, slider,
                     [&editor, slide] { *slide = editor.workspace().document().newGesture(); });
    QObject::connect(slider, &QSlider::sliderReleased, slider, [slide] { *slide = Document::noGesture; });
    QObject::connect(slider, &QSlider::valueChanged, slider, [&editor, slide](int value) {
        setBalance(editor, static_cast<double>(value) / stepsToEachSide, *slide);
    });
    const auto follow = [&editor, slider, panel, revision = -1, isAccompanied = false]() mutable {
        const Take& take = editor.take();
        if (std::exchange(revision, editor.trackRevision()) != editor.trackRevision())
            isAccompanied = take.audio && take.analysedTrack().has(Finding::Accompanied);
        panel->setVisible(isAccompanied || take.hearing.balance != 0);
        const QSignalBlocker quiet(slider);
        slider->setValue(static_cast<int>(std::lround(take.hearing.balance * stepsToEachSide)));
    };
    QObject::connect(&editor, &Editor::takeChanged, slider, follow);
    panel->hide();
    return panel;
}

} // namespace fushi
