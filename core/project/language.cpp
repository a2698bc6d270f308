#include "core/project/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QSysInfo>
#include <QTranslator>

#include <clocale>

namespace fushi {
namespace {

constexpr auto translatorName = "fushiLanguage";

/// Qt 6.4's own Japanese misspells this key in every menu. Our translation is asked first.
[[maybe_unused]] constexpr auto backspaceName = QT_TRANSLATE_NOOP("QShortcut", "Backspace");

QString systemLanguage()
{
    for (const QString& tag : QLocale::system().uiLanguages()) {
        if (tag.startsWith("ja") || tag.startsWith("en"))
            return tag.left(2);
    }
    return "en";
}

/// Qt gives a Mac's Command key the part of Ctrl, so the window's hints must name that one.
class MacTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation,
                      int count) const override
    {
        QString text = QTranslator::translate(context, source, disambiguation, count);
        // A terminal's Ctrl+C is the same everywhere, and Qt names the keys of menus itself.
        if (qstrcmp(context, "Cli") == 0 || qstrcmp(context, "QShortcut") == 0)
            return text;
        const QString renamed = withMacKeyNames(text.isNull() ? QString(source) : text);
        return renamed == source ? text : renamed;
    }
};

} // namespace

QString withMacKeyNames(QString text)
{
    static const QRegularExpression control(R"((?<![A-Za-z])Ctrl(?![A-Za-z]))");
    static const QRegularExpression alt(R"((?<![A-Za-z])Alt(?=\+))");
    return text.replace(control, "Command").replace(alt, "Option");
}

bool hasMacKeys()
{
    return QSysInfo::kernelType() == "darwin";
}

void useLanguage(const QString& name)
{
    // Qt gives C the system's locale, in which libxlsxwriter would put decimal commas into a workbook.
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): nothing else runs yet
    QCoreApplication& application = *QCoreApplication::instance();
    qDeleteAll(application.findChildren<QTranslator*>(translatorName));
    const QString language = name == "en" || name == "ja" ? name : systemLanguage();
    for (const QString& path : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language,
                                ":/translations/fushi_" + language}) {
        QTranslator* translator = hasMacKeys() && path.startsWith(u':') ? new MacTranslator(&application)
                                                                        : new QTranslator(&application);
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
