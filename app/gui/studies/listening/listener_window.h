#pragma once

#include "app/gui/studies/listening/sound_sequence.h"
#include "core/studies/listening/test_folder.h"

#include <QDialog>
#include <QElapsedTimer>

#include <map>

class QLabel;
class QProgressBar;

namespace fushi {

/// What the listener sees: the whole screen, and nothing that tells the sounds apart.
class ListenerWindow : public QDialog {
    Q_OBJECT

public:
    enum class Answers { Kept, Dropped };

    /// Starts at the run's first unanswered trial. Throws FileError if a sound is missing.
    ListenerWindow(QWidget& parent, Player& player, ListeningTest test, TestRun run, Answers answers);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Step { Welcome, Familiarising, Ready, Trial, Done };

    void layOut();
    void goOn();
    void showStep(Step step);
    void playTrial();
    void followHearing();
    void answer(int choice);
    void showState(const QString& problem = {});
    const Answer& trial() const { return m_run.trials[m_run.answeredCount()]; }
    std::vector<AudioPointer> soundsOf(const QString& item, const QStringList& labels) const;
    QString progressText() const;

    ListeningTest m_test;
    TestRun m_run;
    Answers m_answers;
    std::map<std::pair<QString, QString>, AudioPointer> m_sounds; ///< by item and label
    double m_peak = 0;
    SoundSequence m_sequence;
    Step m_step = Step::Welcome;
    int m_hearingCount = 0; ///< of this trial, to its end
    int m_replayCount = 0;
    QElapsedTimer m_sinceHeard;

    QLabel* m_progressText = nullptr;
    QProgressBar* m_progress = nullptr;
    QLabel* m_question = nullptr;
    QList<QLabel*> m_lamps;
    QList<QPushButton*> m_choices;
    QLabel* m_hint = nullptr;
    QPushButton* m_goOn = nullptr;
};

} // namespace fushi
