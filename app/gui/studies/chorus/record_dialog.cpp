#include "app/gui/studies/chorus/record_dialog.h"

#include "app/gui/files/file_dialogs.h"
#include "app/gui/studies/chorus/device_choice.h"
#include "app/gui/studies/chorus/recorder.h"
#include "core/files/file_io.h"
#include "core/files/sentences.h"
#include "core/playback/player.h"
#include "core/reports/labels.h"
#include "core/signal/decibels.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/take_plan.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QDateTime>
#include <QDialog>
#include <QDir>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>
#include <QTimer>

namespace fushi {
namespace {

constexpr auto recordingsKey = "files/recordings";

/// A take that the singer may hear, and how loud.
struct HeardChoice {
    QComboBox* take;
    QDoubleSpinBox* level;
};

class RecordDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(RecordDialog)

public:
    RecordDialog(Editor& editor, const FileDialogs& dialogs, std::shared_ptr<SoundInput> input)
        : QDialog(&dialogs.window()),
          m_editor(editor),
          m_settings(dialogs.settings()),
          m_devices(m_settings, [this] { watchLevel(); }),
          m_recorder(std::move(input))
    {
        setWindowTitle(tr("Record a Take"));
        setAttribute(Qt::WA_DeleteOnClose);
        fillControls();
        layOut();
        auto* meterTimer = new QTimer(this);
        connect(meterTimer, &QTimer::timeout, this, [this] { followMeter(); });
        meterTimer->start(50);
        findInputs();
    }

    /// A take under way is ended and kept first.
    void reject() override
    {
        m_isClosing = true;
        if (m_isRecording)
            m_recorder.stop();
        else
            QDialog::reject();
    }

private:
    static constexpr int quietestDb = -60;

    HeardChoice makeHeardChoice(const QString& name, const QString& tip, ChorusRole role)
    {
        const HeardChoice choice{makeChoiceBox(name, {}), makeNumberBox(tr("Level of %1").arg(name), tr("dB"),
                                                                        ChorusPart::levelLimits, 0)};
        choice.take->setToolTip(tip);
        choice.level->setToolTip(tr("How loud it is in the headphones."));
        choice.level->setEnabled(false);
        choice.take->addItem(tr("Nothing"), 0);
        connect(choice.take, &QComboBox::currentIndexChanged, this, [this, choice] {
            const Shared<Take> take = takeOf(choice);
            choice.level->setEnabled(static_cast<bool>(take));
            choice.level->setValue(take ? take->study<ChorusPart>().levelDb : 0);
        });
        for (const Shared<Take>& take : m_editor.project().takes) {
            if (!m_editor.workspace().audioOf(take->id).source)
                continue;
            choice.take->addItem(take->name.simplified(), take->id);
            if (take->study<ChorusPart>().role == role)
                choice.take->setCurrentIndex(choice.take->count() - 1);
        }
        return choice;
    }

    Shared<Take> takeOf(const HeardChoice& choice) const
    {
        return m_editor.project().find(choice.take->currentData().toInt());
    }

    void fillControls()
    {
        m_voice =
            makeHeardChoice(tr("Guide"), tr("The voice to sing along with. For a Solo take, choose Nothing."),
                            ChorusRole::Guide);
        m_accompaniment = makeHeardChoice(tr("Accompaniment"),
                                          tr("It plays in time with the guide, or alone for a Solo take."),
                                          ChorusRole::Accompaniment);
        m_singer->setObjectName("recordSinger");
        m_singer->setAccessibleName(tr("Singer"));
        m_singer->setToolTip(
            tr("The take is named after her. Takes with the same name here are one singer’s."));
        m_meter->setAccessibleName(tr("Level"));
        m_meter->setRange(quietestDb, 0);
        m_meter->setValue(quietestDb);
        m_folder->setText(QDir::toNativeSeparators(folder()));
        m_message->setObjectName("recordMessage");
        m_message->setForegroundRole(QPalette::WindowText);
        m_message->setMinimumHeight(3 * fontMetrics().height());
        m_record->setObjectName("record");
        m_record->setToolTip(tr("Start or stop. The sound goes to the disk as it comes."));
        m_record->setDefault(true);
        connect(m_record, &QPushButton::clicked, this,
                [this] { m_isRecording ? m_recorder.stop() : offerMeasuringOrStart(); });
    }

    void layOut()
    {
        QPushButton* measure = makeButton(
            makeAction(this, tr("Measure"), {},
                       tr("Play a short noise and listen for it. Hold the headphones to the microphone"),
                       [this] { measureLatency(); }));
        QPushButton* change = makeButton(
            makeAction(this, tr("Change…"), {}, tr("Choose where new recordings are kept"), [this] {
                if (const QString chosen =
                        FileDialogs(*this, m_settings).askForFolder(tr("Folder for Recordings"));
                    !chosen.isEmpty())
                    m_settings.setValue(recordingsKey, chosen);
                m_folder->setText(QDir::toNativeSeparators(folder()));
            }));
        auto* form = new QFormLayout(m_setup);
        form->setContentsMargins(0, 0, 0, 0);
        form->addRow(m_singer->accessibleName(), m_singer);
        for (const HeardChoice& choice : {m_voice, m_accompaniment}) {
            auto* row = new QHBoxLayout;
            row->addWidget(choice.take, 1);
            row->addWidget(choice.level);
            form->addRow(choice.take->accessibleName(), row);
        }
        for (QComboBox* box : {m_devices.inputBox(), m_devices.outputBox()})
            form->addRow(box->accessibleName(), box);
        form->addRow(m_devices.correctionBox()->accessibleName(),
                     makeRow({m_devices.correctionBox(), measure}));
        form->addRow(tr("Kept in"), makeRow({m_folder, change}));
        auto* column = new QVBoxLayout(this);
        column->addWidget(m_setup);
        column->addLayout(makeRow({m_meter}, m_meter->accessibleName()));
        column->addWidget(m_message, 1);
        column->addLayout(
            makeRow({m_record, makeButton(makeAction(this, tr("Close"), {}, tr("Go back to the takes"),
                                                     [this] { reject(); }))}));
        setMinimumWidth(60 * fontMetrics().horizontalAdvance(u'0'));
        m_record->setFocus();
    }

    QString folder() const
    {
        const QString project = m_editor.workspace().document().path();
        return m_settings
            .value(
                recordingsKey,
                project.isEmpty()
                    ? QDir(QStandardPaths::writableLocation(QStandardPaths::MusicLocation)).filePath("Fushi")
                    : QFileInfo(project).absolutePath())
            .toString();
    }

    void run(Recorder::Work work)
    {
        m_recorder.start(std::move(work), [this](const QString& message) { finish(message); });
    }

    void findInputs()
    {
        m_record->setEnabled(false);
        run([this](SoundInput& input, RecordingState&) {
            const SoundDevices devices = input.findDevices();
            input.stop();
            return [this, devices] {
                const QString missing = m_devices.setDevices(devices);
                const bool hasInput = !labelsOf(devices, SoundDirection::In).isEmpty();
                m_message->setText(!hasInput ? noInputMessage()
                                   : missing.isEmpty()
                                       ? tr("Sing a loud note. The level should stay below −6 dB.")
                                       : missing);
                if (hasInput && m_editor.cursorSeconds() > 0)
                    m_message->setText(joinedSentences(
                        {m_message->text(),
                         tr("If she hears “%1”, it starts at the cursor, at %2 s.")
                             .arg(m_editor.take().name, numberLabel(m_editor.cursorSeconds(), 1))}));
                m_record->setEnabled(hasInput);
                m_record->setFocus();
                if (hasInput)
                    watchLevel();
            };
        });
    }

    void watchLevel()
    {
        m_recorder.start(
            [watched = m_devices.order()](SoundInput& input, RecordingState& state) {
                record(input, watched, state);
                return [] {};
            },
            [this](const QString& message) { m_message->setText(message); });
    }

    void followMeter()
    {
        constexpr int fallDb = 2;
        const float peak = m_recorder.state().peak.exchange(0);
        const int db = std::clamp(static_cast<int>(powerToDb(peak * peak)),
                                  std::max(m_meter->value() - fallDb, quietestDb), 0);
        m_meter->setValue(db);
        m_meter->setFormat(db > quietestDb ? tr("%1 dB").arg(numberLabel(db, 0)) : tr("silent"));
        if (m_isRecording)
            m_message->setText(tr("Recording: %1 s").arg(numberLabel(m_recorder.state().keptSeconds, 1)));
    }

    void measureLatency()
    {
        m_message->setText(tr("Listening for the test sound…"));
        m_setup->setEnabled(false); // the result belongs to the devices that are chosen now
        m_record->setEnabled(false);
        run([this, measured = m_devices.order()](SoundInput& input, RecordingState& state) {
            return [this, ms = measureCorrectionMs(input, measured, state)] {
                m_devices.setMeasuredCorrection(ms);
                finish(tr("Measured. Takes will be in time with what is played."));
            };
        });
    }

    void offerMeasuringOrStart()
    {
        const Shared<Take> voice = takeOf(m_voice);
        const Shared<Take> accompaniment = takeOf(m_accompaniment);
        if (voice && accompaniment && voice->id == accompaniment->id) {
            m_message->setText(
                tr("The guide and the accompaniment are the same take. Choose Nothing for one."));
            return;
        }
        if (!(voice || accompaniment) || !m_devices.shouldOfferMeasuring()) {
            startTake();
            return;
        }
        QMessageBox question(
            QMessageBox::Question, windowTitle(),
            tr("The delay of this microphone and these headphones has not been measured. The "
               "system may report too little, and the singer would then seem late."),
            QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, this);
        question.setInformativeText(
            tr("Hold the headphones to the microphone and press Measure. A short noise will play."));
        question.button(QMessageBox::Yes)->setText(tr("Measure"));
        question.button(QMessageBox::No)->setText(tr("Record Without Measuring"));
        question.setDefaultButton(QMessageBox::Cancel); // the noise must not come while she wears them
        const int answer = question.exec();
        if (answer == QMessageBox::Yes) {
            measureLatency();
        } else if (answer == QMessageBox::No) {
            m_devices.declineMeasuring();
            startTake();
        }
    }

    /// In the shared time: the cursor, if it is in a take that she hears, or else the start of the earlier.
    double startSeconds() const
    {
        std::optional<double> earliest;
        for (const Shared<Take>& take : {takeOf(m_voice), takeOf(m_accompaniment)}) {
            if (!take)
                continue;
            const double offsetSeconds = take->study<ChorusPart>().offsetSeconds;
            if (take->id == m_editor.take().id && m_editor.cursorSeconds() > 0)
                return m_editor.cursorSeconds() - offsetSeconds;
            earliest = std::min(earliest.value_or(HUGE_VAL), -offsetSeconds);
        }
        return earliest.value_or(0);
    }

    void startTake()
    {
        const TakePlan plan = planTake(m_editor.project(), m_singer->text().simplified(), takeOf(m_voice),
                                       takeOf(m_accompaniment), startSeconds());
        std::vector<HeardPart> parts;
        for (const HeardChoice& choice : {m_voice, m_accompaniment}) {
            if (const Shared<Take> take = takeOf(choice))
                parts.push_back({m_editor.workspace().audioOf(take->id),
                                 startSeconds() + take->study<ChorusPart>().offsetSeconds,
                                 dbToAmplitude(choice.level->value())});
        }
        // No file system takes these signs, or a name of more than 255 bytes.
        const QString stem =
            plan.name.left(60).replace(QRegularExpression(R"([\\/:*?"<>|\x00-\x1f]|^\.)"), "_");
        RecordingOrder wanted = m_devices.order();
        wanted.guide = heardTogether(parts);
        wanted.path =
            QDir(folder()).filePath((stem.isEmpty() ? tr("Take") : stem) +
                                    QDateTime::currentDateTime().toString(" yyyy-MM-dd HH.mm.ss'.wav'"));
        setRecording(true);
        run([this, wanted, plan](SoundInput& input, RecordingState& state) -> std::function<void()> {
            makeFolder(QFileInfo(wanted.path).path());
            const RecordingResult result = record(input, wanted, state);
            if (result.seconds == 0)
                return [this, result] { finish(result.problems.value(0, tr("Nothing was recorded."))); };
            Progress progress;
            OpenTake open = takeOfRecording(wanted.path, allChannels, progress);
            plan.applyTo(open.take);
            return [this, open, result] { keep(open, result); };
        });
    }

    void keep(const OpenTake& open, const RecordingResult& result)
    {
        m_editor.workspace().document().edit(tr("Change Role"), [&](Project& project) {
            giveHeardRoles(project, takeOf(m_voice), takeOf(m_accompaniment));
            for (const HeardChoice& choice : {m_voice, m_accompaniment}) {
                if (const Shared<Take> heard = project.find(choice.take->currentData().toInt());
                    heard && heard->study<ChorusPart>().levelDb != choice.level->value()) {
                    Take take = *heard;
                    take.study<ChorusPart>().levelDb = choice.level->value();
                    project.put(std::move(take));
                }
            }
        });
        m_editor.workspace().addTake(open);
        finish(joinedSentences(
            QStringList{
                tr("“%1” has been added, %2 s long.").arg(open.take.name, numberLabel(result.seconds, 1))} +
            result.problems));
    }

    void finish(const QString& message)
    {
        setRecording(false);
        m_message->setText(message);
        if (m_isClosing) {
            m_editor.tell(message);
            QDialog::reject();
        } else {
            watchLevel();
        }
    }

    void setRecording(bool isRecording)
    {
        m_isRecording = isRecording;
        m_setup->setEnabled(!isRecording);
        m_record->setEnabled(true);
        m_record->setText(isRecording ? tr("Stop") : tr("Record"));
        m_record->setFocus();
    }

    Editor& m_editor;
    QSettings& m_settings;
    QWidget* m_setup = new QWidget;
    DeviceChoice m_devices;
    HeardChoice m_voice{};
    HeardChoice m_accompaniment{};
    QLineEdit* m_singer = new QLineEdit;
    QLabel* m_folder = makeNote({});
    QProgressBar* m_meter = new QProgressBar;
    QLabel* m_message = makeNote({});
    QPushButton* m_record = new QPushButton(tr("Record"));
    bool m_isRecording = false;
    bool m_isClosing = false;
    Recorder m_recorder; ///< last, so that it stops before the rest goes
};

} // namespace

QAction* makeRecordAction(const StudyContext& context, QObject* owner)
{
    return makeAction(
        owner, RecordDialog::tr("Record…"), {QKeySequence("Ctrl+Shift+N")},
        RecordDialog::tr("Record a new take, alone or along with the guide and an accompaniment"),
        [&editor = context.editor, &player = context.player, dialogs = context.dialogs,
         input = context.input] {
            player.stop();
            player.findDevices(); // which also frees the output at once
            (new RecordDialog(editor, dialogs, input))->open();
        });
}

} // namespace fushi
