#include "core/project/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace fushi {
namespace {

constexpr auto translatorName = "fushiLanguage";

QString systemLanguage()
{
    for (const QString& tag : QLocale::system().uiLanguages()) {
        if (tag.startsWith("ja") || tag.startsWith("en"))
            return tag.left(2);
    }
    return "en";
}

} // namespace

void useLanguage(const QString& name)
{
    // Qt gives C the system's locale, in which libxlsxwriter would put decimal commas into a workbook.
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): nothing else runs yet
    QCoreApplication& application = *QCoreApplication::instance();
    qDeleteAll(application.findChildren<QTranslator*>(translatorName));
    const QString language = name == "en" || name == "ja" ? name : systemLanguage();
    for (const QString& path : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language,
                                ":/translations/fushi_" + language}) {
        auto* translator = new QTranslator(&application);
        translator->setObjectName(translatorName);
        if (translator->load(path))
            QCoreApplication::installTranslator(translator);
    }
}

bool isJapaneseInUse()
{
    const QList<QTranslator*> translators =
        QCoreApplication::instance()->findChildren<QTranslator*>(translatorName);
    return !translators.isEmpty() && translators.back()->language().startsWith("ja");
}

} // namespace fushi
