#include "app/gui/status_line.h"

#include "core/music/cents.h"
#include "core/reports/labels.h"
#include "widgets/controls/symbol_icon.h"
#include "widgets/lanes/pitch_axis.h"
#include "widgets/timeline/timeline.h"

#include <QCoreApplication>
#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace fushi {
namespace {

QLabel* plainLabel(const char* name)
{
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    return label;
}

} // namespace

StatusLine::StatusLine(Editor& editor, Timeline& timeline)
    : m_editor(editor),
      m_readOut(plainLabel("readOut")),
      m_message(plainLabel("message")),
      m_selection(plainLabel("selection")),
      m_work(new QWidget),
      m_workTitle(plainLabel("work")),
      m_progress(new QProgressBar)
{
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 6, 0);
    m_readOut->setFixedWidth(fontMetrics().horizontalAdvance(
        tr("%1 s    %2 Hz    %3    %4 dB").arg("00:00.000", "0000.0", "黄鐘4 +00 c", "−00.0")));
    m_readOut->setToolTip(
        tr("The time at the pointer, the playhead or the cursor, and the pitch and power sung there"));
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_workTitle->setMaximumWidth(260);
    m_progress->setFixedSize(110, 12);
    m_progress->setTextVisible(false);
    auto* cancel = new QToolButton;
    cancel->setIcon(symbolIcon(Symbol::Cross));
    cancel->setAutoRaise(true);
    cancel->setToolTip(tr("Cancel"));
    cancel->setAccessibleName(tr("Cancel"));
    auto* workLayout = new QHBoxLayout(m_work);
    workLayout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{m_workTitle, m_progress, cancel})
        workLayout->addWidget(part);
    m_message->setMinimumHeight(
        cancel->sizeHint().height()); // the bar keeps its height as work comes and goes
    addPermanentWidget(m_readOut);
    addPermanentWidget(m_message, 1);
    addPermanentWidget(m_selection);
    addPermanentWidget(m_work);

    Jobs& jobs = editor.workspace().jobs();
    connect(cancel, &QToolButton::clicked, this, [&jobs] {
        if (!jobs.running().empty())
            jobs.running().back()->progress.cancel();
    });
    connect(&jobs, &Jobs::runningChanged, this, [this, &jobs] {
        // Work that is over before the timer's first tick would only flicker.
        if (jobs.running().empty() || m_work->isVisible())
            updateProgress();
        else if (!m_progressTimer.isActive())
            m_progressTimer.start(100);
    });
    connect(&m_progressTimer, &QTimer::timeout, this, &StatusLine::updateProgress);
    for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged, &Editor::playheadMoved})
        connect(&editor, signal, this, &StatusLine::updateReadOut);
    connect(&timeline, &Timeline::pointed, this,
            [this](std::optional<double> seconds, std::optional<double> cents) {
                m_pointerSeconds = seconds;
                m_pointerCents = cents;
                updateReadOut();
            });
    connect(&timeline, &Timeline::hinted, this, [this](const QString& hint) {
        m_hint = hint;
        updateMessage();
    });
    connect(&editor, &Editor::told, this, [this](const QString& message) {
        m_told = message;
        m_toldTimer.start(std::chrono::milliseconds(2500 + 60 * message.size())); // time to read it
        m_message->setToolTip(message.isEmpty() ? message : plainToolTip(message));
        updateMessage();
        showBubbleIfCut();
    });
    m_toldTimer.setSingleShot(true);
    connect(&m_toldTimer, &QTimer::timeout, this, [this] {
        m_told.clear();
        updateMessage();
        showBubbleIfCut();
    });
    connect(this, &QStatusBar::messageChanged, this, &StatusLine::updateMessage);
    updateProgress();
}

void StatusLine::showBubbleIfCut()
{
    delete std::exchange(m_bubble, nullptr);
    QFont bold = font();
    bold.setBold(true);
    if (QFontMetrics(bold).horizontalAdvance(m_told) <= m_message->width()) {
        QCoreApplication::instance()->removeEventFilter(this);
        return;
    }
    m_bubble = plainLabel("bubble");
    m_bubble->setParent(window());
    m_bubble->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_bubble->setAutoFillBackground(true);
    m_bubble->setFrameShape(QFrame::Box);
    m_bubble->setMargin(4);
    m_bubble->setWordWrap(true);
    m_bubble->setFont(bold);
    m_bubble->setText(m_told);
    const QPoint corner = m_message->mapTo(window(), m_message->rect().bottomLeft());
    const int height = m_bubble->heightForWidth(m_message->width());
    m_bubble->setGeometry(corner.x(), corner.y() + 1 - height, m_message->width(), height);
    m_bubble->show();
    QCoreApplication::instance()->installEventFilter(this);
}

bool StatusLine::eventFilter(QObject* receiver, QEvent* event)
{
    const bool goesOn =
        event->type() == QEvent::MouseButtonPress || event->type() == QEvent::ShortcutOverride;
    if (m_bubble != nullptr && (goesOn || (event->type() == QEvent::Resize && receiver == window())))
        m_bubble->hide();
    return false;
}

void StatusLine::updateReadOut()
{
    const TimeSpan selection = m_editor.selection();
    m_selection->setText(
        selection.isEmpty() ? QString() : tr("%1 s selected").arg(numberLabel(selection.lengthSeconds(), 3)));
    const double seconds = m_pointerSeconds.value_or(m_editor.markingSeconds());
    const PitchTrack& track = m_editor.track();
    // Where nothing is sung, the pointer's own pitch serves to measure the spectrogram.
    const double sungHz = track.f0HzAt(seconds);
    QStringList parts{seconds < 60 ? tr("%1 s").arg(timeLabel(seconds, 3)) : timeLabel(seconds, 3)};
    if (sungHz > 0)
        parts << tr("%1 Hz").arg(numberLabel(sungHz, 1))
              << pitchOnAxis(hzToCents(sungHz), m_editor.take().display);
    else if (m_pointerCents)
        parts << tr("pointer at %1 Hz").arg(numberLabel(centsToHz(*m_pointerCents), 0));
    if (!track.frames.empty() && !track.isPowerMadeUp())
        parts << tr("%1 dB").arg(numberLabel(track.powerDbAt(seconds), 1));
    m_readOut->setText(m_editor.hasTake() ? parts.join("    ") : QString());
}

void StatusLine::updateMessage()
{
    const bool isTelling = currentMessage().isEmpty() && !m_told.isEmpty();
    QFont messageFont = font();
    messageFont.setBold(isTelling);
    m_message->setFont(messageFont);
    m_message->setForegroundRole(isTelling ? QPalette::WindowText : QPalette::PlaceholderText);
    m_message->setText(isTelling ? m_told : currentMessage().isEmpty() ? m_hint : currentMessage());
}

void StatusLine::updateProgress()
{
    const std::vector<std::shared_ptr<Job>>& running = m_editor.workspace().jobs().running();
    m_work->setVisible(!running.empty());
    if (running.empty()) {
        m_progressTimer.stop();
        return;
    }
    m_progressTimer.start(100);
    const Job& latest = *running.back();
    const double fraction = latest.progress.fraction();
    m_workTitle->setText(latest.title);
    m_progress->setRange(0, fraction > 0 ? 100 : 0);
    m_progress->setValue(std::min(static_cast<int>(100 * fraction), 100));
}

} // namespace fushi
