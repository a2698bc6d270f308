#pragma once

#include "core/studies/listening/maths/trials.h"

#include <QString>

class QJsonObject;

namespace fushi {

// What a listener reads, the same in the window and in a browser.

/// In the program's language. The keys are in listener_words.cpp.
QString listenerWords(const QString& key);
QString usualQuestion(Design design);

/// By language and then by key, with the design's usual question as "question".
QJsonObject listenerWordsInEveryLanguage(Design design);

} // namespace fushi
