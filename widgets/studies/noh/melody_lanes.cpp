#include "widgets/studies/noh/melody_lanes.h"

#include "core/reports/labels.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/unprescribed.h"
#include "core/studies/noh/noh_score.h"
#include "core/studies/noh/noh_study.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/lanes/sound_lanes.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/noh/libretto_lanes.h"
#include "widgets/studies/noh/phone_lanes.h"
#include "widgets/studies/noh/shown_line.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct MelodyLanes {
    Q_DECLARE_TR_FUNCTIONS(MelodyLanes)
};

/// In a wider view the line would be a blur, and each edit would have to work out all its phrases.
bool showsLine(const Editor& editor, TimeSpan view)
{
    constexpr double widestSeconds = 150;
    return !melodyLineOf(editor).isEmpty() && view.lengthSeconds() <= widestSeconds;
}

template <typename Visit>
void forEachSyllableIn(TimeSpan view, const NohPhones& phones, Visit&& visit)
{
    for (const IndexRange rows : syllablesOf(phones, {0, phones.size()})) {
        if (const std::optional<TimeSpan> span = spanOf(phones, rows); span && span->overlaps(view))
            visit(*span);
    }
}

Grip gripOf(const Movement& movement, bool isStart)
{
    return {{Item::Kind::None, movement.row, 2 + movement.slot},
            isStart ? Grip::Part::Start : Grip::Part::End};
}

QPointF endPointOf(const PhraseLine& phrase, const Movement& movement, bool isStart, const LaneView& view)
{
    const int frame = isStart ? movement.frames.first : movement.frames.end;
    return {view.xOf(phrase.centre.timeOf(frame)), view.yOf(phrase.cents[frame])};
}

class MelodyLayer final : public Layer {
public:
    explicit MelodyLayer(const Editor& editor) : m_editor(editor) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        if (!showsLine(m_editor, view.span))
            return;
        const MelodyLine& line = melodyLineOf(m_editor);
        if (m_editor.take().study<Chant>().showsScale)
            paintScale(painter, view);
        paintCurve(painter, view,
                   {[&](double seconds) { return line.centsAt(seconds); }, CentreLine::stepSeconds},
                   {view.theme.model, widthPixels, true});
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(view.theme.lane, 1));
        painter.setBrush(view.theme.model);
        forEachSyllableIn(view.span, line.phones(), [&](TimeSpan span) {
            if (const double cents = line.centsAt(span.startSeconds); !std::isnan(cents))
                painter.drawEllipse(QPointF(view.xOf(span.startSeconds), view.yOf(cents)), 4.5, 4.5);
        });
        for (const PhraseLine* phrase :
             view.isFigure ? std::vector<const PhraseLine*>() : line.phrasesIn(view.span)) {
            for (const Movement& movement : phrase->movements) {
                for (const bool isStart : {true, false}) {
                    const double reach = view.hot == gripOf(movement, isStart) ? 2.5 : 1;
                    painter.fillRect(QRectF(-reach, -8, 2 * reach, 16)
                                         .translated(endPointOf(*phrase, movement, isStart, view)),
                                     view.theme.text);
                }
            }
        }
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        return melodyLineOf(m_editor).isEmpty()
                   ? std::nullopt
                   : std::optional(Legend{MelodyLanes::tr("Noh line"), theme.model, Qt::SolidLine,
                                          widthPixels, "noh-line"});
    }

private:
    static constexpr double widthPixels = 3.4;

    void paintScale(QPainter& painter, const LaneView& view) const
    {
        for (const PhraseLine* phrase : melodyLineOf(m_editor).phrasesIn(view.span)) {
            const TimeSpan span{phrase->centre.startSeconds, phrase->centre.timeOf(phrase->centre.count())};
            for (const auto& degree : phrase->scale.meanCents) {
                const auto centsAt = [&](double seconds) {
                    return span.contains(seconds)
                               ? phrase->scale.centsAt(degree.first, phrase->centre.frameAt(seconds))
                               : NAN;
                };
                paintCurve(painter, view, {centsAt, 0.02}, {view.theme.note, 1.2, false, Qt::DashLine});
                const double seconds = std::max(span.startSeconds, view.span.startSeconds);
                painter.setPen(view.theme.text);
                if (view.xOf(span.endSeconds) - view.xOf(seconds) > 60)
                    painter.drawText(QPointF(view.xOf(seconds) + 8, view.yOf(centsAt(seconds)) - 6),
                                     nameOfDegree(phrase->rows, degree.first));
            }
        }
    }

    /// As the score has it in those rows, or else before them in their phrase.
    QString nameOfDegree(IndexRange rows, double semitones) const
    {
        const NohPhones& phones = melodyLineOf(m_editor).phones();
        for (int row = phraseAround(phones, rows.first).first; row < rows.end; ++row) {
            if (const auto pitch = std::ranges::find(phones[row].pitches, semitones, &NohPitch::semitones);
                pitch != phones[row].pitches.end())
                return nohPitchText(*pitch);
        }
        return QString::number(semitones);
    }

    const Editor& m_editor;
};

Handle extentHandle(Editor& editor, const Movement& movement, TimeSpan extent, bool isStart)
{
    const auto setExtent = [movement](Take& take, std::optional<TimeSpan> span) {
        take.study<Chant>().phones.change(movement.row,
                                          [&](NohPhone& phone) { phone.extents[movement.slot] = span; });
    };
    return {.hint = MelodyLanes::tr("Drag to set where this float or transition starts or ends. Double-click "
                                    "to have it found again."),
            .cursor = Qt::SizeHorCursor,
            .grip = gripOf(movement, isStart),
            .beginDrag = [=, &editor]() -> Handle::Move {
                return [=, drag = editor.beginDrag(MelodyLanes::tr("Change Extent"))](const Pointer& from,
                                                                                      const Pointer& to) {
                    const double bySeconds = to.seconds - from.seconds;
                    drag([&](Take& take) {
                        if (bySeconds != 0)
                            setExtent(take, TimeSpan::between(extent.startSeconds + (isStart ? bySeconds : 0),
                                                              extent.endSeconds + (isStart ? 0 : bySeconds))
                                                .clampedTo({0, take.durationSeconds()}));
                    });
                };
            },
            .doubleClick =
                [=, &editor](const Pointer&) {
                    editor.edit(MelodyLanes::tr("Find Extent"),
                                [&](Take& take) { setExtent(take, std::nullopt); });
                }};
}

class UnprescribedLayer final : public Layer {
public:
    explicit UnprescribedLayer(const Editor& editor) : m_editor(editor) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        if (!showsLine(m_editor, view.span))
            return;
        const MelodyLine& line = melodyLineOf(m_editor);
        for (const PhraseLine* phrase : line.phrasesIn(view.span)) {
            for (const CandidateOrnament& ornament : candidateOrnaments(*phrase))
                painter.fillRect(QRectF(QPointF(view.nearXOf(ornament.span.startSeconds), view.rect.top()),
                                        QPointF(view.nearXOf(ornament.span.endSeconds), view.rect.bottom())),
                                 withAlpha(view.theme.model, 0.3));
        }
        paintCurve(painter, view,
                   {[&](double seconds) { return line.residualCentsAt(seconds); }, CentreLine::stepSeconds},
                   {view.theme.sung, 1.3});
        QFont font = painter.font();
        font.setPixelSize(QFontInfo(font).pixelSize() * 5 / 6);
        painter.setFont(font);
        painter.setPen(view.theme.faintText);
        forEachSyllableIn(view.span, line.phones(),
                          [&](TimeSpan span) { paintVibrato(painter, view, span); });
        for (const IndexRange rows : view.isFigure ? std::vector<IndexRange>() : phrasesOf(line.phones())) {
            if (const std::optional<TimeSpan> span = spanOf(line.phones(), rows);
                span && span->overlaps(view.span)) {
                const QRectF box(QPointF(view.nearXOf(span->startSeconds), view.rect.top()),
                                 QPointF(view.nearXOf(span->endSeconds), view.rect.bottom()));
                painter.drawText(box.intersected(view.rect),
                                 Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap,
                                 box.width() > 90 ? remarkOn(rows, *span) : QString());
            }
        }
    }

    std::optional<Legend> legend(const Theme& theme) const override
    {
        return Legend{MelodyLanes::tr("Sung − line"), theme.sung, Qt::SolidLine, 1.3, "residual"};
    }

private:
    QString remarkOn(IndexRange rows, TimeSpan span) const
    {
        const MelodyLine& line = melodyLineOf(m_editor);
        const auto isAmiss = [](const PhraseLine* phrase) { return !phrase->scale.isInOrder(); };
        return std::ranges::any_of(line.phrasesIn(span), isAmiss)
                   ? MelodyLanes::tr("A higher pitch of the score is sung lower here. Check the pitches.") +
                         u'\n'
                   : explainNoLine(line.phones(), rows);
    }

    /// As much of it as there is room for.
    void paintVibrato(QPainter& painter, const LaneView& view, TimeSpan span) const
    {
        const QRectF box(QPointF(view.xOf(span.startSeconds), view.rect.top()),
                         QPointF(view.xOf(span.endSeconds), view.rect.bottom()));
        const std::optional<NoteVibrato> vibrato =
            box.width() > 30 ? vibratoIn(melodyLineOf(m_editor), span) : std::nullopt;
        if (!vibrato)
            return;
        QStringList parts{MelodyLanes::tr("%1 c").arg(numberLabel(vibrato->extentCents, 0)),
                          MelodyLanes::tr("%1 Hz").arg(numberLabel(vibrato->rateHz, 1)),
                          MelodyLanes::tr("asym. %1").arg(numberLabel(vibrato->asymmetry, 2))};
        while (!parts.isEmpty() &&
               painter.fontMetrics().horizontalAdvance(parts.join("  ")) > box.width() - 4)
            parts.removeLast();
        painter.drawText(box, Qt::AlignHCenter | Qt::AlignBottom, parts.join("  "));
    }

    const Editor& m_editor;
};

/// Lays the Noh line over the pitch, with a bullet at each syllable and handles at the ends of each movement.
void addMelodyLayers(Editor& editor, Lane& pitch)
{
    pitch.layers.push_back(std::make_shared<MelodyLayer>(editor));
    pitch.tools.emplace_back(
        [&editor](const Pointer& pointer, const LaneView& view) -> std::optional<Handle> {
            for (const PhraseLine* phrase :
                 melodyLineOf(editor).phrasesIn(TimeSpan{pointer.seconds, pointer.seconds}.widened(
                     showsLine(editor, view.span) ? 1 : -HUGE_VAL))) {
                for (const Movement& movement : phrase->movements) {
                    for (const bool isStart : {false, true}) {
                        const QPointF away = endPointOf(*phrase, movement, isStart, view) - pointer.position;
                        if (std::abs(away.x()) < gripPixels && std::abs(away.y()) < 2 * gripPixels)
                            return extentHandle(editor, movement, phrase->spanOf(movement), isStart);
                    }
                }
            }
            return std::nullopt;
        });
}

/// The singing less the line, with each note's vibrato and the candidate ornaments.
Lane unprescribedLane(const Editor& editor)
{
    static constexpr ValueRange usualRange{-420, 380};
    Lane lane{.key = unprescribedLaneKey,
              .title = MelodyLanes::tr("Noh Residual"),
              .height = 100,
              .range = usualRange};
    lane.zoomLimits = {limits::magnitudeCents.least, limits::magnitudeCents.most};
    lane.fittingRange = [] { return usualRange; };
    lane.applies = [&editor] { return !melodyLineOf(editor).isEmpty(); };
    lane.ticks = centsTicks;
    lane.axisLabel = [] { return MelodyLanes::tr("Residual"); };
    lane.emptyHint = [&editor] {
        return showsLine(editor, editor.view()) ? QString() : MelodyLanes::tr("Zoom in to see the Noh line.");
    };
    lane.layers = {std::make_shared<ZeroLineLayer>(), std::make_shared<UnprescribedLayer>(editor)};
    return lane;
}

} // namespace

StudyLanes nohLanes()
{
    const auto add = [](Editor& editor, Lanes& lanes, const LaneOptions& options) {
        if (options.showsModels)
            addMelodyLayers(editor, laneWithKey(lanes, pitchLaneKey));
        for (const Lane& lane : {roleLane(editor), wordLane(editor), syllableLane(editor), phoneLane(editor),
                                 unprescribedLane(editor)})
            lanes.push_back(std::make_shared<Lane>(lane));
    };
    return {.keys = {roleLaneKey, wordLaneKey, syllableLaneKey, phoneLaneKey, unprescribedLaneKey},
            .add = add,
            .layout =
                [] {
                    return LaneLayout{nohStudyName,
                                      MelodyLanes::tr("Noh"),
                                      {pitchLaneKey, spectrogramLaneKey, scoreLaneKey, roleLaneKey,
                                       wordLaneKey, syllableLaneKey, phoneLaneKey, unprescribedLaneKey}};
                },
            .textKeys = {wordLaneKey, syllableLaneKey, phoneLaneKey},
            .displacesEmptyScore =
                [](const Editor& editor) {
                    return editor.layout() == nohStudyName || editor.take().study<Chant>().isAligned();
                },
            .displacesEmptyGraces =
                [](const Editor& editor) {
                    return editor.layout() == nohStudyName ||
                           (editor.take().score.isEmpty() && !editor.take().study<Chant>().phones.isEmpty());
                }};
}

} // namespace fushi
