#include "core/studies/nagauta/fit/contour.h"

namespace fushi {
namespace {

class ValuesOnly final : public TermOutput {
public:
    explicit ValuesOnly(std::vector<float>& values) : m_values(values) {}

    float* values() override { return m_values.data(); }
    float* derivativesBy(const Unknown& /*unknown*/) override { return nullptr; }

private:
    std::vector<float>& m_values;
};

void addAt(float* column, int row, double value)
{
    if (column != nullptr)
        column[row] += static_cast<float>(value);
}

/// The frames of the span, counted from the range's first.
IndexRange rowsOf(const SungFrames& sung, TimeSpan span, FrameRange range)
{
    const FrameRange frames = sung.within(span);
    return {std::clamp(frames.first, range.first, range.end) - range.first,
            std::clamp(frames.end, range.first, range.end) - range.first};
}

/// Calls `visit(row, Point)` for the frames from the step's onset to `lengthSeconds` after it.
template <typename Visit>
void sampleStep(const SungFrames& sung, Ringing ringing, double onsetSeconds, double lengthSeconds,
                FrameRange range, Visit&& visit)
{
    const IndexRange rows = rowsOf(
        sung, {onsetSeconds, onsetSeconds + std::min(lengthSeconds, Contour::longestRingSeconds)}, range);
    if (rows.count() > 0)
        ringing.sample(sung.timeOf(range.first + rows.first) - onsetSeconds, sung.stepSeconds, rows.count(),
                       [&](int index, const Ringing::Point& point) { visit(rows.first + index, point); });
}

/// What the step adds to a staircase: jump × (s − 1).
void addStep(const SungFrames& sung, const NoteTerm& from, const NoteTerm& to, FrameRange range,
             TermOutput& output)
{
    const Ringing ringing = to.step.ringing();
    const double jumpCents = to.cents.value - from.cents.value;
    float* const values = output.values();
    float* const byFrom = output.derivativesBy(from.cents);
    float* const byTo = output.derivativesBy(to.cents);
    float* const byOnset = output.derivativesBy(to.onsetSeconds);
    float* const byWidth = output.derivativesBy(to.step.logWidth);
    float* const byDecay = output.derivativesBy(to.step.logDecay);
    sampleStep(sung, ringing, to.onsetSeconds.value, ringing.audibleSeconds(jumpCents), range,
               [&](int row, const Ringing::Point& point) {
                   addAt(values, row, jumpCents * (point.value - 1));
                   addAt(byFrom, row, 1 - point.value);
                   addAt(byTo, row, point.value - 1);
                   addAt(byOnset, row, -jumpCents * point.byWidths / ringing.widthSeconds);
                   addAt(byWidth, row, -jumpCents * point.byWidths * point.widths);
                   addAt(byDecay, row, jumpCents * point.byDecay * ringing.decay);
               });
}

double slowValueAt(const Contour& contour, Unknown Knot::*part, double seconds)
{
    const double position = std::clamp((seconds - contour.sung.startSeconds) / Contour::knotStepSeconds, 0.0,
                                       static_cast<double>(contour.knots.size() - 1));
    return std::lerp((contour.knots[static_cast<std::size_t>(position)].*part).value,
                     (contour.knots[static_cast<std::size_t>(std::ceil(position))].*part).value,
                     position - std::floor(position));
}

} // namespace

IndexRange Contour::knotsWithin(TimeSpan span) const
{
    const auto knotFrom = [&](double seconds) {
        return static_cast<int>(std::clamp(std::ceil((seconds - sung.startSeconds) / knotStepSeconds), 0.0,
                                           static_cast<double>(knots.size())));
    };
    return {knotFrom(span.startSeconds), knotFrom(span.endSeconds)};
}

IndexRange Contour::notesHeardIn(TimeSpan span) const
{
    const auto countBefore = [&](double seconds) {
        return static_cast<int>(
            std::ranges::partition_point(
                notes, [&](const NoteTerm& note) { return note.onsetSeconds.value < seconds; }) -
            notes.begin());
    };
    return {std::max(countBefore(span.startSeconds - longestRingSeconds) - 1, 0),
            std::max(countBefore(span.endSeconds), 1)};
}

double Contour::driftAt(double seconds) const
{
    return slowValueAt(*this, &Knot::drift, seconds);
}

Phasor Contour::vibratoAt(double seconds) const
{
    // Between frames and beyond the ends, the carrier goes on as it turns from one frame to the next.
    const int frame = std::clamp(sung.frameFrom(seconds), 1, sung.count() - 1);
    const double angle = std::atan2(carrier[frame].imaginary, carrier[frame].real);
    const Phasor back = carrier[frame - 1].turnedBy(-angle);
    const double framesBefore = (sung.timeOf(frame) - seconds) / sung.stepSeconds;
    return Phasor{slowValueAt(*this, &Knot::real, seconds), slowValueAt(*this, &Knot::imaginary, seconds)}
        .turnedBy(angle + framesBefore * std::atan2(back.imaginary, back.real));
}

void addNotes(const Contour& contour, FrameRange range, TermOutput& output)
{
    const SungFrames& sung = contour.sung;
    const FrameRange heard = contour.notesHeardIn({sung.timeOf(range.first), sung.timeOf(range.end)});
    float* const values = output.values();
    for (int index = heard.first; index < heard.end; ++index) {
        const NoteTerm& note = contour.notes[index];
        const IndexRange rows =
            rowsOf(sung,
                   {index == heard.first ? -HUGE_VAL : note.onsetSeconds.value,
                    index + 1 == heard.end ? HUGE_VAL : contour.notes[index + 1].onsetSeconds.value},
                   range);
        float* const byCents = output.derivativesBy(note.cents);
        for (int row = rows.first; row < rows.end; ++row) {
            addAt(values, row, note.cents.value);
            addAt(byCents, row, 1);
        }
        if (index > heard.first)
            addStep(sung, contour.notes[index - 1], note, range, output);
    }
}

void addGrace(const Contour& contour, const GraceTerm& grace, FrameRange range, TermOutput& output)
{
    const Ringing ringing = grace.shape.ringing();
    const double peakCents = grace.peakCents.value;
    float* const values = output.values();
    float* const byCents = output.derivativesBy(grace.peakCents);
    float* const byTime = output.derivativesBy(grace.peakSeconds);
    float* const byWidth = output.derivativesBy(grace.shape.logWidth);
    float* const byDecay = output.derivativesBy(grace.shape.logDecay);
    // The shape g has a height of 1, and is a function of the widths since the peak.
    const auto add = [&](int row, const Ringing::Point& shape) {
        addAt(values, row, peakCents * shape.value);
        addAt(byCents, row, shape.value);
        addAt(byTime, row, -peakCents * shape.byWidths / ringing.widthSeconds);
        addAt(byWidth, row, -peakCents * shape.byWidths * shape.widths);
        addAt(byDecay, row, peakCents * shape.byDecay * ringing.decay);
    };
    const double overshoot = std::exp(-ringing.decay);
    const double scale = 1 / (1 + overshoot);
    const double peakSeconds = grace.peakSeconds.value;
    const int peakRow = contour.sung.frameFrom(peakSeconds) - range.first;
    sampleStep(contour.sung, ringing, peakSeconds - ringing.widthSeconds,
               ringing.widthSeconds + contour.sung.stepSeconds, range,
               [&](int row, const Ringing::Point& point) {
                   if (row < peakRow)
                       add(row, {point.widths - 1, scale * point.value, scale * point.byWidths,
                                 scale * (point.byDecay + scale * overshoot * point.value)});
               });
    sampleStep(contour.sung, ringing, peakSeconds, ringing.audibleSeconds(peakCents), range,
               [&](int row, const Ringing::Point& point) {
                   add(row, {point.widths, 1 - point.value, -point.byWidths, -point.byDecay});
               });
}

void addKnot(const Contour& contour, int knot, FrameRange range, TermOutput& output)
{
    const Knot& own = contour.knots[knot];
    const double seconds = contour.knotSeconds(knot);
    const IndexRange rows =
        rowsOf(contour.sung, TimeSpan{seconds, seconds}.widened(Contour::knotStepSeconds), range);
    float* const values = output.values();
    float* const byDrift = output.derivativesBy(own.drift);
    float* const byReal = output.derivativesBy(own.real);
    float* const byImaginary = output.derivativesBy(own.imaginary);
    for (int row = rows.first; row < rows.end; ++row) {
        const int frame = range.first + row;
        const double share = 1 - std::abs(contour.sung.timeOf(frame) - seconds) / Contour::knotStepSeconds;
        const Phasor carrier = contour.carrier[frame];
        addAt(values, row,
              share * (own.drift.value + own.real.value * carrier.real -
                       own.imaginary.value * carrier.imaginary));
        addAt(byDrift, row, share);
        addAt(byReal, row, share * carrier.real);
        addAt(byImaginary, row, -share * carrier.imaginary);
    }
}

std::vector<float> residualOf(const Contour& contour, Terms terms)
{
    const FrameRange all{0, contour.sung.count()};
    std::vector<float> cents(all.count());
    ValuesOnly output(cents);
    addNotes(contour, all, output);
    for (const auto& [anchor, grace] : contour.graces) {
        if (grace.isActive)
            addGrace(contour, grace, all, output);
    }
    for (int knot = 0; terms == Terms::All && knot < std::ssize(contour.knots); ++knot)
        addKnot(contour, knot, all, output);
    for (int frame = 0; frame < all.count(); ++frame)
        cents[frame] = contour.sung.weights[frame] * (contour.sung.cents[frame] - cents[frame]);
    return cents;
}

} // namespace fushi
