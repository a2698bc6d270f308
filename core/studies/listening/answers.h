#pragma once

#include "core/studies/listening/maths/trials.h"

#include <QMap>
#include <QStringList>

#include <cmath>

namespace fushi {

class Reading;

/// One trial of one listener.
struct Answer {
    QString listener;
    QString item;
    QStringList stimuli; ///< their labels, in the order played
    QString response{};  ///< a label, or a rating; empty until it is given
    bool isPractice = false;
    double responseSeconds = NAN;        ///< from the end of the first hearing
    int replays = -1;                    ///< −1 if it is not known
    QString time{};                      ///< ISO 8601
    QMap<QString, QString> background{}; ///< what the listener said of herself, by question

    /// For ABX.
    bool isCorrect() const { return response == stimuli.back(); }
};

/// In a table of answers, a background question's column is headed by this and the question.
inline constexpr auto backgroundPrefix = "background_";

/// What is wrong with the answer in that design, as the end of a sentence; empty if nothing is.
QString faultOf(const Answer& answer, Design design);

/// A table of listener, item, stimuli and response, without its practice trials and unanswered rows. Throws
/// FileError.
std::vector<Answer> readAnswers(Reading& reading, Design design);

} // namespace fushi
