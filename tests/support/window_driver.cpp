#include "tests/support/window_driver.h"

#include "tests/support/simulated_input.h"
#include "tests/support/test_signals.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/timeline.h"

#include <QAbstractButton>
#include <QAction>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QTabBar>
#include <QTest>
#include <QTimer>
#include <QToolButton>

namespace fushi::test {

WindowDriver::WindowDriver(std::unique_ptr<SimulatedOutput> output, const QString& dataFolder)
    : m_settings(m_folder.path("settings.ini"), QSettings::IniFormat),
      m_output(*output),
      m_bench(std::move(output), std::make_shared<SimulatedInput>(), m_settings,
              dataFolder.isEmpty() ? m_folder.path("data") : dataFolder)
{
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QObject::connect(&m_answerTimer, &QTimer::timeout, [this] {
        if (QWidget* dialog = QApplication::activeModalWidget(); dialog != nullptr && !m_answers.empty()) {
            dialog->activateWindow();
            if (!dialog->isActiveWindow() || dialog->focusWidget() == nullptr)
                return;
            const std::function<void(QWidget&)> answer = m_answers.front();
            m_answers.pop_front();
            answer(*dialog);
        }
    });
    m_answerTimer.start(10);
    window().show();
    activate();
}

void WindowDriver::activate()
{
    window().activateWindow();
    if (!QTest::qWaitForWindowActive(&window()))
        throw std::runtime_error("the window never became active");
}

void WindowDriver::settle()
{
    QCoreApplication::processEvents();
    if (!QTest::qWaitFor(
            [this] {
                return m_bench.workspace.jobs().running().empty() && !window().timeline().isFillingIn();
            },
            120000))
        throw std::runtime_error("the window never settled");
    if (QApplication::activeModalWidget() == nullptr)
        activate();
}

void WindowDriver::drop(const QStringList& paths)
{
    QMimeData data;
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls << QUrl::fromLocalFile(path);
    data.setUrls(urls);
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window(), &enter);
    QDropEvent dropping({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window(), &dropping);
    QTest::qWait(1);
    settle();
}

void WindowDriver::dropTwoNotes()
{
    drop(m_folder.writeSound(
        "two notes.wav", harmonicTone([](double seconds) { return seconds < 1.5 ? 220 : 293.665; }, 3, 22050),
        22050));
}

QPoint WindowDriver::pointIn(const QString& laneKey, double seconds, double value)
{
    Timeline& timeline = window().timeline();
    timeline.flush();
    const LaneView view = timeline.viewOf(timeline.lane(laneKey));
    return timeline.mapTo(&window(), QPointF(view.xOf(seconds), view.yOf(value)).toPoint());
}

// The events go to the window, as the system's do, so that Qt finds the widget under them.

void WindowDriver::hover(QPoint point)
{
    QTest::mouseMove(window().windowHandle(), point);
}

void WindowDriver::click(QPoint point, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseClick(window().windowHandle(), Qt::LeftButton, modifiers, point);
}

void WindowDriver::doubleClick(QPoint point)
{
    QTest::mouseDClick(window().windowHandle(), Qt::LeftButton, {}, point);
}

void WindowDriver::press(QPoint point, Qt::KeyboardModifiers modifiers)
{
    QTest::mousePress(window().windowHandle(), Qt::LeftButton, modifiers, point);
}

void WindowDriver::moveTo(QPoint point, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseEvent(QTest::MouseMove, window().windowHandle(), Qt::NoButton, modifiers, point);
}

void WindowDriver::release(QPoint point)
{
    QTest::mouseRelease(window().windowHandle(), Qt::LeftButton, {}, point);
}

void WindowDriver::drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers)
{
    press(from, modifiers);
    for (int step = 1; step <= 4; ++step)
        moveTo(from + (to - from) * step / 4, modifiers);
    release(to);
}

void WindowDriver::wheel(QPoint point, int notches, Qt::KeyboardModifiers modifiers)
{
    Timeline& timeline = window().timeline();
    QWheelEvent event(timeline.mapFrom(&window(), point), window().mapToGlobal(point), {}, {0, 120 * notches},
                      {}, modifiers, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&timeline, &event);
}

void WindowDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(window().windowHandle(), key, modifiers);
    QTest::qWait(1);
}

void WindowDriver::commitText(const QString& text)
{
    QInputMethodEvent event;
    event.setCommitString(text);
    QCoreApplication::sendEvent(QApplication::focusWidget(), &event);
}

void WindowDriver::whenModal(std::function<void(QWidget&)> answer)
{
    m_answers.push_back(std::move(answer));
}

void WindowDriver::answerDialog(const QString& text)
{
    whenModal([text](QWidget& dialog) {
        QWidget* field = dialog.focusWidget();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    });
}

void WindowDriver::answerFileDialog(const QString& path)
{
    whenModal([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void WindowDriver::answerQuestion(QMessageBox::StandardButton button)
{
    whenModal([button](QWidget& dialog) {
        QTest::mouseClick(qobject_cast<QMessageBox*>(&dialog)->button(button), Qt::LeftButton);
    });
}

QString WindowDriver::awaitFailure()
{
    QString failure;
    const auto hasCome = [&] {
        failure += takeFailure();
        return !failure.isEmpty();
    };
    return QTest::qWaitFor(hasCome) ? failure : QString();
}

QString WindowDriver::takeFailure()
{
    auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    if (box == nullptr)
        return {};
    QString text = box->text();
    box->accept();
    activate();
    return text;
}

QAction& WindowDriver::action(const QString& text)
{
    for (QAction* candidate : window().findChildren<QAction*>()) {
        if (plainTextOf(*candidate) == text)
            return *candidate;
    }
    throw std::runtime_error("no action " + text.toStdString());
}

void WindowDriver::showPage(const QString& study, const QString& page)
{
    QTest::mouseClick(&control<QToolButton>(study), Qt::LeftButton);
    if (!page.isEmpty()) {
        auto& bar = control<QTabBar>(QCoreApplication::translate("Study", "%1 pages").arg(study));
        for (int index = 0; index < bar.count(); ++index) {
            if (bar.tabText(index) == page)
                QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(index).center());
        }
    }
    QTest::qWait(200); // for the page to fill itself
    settle();
}

void WindowDriver::typeNumber(const QString& name, const QString& number)
{
    auto& box = control<QDoubleSpinBox>(name);
    box.setFocus();
    box.selectAll();
    for (const QChar character : number)
        QTest::keyClick(window().windowHandle(), character.toLatin1());
    key(Qt::Key_Return);
}

} // namespace fushi::test
