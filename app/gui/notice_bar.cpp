#include "app/gui/notice_bar.h"

#include "core/playback/player.h"
#include "core/project/track_remarks.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/symbol_icon.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace fushi {

NoticeBar::NoticeBar(Editor& editor, Player& player, QAction* chooseRecording, QAction* analyse)
    : m_editor(editor),
      m_text(new QLabel),
      m_dismiss(new QToolButton),
      m_locate(makeButton(chooseRecording, tr("Locate the Recording…"))),
      m_analyse(makeButton(analyse))
{
    m_text->setObjectName("notice");
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_dismiss->setIcon(symbolIcon(Symbol::Cross));
    m_dismiss->setAutoRaise(true);
    m_dismiss->setToolTip(tr("Hide this notice"));
    m_dismiss->setAccessibleName(m_dismiss->toolTip());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(16, 8, 12, 4);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_locate);
    layout->addWidget(m_analyse);
    layout->addWidget(m_dismiss);

    connect(m_dismiss, &QToolButton::clicked, this, [this] {
        m_hiddenRemarks[m_editor.take().id] = allRemarks();
        setSoundProblem({});
    });
    connect(&editor.workspace().document(), &Document::replaced, this, [this] { m_hiddenRemarks.clear(); });
    connect(&editor, &Editor::takeChanged, this, &NoticeBar::follow);
    connect(&editor.workspace().jobs(), &Jobs::runningChanged, this, &NoticeBar::follow);
    connect(&player, &Player::failed, this, &NoticeBar::setSoundProblem);
    connect(&player, &Player::playingChanged, this, [this](bool isPlaying) {
        if (isPlaying)
            setSoundProblem({});
    });
    connect(&player, &Player::devicesFound, this, [this](const QStringList& names) {
        setSoundProblem(names.isEmpty() ? noDeviceMessage() : QString());
    });
    hide();
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/)
{
    const QColor amber(240, 180, 40, 70);
    QPainter(this).fillRect(rect().adjusted(8, 4, -8, 0), amber);
}

void NoticeBar::setSoundProblem(const QString& problem)
{
    m_soundProblem = problem;
    follow();
}

QStringList NoticeBar::allRemarks() const
{
    const MonoAudio audio = m_editor.audio();
    const int track = m_editor.take().audio.value_or(AudioReference()).decoding.track;
    return remarksOnRecording(audio.remarks, audio.tracks, track, RemarksFor::Window) + m_remarks;
}

void NoticeBar::follow()
{
    const QString audioProblem = m_editor.workspace().problemOf(m_editor.take().id);
    const bool isUntracked =
        audioProblem.isEmpty() && m_editor.workspace().isLeftUntracked(m_editor.take().id);
    const Take& take = m_editor.take();
    if (std::exchange(m_trackRevision, m_editor.trackRevision()) != m_editor.trackRevision()) {
        const Shared<PitchTrack> track = take.audio ? m_editor.finishedTrack() : Shared<PitchTrack>();
        m_remarks =
            track ? remarksOn(*track, take.pitchSettings, take.retracked, RemarksFor::Window) : QStringList();
    }
    const QStringList remarks = m_hiddenRemarks[take.id] == allRemarks() ? QStringList() : allRemarks();
    m_locate->setVisible(!audioProblem.isEmpty());
    m_analyse->setVisible(isUntracked);
    QStringList problems{
        audioProblem.isEmpty()
            ? QString()
            : tr("%1 The annotations are all here. Where is the recording?").arg(audioProblem),
        isUntracked ? tr("This take has no pitch track, as its analysis was stopped.") : QString(),
        remarks.join(u'\n'), m_soundProblem};
    problems.removeAll(QString());
    m_text->setText(problems.join(u'\n'));
    m_dismiss->setVisible(!m_soundProblem.isEmpty() || !remarks.isEmpty());
    setHidden(problems.isEmpty());
}

} // namespace fushi
