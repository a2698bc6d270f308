#include "widgets/lanes/pitch_axis.h"

#include "core/music/cents.h"
#include "core/music/note_names.h"
#include "core/reports/labels.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct PitchAxisText {
    Q_DECLARE_TR_FUNCTIONS(PitchAxisText)
};

constexpr double leastTickPixels = 15;

/// The octave's number is that of the note name, so that 黄鐘4 is A4.
QString semitoneName(int midiNote, PitchAxis axis)
{
    if (axis == PitchAxis::TwelvePitches)
        return QString::fromUtf8(twelvePitchName(midiNote)) + QString::number(midiNote / 12 - 1);
    return QString::fromStdString(namePitch(100.0 * midiNote).name);
}

std::vector<Tick> semitoneTicks(const LaneView& view, const Display& display)
{
    // Every semitone where there is room, and then fewer and fewer; the scale's own degrees come first.
    const double pixelsPerSemitone = 100 * view.rect.height() / view.range.size();
    const bool hasScale = display.scale != Scale::None && display.scale != Scale::Own;
    const int root = hasScale ? static_cast<int>(honCents(display.hon) / 100) : 0;
    std::vector<int> degrees = hasScale ? degreesOf(display.scale) : std::vector{0, 2, 4, 5, 7, 9, 11};
    if (pixelsPerSemitone >= leastTickPixels && !hasScale)
        degrees = degreesOf(Scale::Chromatic);
    if (pixelsPerSemitone < leastTickPixels / 4)
        degrees = {0};
    std::vector<Tick> ticks;
    for (int semitone = std::max(0, static_cast<int>(view.range.bottom / 100));
         semitone * 100 <= view.range.top; ++semitone) {
        const int degree = (semitone - root + 120) % 12;
        const auto hasRoom = [&] {
            return ticks.empty() ||
                   view.yOf(ticks.back().value) - view.yOf(100.0 * semitone) >= 0.85 * leastTickPixels;
        };
        if (degree == 0 && !hasRoom())
            ticks.pop_back();
        if (std::ranges::count(degrees, degree) > 0 && hasRoom())
            ticks.push_back({100.0 * semitone, semitoneName(semitone, display.axis)});
    }
    return ticks;
}

std::vector<Tick> hertzTicks(const LaneView& view)
{
    const double leastRatio = centsToRatio(1.6 * leastTickPixels * view.range.size() / view.rect.height());
    std::vector<Tick> ticks;
    double hz = centsToHz(view.range.bottom);
    while (hzToCents(hz) <= view.range.top) {
        const double stepHz = std::max(roundStepFor(hz * (leastRatio - 1)), 1.0);
        hz = stepHz * std::ceil(hz * (ticks.empty() ? 1 : std::sqrt(leastRatio)) / stepHz + 1e-9);
        if (ticks.empty() || hz >= centsToHz(ticks.back().value) * std::pow(leastRatio, 0.65))
            ticks.push_back({hzToCents(hz), PitchAxisText::tr("%1 Hz").arg(numberLabel(hz, 0))});
    }
    return ticks;
}

} // namespace

std::vector<Tick> pitchTicks(const LaneView& view, const Display& display)
{
    if (display.axis == PitchAxis::Hertz)
        return hertzTicks(view);
    if (display.axis != PitchAxis::Cents)
        return semitoneTicks(view, display);
    const double referenceCents = hzToCents(display.referenceHz);
    LaneView relative = view;
    relative.range = {view.range.bottom - referenceCents, view.range.top - referenceCents};
    std::vector<Tick> ticks = evenTicks(relative, 1.3 * leastTickPixels, [](double cents) {
        return PitchAxisText::tr("%1 c").arg(numberLabel(cents, 0));
    });
    for (Tick& tick : ticks)
        tick.value += referenceCents;
    return ticks;
}

QString pitchAxisLabel(const Display& display)
{
    if (display.axis == PitchAxis::Cents)
        return PitchAxisText::tr("Pitch, in cents from %1 Hz").arg(numberLabel(display.referenceHz, 1));
    return PitchAxisText::tr("Pitch");
}

QString pitchOnAxis(double cents, const Display& display)
{
    if (display.axis == PitchAxis::Cents)
        return PitchAxisText::tr("%1 c").arg(numberLabel(cents - hzToCents(display.referenceHz), 0));
    const auto nearest = static_cast<int>(std::lround(cents / 100));
    return pitchLabel(cents).replace(semitoneName(nearest, PitchAxis::NoteNames),
                                     semitoneName(nearest, display.axis));
}

void ScaleLayer::paint(QPainter& painter, const LaneView& view)
{
    const Display& display = m_editor.take().display;
    const double rootCents = honCents(display.hon) + display.scaleTuningCents;
    const double periodCents = display.scale == Scale::Own ? display.ownScale.periodCents : 1200;
    const auto periodCount = static_cast<int>(limits::pitchCents.most / periodCents);
    for (const double degree : guideDegreesOf(display)) {
        painter.setPen(QPen(withAlpha(view.theme.text, 0.45), view.isFigure ? 0.5 : 0,
                            degree == 0 ? Qt::SolidLine : Qt::DashLine));
        for (int period = -periodCount; period <= periodCount; ++period) {
            const double y = view.yOf(rootCents + periodCents * period + degree);
            if (y >= view.rect.top() && y <= view.rect.bottom())
                painter.drawLine(QLineF(view.rect.left(), y, view.rect.right(), y));
        }
    }
}

} // namespace fushi
