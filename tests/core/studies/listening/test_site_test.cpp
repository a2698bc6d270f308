#include "core/studies/listening/answer_text.h"
#include "core/studies/listening/classroom.h"
#include "core/studies/listening/responses.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/listening/test_site.h"
#include "tests/support/browser.h"
#include "tests/support/listening_fixtures.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QDateTime>
#include <QJsonArray>

#include <set>

using namespace fushi;

class TestSiteTest : public QObject {
    Q_OBJECT

    using Browser = test::Browser;

    test::ScratchFolder m_folder;

    static QUrl exported(const ListeningTest& test)
    {
        Progress progress;
        return QUrl::fromLocalFile(exportSite(test, test.folder + "-site", progress));
    }

    static std::vector<TestRun> runsOf(const ListeningTest& test)
    {
        QStringList problems;
        return readRuns(test, problems);
    }

    /// Has the page note when each sound starts and how long it is, which is how these tests hear.
    static void lendEars(Browser& browser)
    {
        browser.run("window.heard = []; const start = AudioBufferSourceNode.prototype.start;"
                    "AudioBufferSourceNode.prototype.start = function (when) {"
                    "  heard.push([when, this.buffer.duration]); start.call(this, when); };");
    }

    static void enter(Browser& browser, const QString& name)
    {
        lendEars(browser);
        browser.type("#listener", name);
        browser.click("#start");
        browser.waitFor("#goOn");
        if (browser.has("#play")) {
            if (browser.has("#goOn:enabled"))
                throw std::runtime_error("the volume check can be skipped");
            browser.click("#play");
            browser.click("#goOn");
        }
    }

    static bool fitsTheScreen(Browser& browser)
    {
        return browser
            .run("return document.documentElement.scrollWidth <= innerWidth && innerWidth === "
                 "visualViewport.width &&"
                 "[...document.querySelectorAll('main button')].every((button) => {"
                 "  const box = button.getBoundingClientRect(); return box.height >= 44 && box.bottom <= "
                 "innerHeight; })")
            .toBool();
    }

    /// Goes for the longest sound or, in ABX, for the one that is as long as X.
    static void answerByEar(Browser& browser, Design design, int soundCount)
    {
        browser.waitFor("#goOn, #choice1");
        if (browser.has("#goOn"))
            browser.click("#goOn");
        browser.waitFor("#choice1:enabled");
        std::vector<double> lengths;
        for (const QJsonValue sound :
             browser.run(QString("return heard.slice(-%1)").arg(soundCount)).toArray())
            lengths.push_back(sound[1].toDouble());
        const auto place = (design == Design::Abx ? std::ranges::find(lengths, lengths.back())
                                                  : std::ranges::max_element(lengths)) -
                           lengths.begin();
        if (!fitsTheScreen(browser))
            throw std::runtime_error("a trial does not fit the screen");
        browser.click(QString("#choice%1").arg(design == Design::RatedPair ? 5 - 4 * place : place + 1));
    }

private Q_SLOTS:
    void eachDesignIsAnsweredOnAPhoneAndMerged()
    {
        Browser browser(Browser::Screen::Phone);
        for (const Design design : {Design::ForcedChoice, Design::RatedPair, Design::Choice, Design::Abx}) {
            const bool isChoice = design == Design::Choice;
            const ListeningTest test =
                test::writeSmallTest(m_folder.path(designLabel(design)), design,
                                     isChoice ? QStringList{"SecretShort", "SecretMiddle", "SecretLong"}
                                              : QStringList{"SecretShort", "SecretLong"});
            const QUrl page = exported(test);
            QVERIFY(!readFile(page.toLocalFile(), megabyte).contains("Secret"));
            browser.open(page);
            enter(browser, "L1");
            for (int trial = 0; trial < 3; ++trial)
                answerByEar(browser, design, isChoice || design == Design::Abx ? 3 : 2);
            QCOMPARE(mergeAnswerText(test, "copied", browser.text("#answers")).newCount, 2);
            const std::vector<Answer> answers = responsesOf(test, runsOf(test)).answers;
            for (const Answer& answer : answers)
                QCOMPARE(winnerOf(answer, design),
                         design == Design::Abx ? answer.stimuli.back() : "SecretLong");
            QVERIFY(answers[0].stimuli.front() != answers[1].stimuli.front());
            QCOMPARE(browser.run("return performance.getEntriesByType('resource').length"), 0);
        }
        QCOMPARE(browser.errors(), QStringList());
    }

    void theWindowsRulesHoldAcrossAReload()
    {
        ListeningTest test =
            test::writeSmallTest(m_folder.path("rules"), Design::ForcedChoice, {"short", "long"});
        Progress progress;
        test.put(keepSound(test.folder, {}, "example", *soundOf(test, test.stimuli[0]), progress));
        test.practiceTrials = 0;
        test.replays = 1;
        Browser browser(Browser::Screen::Laptop);
        browser.open(exported(test));
        enter(browser, "L1");
        browser.press(" ");
        QTRY_VERIFY_WITH_TIMEOUT(browser.text("#hint").contains("test itself"), 60000);
        // In one script, so that the sounds cannot have ended meanwhile.
        QCOMPARE(browser.run("goOn.click(); choice1.click(); document.dispatchEvent(new "
                             "KeyboardEvent('keydown', {key: '1'}));"
                             "return document.querySelector('#progress').textContent + choice1.disabled"),
                 "Trial 1 of 2true");
        browser.waitFor("#choice1:enabled");
        const QJsonValue pair = browser.run("return heard.slice(-2)");
        COMPARE_NEAR(pair[1][0].toDouble() - pair[0][0].toDouble() - pair[0][1].toDouble(), 0.5, 1e-9);
        browser.click("#play");
        QTest::qWait(300);

        browser.reload();
        lendEars(browser);
        browser.click("#goOn");
        QCOMPARE(browser.text("#progress"), "Trial 1 of 2");
        QVERIFY(browser.has("#play:disabled"));
        browser.press("b");
        browser.click("#stop");
        browser.click("#next");
        QCOMPARE(browser.text("#listener"), "");

        enter(browser, "L1");
        answerByEar(browser, test.design, 2);
        browser.click("#save");
        QCOMPARE(mergeAnswers(test, {browser.download(), browser.download()}).newCount, 2);
        const Answer first = runsOf(test).at(0).trials.at(0);
        QCOMPARE(first.response, first.stimuli[1]);
        QCOMPARE(first.replays, 1);
        QVERIFY(first.responseSeconds >= 0.3);
        QCOMPARE(browser.errors(), QStringList());
    }

    void thePageCounterbalancesAsTheWindowDoes()
    {
        Browser browser(Browser::Screen::Laptop);
        for (const Design design : {Design::ForcedChoice, Design::Choice}) {
            ListeningTest test = test::writeSmallTest(m_folder.path("balance " + designLabel(design)), design,
                                                      {"a", "b", "c", "d", "e"});
            test.repeats = 3;
            browser.open(exported(test));
            for (int turn = 0; turn < 10; ++turn) {
                std::multiset<std::vector<int>> orders;
                for (const Trial& trial : planTrials(test.plan(), turn, 1))
                    orders.insert(trial.stimuli);
                std::multiset<std::vector<int>> onPage;
                for (const QJsonValue trial :
                     browser.run(QString("return shuffledTrials(turnOfName('L%1'))").arg(turn + 1))
                         .toArray()) {
                    std::vector<int> order;
                    for (const QJsonValue sound : trial[u"sounds"].toArray())
                        order.push_back(sound.toInt());
                    onPage.insert(order);
                }
                QVERIFY(onPage == orders);
            }
        }
    }

    void markupStaysTextInJapaneseToo()
    {
        const QString markup = "</script><img src=x onerror=alert(1)><!-- @script@ %1 &amp; 節";
        ListeningTest test = test::writeSmallTest(m_folder.path("markup"), Design::RatedPair, {markup, "b"});
        test.question = test.instructions = test.consent = markup;
        test.scale = {markup};
        test.background = {{markup, {markup, "no"}}, {"Age"}};
        test.checksVolume = false;
        test.repeats = 1;
        test.practiceTrials = 0;
        Browser browser(Browser::Screen::Phone, "ja");
        browser.open(exported(test));
        QCOMPARE(browser.text("#start"), "開始");
        QCOMPARE(browser.text("#instructions") + browser.text("#consent"), markup + markup);
        browser.type("#listener", markup);
        browser.click("#start");
        QVERIFY(browser.text("#problem").contains("同意"));
        browser.click("#language");
        browser.click("#agree");
        browser.click("#background0 option:nth-child(2)");
        browser.type("#background1", markup);
        browser.click("#start");
        browser.click("#goOn");
        QCOMPARE(browser.text("h1") + browser.text("#choice1"), markup + "1" + markup);
        QVERIFY(!browser.has("img"));
        browser.click("#choice1");
        QCOMPARE(mergeAnswerText(test, "copied", browser.text("#answers")).newCount, 1);
        const TestRun run = runsOf(test).at(0);
        QCOMPARE(run.background + QStringList{run.listener}, QStringList(3, markup));
        QVERIFY(QDateTime::fromString(run.consentTime, Qt::ISODate).secsTo(QDateTime::currentDateTime()) <
                600);
        QCOMPARE(browser.errors(), QStringList());
    }

    void aPhoneThatLosesTheNetworkSendsItsAnswersLater()
    {
        const ListeningTest test =
            test::writeSmallTest(m_folder.path("class"), Design::ForcedChoice, {"short", "long"});
        Progress progress;
        const auto serve = [&] {
            return std::make_unique<Classroom>(test, testPage(test, AnswerRoute::ToServer, progress),
                                               "127.0.0.1", std::nullopt,
                                               Classroom::News{[](const TestRun&) {}, [](const QString&) {}});
        };
        std::unique_ptr<Classroom> classroom = serve();
        Browser browser(Browser::Screen::Phone);
        browser.open(classroom->url());
        enter(browser, "L1");
        answerByEar(browser, test.design, 2);
        QTRY_VERIFY_WITH_TIMEOUT(hasRuns(test.folder), 60000);
        classroom.reset();
        answerByEar(browser, test.design, 2);
        answerByEar(browser, test.design, 2);
        browser.waitFor("#save");
        VERIFY_CONTAINS(browser.text("footer"), "no connection");
        QCOMPARE(runsOf(test).at(0).answeredCount(), 1);
        classroom = serve();
        browser.waitFor("#arrived");
        QCOMPARE(runsOf(test).at(0).countedCount(), 2);
        QCOMPARE(browser.errors(), QStringList());
    }

    void anExportOverwritesNothingElse()
    {
        const ListeningTest test = test::writeSmallTest(m_folder.path("kept"), Design::Abx, {"a", "b"});
        QCOMPARE(exported(test), exported(test));
        QVERIFY(!isAnswerFile(exported(test).toLocalFile()));
        Progress progress;
        VERIFY_CONTAINS(test::refusalOf([&] { exportSite(test, test.folder, progress); }),
                        "tells the labels");
        m_folder.write("index.html", "her home page");
        VERIFY_CONTAINS(test::refusalOf([&] { exportSite(test, m_folder.path(""), progress); }),
                        "another page");
    }
};

FUSHI_TEST(TestSiteTest)
#include "test_site_test.moc"
