#include "core/music/score_edits.h"
#include "core/project/document.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/support/dice.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class DocumentTest : public QObject {
    Q_OBJECT

    static std::function<void(Take&)> raisingFloor(double hz)
    {
        return [hz](Take& take) { take.pitchSettings.floorHz = PitchSettings().floorHz + hz; };
    }

    static void editAtRandom(Document& document, test::Dice& dice)
    {
        const std::vector<Shared<Take>>& takes = document.project().takes;
        const TakeId id = takes.empty() ? 0 : takes[dice.below(static_cast<int>(takes.size()))]->id;
        const double seconds = dice.between(0, 10);
        switch (takes.empty() ? 0 : dice.below(12)) {
        case 0: document.addTake("add", {}); break;
        case 1: document.edit("remove", [&](Project& project) { project.remove(id); }); break;
        case 2:
        case 3: document.editTake(id, "grace", [&](Take& take) { addGrace(take.score, seconds); }); break;
        default: document.editTake(id, "mark", [&](Take& take) { markOnset(take.score, seconds, {}, 10); });
        }
    }

private Q_SLOTS:
    void undoAndRedoWalkThroughEveryState()
    {
        test::Dice dice(4);
        Document document;
        std::vector<Project> states{document.project()};
        std::size_t current = 0;
        for (int step = 0; step < 3000; ++step) {
            const int roll = dice.below(10);
            if (roll < 2) {
                document.undo();
                current -= current > 0 ? 1 : 0;
            } else if (roll < 3) {
                document.redo();
                current += current + 1 < states.size() ? 1 : 0;
            } else if (editAtRandom(document, dice); document.project() != states[current]) {
                states.resize(++current);
                states.push_back(document.project());
            }
            QVERIFY(document.project() == states[current]);
        }
        while (document.canUndo())
            document.undo();
        QVERIFY(document.project().takes.empty() && !document.isModified());
    }

    void aGestureIsOneStepAndNoneIfItComesBack()
    {
        Document document;
        const TakeId id = document.addTake("add", {});
        const Document::Gesture drag = document.newGesture();
        for (const double hz : {1, 2, 0})
            document.editTake(id, "drag", raisingFloor(hz), drag);
        QCOMPARE(document.undoName(), "add");
        for (const double hz : {3, 4})
            document.editTake(id, "drag", raisingFloor(hz), drag);
        document.undo();
        QCOMPARE(document.undoName(), "add");
        QCOMPARE(document.project().find(id)->pitchSettings.floorHz, Take().pitchSettings.floorHz);
    }

    void anAmendmentSurvivesUndo()
    {
        Document document;
        const TakeId id = document.addTake("add", {});
        document.editTake(id, "edit", raisingFloor(5));
        document.amendTake(id, [](Take& take) {
            take.pitch = PitchTrack{0.005, {{220, -20, 1}}};
            return true;
        });
        document.undo();
        QCOMPARE(document.project().find(id)->analysedTrack().frameCount(), 1);
        QCOMPARE(document.redoName(), "edit");
    }

    void modifiedMeansDifferentFromTheFile()
    {
        const test::ScratchFolder folder;
        Document document;
        const TakeId id = document.addTake("add", {});
        VERIFY_CONTAINS(test::refusalOf([&] { document.save(folder.path("nowhere/a.fushi")); }),
                        "folder does not exist");
        QVERIFY(document.isModified() && document.path().isEmpty());
        document.save(folder.path("a.fushi"));
        QVERIFY(!document.isModified());
        document.editTake(id, "edit", raisingFloor(5));
        QVERIFY(document.isModified());
        document.undo();
        QVERIFY(!document.isModified());
    }

    void aDragStartsFromItsOriginEachTimeAndKeepsAFirstAnalysis()
    {
        Document document;
        const TakeId id = document.addTake("Add", {});
        const Document::Drag drag = document.beginDrag(id, "Drag");
        drag([](Take& take) { take.noteDraft.detail += 1; });
        document.amendTake(id, [](Take& take) {
            take.pitch = PitchTrack();
            return true;
        });
        drag([](Take& take) { take.noteDraft.detail += 2; });
        QCOMPARE(document.project().find(id)->noteDraft.detail, Take().noteDraft.detail + 2);
        QVERIFY(document.project().find(id)->pitch);
        document.undo();
        QCOMPARE(document.project().find(id)->noteDraft.detail, Take().noteDraft.detail);
        QCOMPARE(document.undoName(), "Add");
    }

    void aDragNeverTakesBackAnotherEdit()
    {
        Document document;
        const TakeId id = document.addTake("Add", {});
        const Document::Drag drag = document.beginDrag(id, "Drag");
        drag([](Take& take) { take.noteDraft.detail = 7; });
        document.editTake(id, "Result", [](Take& take) { take.score = Score({{0, 1}}); });
        drag([](Take& take) { take.noteDraft.detail = 8; });
        QCOMPARE(document.project().find(id)->score.size(), 1);
        QCOMPARE(document.project().find(id)->noteDraft.detail, 7);
    }

    void aStudysValueIsItsDefaultUntilSetAndIsCopiedWhole()
    {
        Take first;
        Take second;
        first.study<std::vector<int>>();
        QVERIFY(first == second && second == first);
        first.study<std::vector<int>>() = {1};
        QVERIFY(first != second && second != first);
        second = first;
        second.study<std::vector<int>>().push_back(2);
        second.study<QString>() = "other";
        QCOMPARE(std::as_const(first).study<std::vector<int>>(), std::vector{1});
        QCOMPARE(std::as_const(first).study<QString>(), QString());
    }
};

FUSHI_TEST(DocumentTest)
#include "document_test.moc"
