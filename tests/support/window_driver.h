#pragma once

#include "app/gui/workbench.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/simulated_output.h"

#include <QMessageBox>
#include <QSettings>
#include <QTimer>

#include <deque>

class QAction;
class QDoubleSpinBox;

namespace fushi::test {

/// The real window with a simulated sound device, worked by mouse and key events.
class WindowDriver {
public:
    explicit WindowDriver(std::unique_ptr<SimulatedOutput> output = std::make_unique<SimulatedOutput>(),
                          const QString& dataFolder = {});

    const ScratchFolder& folder() const { return m_folder; }
    SimulatedOutput& output() const { return m_output; }
    Workbench& bench() { return m_bench; }
    MainWindow& window() { return m_bench.window; }
    Editor& editor() { return m_bench.editor; }
    Document& document() { return m_bench.workspace.document(); }
    const Take& take() const { return m_bench.editor.take(); }

    /// Waits until no job runs and the picture is whole. Throws if that never comes.
    void settle();
    void drop(const QStringList& paths);
    void drop(const QString& path) { drop(QStringList{path}); }
    /// Drops three seconds of A3 that step to D4 at 1.5 s.
    void dropTwoNotes();

    QPoint pointIn(const QString& laneKey, double seconds, double value);
    void hover(QPoint point);
    void click(QPoint point, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QPoint point);
    void press(QPoint point, Qt::KeyboardModifiers modifiers = {});
    void moveTo(QPoint point, Qt::KeyboardModifiers modifiers = {});
    void release(QPoint point);
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});
    void wheel(QPoint point, int notches, Qt::KeyboardModifiers modifiers);
    /// To whatever has the focus.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// As an input method would.
    void commitText(const QString& text);

    /// Have the next modal dialogs, which must come, answered in turn as a user would.
    void whenModal(std::function<void(QWidget&)> answer);
    void answerFileDialog(const QString& path);
    /// Types into its focused field, if there is anything to type, and presses Enter.
    void answerDialog(const QString& text = {});
    void answerQuestion(QMessageBox::StandardButton button);
    /// The text of the failure message that is up, which is then dismissed; empty if there is none.
    QString takeFailure();
    /// Likewise, for one that a job or a device has yet to report.
    QString awaitFailure();

    /// These throw if there is none. Actions go by their text without mnemonics, the rest by accessible name.
    QAction& action(const QString& text);
    template <typename Control>
    Control& control(const QString& name)
    {
        for (Control* candidate : window().findChildren<Control*>()) {
            if (candidate->accessibleName() == name || candidate->objectName() == name)
                return *candidate;
        }
        throw std::runtime_error("no control " + name.toStdString());
    }
    void typeNumber(const QString& name, const QString& number);
    /// Shows that tab of the inspector, and that page of it.
    void showPage(const QString& study, const QString& page = {});

private:
    void activate();

    ScratchFolder m_folder;
    QSettings m_settings;
    SimulatedOutput& m_output;
    Workbench m_bench;
    std::deque<std::function<void(QWidget&)>> m_answers;
    QTimer m_answerTimer;
};

} // namespace fushi::test
