#include "core/files/json_pieces.h"
#include "core/files/table.h"
#include "core/project/moved_recordings.h"
#include "core/project/out_of_date.h"
#include "core/project/project_file.h"
#include "core/project/recovery_copy.h"
#include "core/studies/corpus/batch_works.h"
#include "core/studies/corpus/corpus_tables.h"
#include "core/studies/corpus/gathering.h"
#include "core/studies/corpus/overlay.h"
#include "core/studies/corpus/packing.h"
#include "core/studies/corpus/second_annotator.h"
#include "core/studies/corpus/take_columns.h"
#include "core/studies/listening/listening_test.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/take_fitting.h"
#include "tests/support/corpus_takes.h"
#include "tests/support/dice.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QDir>
#include <QJsonDocument>

#include <zip.h>

using namespace fushi;

class CorpusGatheringTest : public QObject {
    Q_OBJECT

    static Project gathered(const test::ScratchFolder& folder, QStringList* remarks = nullptr)
    {
        for (const QString inner : {"tapes/A", "tapes/B"})
            makeFolder(folder.path(inner));
        for (double hz = 200; const QString name : {"A/song.wav", "B/song.wav", "勧進帳.wav"}) {
            folder.writeSound("tapes/" + name, test::harmonicTone([=](double) { return hz; }, 0.5, 16000),
                              16000);
            hz += 20;
        }
        folder.write("tapes/A/song.notes.csv", "onset_s,offset_s,pitch_hz\n0,0.5,200\n");
        folder.write("tapes/B/song.TextGrid", "File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n0\n");
        folder.write("tapes/bad.wav", "RIFF....");
        folder.write("tapes/notes.doc", "text");
        Progress progress;
        FolderTakes found = takesInFolder(folder.path("tapes"), {}, progress);
        if (remarks != nullptr)
            *remarks = found.remarks;
        Project project;
        bringInto(project, std::move(found.takes), [id = 0]() mutable { return ++id; });
        return project;
    }

    static QString namesIn(const Project& project)
    {
        QStringList names;
        std::ranges::transform(project.takes, std::back_inserter(names), &Take::name);
        return names.join(u' ');
    }

private Q_SLOTS:
    void aFolderBringsItsAnnotationsAndNamesTheRest()
    {
        const test::ScratchFolder folder;
        QStringList remarks;
        const Project project = gathered(folder, &remarks);
        QCOMPARE(namesIn(project), "勧進帳 A/song.wav B/song.wav");
        QCOMPARE(project.takes[1]->score.size(), 1);
        QCOMPARE(project.takes[2]->column("folder"), "B");
        for (const QString name : {"bad.wav", "notes.doc", "song.TextGrid"})
            VERIFY_CONTAINS(remarks.join(u' '), name);
        Progress progress;
        VERIFY_CONTAINS(
            test::refusalOf([&] { takesInFolder(folder.path("tapes"), project.takes, progress); }),
            "has already: 3");
    }

    void oneMovedRecordingLeadsToTheOthers()
    {
        const test::ScratchFolder folder;
        const Project project = gathered(folder);
        QDir().rename(folder.path("tapes"), folder.path("moved"));
        folder.write("moved/B/song.wav", "another file");
        const std::map<TakeId, QString> paths = recordingsMovedWith(
            project.takes, folder.path("tapes/A/song.wav"), folder.path("moved/A/song.wav"));
        QCOMPARE(paths.size(), 2U);
        QCOMPARE(paths.at(1), folder.path("moved/勧進帳.wav"));
    }

    void aPackHasEveryFileOnce()
    {
        const test::ScratchFolder folder;
        Project project = gathered(folder);
        duplicateTake(project, 1, [] { return 9; });
        makeFolder(folder.path("class/answers"));
        folder.write("class/answers/a.csv", "a");
        project.study<ListeningTests>().put(newListeningTest(folder.path("class")));
        Progress progress;
        QCOMPARE(packProject(folder.path("a.zip"), project, "study", progress), QStringList());
        const std::unique_ptr<zip_t, decltype(&zip_discard)> zip(
            zip_open(qPrintable(folder.path("a.zip")), ZIP_RDONLY, nullptr), zip_discard);
        QStringList names;
        while (const char* const name = zip_get_name(zip.get(), names.size(), 0))
            names << name;
        QCOMPARE(names.join(u'|'),
                 "study/recordings 2/song.wav|study/recordings/song.wav|study/recordings/勧進帳.wav|"
                 "study/study.fushi|study/tests/class/answers/a.csv");

        folder.write("class/answers/1.json", "{}");
        VERIFY_CONTAINS(packProject(folder.path("c.zip"), project, "study", progress).value(0),
                        "names or codes");

        QFile::remove(folder.path("tapes/A/song.wav"));
        VERIFY_CONTAINS(
            test::refusalOf([&] { packProject(folder.path("b.zip"), project, "study", progress); }),
            "is missing");
        QVERIFY(!QFile::exists(folder.path("b.zip")));
    }

    void takesThatJoinKeepTheirPlainTakes()
    {
        Project project{{test::tuneTake(1), test::tuneTake(2)}};
        Take second = test::tuneTake(2);
        second.study<Nagauta>().plainTake = 1;
        bringInto(project, {test::tuneTake(1), second}, [id = 2]() mutable { return ++id; });
        QCOMPARE(namesIn(project), "take 1 take 2 take 1 (2) take 2 (2)");
        QCOMPARE(project.find(4)->study<Nagauta>().plainTake, 3);
    }

    void columnsComeFromNamesAndTables()
    {
        Project project{{test::tuneTake(1), test::tuneTake(2)}};
        QCOMPARE(fillFromNames(project, project.takes, "t*e <Piece>"), 2);
        const QStringList remarks = fillFromTable(
            project, Table("a.csv", u"take,歌い手,note\nTAKE 2,=甲,x\u00A0y\ntake 3,乙,y\n", takeHeadings()));
        VERIFY_CONTAINS(remarks.join(u' '), "“take 3”");
        const QByteArrayList lines =
            cellsOf(corpusTables(project, project.takes)[1].result().table).csv().split('\n');
        VERIFY_CONTAINS(QString(lines[0]), "take,singer,piece,group,take_note,note,onset_s");
        VERIFY_CONTAINS(QString(lines[9]), "take 2,'=甲,2,,x y,1,0,0.5,0.5,220,A3,0");

        // Its own table of takes reads back as it was.
        Project blank{{test::tuneTake(1), test::tuneTake(2)}};
        const test::ScratchFolder folder;
        for (const QString name : {"takes.csv", "takes.xlsx"}) {
            writeTable(folder.path(name), cellsOf(corpusTables(project, project.takes)[0].result().table));
            fillFromFile(blank, folder.path(name), {});
            QCOMPARE(blank.takes[1]->columns, project.takes[1]->columns);
        }
    }

    void aFitIsMadeAgainOnlyWhenItIsOutOfDate()
    {
        Progress progress;
        const BatchWork& fitting = *allBatchWorks()[2];
        Take take = afterWork(fitting, {}, {test::withAtari(test::tuneTake(1), 150), {}}, progress);
        QCOMPARE(afterWork(fitting, {}, {take, {}}, progress).study<Nagauta>().fitted.get(),
                 take.study<Nagauta>().fitted.get());

        // Their note cuts into the one with the ornament, whose fit must not vanish.
        Score theirs = take.score;
        theirs.change(3, [](Note& note) { note.onsetSeconds -= 0.1; });
        theirs.erase(2);
        take.study<SecondAnnotation>().score = theirs;
        const Shared<FittedModel> fit = take.study<Nagauta>().fitted;
        takeTheirVersion(take, disagreementsWithSecond(take).back());
        QCOMPARE(take.score[3].onsetSeconds, 1.4);
        QVERIFY(take.study<Nagauta>().fitted == fit);

        take.pitch = test::tuneTake(1, 0.5, 30).pitch;
        QCOMPARE(outOfDateIn({}, take).size(), 1U);
        QVERIFY(outOfDateIn({}, afterWork(fitting, {}, {take, {}}, progress)).empty());
    }

    void workThatCoversPartOfTheSingingSaysSoAndIsFinished()
    {
        Progress progress;
        OutOfDateCheck check;
        Take take = test::tuneTake(1);
        while (take.score.size() > 4)
            take.score.erase(4);
        take = std::get<FittedTake>(fitTake(take, take.score[1].span(), nullptr, progress)).take;
        QCOMPARE(stateOf({}, take, check).keys.join(u' '), "analyse notes-in-part fit-in-part");
        const Take noted = afterWork(*allBatchWorks()[1], {}, {take, {}}, progress);
        QCOMPARE(noted.score.size(), 8);
        QCOMPARE(stateOf({}, noted, check).keys.join(u' '), "analyse notes fit-in-part");
        const Take fitted = afterWork(*allBatchWorks()[2], {}, {take, {}}, progress);
        QCOMPARE(stateOf({}, fitted, check).keys.join(u' '), "analyse notes fit");

        Take trimmed = fitted;
        while (trimmed.score.size() > 4)
            trimmed.score.erase(4);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error,
                                 afterWork(*allBatchWorks()[2], {}, {trimmed, {}}, progress));
    }

    void workIsNotPutOverAnEdit()
    {
        Take before = test::tuneTake(1);
        before.score = {};
        Progress progress;
        const Take after = afterWork(*allBatchWorks()[1], {}, {before, {}}, progress);
        QCOMPARE(after.score.size(), 8);
        Take renamed = before;
        renamed.setColumn(Take::singer, "A");
        QVERIFY(adoptWork(renamed, before, after));
        QCOMPARE(renamed.score, after.score);
        QCOMPARE(renamed.column(Take::singer), "A");
        Take edited = test::tuneTake(1, 0.4);
        QVERIFY(!adoptWork(edited, before, after));
    }

    void aLargeProjectIsReadInPiecesAsItWouldBeWhole()
    {
        test::Dice dice(20);
        Project project;
        for (int id = 1; id <= 21; ++id) {
            Take take;
            take.id = id;
            for (int count = 0; count < 12; ++count)
                take.name += QStringList{"\"", "\\", "}", "]", "{", ",", "\"takes\":[", "唄"}[dice.below(8)];
            project.put(take);
        }
        const test::ScratchFolder folder;
        writeProject(folder.path("a.fushi"), project);
        const QByteArray bytes = folder.read("a.fushi");
        QCOMPARE(cutAtList(bytes, "takes").value().elements.size(), 21U);
        QVERIFY(readProject(folder.path("a.fushi")) == project);
        QVERIFY(readProject(folder.write("b.fushi", QJsonDocument::fromJson(bytes).toJson())) == project);
        VERIFY_CONTAINS(
            test::refusalOf([&] {
                readProject(folder.write("b.fushi", QByteArray(bytes).replace(R"("id":20)", R"("id":0)")));
            }),
            "b.fushi: the file is damaged: takes[19].id");
        for (int round = 0; round < 50; ++round) {
            const QString cut =
                folder.write("c.fushi", bytes.left(1 + dice.below(static_cast<int>(bytes.size()) - 2)));
            VERIFY_CONTAINS(test::refusalOf([&] { readProject(cut); }), "c.fushi");
        }
    }

    void allOfItIsSavedAndACopyRewritesOneTake()
    {
        Project project;
        for (int id = 1; id <= 6; ++id) {
            Take take = test::tuneTake(id);
            take.columns = {{Take::singer, "甲"}, {"own", ""}};
            take.display.scale = Scale::Own;
            take.display.ownScale = {{0, 90.5}, 1900};
            take.study<SecondAnnotation>() = {"b", take.score, {}};
            project.put(take);
        }
        Progress progress;
        project.study<Overlay>() =
            overlayOf(project.takes[0], wholeTake, project.takes, MatchedBy::Pitch, progress).overlay;
        const test::ScratchFolder folder;
        writeProject(folder.path("a.fushi"), project);
        QVERIFY(readProject(folder.path("a.fushi")) == project);

        RecoveryCopy copy(folder.path("copy.fushi"));
        const auto files = [&] { return QDir(folder.path("copy.fushi.takes")).entryList({"*.fushi"}); };
        copy.write(project);
        const QStringList first = files();
        project.put(test::tuneTake(3, 0.4));
        copy.write(project);
        QCOMPARE(files().size(), 6);
        QCOMPARE(std::ranges::count_if(files(), [&](const QString& name) { return !first.contains(name); }),
                 1);
        QVERIFY(RecoveryCopy(folder.path("copy.fushi")).read() == project);
        project.takes.resize(2);
        copy.write(project);
        QVERIFY(copy.read() == project);
        copy.remove();
        QCOMPARE(QDir(folder.path("")).entryList({"copy*"}), QStringList());
    }
};

FUSHI_TEST(CorpusGatheringTest)
#include "corpus_gathering_test.moc"
