#include "core/playback/sound_server_log.h"

#include <QLibrary>
#include <QLoggingCategory>

#include <cstdarg>

namespace fushi {

#ifdef Q_OS_LINUX
namespace {

Q_LOGGING_CATEGORY(soundLog, "fushi.sound", QtWarningMsg)

// NOLINTNEXTLINE(modernize-avoid-variadic-functions): ALSA decides the signature
void logAlsaError(const char* /*file*/, int /*line*/, const char* function, int /*error*/, const char* format,
                  ...)
{
    std::va_list arguments;
    va_start(arguments, format);
    qCDebug(soundLog).noquote() << "ALSA:" << function << QString::vasprintf(format, arguments);
    va_end(arguments);
}

void logJackError(const char* message)
{
    qCDebug(soundLog) << "JACK:" << message;
}

/// The library is looked up by name, as PortAudio may have been built without it.
template <typename Handler>
void setErrorHandler(const char* library, int version, const char* setter, Handler handler)
{
    if (const QFunctionPointer set = QLibrary::resolve(library, version, setter))
        reinterpret_cast<void (*)(Handler)>(set)(handler);
}

} // namespace

void divertSoundServerErrors()
{
    setErrorHandler("asound", 2, "snd_lib_error_set_handler", logAlsaError);
    setErrorHandler("jack", 0, "jack_set_error_function", logJackError);
}
#else
void divertSoundServerErrors() {}
#endif

} // namespace fushi
