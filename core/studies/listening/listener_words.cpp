#include "core/studies/listening/listener_words.h"

#include "core/studies/listening/listening_names.h"

#include <QCoreApplication>
#include <QJsonObject>
#include <QTranslator>

namespace fushi {
namespace {

struct ListenerPhrase {
    const char* key;
    const char* english;
};

constexpr auto listenerContext = "ListenerWords";
constexpr auto listenerPhrases = std::to_array<ListenerPhrase>({
    {"title", QT_TRANSLATE_NOOP("ListenerWords", "Listening Test")},
    {"agree", QT_TRANSLATE_NOOP("ListenerWords", "I have read this, and I agree.")},
    {"name", QT_TRANSLATE_NOOP("ListenerWords", "Your name or code")},
    {"optional", QT_TRANSLATE_NOOP("ListenerWords", "You need not answer these questions.")},
    {"noAnswer", QT_TRANSLATE_NOOP("ListenerWords", "No answer")},
    {"start", QT_TRANSLATE_NOOP("ListenerWords", "Start")},
    {"needsConsent", QT_TRANSLATE_NOOP("ListenerWords", "The test can start only if you agree.")},
    {"needsName", QT_TRANSLATE_NOOP("ListenerWords", "Please give a name or a code.")},
    {"volume", QT_TRANSLATE_NOOP("ListenerWords", "Set the volume")},
    {"volumeHint",
     QT_TRANSLATE_NOOP("ListenerWords", "Put on headphones, if you have them. Play the sound, and set it to "
                                        "a comfortable level. Then leave the volume as it is.")},
    {"playSound", QT_TRANSLATE_NOOP("ListenerWords", "Play the sound")},
    {"goOn", QT_TRANSLATE_NOOP("ListenerWords", "Go on")},
    {"play", QT_TRANSLATE_NOOP("ListenerWords", "Play")},
    {"welcome",
     QT_TRANSLATE_NOOP("ListenerWords",
                       "Each time you will hear a few short sounds. You can answer when they have ended.")},
    {"welcomeBack", QT_TRANSLATE_NOOP("ListenerWords", "Welcome back. The test goes on where you stopped.")},
    {"examples", QT_TRANSLATE_NOOP("ListenerWords", "First, just listen to these examples.")},
    {"practiceNext", QT_TRANSLATE_NOOP("ListenerWords", "Some practice comes next. It does not count.")},
    {"testNext", QT_TRANSLATE_NOOP("ListenerWords", "Now the test itself begins.")},
    {"practice", QT_TRANSLATE_NOOP("ListenerWords", "Practice %1 of %2")},
    {"trial", QT_TRANSLATE_NOOP("ListenerWords", "Trial %1 of %2")},
    {"question 2afc", QT_TRANSLATE_NOOP("ListenerWords", "Which do you prefer?")},
    {"question rated-pair", QT_TRANSLATE_NOOP("ListenerWords", "Which is better, and by how much?")},
    {"question choice", QT_TRANSLATE_NOOP("ListenerWords", "Which is best?")},
    {"question abx", QT_TRANSLATE_NOOP("ListenerWords", "Is X the same as A, or as B?")},
    {"rating1", QT_TRANSLATE_NOOP("ListenerWords", "B is much better")},
    {"rating2", QT_TRANSLATE_NOOP("ListenerWords", "B is better")},
    {"rating3", QT_TRANSLATE_NOOP("ListenerWords", "No difference")},
    {"rating4", QT_TRANSLATE_NOOP("ListenerWords", "A is better")},
    {"rating5", QT_TRANSLATE_NOOP("ListenerWords", "A is much better")},
    {"listen", QT_TRANSLATE_NOOP("ListenerWords", "Listen…")},
    {"chooseLetter", QT_TRANSLATE_NOOP("ListenerWords", "Choose a letter.")},
    {"chooseNumber", QT_TRANSLATE_NOOP("ListenerWords", "Choose a number.")},
    {"hearAgain", QT_TRANSLATE_NOOP("ListenerWords", "Hear again (%1 left)")},
    {"interrupted", QT_TRANSLATE_NOOP("ListenerWords", "The sound was interrupted. Please play it again.")},
    {"stop", QT_TRANSLATE_NOOP("ListenerWords", "Stop")},
    {"stopped", QT_TRANSLATE_NOOP("ListenerWords", "The test is not finished.")},
    {"stoppedHint",
     QT_TRANSLATE_NOOP("ListenerWords", "You can go on now, or later in this browser under the same name.")},
    {"done", QT_TRANSLATE_NOOP("ListenerWords", "Thank you. That was the last one.")},
    {"arrived", QT_TRANSLATE_NOOP("ListenerWords", "Your answers have arrived. You may close this page.")},
    {"handIn",
     QT_TRANSLATE_NOOP("ListenerWords",
                       "Please save or copy your answers, and send them to whoever gave you this test.")},
    {"save", QT_TRANSLATE_NOOP("ListenerWords", "Save my answers")},
    {"copy", QT_TRANSLATE_NOOP("ListenerWords", "Copy my answers")},
    {"answers", QT_TRANSLATE_NOOP("ListenerWords", "Your answers")},
    {"copied", QT_TRANSLATE_NOOP("ListenerWords", "Copied. Paste them into a message, whole.")},
    {"copyByHand", QT_TRANSLATE_NOOP("ListenerWords", "Please select all of the text below, and copy it.")},
    {"saveEarlier", QT_TRANSLATE_NOOP("ListenerWords", "Save the answers given earlier in this browser")},
    {"next", QT_TRANSLATE_NOOP("ListenerWords", "Next listener")},
    {"unsent", QT_TRANSLATE_NOOP("ListenerWords", "There is no connection. Your answers are kept, and will "
                                                  "be sent when there is. Keep this page open.")},
    {"noStorage",
     QT_TRANSLATE_NOOP("ListenerWords",
                       "This browser keeps nothing. Do not reload or close the page before the end.")},
});

QString questionKey(Design design)
{
    return "question " + QString(nameAmong(designNames, design));
}

} // namespace

QString listenerWords(const QString& key)
{
    for (const ListenerPhrase& phrase : listenerPhrases) {
        if (key == phrase.key)
            return QCoreApplication::translate(listenerContext, phrase.english);
    }
    throw std::logic_error("no words for " + key.toStdString());
}

QString usualQuestion(Design design)
{
    return listenerWords(questionKey(design));
}

QJsonObject listenerWordsInEveryLanguage(Design design)
{
    QJsonObject languages;
    for (const QString language : {"en", "ja"}) {
        QTranslator translator;
        const bool isLoaded = translator.load(":/translations/fushi_" + language);
        QJsonObject words;
        for (const auto& [key, english] : listenerPhrases) {
            const QString translated = isLoaded ? translator.translate(listenerContext, english) : QString();
            words.insert(key == questionKey(design) ? "question" : key,
                         translated.isEmpty() ? QString(english) : translated);
        }
        languages.insert(language, words);
    }
    return languages;
}

} // namespace fushi
