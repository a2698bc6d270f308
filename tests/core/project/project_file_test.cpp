#include "core/project/out_of_date.h"
#include "core/project/project_file.h"
#include "core/project/study.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/listening/listening_test.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/noh/chant_alignment.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/shout/maths/shout.h"
#include "tests/support/dice.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QDir>

using namespace fushi;

class ProjectFileTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    /// What samples/version-1.fushi holds: no field has its default.
    static Project versionOneProject(const QString& folder)
    {
        Take take;
        take.id = 3;
        take.name = "勧進帳 <b>\"1\"";
        take.audio =
            AudioReference{QDir(folder).filePath("audio/謡.wav"), "00ff", 1.0 / 3, 48000, 2, 2, {0, false}};
        take.pitchSettings = {PitchMethod::Melody, 0.002, 70, 900, false, false};
        take.pitch = PitchTrack{0.002, {{0, -80.25F, 0}, {220.123F, -20.1F, 0.9F}}};
        PitchTrack track = *take.pitch;
        for (PitchFrame& frame : track.frames)
            frame.add(Finding::Accompanied); // as its method tells
        take.pitch = track;
        take.score = Score(
            {{0.1, 0.2, 6403.5, -18, "さ"}, {0.2, 0.3, 6900, -21, "", {defaultGrace(GraceKind::Down2)}}});
        for (const NagautaParameter& parameter : nagautaParameters)
            take.study<Nagauta>().settings.*parameter.value *= 1.25;
        take.score.change(1, [](Note& note) {
            note.graces.push_back({GraceKind::Kobushi, 0.4, 0.05, 20, 150, 3, -7, true, CommandMark::Gap});
            note.step = StepShape{0.6, 0.02};
            note.vibrato = Vibrato{5.5, 40, 0.2, {{1, -0.25}, {0.5, 0.75}}};
            note.fitMark = FitMark::SeveralPitches;
        });
        take.study<Nagauta>().fitted = FittedModel{Score({{0.1, 0.3, 6400}}), {}};
        take.study<Nagauta>().alignedPlain = PitchTrack{0.002, {{}, {219.5F}}};
        take.study<Nagauta>().snapshots =
            SharedList<Snapshot>({{"半分", take.score, {}, take.study<Nagauta>().fitted},
                                  {"unfitted", {}, take.study<Nagauta>().settings, {}},
                                  {"older fit", {}, {}, FittedModel{}}});
        take.study<Chant>() = {"な、高", true,
                               NohPhones({{"な",
                                           "n",
                                           {},
                                           NohMode::Tsuyogin,
                                           true,
                                           TimeSpan{0.1, 0.15},
                                           true,
                                           true,
                                           PhoneDoubt::Boundary,
                                           {std::nullopt, std::nullopt, TimeSpan{0.1, 0.2}}},
                                          {"", "a", {{5}, {1, "クリ"}, {-2.5}}}}),
                               true, false};
        take.study<PhoneModelChoice>().path = QDir(folder).filePath("singers/観世.hmm");
        take.hearing = {PowerChoice::Flat, VoiceChoice::HeldSelection, {0.1, 0.25}, -1200, 0.5, true, true};
        take.corrections = PitchCorrections({{0.002, 0.002, {440.5F, 0}}});
        take.tiers = {{"詞章", Tier::Kind::Intervals, SharedList<Mark>({{-0.1, "a\nb"}, {0.2, ""}})},
                      {"drum", Tier::Kind::Points}};
        take.display = {PitchAxis::TwelvePitches,  146.8, Scale::MiyakoBushi, 6, -12, 30, 80,
                        SpectrogramColours::Sepia, true};
        ShoutMeasures measures{.voicedSeconds = 0.3, .f0Hz = 310};
        measures.pitch[70] = measures.levels[flutterBand][71] = measures.bandPowers[9] = 0.5F;
        take.study<Shout>() = {{{{0, 0.3},
                                 ShoutPassage{measures,
                                              Resonance{70, 5, false, 12, 30, 4, 2},
                                              PlainSource::OtherTake,
                                              ShoutMeasures(),
                                              {0.5F, 1}}}},
                               {{{0.1, 0.2}, {0, 0.5, 2}}},
                               {{{0.2, 0.3}, {60, 20, 3, 4, 2, 50}}}};
        take.columns = {{Take::singer, "甲"}, {Take::group, "novice"}};
        take.study<ChorusPart>() = {ChorusRole::Solo,
                                    -0.25,
                                    true,
                                    -6,
                                    HeardWith::All,
                                    SpringFit{{30, 400, 200},
                                              {28, 32},
                                              {350, 450},
                                              {150, 250},
                                              {0.25, 0.4},
                                              true,
                                              false,
                                              Dynamics::Known,
                                              12.5,
                                              9},
                                    {20, 100, 300}};
        Take scoreAlone;
        scoreAlone.id = 1;
        scoreAlone.pitchSettings.method = PitchMethod::Voice;
        Project project{{take, scoreAlone}};
        project.study<ListeningTests>().all = {{"0f",
                                                QDir(folder).filePath("tests/0f"),
                                                "聴き比べ",
                                                Design::RatedPair,
                                                "Which?",
                                                {"1", "", "3", "4", "5"},
                                                {{"一", "sung", "a1.wav", 1.5, 0.25}},
                                                3,
                                                1,
                                                0,
                                                77}};
        return project;
    }

    static Project withInputsAssumed(Project project)
    {
        Take take = *project.takes.front();
        for (const auto assume : ofStudies(&Study::assumeInputs))
            assume(project, take);
        project.put(take);
        return project;
    }

    /// What samples/version-2.fushi holds.
    static Project versionTwoProject(const QString& folder)
    {
        Project project = versionOneProject(folder);
        Take take = *project.takes.front();
        take.pitchSettings.method = PitchMethod::Auto;
        take.study<Chant>().otherSound = {{{0, 0.05}, OtherSound::Marked}, {{0.2, 0.3}, OtherSound::Found}};
        take.study<Chant>().phones.change(1, [](NohPhone& phone) {
            phone.doubt = PhoneDoubt::Unsung;
            phone.printed = {"シテ", "クセ", "高砂", true, true, NohMode::Kotoba};
        });
        PitchTrack track = *take.pitch;
        track.frames.resize(findingCount + 1);
        for (int finding = 0; finding < findingCount; ++finding)
            track.frames[finding + 1].add(static_cast<Finding>(finding));
        track.frames.back().add(Finding::Accompanied);
        take.pitch = track;
        take.score.change(0, [](Note& note) {
            note.retunedCents = -35.5;
            note.written = WrittenAs{1.5, 0.25, 6350, 2};
            note.sung = {0.02, -12.5, 1.5, true};
            note.graces.push_back({.kind = GraceKind::Scoop,
                                   .zeta = 0.7,
                                   .omegaPerMs = 0.04,
                                   .fitMark = CommandMark::Unsure,
                                   .errors = GraceErrors{1.5, 9, 2.5, 0.03, 0.002, 8}});
        });
        take.audio->decoding.keepsTime = true;
        take.tiers[0].marks.change(1, [](Mark& mark) { mark.isUnnamedRegion = true; });
        take.notation = {Notation::Pitch::Cents,
                         Notation::Rhythm::Beats,
                         72.5,
                         {6, 8},
                         12,
                         0.1,
                         "drum",
                         WrittenFrame{{{1}, {3, Metre{3, 4}, -2}}, {{0, 60}, {1, 90}}}};
        take.hearing.balance = 0.4;
        take.hearing.vocodesEdited = true;
        project.put(take);
        return withInputsAssumed(project);
    }

    QString refusalAfter(const QByteArray& from, const QByteArray& to) const
    {
        writeProject(m_folder.path("good.fushi"), versionTwoProject(m_folder.path("")));
        return test::refusalOf(
            [&] { readProject(m_folder.write("bad.fushi", m_folder.read("good.fushi").replace(from, to))); });
    }

private Q_SLOTS:
    void everyReleasedFormatOpensWhole()
    {
        QVERIFY(readProject(FUSHI_SAMPLES "/version-1.fushi") ==
                withInputsAssumed(versionOneProject(FUSHI_SAMPLES)));

        QVERIFY(readProject(FUSHI_SAMPLES "/version-2.fushi") == versionTwoProject(FUSHI_SAMPLES));
    }

    void storedResultsOpenAsCurrentAndNoticeLaterChanges()
    {
        for (const char* path : {FUSHI_SAMPLES "/version-1.fushi", FUSHI_SAMPLES "/version-2.fushi"}) {
            const Project project = readProject(path);
            Take take = *project.takes.front();
            QCOMPARE(sentencesOf(outOfDateIn(project, take)), QStringList());
            take.pitch = PitchTrack{0.01, std::vector<PitchFrame>(100, {300})};
            QStringList studies;
            std::ranges::transform(outOfDateIn(project, take), std::back_inserter(studies),
                                   &OutOfDate::study);
            QCOMPARE(studies, QStringList({"nagauta", "noh", "shout", "chorus"}));
        }
    }

    void aProjectMovesWithItsFolder()
    {
        QVERIFY(QDir(m_folder.path("")).mkdir("first"));
        writeProject(m_folder.path("first/a.fushi"), versionTwoProject(m_folder.path("first")));
        QVERIFY(QDir(m_folder.path("")).rename("first", "second"));
        QVERIFY(readProject(m_folder.path("second/a.fushi")) == versionTwoProject(m_folder.path("second")));
    }

    void theSettingsOfRetrackedPassagesAreKept()
    {
        Take take;
        take.id = 1;
        take.retracked = {{{0.5, 1}, {PitchMethod::Fine, 0.002, 70, 900, false, false}}, {{2, 3}, {}}};
        writeProject(m_folder.path("retracked.fushi"), Project{{take}});
        QVERIFY(*readProject(m_folder.path("retracked.fushi")).takes.at(0) == take);
    }

    void damageIsRefusedWithItsPlace()
    {
        VERIFY_CONTAINS(refusalAfter("\"fushi_version\": 2", "\"fushi_version\": 99"), "newer Fushi");
        VERIFY_CONTAINS(refusalAfter("\"first\": 5", "\"first\": 7"), "pitch.accompanied[1].first should be");
        VERIFY_CONTAINS(refusalAfter("fushi_version", "version"), "not a Fushi project");
        VERIFY_CONTAINS(refusalAfter("\"zeta\": 0.45", "\"zeta\": 1"),
                        "takes[0].notes[1].graces[0].zeta should be a number from 0.05 to 0.95");
        VERIFY_CONTAINS(refusalAfter("\"onset_s\": 0.2", "\"onset_s\": 0.15"),
                        "takes[0].notes[1] should start");
        VERIFY_CONTAINS(refusalAfter("\"frames\": 2", "\"frames\": 3"), "should hold 3 values");
        VERIFY_CONTAINS(refusalAfter("\"id\": 3", "\"id\": 1"), "another take");
        VERIFY_CONTAINS(refusalAfter("\"takes\": [", "\"takes\": " + QByteArray(100000, '[')), "bad.fushi");
    }

    void aDamagedFileIsRefusedOrCanBeSavedAgain()
    {
        writeProject(m_folder.path("good.fushi"), versionTwoProject(m_folder.path("")));
        const QByteArray good = m_folder.read("good.fushi").simplified();
        test::Dice dice(5);
        for (int round = 0; round < 400; ++round) {
            QByteArray damaged = good;
            damaged[dice.below(static_cast<int>(good.size()))] = "0189-e.\"[{a"[dice.below(11)];
            Project project;
            if (!test::refusalOf([&] {
                     project = readProject(m_folder.write("damaged.fushi", damaged));
                 }).isEmpty())
                continue;
            writeProject(m_folder.path("again.fushi"), project);
            QVERIFY(readProject(m_folder.path("again.fushi")) == project);
        }
    }

    void aRecordingIsNeverOverwritten()
    {
        Take take;
        take.id = 1;
        take.audio = AudioReference{m_folder.write("song.wav", "sound"), "", 1, 8000, 1};
        VERIFY_CONTAINS(test::refusalOf([&] { writeProject(take.audio->path, {{take}}); }), "never changes");
        QCOMPARE(m_folder.read("song.wav"), "sound");
    }
};

FUSHI_TEST(ProjectFileTest)
#include "project_file_test.moc"
