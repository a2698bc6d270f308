#pragma once

#include "app/gui/studies/listening/sound_sequence.h"
#include "core/studies/listening/test_runs.h"

#include <QDialog>
#include <QElapsedTimer>

#include <map>

class QLabel;
class QProgressBar;

namespace fushi {

class ListenerIntake;

/// What the listener sees: the whole screen, and nothing that tells the sounds apart.
class ListenerWindow : public QDialog {
    Q_OBJECT

public:
    enum class Answers { Kept, Dropped };

    /// Throws FileError if a sound is missing.
    ListenerWindow(QWidget& parent, Player& player, ListeningTest test, Answers answers);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Step { Intake, Volume, Welcome, Familiarising, Ready, Trial, Done };

    QWidget* makeTrialScreen();
    void layOut();
    void begin(const QString& listener, const QStringList& background);
    void goOn();
    void play();
    bool mayPlay() const;
    bool isAnswer(int letter) const;
    void showStep(Step step);
    void followHearing();
    void answer(int choice);
    void showState(const QString& problem = {});
    const Answer& trial() const { return m_run.trials[m_run.answeredCount()]; }
    std::vector<AudioPointer> soundsOf(const QString& item, const QStringList& labels) const;
    QString progressText() const;
    QString hint() const;

    ListeningTest m_test;
    TestRun m_run;
    Answers m_answers;
    std::map<std::pair<QString, QString>, AudioPointer> m_sounds; ///< by item and label
    SoundSequence m_sequence;
    Step m_step = Step::Intake;
    int m_hearingCount = 0; ///< in this step or trial, to its end
    int m_replayCount = 0;
    QElapsedTimer m_sinceHeard;

    ListenerIntake* m_intake = nullptr;
    QWidget* m_trialScreen = nullptr;
    QLabel* m_progressText = nullptr;
    QProgressBar* m_progress = nullptr;
    QLabel* m_question = nullptr;
    QList<QPushButton*> m_letters;
    QList<QPushButton*> m_ratings;
    QLabel* m_hint = nullptr;
    QPushButton* m_play = nullptr;
    QPushButton* m_goOn = nullptr;
};

/// Gives the whole screen to the test if there is a sound device, and calls `onEnd` when it is left.
void runForListener(const FileDialogs& dialogs, Player& player, const ListeningTest& test,
                    ListenerWindow::Answers answers, const std::function<void()>& onEnd);

} // namespace fushi
