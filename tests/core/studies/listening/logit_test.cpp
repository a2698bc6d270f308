#include "core/studies/listening/maths/logit.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class LogitTest : public QObject {
    Q_OBJECT

    using State = Coefficient::State;

    static ObservedChoice win(int winner, int loser, double count)
    {
        return {{{{winner, 1}}, {{loser, 1}}}, count};
    }

private Q_SLOTS:
    void onePairGivesTheLogOddsAndTheirError()
    {
        const Coefficient found = fitLogit({{{{{0, 1}}, {}}, 15}, {{{}, {{0, 1}}}, 5}}, 1).front();
        COMPARE_NEAR(found.estimate, std::log(3), 1e-6);
        COMPARE_NEAR(found.standardError, std::sqrt(1 / 15.0 + 1 / 5.0), 1e-6);
        const std::vector<Coefficient> scores = bradleyTerryScores({win(0, 1, 15), win(1, 0, 5)}, 2);
        COMPARE_NEAR(scores[1].estimate, -std::log(3) / 2, 1e-6);
        COMPARE_NEAR(scores[1].standardError, found.standardError / 2, 1e-6);
    }

    void listenersWhoDisagreeWidenTheError()
    {
        // Shares of 0.9, 0.9 and 0.3: their mean's error is 0.2, and the log odds' is that over p (1 − p).
        std::vector<ObservedChoice> choices;
        for (int listener = 0; const double wins : {18, 18, 6}) {
            choices.push_back({{{{0, 1}}, {{1, 1}}}, wins, listener});
            choices.push_back({{{{1, 1}}, {{0, 1}}}, 20 - wins, listener++});
        }
        COMPARE_NEAR(bradleyTerryScores(choices, 2)[0].listenerError, 0.2 / (0.7 * 0.3) / 2, 1e-5);

        choices.resize(4);
        const Coefficient alike = bradleyTerryScores(choices, 2)[0];
        COMPARE_NEAR(alike.listenerError, alike.standardError, 1e-9);
        choices.resize(2);
        QVERIFY(std::isnan(bradleyTerryScores(choices, 2)[0].listenerError));
    }

    void aChoiceAmongAllGivesTheLogShares()
    {
        const Features a{{0, 1}};
        const Features b{{1, 1}};
        const Features c{{2, 1}};
        const std::vector<Coefficient> scores =
            bradleyTerryScores({{{a, b, c}, 2}, {{b, a, c}, 6}, {{c, a, b}, 18}}, 3);
        COMPARE_NEAR(scores[0].estimate, -std::log(3), 1e-6);
        COMPARE_NEAR(scores[1].estimate, 0, 1e-6);
    }

    void separationIsReportedAndLeavesTheRestAlone()
    {
        for (const double scale : {1.0, 1000.0}) {
            const std::vector<Coefficient> scores =
                bradleyTerryScores({win(0, 1, 6 * scale), win(1, 0, 2 * scale), win(2, 0, scale),
                                    win(2, 1, scale), win(1, 3, 3 * scale)},
                                   5);
            COMPARE_NEAR(scores[0].estimate - scores[1].estimate, std::log(3), 1e-5);
            QVERIFY(scores[2].state == State::Separated && scores[2].estimate > 0);
            QVERIFY(scores[3].state == State::Separated && scores[3].estimate < 0);
            QCOMPARE(scores[4].state, State::Unknown);
        }
    }

    void factorsThatAlwaysGoTogetherAreUnknown()
    {
        const Features both{{0, 1}, {1, 1}};
        for (const Coefficient& each : fitLogit({{{both, {}}, 9}, {{{}, both}, 3}}, 2))
            QCOMPARE(each.state, State::Unknown);
    }
};

FUSHI_TEST(LogitTest)
#include "logit_test.moc"
