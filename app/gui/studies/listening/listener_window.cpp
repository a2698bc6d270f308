#include "app/gui/studies/listening/listener_window.h"

#include "app/gui/files/file_dialogs.h"
#include "app/gui/studies/listening/listener_intake.h"
#include "core/files/file_error.h"
#include "core/reports/labels.h"
#include "core/studies/listening/listener_words.h"
#include "core/studies/listening/maths/loudness.h"
#include "core/studies/listening/test_folder.h"
#include "widgets/controls/control_makers.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>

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

/// Lit while its sound plays, and outlined once it can be chosen.
class LetterButton : public QPushButton {
public:
    using QPushButton::QPushButton;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const bool isSounding = property("sounding").toBool();
        const bool isChoice = isEnabled() && property("answers").toBool();
        const auto colour = [this](QPalette::ColorRole role) {
            return palette().color(QPalette::Active, role);
        };
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour(isChoice ? QPalette::Highlight : QPalette::Mid), isChoice ? 3 : 1));
        painter.setBrush(colour(isSounding || isDown() ? QPalette::Highlight : QPalette::Base));
        painter.drawRoundedRect(QRectF(rect()).adjusted(2, 2, -2, -2), 8, 8);
        painter.setPen(colour(isSounding || isDown() ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(rect(), Qt::AlignCenter, text());
    }
};

std::vector<TestRun> runsSoFar(const ListeningTest& test)
{
    QStringList problems; // the Run page tells them
    return readRuns(test, problems);
}

} // namespace

ListenerWindow::ListenerWindow(QWidget& parent, Player& player, ListeningTest test, Answers answers)
    : QDialog(&parent), m_test(std::move(test)), m_answers(answers), m_sequence(player, nullptr)
{
    for (const Stimulus& stimulus : m_test.stimuli)
        m_sounds[{stimulus.item, stimulus.label}] = soundOf(m_test, stimulus);
    setWindowTitle(listenerWords("title"));
    setAttribute(Qt::WA_DeleteOnClose);
    layOut();
    connect(m_intake, &ListenerIntake::started, this, &ListenerWindow::begin);
    connect(&m_sequence, &SoundSequence::sounding, this, [this](int index) {
        for (int place = 0; place < m_letters.size(); ++place) {
            m_letters[place]->setProperty("sounding", place == index);
            m_letters[place]->update();
        }
    });
    connect(&m_sequence, &SoundSequence::heard, this, &ListenerWindow::followHearing);
    connect(&m_sequence, &SoundSequence::failed, this, [this](const QString& message) {
        m_replayCount = std::max(m_hearingCount - 1, 0);
        showState(tr("%1 This trial is kept for later. Press Space to try again, or Escape to leave.")
                      .arg(message));
    });
    connect(this, &QDialog::finished, &m_sequence, &SoundSequence::stop);
}

QWidget* ListenerWindow::makeTrialScreen()
{
    m_progressText = makeCentredLabel("progress", 1.1);
    m_progress = new QProgressBar;
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(8);
    m_question = makeCentredLabel("question", 2.2);
    m_hint = makeCentredLabel("hint", 1.3);
    const int line = m_hint->fontMetrics().height();
    m_hint->setMinimumHeight(3 * line);
    const auto prepared = [this](QPushButton* button, const QString& name, QSize size,
                                 const std::function<void()>& run) {
        button->setObjectName(name);
        button->setFont(m_hint->font());
        button->setFocusPolicy(Qt::NoFocus); // every key is the window's
        button->setAutoDefault(false);
        button->setMinimumSize(size);
        connect(button, &QPushButton::clicked, this, run);
        return button;
    };
    auto* letters = new QHBoxLayout;
    QFont huge = font();
    huge.setPointSizeF(4 * huge.pointSizeF());
    // All the letters and their gaps must fit the screen, even in a font with tall lines, as Japanese has.
    const int side = std::min(6 * line, screen()->size().width() / (ListeningTest::mostChoices + 2));
    for (int place = 0; place < ListeningTest::mostChoices; ++place) {
        const QString letter = letterOf(place, m_test.design);
        m_letters << prepared(new LetterButton(letter), "letter " + letter, {side, side},
                              [this, place] { isAnswer(place) ? answer(place) : play(); });
        m_letters.back()->setFont(huge);
        m_letters.back()->setProperty("answers", isAnswer(place));
        letters->addWidget(m_letters.back());
    }
    auto* ratings = new QHBoxLayout;
    for (int place = 0; place < 5; ++place) {
        m_ratings << prepared(
            new QPushButton(QString::number(place + 1) + u'\n' + plainMenuText(m_test.shownScale()[place])),
            QString("rating %1").arg(place + 1), {7 * line, 3 * line}, [this, place] { answer(place); });
        ratings->insertWidget(0, m_ratings.back()); // 5 is for A, and so lies on its side
    }
    m_play = prepared(new QPushButton, "play", {14 * line, 3 * line}, [this] { play(); });
    m_goOn = prepared(new QPushButton, "go on", {14 * line, 3 * line}, [this] { goOn(); });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_play);
    buttons->addWidget(m_goOn);
    for (QHBoxLayout* row : {letters, ratings, buttons}) {
        row->setSpacing(16);
        row->insertStretch(0);
        row->addStretch();
    }

    auto* screen = new QWidget;
    auto* column = new QVBoxLayout(screen);
    column->setSpacing(20);
    column->addWidget(m_progress);
    column->addWidget(m_progressText);
    column->addStretch();
    column->addWidget(m_question);
    column->addLayout(letters);
    column->addLayout(ratings);
    column->addWidget(m_hint);
    column->addLayout(buttons);
    column->addStretch();
    return screen;
}

void ListenerWindow::layOut()
{
    m_intake = new ListenerIntake(m_test, unusedListenerCode(runsSoFar(m_test)));
    m_trialScreen = makeTrialScreen();
    QPushButton* leave = makeButton(makeAction(
        this, tr("Leave (Escape)"), {},
        tr("Stop here. The answers so far are kept, and the test can go on later"), [this] { reject(); }));
    leave->setFocusPolicy(Qt::NoFocus);
    leave->setAutoDefault(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(32, 24, 32, 24);
    column->addWidget(m_intake, 1);
    column->addWidget(m_trialScreen, 1);
    column->addWidget(leave, 0, Qt::AlignRight);
    m_trialScreen->hide();
    m_intake->setFocus();
}

void ListenerWindow::begin(const QString& listener, const QStringList& background)
{
    const std::vector<TestRun> runs = m_answers == Answers::Kept ? runsSoFar(m_test) : std::vector<TestRun>();
    // A run from a browser may still be going on there.
    const auto resumed = std::ranges::find_if(runs, [&](const TestRun& run) {
        return run.listener == listener && !run.isFinished() && !run.isFromBrowser;
    });
    if (resumed != runs.end()) {
        m_run = *resumed;
    } else {
        m_run = newRun(m_test, listener, static_cast<int>(runs.size()));
        m_run.background = background;
        m_run.consentTime =
            m_test.consent.isEmpty() ? QString() : QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
    }
    try {
        if (m_answers == Answers::Kept && runs.empty())
            writeTest(m_test);
    } catch (const FileError& error) {
        m_intake->showProblem(describe(error));
        return;
    }
    m_intake->hide();
    m_trialScreen->show();
    setFocus();
    m_progress->setMaximum(static_cast<int>(m_run.trials.size()));
    showStep(m_test.checksVolume ? Step::Volume : Step::Welcome);
}

void ListenerWindow::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool isRated = m_test.design == Design::RatedPair;
    const int place = key >= Qt::Key_A && !isRated ? key - Qt::Key_A : key - Qt::Key_1;
    if (key == Qt::Key_Escape)
        reject();
    else if (m_step == Step::Intake && isEnter)
        m_intake->start();
    else if (m_step == Step::Intake || event->isAutoRepeat())
        return;
    else if (key == Qt::Key_Space || isEnter)
        (m_goOn->isEnabled() ? m_goOn : m_play)->click();
    else if (place >= 0 && place < (isRated ? m_ratings : m_letters).size() && (isRated || isAnswer(place)))
        (isRated ? m_ratings : m_letters)[place]->click();
}

std::vector<AudioPointer> ListenerWindow::soundsOf(const QString& item, const QStringList& labels) const
{
    std::vector<AudioPointer> sounds(labels.size());
    std::ranges::transform(labels, sounds.begin(), [&](const QString& label) {
        return m_sounds.at({item, label});
    });
    return sounds;
}

/// The other letters play the trial again.
bool ListenerWindow::isAnswer(int letter) const
{
    return m_test.design != Design::RatedPair && (m_test.design != Design::Abx || letter < 2);
}

void ListenerWindow::goOn()
{
    if (m_step == Step::Done)
        accept();
    else if (m_step == Step::Volume)
        showStep(Step::Welcome);
    else if (m_step == Step::Welcome && m_run.answeredCount() == 0 && !m_test.stimuliOf({}).empty())
        showStep(Step::Familiarising);
    else
        showStep(Step::Trial);
}

void ListenerWindow::showStep(Step step)
{
    m_sequence.stop();
    m_step = step;
    m_hearingCount = 0;
    m_replayCount = 0;
    if (step == Step::Trial || step == Step::Familiarising)
        play();
    else
        showState();
}

bool ListenerWindow::mayPlay() const
{
    return !m_sequence.isPlaying() && (m_step == Step::Volume || m_step == Step::Familiarising ||
                                       (m_step == Step::Trial && m_hearingCount <= m_test.replays));
}

void ListenerWindow::play()
{
    QStringList examples;
    for (const Stimulus& stimulus : m_test.stimuliOf({}))
        examples << stimulus.label;
    m_replayCount = m_hearingCount;
    m_sequence.play(m_step == Step::Volume  ? std::vector{volumeCheckSound()}
                    : m_step == Step::Trial ? soundsOf(trial().item, trial().stimuli)
                                            : soundsOf({}, examples),
                    m_test.highestPeak());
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
        return listenerWords("practice").arg(m_run.answeredCount() + 1).arg(practiceCount);
    return listenerWords("trial")
        .arg(m_run.answeredCount() + 1 - practiceCount)
        .arg(std::ssize(m_run.trials) - practiceCount);
}

QString ListenerWindow::hint() const
{
    switch (m_step) {
    case Step::Volume: return listenerWords("volumeHint");
    case Step::Welcome: return listenerWords(m_run.answeredCount() == 0 ? "welcome" : "welcomeBack");
    case Step::Familiarising: return listenerWords("examples");
    case Step::Ready: return listenerWords(trial().isPractice ? "practiceNext" : "testNext");
    case Step::Trial:
        return listenerWords(m_hearingCount == 0                  ? "listen"
                             : m_test.design == Design::RatedPair ? "chooseNumber"
                                                                  : "chooseLetter");
    default: return {};
    }
}

void ListenerWindow::showState(const QString& problem)
{
    const bool isTrial = m_step == Step::Trial;
    const bool isVolume = m_step == Step::Volume;
    const bool isHeard = m_hearingCount > 0;
    for (int place = 0; place < m_letters.size(); ++place) {
        const bool isShown = isTrial && place < trial().stimuli.size();
        m_letters[place]->setVisible(isShown);
        m_letters[place]->setEnabled(isShown && (isAnswer(place) ? isHeard : mayPlay()));
    }
    for (QPushButton* rating : m_ratings) {
        rating->setVisible(isTrial && m_test.design == Design::RatedPair);
        rating->setEnabled(isTrial && isHeard);
    }
    m_progress->setValue(m_run.answeredCount());
    m_progressText->setText(progressText());
    m_question->setText(m_step == Step::Done ? listenerWords("done")
                        : isVolume           ? listenerWords("volume")
                                             : m_test.shownQuestion());
    m_hint->setText(problem.isEmpty() ? hint() : problem);

    const bool hasGoOn = !isTrial && m_step != Step::Familiarising;
    m_goOn->setVisible(hasGoOn);
    m_goOn->setEnabled(hasGoOn && (!isVolume || isHeard));
    m_play->setVisible(isVolume || mayPlay() || (isTrial && m_test.replays > 0));
    m_play->setEnabled(mayPlay());
    const QString playing = isVolume  ? listenerWords("playSound")
                            : isTrial ? listenerWords("hearAgain").arg(m_test.replays - m_replayCount)
                                      : listenerWords("play");
    const QString going = m_step == Step::Done ? tr("Close") : listenerWords("goOn");
    m_play->setText(m_goOn->isEnabled() ? playing : tr("%1 — Space").arg(playing));
    m_goOn->setText(m_goOn->isEnabled() ? tr("%1 — Space").arg(going) : going);
}

void runForListener(const FileDialogs& dialogs, Player& player, const ListeningTest& test,
                    ListenerWindow::Answers answers, const std::function<void()>& onEnd)
{
    withSoundDevice(player, dialogs, [dialogs, &player, test, answers, onEnd] {
        try {
            if (const QString reason = whyNotRunnable(test); !reason.isEmpty())
                throw FileError(test.folder, reason);
            auto* window = new ListenerWindow(dialogs.window(), player, test, answers);
            QObject::connect(window, &QDialog::finished, window, onEnd);
            window->setWindowModality(Qt::ApplicationModal);
            window->showFullScreen();
            window->activateWindow();
        } catch (const FileError& error) {
            dialogs.showFailure(describe(error));
        }
    });
}

} // namespace fushi
