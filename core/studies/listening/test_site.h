#pragma once

#include "core/studies/listening/listening_test.h"

namespace fushi {

class Progress;

enum class AnswerRoute {
    ByHand,   ///< the listener saves or copies them
    ToServer, ///< the page sends them to where it came from
};

// Both note in the test's folder what they have handed out, and throw FileError or Cancelled.

/// The whole test as one page of HTML, with its sounds inside and without its labels or its items' names.
QByteArray testPage(const ListeningTest& test, AnswerRoute route, Progress& progress);

/// Writes that page as index.html into the folder, and returns its path.
QString exportSite(const ListeningTest& test, const QString& folder, Progress& progress);

} // namespace fushi
