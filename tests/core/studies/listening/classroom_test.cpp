#include "core/studies/listening/classroom.h"
#include "tests/support/listening_fixtures.h"
#include "tests/support/loopback_http.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class ClassroomTest : public QObject {
    Q_OBJECT

    struct Lesson {
        test::ScratchFolder folder;
        ListeningTest test = test::writeSmallTest(folder.path("test"), Design::ForcedChoice, {"a", "b"});
        std::atomic<int> problemCount = 0;
        std::unique_ptr<Classroom> classroom = serve(std::nullopt);
        QString url = classroom->url();
        int port = QUrl(url).port();

        std::unique_ptr<Classroom> serve(std::optional<int> wantedPort)
        {
            return std::make_unique<Classroom>(
                test, "the page", "127.0.0.1", wantedPort,
                Classroom::News{[](const TestRun&) {}, [this](const QString&) { ++problemCount; }});
        }

        test::HttpReply send(int answeredCount) const
        {
            return test::httpRequest("POST", url + "/answers",
                                     test::answerTextOf(test, test::browserRun(test, "L1", answeredCount)));
        }

        test::HttpReply exchange(const QByteArray& method, const QByteArray& action,
                                 const QByteArray& rest) const
        {
            return test::exchangeBytes(port, method + ' ' + QUrl(url).path().toLatin1() + action +
                                                 " HTTP/1.1\r\n" + rest);
        }
    };

private Q_SLOTS:
    void onlyThePageIsServed()
    {
        const Lesson lesson;
        QCOMPARE(QUrl(lesson.url).path().size(), 17);
        QVERIFY(QUrl(lesson.url).path() != QUrl(Lesson().url).path());
        QCOMPARE(test::httpRequest("GET", lesson.url).body, "the page");
        QCOMPARE(test::httpRequest("GET", lesson.url.chopped(16)).status, 404);
        QCOMPARE(test::httpRequest("GET", lesson.url.chopped(1)).status, 404);
        for (const QByteArray path :
             {"/test.json", "/../test.json", "/%2e%2e/test.json", "/sounds/", "/answers", "/classroom.json"})
            QCOMPARE(lesson.exchange("GET", path, "\r\n").status, 404);
        QCOMPARE(lesson.exchange("GET", "", "Range: bytes=0-,0-,0-\r\n\r\n").body, "the page");
    }

    void anAnswerIsOnTheDiskBeforeItIsAcknowledged()
    {
        const Lesson lesson;
        QStringList problems;
        for (const int count : {2, 3, 1}) {
            QCOMPARE(lesson.send(count).body, "stored");
            QCOMPARE(readRuns(lesson.test, problems).at(0).answeredCount(), count == 1 ? 3 : count);
        }
        QCOMPARE(test::httpRequest("POST", lesson.url + "/turn").body, "0");
        QCOMPARE(test::httpRequest("POST", lesson.url + "/turn").body, "1");
    }

    void anAnswerThatCannotBeStoredIsNotAcknowledged()
    {
        const Lesson lesson;
        const QString obstacle = lesson.folder.write("test/answers", "not a folder");
        QCOMPARE(lesson.send(2).status, 422);
        QCOMPARE(lesson.send(2).status, 422);
        QCOMPARE(lesson.problemCount, 1);
        QFile::remove(obstacle);
        QCOMPARE(lesson.send(2).body, "stored");
    }

    void largeRequestsAreRefusedUnread()
    {
        const Lesson lesson;
        QCOMPARE(lesson.exchange("POST", "/answers", "Content-Length: 600000\r\n\r\n").status, 413);
        QCOMPARE(lesson.exchange("POST", "/answers", "Transfer-Encoding: chunked\r\n\r\n").status, 411);
        QCOMPARE(
            lesson.exchange("POST", "/answers", "Content-Encoding: gzip\r\nContent-Length: 9\r\n\r\n").status,
            411);
        QVERIFY(
            lesson.exchange("GET", "", QByteArray("X-Long: 0123456789\r\n").repeated(2000) + "\r\n").status !=
            200);
        QCOMPARE(test::httpRequest("POST", lesson.url + "/answers", "rubbish").status, 400);
        QCOMPARE(lesson.send(1).body, "stored");
    }

    void aFloodIsSlowedAndThenForgiven()
    {
        const Lesson lesson;
        int count = 0;
        while (test::httpRequest("GET", lesson.url).status == 200 && count < 20000)
            ++count;
        QVERIFY2(count >= GuardedServer::requestsAtOnce && count < 20000, qPrintable(QString::number(count)));
        // QTRY_COMPARE would send once more after the success, and that request may be one too many.
        QVERIFY(QTest::qWaitFor([&lesson] { return lesson.send(1).body == "stored"; }));
    }

    void itKeepsItsAddressAndDoesNotShareIt()
    {
        Lesson lesson;
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, lesson.serve(lesson.port));
        lesson.classroom.reset();
        QCOMPARE(lesson.send(1).status, 0);
        QCOMPARE(lesson.serve(std::nullopt)->url(), lesson.url);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error,
                                 Classroom(lesson.test, {}, "no address", std::nullopt, {}));
    }
};

FUSHI_TEST(ClassroomTest)
#include "classroom_test.moc"
