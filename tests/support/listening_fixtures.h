#pragma once

#include "core/studies/listening/test_runs.h"

class QJsonObject;

namespace fushi::test {

/// A test in that folder, of one item. Its sounds last 0.1 s, 0.15 s and so on, in the order of the labels.
ListeningTest writeSmallTest(const QString& folder, Design design, const QStringList& labels);

/// With an id as a page gives it, and that many trials answered by the seed.
TestRun browserRun(const ListeningTest& test, const QString& listener, int answeredCount, unsigned seed = 1);

/// What a page would hand in for the run, as JSON and as text.
QJsonObject handedIn(const ListeningTest& test, const TestRun& run);
QByteArray answerTextOf(const QByteArray& json);
QByteArray answerTextOf(const ListeningTest& test, const TestRun& run);

} // namespace fushi::test
