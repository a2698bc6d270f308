#include "app/gui/studies/listening/listener_window.h"

#include "core/files/file_error.h"
#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QKeyEvent>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace fushi {
namespace {

QLabel* makeCentredLabel(const QString& name, double scale)
{
    QLabel* label = makeNote({});
    label->setObjectName(name);
    label->setAlignment(Qt::AlignCenter);
    label->setForegroundRole(QPalette::WindowText);
    QFont font = label->font();
    font.setPointSizeF(scale * font.pointSizeF());
    label->setFont(font);
    return label;
}

QString letterOf(int place, Design design)
{
    return design == Design::Abx && place == 2 ? QString(u'X') : QString(QChar(u'A' + place));
}

} // namespace

ListenerWindow::ListenerWindow(QWidget& parent, Player& player, ListeningTest test, TestRun run,
                               Answers answers)
    : QDialog(&parent),
      m_test(std::move(test)),
      m_run(std::move(run)),
      m_answers(answers),
      m_sequence(player, nullptr)
{
    for (const Stimulus& stimulus : m_test.stimuli) {
        m_sounds[{stimulus.item, stimulus.label}] = soundOf(m_test, stimulus);
        m_peak = std::max(m_peak, stimulus.peak);
    }
    setWindowTitle(tr("Listening Test"));
    setAttribute(Qt::WA_DeleteOnClose);
    layOut();
    connect(&m_sequence, &SoundSequence::sounding, this, [this](int index) {
        for (int place = 0; place < m_lamps.size(); ++place) {
            m_lamps[place]->setBackgroundRole(place == index ? QPalette::Highlight : QPalette::Base);
            m_lamps[place]->setForegroundRole(place == index ? QPalette::HighlightedText : QPalette::Text);
        }
    });
    connect(&m_sequence, &SoundSequence::heard, this, &ListenerWindow::followHearing);
    connect(&m_sequence, &SoundSequence::failed, this, [this](const QString& message) {
        m_replayCount = std::max(m_hearingCount - 1, 0);
        showState(tr("%1 This trial is kept for later. Press Space to try again, or Escape to leave.")
                      .arg(message));
    });
    connect(this, &QDialog::finished, &m_sequence, &SoundSequence::stop);
    showStep(Step::Welcome);
}

void ListenerWindow::layOut()
{
    m_progressText = makeCentredLabel("progress", 1.1);
    m_progress = new QProgressBar;
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(8);
    m_progress->setMaximum(static_cast<int>(m_run.trials.size()));
    m_question = makeCentredLabel("question", 2.2);
    m_hint = makeCentredLabel("hint", 1.3);
    m_hint->setMinimumHeight(3 * m_hint->fontMetrics().height());
    const auto makeBigButton = [this](const std::function<void()>& run) {
        auto* button = new QPushButton;
        button->setFont(m_hint->font());
        button->setFocusPolicy(Qt::NoFocus); // every key is the window's
        button->setAutoDefault(false);
        button->setMinimumSize(9 * m_hint->fontMetrics().height(), 3 * m_hint->fontMetrics().height());
        connect(button, &QPushButton::clicked, this, run);
        return button;
    };
    auto* lamps = new QHBoxLayout;
    auto* choices = new QHBoxLayout;
    for (int place = 0; place < ListeningTest::mostChoices; ++place) {
        m_lamps << makeCentredLabel({}, 4);
        m_lamps.back()->setText(letterOf(place, m_test.design));
        m_lamps.back()->setAutoFillBackground(true);
        m_lamps.back()->setBackgroundRole(QPalette::Base);
        m_lamps.back()->setFrameShape(QFrame::StyledPanel);
        m_lamps.back()->setFixedSize(2 * m_lamps.back()->fontMetrics().height(),
                                     2 * m_lamps.back()->fontMetrics().height());
        m_choices << makeBigButton([this, place] { answer(place); });
        m_choices.back()->setMinimumWidth(m_lamps.back()->width());
        m_choices.back()->setObjectName(QString("choice %1").arg(place + 1));
        lamps->addWidget(m_lamps.back());
        choices->addWidget(m_choices.back());
    }
    for (QHBoxLayout* row : {lamps, choices}) {
        row->setSpacing(16);
        row->insertStretch(0);
        row->addStretch();
    }
    m_goOn = makeBigButton([this] { goOn(); });
    m_goOn->setMinimumWidth(14 * m_hint->fontMetrics().height());
    QPushButton* leave = makeButton(makeAction(
        this, tr("Leave (Escape)"), {},
        tr("Stop here. The answers so far are kept, and the test can go on later"), [this] { reject(); }));
    leave->setFocusPolicy(Qt::NoFocus);
    leave->setAutoDefault(false);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(32, 24, 32, 24);
    column->setSpacing(20);
    column->addWidget(m_progress);
    column->addWidget(m_progressText);
    column->addStretch();
    column->addWidget(m_question);
    column->addLayout(lamps);
    column->addLayout(choices);
    column->addWidget(m_hint);
    column->addWidget(m_goOn, 0, Qt::AlignHCenter);
    column->addStretch();
    column->addWidget(leave, 0, Qt::AlignRight);
}

void ListenerWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        reject();
    else if (event->isAutoRepeat())
        return;
    else if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        m_goOn->click();
    else if (event->key() >= Qt::Key_1 && event->key() <= Qt::Key_9)
        m_choices[event->key() - Qt::Key_1]->click();
    else if (event->key() >= Qt::Key_A && event->key() <= Qt::Key_I && m_test.design != Design::RatedPair)
        m_choices[event->key() - Qt::Key_A]->click();
}

std::vector<AudioPointer> ListenerWindow::soundsOf(const QString& item, const QStringList& labels) const
{
    std::vector<AudioPointer> sounds(labels.size());
    std::ranges::transform(labels, sounds.begin(), [&](const QString& label) {
        return m_sounds.at({item, label});
    });
    return sounds;
}

void ListenerWindow::goOn()
{
    QStringList examples;
    for (const Stimulus& stimulus : m_test.stimuliOf({}))
        examples << stimulus.label;
    if (m_step == Step::Done) {
        accept();
    } else if (m_step == Step::Trial) {
        playTrial();
    } else if (m_step != Step::Ready && m_run.answeredCount() == 0 && !examples.isEmpty()) {
        m_sequence.play(soundsOf({}, examples), m_peak);
        showStep(Step::Familiarising);
    } else {
        showStep(Step::Trial);
    }
}

void ListenerWindow::showStep(Step step)
{
    m_step = step;
    m_hearingCount = 0;
    m_replayCount = 0;
    if (step == Step::Trial)
        playTrial();
    else
        showState();
}

void ListenerWindow::playTrial()
{
    m_replayCount = m_hearingCount;
    m_sequence.play(soundsOf(trial().item, trial().stimuli), m_peak);
    showState();
}

void ListenerWindow::followHearing()
{
    if (m_step == Step::Familiarising) {
        showStep(Step::Ready);
        return;
    }
    if (++m_hearingCount == 1)
        m_sinceHeard.start();
    showState();
}

void ListenerWindow::answer(int choice)
{
    TestRun answered = m_run;
    Answer& given = answered.trials[m_run.answeredCount()];
    given.response = m_test.design == Design::RatedPair ? QString::number(choice + 1) : given.stimuli[choice];
    given.responseSeconds = static_cast<double>(m_sinceHeard.elapsed()) / 1000;
    given.replays = m_replayCount;
    given.time = QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
    try {
        if (m_answers == Answers::Kept)
            writeRun(m_test, answered);
    } catch (const FileError& error) {
        showState(tr("The answer was not saved. %1").arg(describe(error)));
        return;
    }
    m_run = answered;
    m_sequence.stop();

    showStep(m_run.isFinished()                        ? Step::Done
             : given.isPractice && !trial().isPractice ? Step::Ready
                                                       : Step::Trial);
}

QString ListenerWindow::progressText() const
{
    const auto practiceCount = static_cast<int>(std::ranges::count(m_run.trials, true, &Answer::isPractice));
    if (m_step != Step::Trial)
        return m_answers == Answers::Kept ? QString() : tr("This is only a try: no answer is kept.");
    if (trial().isPractice)
        return tr("Practice %1 of %2").arg(m_run.answeredCount() + 1).arg(practiceCount);
    return tr("Trial %1 of %2")
        .arg(m_run.answeredCount() + 1 - practiceCount)
        .arg(std::ssize(m_run.trials) - practiceCount);
}

void ListenerWindow::showState(const QString& problem)
{
    const bool isTrial = m_step == Step::Trial;
    const bool isRated = m_test.design == Design::RatedPair;
    const int soundCount = isTrial ? static_cast<int>(trial().stimuli.size()) : 0;
    const int choiceCount = !isTrial ? 0 : isRated ? 5 : m_test.design == Design::Abx ? 2 : soundCount;
    for (int place = 0; place < m_choices.size(); ++place) {
        m_lamps[place]->setVisible(place < soundCount);
        m_choices[place]->setVisible(place < choiceCount);
        m_choices[place]->setEnabled(place < choiceCount && m_hearingCount > 0);
        m_choices[place]->setText(
            QString::number(place + 1) + u'\n' +
            (isRated ? plainMenuText(m_test.shownScale().value(place)) : letterOf(place, m_test.design)));
    }
    m_progress->setValue(m_run.answeredCount());
    m_progressText->setText(progressText());
    m_question->setText(m_step == Step::Done ? tr("Thank you. That was the last one.")
                                             : m_test.shownQuestion());

    const int replaysLeft = m_test.replays - m_replayCount;
    m_goOn->setEnabled(!m_sequence.isPlaying() && (!isTrial || m_hearingCount == 0 || replaysLeft > 0));
    m_goOn->setText(m_step == Step::Done ? tr("Close (Space)")
                    : isTrial            ? tr("Hear again (Space): %1 left").arg(replaysLeft)
                                         : tr("Go on (Space)"));
    m_goOn->setVisible(!isTrial || m_test.replays > 0 || !problem.isEmpty());
    QString hint;
    if (m_step == Step::Welcome)
        hint = tr("You will hear a few short sounds each time, and then answer with a number key.");
    else if (m_step == Step::Familiarising)
        hint = tr("First, just listen to these examples.");
    else if (m_step == Step::Ready)
        hint = trial().isPractice ? tr("Some practice comes next. It does not count.")
                                  : tr("Now the test itself begins.");
    else if (isTrial)
        hint = m_hearingCount == 0 ? tr("Listen…") : tr("Answer with a number key.");
    m_hint->setText(problem.isEmpty() ? hint : problem);
}

} // namespace fushi
