#include "app/gui/studies/chorus/record_dialog.h"

#include "app/gui/files/file_dialogs.h"
#include "app/gui/studies/chorus/recorder.h"
#include "app/gui/transport.h"
#include "core/files/file_io.h"
#include "core/playback/player.h"
#include "core/reports/labels.h"
#include "core/signal/audio_edits.h"
#include "core/signal/decibels.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/chorus.h"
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
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

namespace fushi {
namespace {

constexpr auto inputKey = "sound/input";
constexpr auto correctionKey = "sound/correctionMs";
constexpr auto recordingsKey = "files/recordings";

class RecordDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(RecordDialog)

public:
    RecordDialog(Editor& editor, const FileDialogs& dialogs, std::shared_ptr<SoundInput> input)
        : QDialog(&dialogs.window()),
          m_editor(editor),
          m_settings(dialogs.settings()),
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

    void fillControls()
    {
        m_along->addItem(tr("Nothing"), 0);
        for (const Shared<Take>& take : m_editor.project().takes) {
            if (m_editor.workspace().audioOf(take->id).source)
                m_along->addItem(take->name.simplified(), take->id);
        }
        if (const Shared<Take> guide = guideOf(m_editor.project()))
            m_along->setCurrentIndex(std::max(m_along->findData(guide->id), 0));
        m_along->setToolTip(
            tr("It plays after a second, from the cursor if it is the take on show. Use headphones."));
        m_inputs->setToolTip(tr("The microphone or other sound input."));
        m_singer->setAccessibleName(tr("Singer"));
        m_singer->setToolTip(tr("Takes with the same name here are one singer’s."));
        m_correction->setValue(m_settings.value(correctionKey).toDouble());
        m_correction->setToolTip(
            tr("Fushi takes out the latency that the system reports, and this much more."));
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
                [this] { m_isRecording ? m_recorder.stop() : startTake(); });
        connect(m_inputs, &QComboBox::activated, this, [this] {
            m_settings.setValue(inputKey, m_inputs->currentData());
            watchLevel();
        });
        connect(m_correction, &QDoubleSpinBox::valueChanged, this,
                [this](double ms) { m_settings.setValue(correctionKey, ms); });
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
        for (QWidget* control : std::initializer_list<QWidget*>{m_inputs, m_along, m_singer})
            form->addRow(control->accessibleName(), control);
        form->addRow(m_correction->accessibleName(), makeRow({m_correction, measure}));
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

    RecordingOrder order() const
    {
        return {.path = {},
                .inputDevice = m_inputs->currentData().toString(),
                .outputDevice = m_settings.value(outputDeviceKey).toString(),
                .correctionMs = m_correction->value()};
    }

    void run(Recorder::Work work)
    {
        m_recorder.start(std::move(work), [this](const QString& message) { finish(message); });
    }

    void findInputs()
    {
        m_record->setEnabled(false);
        run([this](SoundInput& input, RecordingState&) {
            const QStringList names = input.findDevices();
            input.stop();
            return [this, names] {
                m_inputs->addItem(tr("System Default"), QString());
                for (const QString& name : names)
                    m_inputs->addItem(name, name);
                m_inputs->setCurrentIndex(std::max(m_inputs->findData(m_settings.value(inputKey)), 0));
                m_message->setText(names.isEmpty()
                                       ? noInputMessage()
                                       : tr("Sing a loud note. The level should stay below −6 dB."));
                m_record->setEnabled(!names.isEmpty());
                m_record->setFocus();
                if (!names.isEmpty())
                    watchLevel();
            };
        });
    }

    void watchLevel()
    {
        m_recorder.start(
            [watched = order()](SoundInput& input, RecordingState& state) {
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
        run([this, measured = order()](SoundInput& input, RecordingState& state) {
            return [this, ms = measureCorrectionMs(input, measured, state)] {
                m_correction->setValue(ms);
                finish(tr("Measured. Takes will be in time with what is played."));
            };
        });
    }

    void startTake()
    {
        RecordingOrder wanted = order();
        wanted.path = QDir(folder()).filePath(
            tr("Take") + QDateTime::currentDateTime().toString(" yyyy-MM-dd HH.mm.ss'.wav'"));
        ChorusPart part;
        const Shared<Take> heard = m_editor.project().find(m_along->currentData().toInt());
        if (heard) {
            const double fromSeconds = heard->id == m_editor.take().id ? m_editor.cursorSeconds() : 0;
            const MonoAudio audio = m_editor.workspace().audioOf(heard->id);
            wanted.guide = startingAt(audio.source, fromSeconds);
            const Shared<Take> guide = guideOf(m_editor.project());
            part.role = !guide || guide->id == heard->id ? ChorusRole::Chorus : ChorusRole::Solo;
            part.offsetSeconds =
                ChorusPart::offsetLimits.clamp(heard->study<ChorusPart>().offsetSeconds - fromSeconds);
        }
        const QString singer = m_singer->text().trimmed();
        QString group;
        for (const Shared<Take>& take : m_editor.project().takes)
            group =
                !singer.isEmpty() && take->column(Take::singer) == singer ? take->column(Take::group) : group;
        setRecording(true);
        run([this, wanted, part, singer, group, heard](SoundInput& input,
                                                       RecordingState& state) -> std::function<void()> {
            makeFolder(QFileInfo(wanted.path).path());
            const RecordingResult result = record(input, wanted, state);
            if (result.seconds == 0)
                return [this, result] { finish(result.problems.value(0, tr("Nothing was recorded."))); };
            Progress progress;
            OpenTake open = takeOfRecording(wanted.path, allChannels, progress);
            open.take.study<ChorusPart>() = part;
            open.take.setColumn(Take::singer, singer);
            open.take.setColumn(Take::group, group);
            return [this, open, result, heard] { keep(open, result, heard); };
        });
    }

    void keep(const OpenTake& open, const RecordingResult& result, const Shared<Take>& heard)
    {
        if (heard && !guideOf(m_editor.project()))
            m_editor.workspace().document().edit(
                tr("Change Role"), [&](Project& project) { setRole(project, heard->id, ChorusRole::Guide); });
        m_editor.workspace().addTake(open);
        finish(
            (QStringList{
                 tr("“%1” has been added, %2 s long.").arg(open.take.name, numberLabel(result.seconds, 1))} +
             result.problems)
                .join(u' '));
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
        m_record->setText(isRecording ? tr("Stop") : tr("Record"));
        m_record->setFocus();
    }

    Editor& m_editor;
    QSettings& m_settings;
    QWidget* m_setup = new QWidget;
    QComboBox* m_inputs = makeChoiceBox(tr("Input"), {});
    QComboBox* m_along = makeChoiceBox(tr("Sing along with"), {});
    QLineEdit* m_singer = new QLineEdit;
    QDoubleSpinBox* m_correction =
        makeNumberBox(tr("Extra latency"), tr("ms"), RecordingOrder::correctionLimitsMs, 0);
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
    return makeAction(owner, RecordDialog::tr("Record…"), {QKeySequence("Ctrl+Shift+N")},
                      RecordDialog::tr("Record a new take, alone or along with the guide"),
                      [&editor = context.editor, &player = context.player, dialogs = context.dialogs,
                       input = context.input] {
                          player.stop();
                          player.findDevices(); // which also frees the output at once
                          (new RecordDialog(editor, dialogs, input))->open();
                      });
}

} // namespace fushi
