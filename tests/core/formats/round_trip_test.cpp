#include "core/project/project_file.h"
#include "tests/core/formats/annotation_samples.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class RoundTripTest : public QObject {
    Q_OBJECT

    static constexpr double timeToleranceSeconds = 0.0011; // ELAN counts milliseconds

    test::ScratchFolder m_folder;

    static std::string anyText(test::Dice& dice)
    {
        const QStringList pieces{"a", "さ", "𠮷", "é", "\"", "'", "=", ",", ";", "<", "&", "!", "#", "x y"};
        QString text;
        for (int count = 1 + dice.below(3); count > 0; --count)
            text += pieces[dice.below(static_cast<int>(pieces.size()))];
        return text.toStdString();
    }

    static Take anyTake(test::Dice& dice)
    {
        std::vector<Note> notes;
        std::vector<Mark> marks;
        double seconds = 0;
        for (int count = 1 + dice.below(8); count > 0; --count) {
            const double onsetSeconds = seconds + dice.below(2) * dice.between(0.01, 3);
            const bool isBrief = !notes.empty() && dice.below(2) == 0;
            seconds = onsetSeconds + (isBrief ? dice.between(0.011, 0.05) : dice.between(0.1, 5));
            notes.push_back({onsetSeconds, seconds, dice.between(3600, 9600), Note::defaultLevelDb,
                             dice.below(3) == 0 ? std::string() : anyText(dice)});
            if (!marks.empty() && marks.back().seconds == onsetSeconds)
                marks.pop_back();
            marks.insert(marks.end(), {{onsetSeconds, anyText(dice)}, {seconds}});
        }
        PitchTrack track;
        for (int run = 0; run < 5; ++run) {
            for (int count = 3 + dice.below(8); count > 0; --count)
                track.frames.push_back(
                    {.f0Hz = run % 2 == 1 ? 0 : static_cast<float>(dice.between(80, 900))});
        }
        Take take;
        take.score = Score(std::move(notes));
        take.tiers = {{"sample", Tier::Kind::Intervals, SharedList(std::move(marks))}};
        take.pitch = track;
        correctPitch(take.corrections, track, {0, 0.012}, [](double) { return 333.0; });
        return take;
    }

    static void compareLabels(const Label& found, const Label& expected)
    {
        COMPARE_NEAR(found.span.startSeconds, expected.span.startSeconds, timeToleranceSeconds);
        COMPARE_NEAR(found.span.endSeconds, expected.span.endSeconds, timeToleranceSeconds);
        QCOMPARE(QString::fromStdString(found.text), QString::fromStdString(expected.text));
    }

    static void compareScores(const Score& found, const Score& expected)
    {
        QCOMPARE(found.size(), expected.size());
        for (int index = 0; index < found.size(); ++index) {
            compareLabels({found[index].span(), found[index].lyric},
                          {expected[index].span(), expected[index].lyric});
            COMPARE_NEAR(found[index].pitchCents, expected[index].pitchCents, 0.03);
        }
    }

    static void compareTracks(const PitchTrack& found, const PitchTrack& expected)
    {
        for (int index = 0; index < expected.frameCount(); ++index) {
            const double hz = expected.frames[index].f0Hz;
            COMPARE_NEAR(found.frames[index].f0Hz, hz, 0.01 * hz); // a layer's times are whole samples
        }
    }

    static void compareTiers(const Tier& found, const Tier& expected)
    {
        const std::vector<Label> foundLabels = labelsOf(found, 0);
        const std::vector<Label> expectedLabels = labelsOf(expected, 0);
        QCOMPARE(found.name, expected.name);
        QCOMPARE(foundLabels.size(), expectedLabels.size());
        for (std::size_t index = 0; index < foundLabels.size(); ++index)
            compareLabels(foundLabels[index], expectedLabels[index]);
    }

    static void addEveryFormat()
    {
        QTest::addColumn<ExportFormat>("format");
        for (const ExportFormat& format : exportFormats()) {
            if (format.study == nullptr) // a study tests its own, with its own content
                QTest::newRow(qPrintable(format.key)) << format;
        }
    }

    static ExportFormat formatCalled(const QString& key)
    {
        const std::vector<ExportFormat> formats = exportFormats();
        return formats.at(std::ranges::find(formats, key, &ExportFormat::key) - formats.begin());
    }

    void saveAndOpen(const FileContent& content) const
    {
        Take take;
        take.id = 1;
        take.tiers = content.tiers;
        if (!content.noteParts.empty())
            take.score = scoreOf(content.noteParts[likeliestNotePart(content)]);
        if (!content.pitchParts.empty())
            take.pitch = trackOf(content.pitchParts.front().curve, {0.005, std::vector<PitchFrame>(100)});
        writeProject(m_folder.path("project.fushi"), {{take}});
        QCOMPARE(test::refusalOf([&] { readProject(m_folder.path("project.fushi")); }), "");
    }

private Q_SLOTS:
    void whatIsWrittenReadsBackWithoutADoubt_data() { addEveryFormat(); }

    void whatIsWrittenReadsBackWithoutADoubt()
    {
        QFETCH(ExportFormat, format);
        const QString path = m_folder.path("sample." + format.extension);
        test::Dice dice(5);
        for (int round = 0; round < 40 && !QTest::currentTestFailed(); ++round) {
            const Take take = anyTake(dice);
            exportTake(path, take, format);
            const FileContent content = readContent(path);
            QVERIFY2(content.doubts.empty(), qPrintable(test::outline(content)));
            QCOMPARE(content.noteParts.size() + content.pitchParts.size() + content.tiers.size(), 1U);
            if (format.holds == ExportFormat::Holds::Notes)
                compareScores(scoreOf(content.noteParts.at(0)), take.score);
            else if (format.holds == ExportFormat::Holds::Pitch)
                compareTracks(trackOf(content.pitchParts.at(0).curve, *take.pitch), *take.correctedPitch());
            else
                compareTiers(content.tiers.at(0), take.tiers.front());
        }
    }

    void aDamagedFileIsRefusedOrMakesASoundProject_data() { addEveryFormat(); }

    void aDamagedFileIsRefusedOrMakesASoundProject()
    {
        QFETCH(ExportFormat, format);
        const QString name = "damaged." + format.extension;
        test::Dice dice(6);
        exportTake(m_folder.path(name), anyTake(dice), format);
        const QByteArray whole = m_folder.read(name);
        const QByteArrayList slips{"-", "9", "e9", "e308", "\"", "\n", "\xFF\xFF\xFF\x7F", "0"};
        for (int round = 0; round < 80 && !QTest::currentTestFailed(); ++round) {
            QByteArray bytes = whole;
            const int place = dice.below(static_cast<int>(bytes.size()));
            if (round % 10 == 0)
                bytes.truncate(place);
            else if (round % 2 == 0)
                bytes[place] = static_cast<char>(dice.below(256));
            else
                bytes.replace(place, dice.below(3), slips[dice.below(static_cast<int>(slips.size()))]);
            FileContent content;
            const QString refusal =
                test::refusalOf([&] { content = readContent(m_folder.write(name, bytes)); });
            if (refusal.isEmpty())
                saveAndOpen(content);
            else
                VERIFY_CONTAINS(refusal, name);
        }
    }

    void whatAFormatCannotHoldIsTold()
    {
        Take take;
        take.tiers = {{"a", Tier::Kind::Intervals, SharedList<Mark>({{-1, "x\ny"}, {2, "last"}})},
                      {"a", Tier::Kind::Points, SharedList<Mark>({{1, "p"}})}};
        const auto written = [&](const QString& key, int lossCount) {
            const QString path = m_folder.path("a." + formatCalled(key).extension);
            const QStringList losses = exportTake(path, take, formatCalled(key));
            return losses.size() == lossCount ? test::outline(readContent(path)) : losses.join(' ');
        };
        QCOMPARE(written("textgrid", 0), "a[-1-2 x\ny, 2-3 last] a[1 p]");
        QCOMPARE(written("lab", 3), "a[0-2 x y, 2-3 last]");
        QCOMPARE(written("elan", 3), "a[0-2 x\ny, 2-3 last] a 2[1-1.001 p]");
        VERIFY_CONTAINS(test::refusalOf([&] { written("midi", 0); }), "no notes");
    }

    void aCurveAloneKeepsItsStepAndItsGaps()
    {
        const PitchTrack track =
            trackOf(PitchCurve({{0.01, 200}, {0.02, 210}, {0.03, 220}, {0.07, 230}, {0.08, 240}}), {});
        QCOMPARE(track.stepSeconds, 0.01);
        std::vector<float> hz;
        std::ranges::transform(track.frames, std::back_inserter(hz), &PitchFrame::f0Hz);
        QCOMPARE(hz, (std::vector<float>{0, 200, 210, 220, 0, 0, 0, 230, 240}));
    }
};

FUSHI_TEST(RoundTripTest)
#include "round_trip_test.moc"
