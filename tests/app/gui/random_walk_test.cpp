#include "core/project/project_file.h"
#include "core/studies/listening/listening_test.h"
#include "core/studies/noh/maths/chant.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/controls/control_makers.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QButtonGroup>
#include <QDialog>
#include <QMenuBar>
#include <QSlider>
#include <QTimer>

using namespace fushi;

class RandomWalkTest : public QObject {
    Q_OBJECT

    /// Every action of the menus, but those that would leave the project or the program, or change its look.
    static QList<QAction*> walkedActions(const QWidget& menu)
    {
        static const QStringList avoided{
            "File", "Help", "Theme", "Language / 言語", "Show the Test’s Folder", "Record…"};
        QList<QAction*> actions;
        for (QAction* action : menu.actions()) {
            if (action->isSeparator() || avoided.contains(plainTextOf(*action)))
                continue;
            if (const QMenu* submenu = QMenu::menuInAction(action))
                actions << walkedActions(*submenu);
            else
                actions << action;
        }
        return actions;
    }

    static void step(test::WindowDriver& driver, test::Dice& dice)
    {
        Timeline& timeline = driver.window().timeline();
        const auto somewhere = [&] {
            return timeline.mapTo(&driver.window(),
                                  QPoint(dice.below(timeline.width()), dice.below(timeline.height())));
        };
        const auto any = [&](const auto& list) { return list[dice.below(static_cast<int>(list.size()))]; };
        const int kind = dice.below(20);
        if (kind < 9) {
            any(walkedActions(*driver.window().menuBar()))->trigger();
        } else if (kind < 13) {
            const QPoint from = somewhere();
            driver.drag(from, from + QPoint(dice.below(200) - 100, dice.below(40) - 20),
                        dice.below(5) == 0 ? Qt::ShiftModifier : Qt::NoModifier);
        } else if (kind < 15) {
            driver.click(somewhere(), dice.below(3) == 0 ? Qt::ControlModifier : Qt::NoModifier);
        } else if (kind == 15) {
            driver.doubleClick(somewhere());
            driver.key(Qt::Key_A);
            driver.key(Qt::Key_Return);
        } else if (kind == 16) {
            if (QSlider* slider = any(driver.window().findChildren<QSlider*>()); slider->isEnabled())
                slider->setValue(slider->minimum() + dice.below(slider->maximum() - slider->minimum() + 1));
        } else if (kind == 17) {
            any(driver.window().findChild<QButtonGroup*>()->buttons())->click(); // another panel
        } else {
            driver.key(Qt::Key_Z,
                       dice.below(3) == 0 ? Qt::ControlModifier | Qt::ShiftModifier : Qt::ControlModifier);
        }
        QCoreApplication::processEvents();
    }

    /// Those of hearing and display are not undone.
    static Project withoutChoices(Project project)
    {
        for (Shared<Take>& shared : project.takes) {
            Take take = *shared;
            take.hearing = {};
            take.display = {};
            take.study<Chant>().showsScale = take.study<Chant>().isHeardAsModel = false;
            shared = std::move(take);
        }
        return project;
    }

    static Project withoutTestFolders(Project project)
    {
        for (ListeningTest& test : project.study<ListeningTests>().all)
            test.folder.clear();
        return project;
    }

private Q_SLOTS:
    void undoingAllGivesTheFirstDocument_data()
    {
        QTest::addColumn<QString>("example");
        for (const char* name : {"nagauta", "noh", "shout", "chorus"})
            QTest::newRow(name) << name;
    }

    /// FUSHI_SEED chooses other walks.
    void undoingAllGivesTheFirstDocument()
    {
        QFETCH(QString, example);
        test::Dice dice(qEnvironmentVariableIntValue("FUSHI_SEED") + static_cast<unsigned>(example.size()));
        test::WindowDriver driver;
        driver.window().files().openExample(example);
        driver.settle();
        QTimer closer;
        connect(&closer, &QTimer::timeout, [] {
            for (QWidget* widget : {QApplication::activePopupWidget(), QApplication::activeModalWidget()}) {
                if (widget != nullptr)
                    widget->close();
            }
        });
        closer.start(5);
        // A walk may end by removing every take, and the next would then wander over the welcome page.
        for (int round = 0; round < 3 && driver.editor().hasTake(); ++round) {
            const Project first = driver.document().project();
            for (int count = 0; count < 70; ++count) {
                step(driver, dice);
                if (dice.below(3) > 0) // otherwise the next step meets work that is still running
                    driver.settle();
                if (driver.document().project().isEmpty())
                    driver.document().undo();
            }
            driver.window().timeline().setFocus();
            driver.settle();
            while (driver.document().canRedo())
                driver.document().redo();
            const Project last = driver.document().project();
            while (driver.document().canUndo())
                driver.document().undo();
            QVERIFY(withoutChoices(driver.document().project()) == withoutChoices(first));
            while (driver.document().canRedo())
                driver.document().redo();
            QVERIFY(driver.document().project() == last);

            driver.document().save(driver.folder().path("walk.fushi"));
            const Project saved = driver.document().project(); // a first save moves the tests' folders
            QVERIFY(withoutTestFolders(saved) == withoutTestFolders(last));
            driver.window().files().open({driver.folder().path("walk.fushi")});
            driver.settle();
            QVERIFY(!driver.document().canUndo() && driver.document().project() == saved);
        }
    }
};

FUSHI_TEST(RandomWalkTest)
#include "random_walk_test.moc"
