#include "app/gui/studies/corpus/ornament_sheet.h"

#include "app/gui/files/export_actions.h"
#include "core/playback/player.h"
#include "core/reports/labels.h"
#include "core/signal/resample.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"
#include "widgets/timeline/theme.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

namespace fushi {
namespace {

constexpr QSize contourSize(132, 76);

/// Over the one that was looked for, in grey. All have the same scale.
QIcon contourOf(const OrnamentShape& shape, const OrnamentShape& wanted, const QWidget& widget)
{
    float reachCents = 100;
    for (const float cents : wanted.cents)
        reachCents = std::fmax(reachCents, 1.3F * std::abs(cents));
    const Theme theme = Theme::of(widget.palette());
    QPixmap picture(contourSize * widget.devicePixelRatio());
    picture.setDevicePixelRatio(widget.devicePixelRatio());
    picture.fill(theme.margin);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const OrnamentShape* drawn : {&wanted, &shape}) {
        painter.setPen(drawn == &shape ? QPen(theme.sung, 2, Qt::SolidLine, Qt::RoundCap)
                                       : QPen(theme.faintText, 1));
        const auto pointAt = [&](int step) {
            return QPointF(contourSize.width() * step / (2.0 * OrnamentShape::reach),
                           contourSize.height() * (1 - drawn->cents[step] / reachCents) / 2.0);
        };
        for (int step = 0; step < 2 * OrnamentShape::reach; ++step) {
            if (!std::isnan(drawn->cents[step] + drawn->cents[step + 1]))
                painter.drawLine(pointAt(step), pointAt(step + 1));
        }
    }
    painter.end();
    return picture;
}

} // namespace

OrnamentSheet::OrnamentSheet(const StudyContext& context)
    : QDialog(&context.dialogs.window()),
      m_editor(context.editor),
      m_player(context.player),
      m_dialogs(*this, context.dialogs.settings()),
      m_list(new QListWidget)
{
    setWindowTitle(tr("Similar Ornaments"));
    m_list->setAccessibleName(windowTitle());
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setIconSize(contourSize);
    m_list->setGridSize(contourSize + QSize(14, 2 * fontMetrics().height() + 14));
    const auto exportTable = [this] {
        const QString path = m_dialogs.askToSave(tr("Export Table"), "similar", tableKinds());
        exportInBackground(m_editor, path, [path, table = tableOfSimilar(m_ornaments)](Progress&) {
            writeTable(path, cellsOf(table));
            return QStringList();
        });
    };
    auto* foot = new QHBoxLayout;
    foot->addWidget(makeNote(tr("The likest come first. A click plays one, and a double click goes to it. "
                                "Ctrl+click picks several.")),
                    1);
    for (QAction* action :
         {makeAction(this, tr("Label Picked…"), {}, tr("Put a label on the picked ornaments, in a tier"),
                     [this] { labelPicked(); }),
          makeAction(this, tr("Export Table…"), {}, tr("Export the list of these ornaments"), exportTable)})
        foot->addWidget(makeButton(action));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_list, 1);
    layout->addLayout(foot);
    resize(930, 600);
    connect(m_list, &QListWidget::clicked, this,
            [this](const QModelIndex& index) { play(m_ornaments[index.row()]); });
    connect(m_list, &QListWidget::doubleClicked, this,
            [this](const QModelIndex& index) { goTo(m_ornaments[index.row()]); });
    connect(&m_editor.workspace().document(), &Document::replaced, this, [this] {
        setOrnaments({});
        hide();
    });
}

void OrnamentSheet::setOrnaments(std::vector<SimilarOrnament> ornaments)
{
    m_list->clear();
    m_ornaments = std::move(ornaments);
    for (const SimilarOrnament& one : m_ornaments) {
        const QString place = m_list->count() == 0 ? tr("%1 s, yours").arg(numberLabel(one.peakSeconds, 2))
                                                   : tr("%1 s, %2 cents off")
                                                         .arg(numberLabel(one.peakSeconds, 2),
                                                              numberLabel(one.distanceCents, 0));
        const QString name = fontMetrics().elidedText(one.take->name, Qt::ElideMiddle, contourSize.width());
        auto* item = new QListWidgetItem(contourOf(one.shape, m_ornaments.front().shape, *this),
                                         name + u'\n' + place, m_list);
        item->setToolTip(plainToolTip(one.take->name));
    }
}

void OrnamentSheet::play(const SimilarOrnament& ornament)
{
    const AudioPointer audio = m_editor.workspace().audioOf(ornament.take->id).source;
    if (!audio)
        return;
    constexpr double contextSeconds = 0.35; // an ornament alone is too short to hear as one
    const TimeSpan span = ornament.span().widened(contextSeconds).clampedTo({0, audio->durationSeconds()});
    m_player.play({audio->sampleRate(),
                   [audio, span](int rate) {
                       return Passage{{{resampled(audio, rate)}}, span};
                   }},
                  span.startSeconds);
}

void OrnamentSheet::goTo(const SimilarOrnament& ornament)
{
    if (!m_editor.project().find(ornament.take->id))
        return;
    constexpr double marginSeconds = 2;
    m_editor.showTake(ornament.take->id);
    m_editor.setView(ornament.span().widened(marginSeconds));
    m_editor.select(ornament.span());
    parentWidget()->raise();
    parentWidget()->activateWindow();
}

void OrnamentSheet::labelPicked()
{
    std::vector<SimilarOrnament> picked;
    for (const QModelIndex& index : m_list->selectionModel()->selectedIndexes())
        picked.push_back(m_ornaments[index.row()]);
    if (picked.empty()) {
        m_dialogs.showRemark(tr("Pick some ornaments first."));
        return;
    }
    const QString text =
        QInputDialog::getText(this, tr("Label Ornaments"), tr("The label to put on the picked ornaments:"))
            .trimmed();
    if (!text.isEmpty())
        m_editor.workspace().document().edit(
            tr("Label Ornaments"), [&](Project& project) { labelOrnaments(project, picked, text); });
}

} // namespace fushi
