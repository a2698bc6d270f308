#include "core/project/out_of_date.h"
#include "core/signal/cancellation.h"
#include "core/signal/progress.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "tests/support/chorus_singers.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class ChorusReportTest : public QObject {
    Q_OBJECT

    static constexpr TakeId singerId = 1;
    static constexpr TakeId guideId = 2;

    Project m_project;

    void change(TakeId id, const std::function<void(Take&)>& edit)
    {
        Take take = *m_project.find(id);
        edit(take);
        m_project.put(std::move(take));
    }

    void fitSinger()
    {
        const Takes takes{m_project.find(singerId)};
        const SpringFit fit = fitTakes(m_project, takes, allSharedTime);
        change(singerId, [&](Take& take) { adoptSpringFit(take, fit, m_project, takes, allSharedTime); });
    }

    ChorusQuery query() const { return {m_project, m_project.find(singerId)}; }

private Q_SLOTS:
    void init()
    {
        const auto [sung, guide] = test::earlySingerAndGuide({30, 450, 450}, 1);
        m_project = {};
        for (const TakeId id : {singerId, guideId}) {
            Take take;
            take.id = id;
            take.name = QString::number(id);
            take.pitch = id == singerId ? sung : guide;
            take.score = id == singerId ? Score() : chorusExampleScore();
            take.study<ChorusPart>().role = id == singerId ? ChorusRole::Chorus : ChorusRole::Guide;
            m_project.put(std::move(take));
        }
    }

    void theContourIsTheFitsWhateverTheSlidersSay()
    {
        fitSinger();
        const ResultTable fitted = modelOverTime(query()).table;
        change(singerId, [](Take& take) { take.study<ChorusPart>().springs = {20, 100, 900}; });
        QCOMPARE(jsonOf(modelOverTime(query()).table), jsonOf(fitted));
    }

    void aSoloTakeThatTurnsOutToBeAnothersMarksTheFit()
    {
        change(singerId, [](Take& take) { take.setColumn(Take::singer, "A"); });
        Take solo = *m_project.find(singerId);
        solo.id = 3;
        solo.study<ChorusPart>().role = ChorusRole::Solo;
        m_project.put(solo);
        fitSinger();
        QVERIFY(outOfDateIn(m_project, *m_project.find(singerId)).empty());
        change(solo.id, [](Take& take) { take.setColumn(Take::singer, "B"); });
        QCOMPARE(outOfDateIn(m_project, *m_project.find(singerId)).size(), 1U);
    }

    void aGuideInAnotherOctaveHasNoAttractorsThereWhileTheSingerRests()
    {
        change(singerId, [](Take& take) {
            PitchTrack track = *take.pitch;
            for (int frame = 0; frame < track.frameCount(); ++frame)
                track.frames[frame].f0Hz *= 2 * frame < track.frameCount() ? 0.25F : 0;
            take.pitch = std::move(track);
        });
        std::map<QString, double> highestCents;
        for (const QVariantList& row : phasePlane(query()).table.rows)
            highestCents[row[0].toString()] = std::max(highestCents[row[0].toString()], row[1].toDouble());
        COMPARE_NEAR(highestCents["2"], highestCents["1"], 100);
    }

    void aNewGuidesTimeBecomesTheSharedTime()
    {
        change(singerId, [](Take& take) { take.study<ChorusPart>().offsetSeconds = 1.5; });
        setRole(m_project, singerId, ChorusRole::Guide);
        QCOMPARE(m_project.find(singerId)->study<ChorusPart>().offsetSeconds, 0.0);
        QCOMPARE(m_project.find(guideId)->study<ChorusPart>().offsetSeconds, -1.5);
    }

    void aSilentGuideGivesNoScore()
    {
        change(guideId, [](Take& take) { take.pitch = PitchTrack{0.005, std::vector<PitchFrame>(400)}; });
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, scoreFromGuide(*m_project.find(guideId)));
    }

    void aCancelledPageStopsFitting()
    {
        Progress progress;
        const CancellationScope scope(progress);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, fitsOfAll(query()));
    }
};

FUSHI_TEST(ChorusReportTest)
#include "chorus_report_test.moc"
