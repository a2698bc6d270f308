#include "app/gui/studies/listening/audibles.h"
#include "app/gui/studies/listening/listening_pages.h"
#include "app/gui/studies/listening/sound_sequence.h"
#include "core/playback/version_labels.h"
#include "core/reports/labels.h"
#include "core/signal/distributions.h"
#include "core/studies/listening/maths/loudness.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QRandomGenerator>

namespace fushi {
namespace {

class BlindCheck final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(BlindCheck)

public:
    BlindCheck(QWidget& parent, Editor& editor, Player& player)
        : QDialog(&parent), m_editor(editor), m_audibles(versionsOf(editor)), m_sequence(player, nullptr)
    {
        constexpr double longestSeconds = 20;
        m_span = (editor.selection().isEmpty() ? editor.view() : editor.selection())
                     .clampedTo({0, editor.take().durationSeconds()});
        m_span.endSeconds = std::min(m_span.endSeconds, m_span.startSeconds + longestSeconds);
        std::ranges::move(snapshotsOf(editor), std::back_inserter(m_audibles));
        setWindowTitle(tr("Blind Check"));
        setAttribute(Qt::WA_DeleteOnClose);
        layOut();
        // The version that plays against the one that differs least from it.
        const int heard = std::max(m_choices[1]->findText(versionLabel(editor.version())), 1);
        m_choices[0]->setCurrentIndex(std::min(heard - 1, 1));
        m_choices[1]->setCurrentIndex(std::min(heard, m_choices[1]->count() - 1));
        connect(&m_sequence, &SoundSequence::failed, m_score, &QLabel::setText);
        connect(this, &QDialog::finished, &m_sequence, &SoundSequence::stop);
        startAfresh();
    }

private:
    QPushButton* addButton(const QString& text, Qt::Key key, const QString& tip, std::function<void()> run)
    {
        QAction* action = makeAction(this, text, {key}, tip, std::move(run));
        action->setAutoRepeat(false);
        addAction(action);
        QPushButton* button = makeButton(action);
        button->setAutoDefault(false);
        return button;
    }

    void layOut()
    {
        QStringList labels;
        for (const Audible& audible : m_audibles)
            labels << audible.label.simplified();
        auto* grid = new QGridLayout(this);
        grid->addWidget(makeNote(tr("Can you tell these two apart? X is one of them, drawn anew each time. "
                                    "Decide first how many trials you will do: 16 is usual.")),
                        0, 0, 1, 2);
        for (const int side : {0, 1}) {
            const QString letter(QChar(u'A' + side));
            m_choices[side] = makeChoiceBox(tr("Version %1").arg(letter), labels);
            m_choices[side]->setToolTip(tr("Choosing another starts the count afresh."));
            connect(m_choices[side], &QComboBox::activated, this, [this] { startAfresh(); });
            grid->addWidget(m_choices[side], 1, side);
            grid->addWidget(addButton(tr("Play %1").arg(letter), static_cast<Qt::Key>(Qt::Key_A + side),
                                      tr("Hear this version"), [this, side] { play(side); }),
                            2, side);
            grid->addWidget(addButton(tr("%1: X is %2").arg(side + 1).arg(letter),
                                      static_cast<Qt::Key>(Qt::Key_1 + side),
                                      tr("Answer, and go on to another X"), [this, side] { answer(side); }),
                            4, side);
        }
        QPushButton* playHidden =
            addButton(tr("Play %1").arg("X"), Qt::Key_X, tr("Hear the hidden version"), [this] {
                m_isHiddenHeard = m_sounds[0] != nullptr;
                play(m_hidden);
            });
        grid->addWidget(playHidden, 3, 0, 1, 2);
        grid->addWidget(m_score, 5, 0, 1, 2);
        m_score->setObjectName("blindScore");
        m_score->setForegroundRole(QPalette::WindowText);
        m_score->setMinimumSize(52 * fontMetrics().horizontalAdvance(u'0'), 3 * fontMetrics().height());
        playHidden->setFocus();
    }

    void startAfresh()
    {
        m_sequence.stop();
        m_sounds = {};
        m_trialCount = 0;
        m_rightCount = 0;
        drawHidden();
        m_score->setText(tr("Rendering…"));
        if (m_job)
            m_job->progress.cancel();
        m_job = m_editor.workspace().jobs().start(
            tr("Rendering…"),
            [self = QPointer(this), span = m_span,
             pair = std::array{m_audibles[m_choices[0]->currentIndex()],
                               m_audibles[m_choices[1]->currentIndex()]}](Progress&) -> Jobs::Outcome {
                std::array<AudioPointer, 2> sounds;
                float peak = 0;
                for (const int side : {0, 1}) {
                    const AudioPointer audio = pair[side].render(span);
                    std::vector<float> samples =
                        matchedInLoudness(*audio).value_or(std::vector<float>(audio->length()));
                    for (const float sample : samples)
                        peak = std::max(peak, std::abs(sample));
                    sounds[side] = std::make_shared<MemoryAudio>(std::move(samples), audio->sampleRate());
                }
                return [self, sounds, peak] {
                    if (!self)
                        return;
                    self->m_sounds = sounds;
                    self->m_peak = peak;
                    self->m_score->setText(tr("The keys A, B and X play, and 1 and 2 answer."));
                };
            });
    }

    void drawHidden()
    {
        m_hidden = QRandomGenerator::global()->bounded(2);
        m_isHiddenHeard = false;
    }

    void play(int side)
    {
        if (m_sounds[side])
            m_sequence.play({m_sounds[side]}, m_peak);
    }

    void answer(int side)
    {
        if (!m_isHiddenHeard) {
            m_score->setText(tr("Play X first."));
            return;
        }
        m_sequence.stop();
        ++m_trialCount;
        m_rightCount += side == m_hidden ? 1 : 0;
        drawHidden();
        m_score->setText(
            tr("%1 of %2 right. The chance of doing as well by guessing is p = %3.")
                .arg(m_rightCount)
                .arg(m_trialCount)
                .arg(QLocale().toString(binomialTailP(m_rightCount, m_trialCount, 0.5), 'g', 2)));
    }

    Editor& m_editor;
    std::vector<Audible> m_audibles;
    SoundSequence m_sequence;
    TimeSpan m_span;
    std::array<QComboBox*, 2> m_choices{};
    QLabel* m_score = makeNote({});
    std::shared_ptr<Job> m_job;
    std::array<AudioPointer, 2> m_sounds;
    double m_peak = 0;
    int m_hidden = 0;
    bool m_isHiddenHeard = false;
    int m_trialCount = 0;
    int m_rightCount = 0;
};

} // namespace

QAction* makeBlindCheckAction(const StudyContext& context, QObject* owner)
{
    Editor& editor = context.editor;
    return makeTakeAction(
        editor, owner, BlindCheck::tr("Blind Check…"), {Qt::Key_I},
        BlindCheck::tr("Find out whether you can tell two versions of the selection apart"),
        [&editor, &player = context.player, dialogs = context.dialogs] {
            withSoundDevice(player, dialogs, [&editor, &player, dialogs] {
                if (!versionsOf(editor).empty())
                    (new BlindCheck(dialogs.window(), editor, player))->open();
            });
        },
        [&editor] { return static_cast<bool>(editor.take().pitch); });
}

} // namespace fushi
