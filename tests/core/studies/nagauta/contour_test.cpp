#include "core/music/cents.h"
#include "core/studies/nagauta/fit/first_guess.h"
#include "core/studies/nagauta/fit/vibrato_prior.h"
#include "core/studies/nagauta/maths/nagauta_model.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/support/test_registry.h"

using namespace fushi;

/// The fit has its own form of the model, with derivatives.
class ContourTest : public QObject {
    Q_OBJECT

    class Columns final : public TermOutput {
    public:
        Columns(const Contour& contour, const Unknown* wanted)
            : sums(contour.sung.count()), derivatives(sums.size()), m_wanted(wanted)
        {
            const FrameRange all{0, contour.sung.count()};
            addNotes(contour, all, *this);
            addGrace(contour, contour.graces.begin()->second, all, *this);
            addKnot(contour, 3, all, *this);
        }

        float* values() override { return sums.data(); }
        float* derivativesBy(const Unknown& unknown) override
        {
            return &unknown == m_wanted ? derivatives.data() : nullptr;
        }

        std::vector<float> sums;
        std::vector<float> derivatives;

    private:
        const Unknown* m_wanted;
    };

    static Contour exactContour()
    {
        Grace grace = defaultGrace(GraceKind::Up1);
        grace.isLocked = true;
        const Score score({{0, 1.002, 6400}, {1.002, 2, 6900, -20, "", {grace}}});
        Contour contour = firstGuess(
            score, SungFrames::of(NagautaModel(score, {.vibratoExtentCents = 0}).sample(0.005), {0, 1.99}),
            {});
        expectVibrato(contour);
        return contour;
    }

private Q_SLOTS:
    void itsTermsAddUpToTheModel()
    {
        for (const float cents : residualOf(exactContour(), Terms::All))
            COMPARE_NEAR(cents, 0, 1);
    }

    void eachDerivativeIsTheSlopeOfTheSum()
    {
        Contour contour = exactContour();
        NoteTerm& note = contour.notes[1];
        GraceTerm& grace = contour.graces.begin()->second;
        const std::vector<std::pair<Unknown*, double>> steps{
            {&contour.notes[0].cents, 2},  {&note.cents, 2},
            {&note.onsetSeconds, 5e-4},    {&note.step.logWidth, 0.01},
            {&note.step.logDecay, 0.02},   {&grace.peakSeconds, 5e-4},
            {&grace.peakCents, 2},         {&grace.shape.logWidth, 0.01},
            {&grace.shape.logDecay, 0.02}, {&contour.knots[3].drift, 2},
            {&contour.knots[3].real, 2},   {&contour.knots[3].imaginary, 2}};
        for (const auto& [unknown, step] : steps) {
            const Columns here(contour, unknown);
            unknown->value += step;
            const Columns above(contour, nullptr);
            unknown->value -= 2 * step;
            const Columns below(contour, nullptr);
            unknown->value += step;
            double errorSum = 0;
            double sum = 0;
            for (std::size_t frame = 0; frame < here.sums.size(); ++frame) {
                errorSum +=
                    std::abs((above.sums[frame] - below.sums[frame]) / (2 * step) - here.derivatives[frame]);
                sum += std::abs(here.derivatives[frame]);
            }
            COMPARE_NEAR(errorSum / sum, 0, 0.02);
        }
    }

    void aVibratoFollowsAWanderingCurve()
    {
        const auto curve = [](double seconds) {
            return Phasor{30 + 10 * seconds, 0}.turnedBy(2 * std::numbers::pi * (5 + 0.1 * seconds) *
                                                         seconds);
        };
        const Vibrato vibrato = Vibrato::following(curve, {1, 3}, 6);
        COMPARE_NEAR(vibrato.rateHz, 5.4, 0.05);
        COMPARE_NEAR(vibrato.extentCents, 101, 1);
        for (int step = 0; step <= 200; ++step)
            COMPARE_NEAR(vibrato.centsAt(1 + step / 100.0).real, curve(1 + step / 100.0).real, 0.5);
    }
};

FUSHI_TEST(ContourTest)
#include "contour_test.moc"
