#include "tests/support/test_registry.h"
#include "widgets/lanes/chart_lane.h"
#include "widgets/timeline/figure.h"

#include <numbers>

using namespace fushi;

class ChartDrawingTest : public QObject {
    Q_OBJECT

    static Figure figureOf(const Chart& chart)
    {
        const ChartLane drawn = lanesOf({{}, {}, chart});
        return {drawn.lanes, drawn.span, {.isGreyscale = true}};
    }

private Q_SLOTS:
    void aTickIsLevelWithTheCurveAtItsValue()
    {
        Chart chart{{"x", Limits{0, 10}}, {"y", Limits{-1, 1}}};
        chart.curves.push_back({{}, 0, 0, 1, std::vector<float>(11), 3});
        const QImage image = figureOf(chart).image(384); // four dots to a pixel of the layout
        const auto isInked = [&image](int x, int y) { return qGray(image.pixel(x, y)) < 200; };
        const int middle = image.width() / 2;
        int curveRow = 0;
        for (int y = 0, run = 0, longest = 0; y < image.height() * 3 / 4; ++y) {
            run = isInked(middle, y) ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                curveRow = y - run / 2;
            }
        }
        int frame = middle;
        while (frame > 0 && !isInked(frame, curveRow + 20))
            --frame;
        QVERIFY(frame > 8 && isInked(frame - 8, curveRow));
        QVERIFY(!isInked(frame - 8, curveRow - 4) && !isInked(frame - 8, curveRow + 4));
    }

    void aSteadyWaveformIsASolidBand()
    {
        Chart chart{{"x", Limits{0, 10}}, {"y", Limits{-1, 1}}};
        chart.curves.push_back({{}, 0, 0, 1 / 16000.0, std::vector<float>(160000)});
        for (int index = 0; float& sample : chart.curves[0].values)
            sample = static_cast<float>(0.9 * std::sin(2 * std::numbers::pi * 250 * index++ / 16000));
        const QImage image = figureOf(chart).image(96);
        for (int x = image.width() / 4; x < 3 * image.width() / 4; ++x)
            QVERIFY2(qGray(image.pixel(x, image.height() / 4)) < 230, qPrintable(QString::number(x)));
    }

    void aLegendShowsDotsAsTheyAreDrawn()
    {
        Chart chart{ChartAxis::ofNames("x", {"a"}), {"y"}};
        for (int colour = 0; colour < 3; ++colour)
            chart.series.push_back(
                {QString::number(colour), ChartSeries::Style::Dots, colour, {{0, 1.0 * colour}}});
        // Two of the three series are round, each once in the plot and once in the legend.
        QCOMPARE(figureOf(chart).svg().count("<circle"), 4);
    }

    void anAxisOfPitchNamesAsManyNotesAsFit()
    {
        const auto svgOver = [](Limits cents) {
            const ChartAxis axis{.label = {}, .range = cents, .isPitch = true};
            return QString::fromUtf8(figureOf({axis, axis}).svg());
        };
        const QString narrow = svgOver({5950, 6250});
        for (const char* name : {">C4<", ">C♯4<", ">D4<"})
            QCOMPARE(narrow.count(QString(name)), 2);
        const QString wide = svgOver({3500, 8500});
        QCOMPARE(wide.count(">C4<"), 2);
        QVERIFY(!wide.contains(">C♯4<") && !wide.contains(">6000<"));
    }
};

FUSHI_TEST(ChartDrawingTest)
#include "chart_drawing_test.moc"
