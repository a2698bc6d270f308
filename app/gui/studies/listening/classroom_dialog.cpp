#include "app/gui/studies/listening/listening_pages.h"
#include "core/files/file_error.h"
#include "core/project/call_later.h"
#include "core/studies/listening/classroom.h"
#include "core/studies/listening/local_networks.h"
#include "core/studies/listening/qr_code.h"
#include "core/studies/listening/test_site.h"
#include "widgets/controls/control_makers.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPainter>
#include <QPointer>
#include <QPushButton>
#include <QSvgRenderer>

namespace fushi {
namespace {

/// As large as there is room for, to be read from the back of a room.
class QrPicture : public QWidget {
public:
    void setText(const QString& text)
    {
        m_svg = text.isEmpty() ? QByteArray() : qrCodeSvg(text);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        QRect square(0, 0, std::min(width(), height()), std::min(width(), height()));
        square.moveCenter(rect().center());
        if (m_svg.isEmpty())
            painter.fillRect(square, palette().alternateBase());
        else
            QSvgRenderer(m_svg).render(&painter, square);
    }

private:
    QByteArray m_svg;
};

class ClassroomDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ClassroomDialog)

public:
    explicit ClassroomDialog(CurrentTest& current)
        : QDialog(&current.dialogs().window()),
          m_current(current),
          m_network(makeChoiceBox(tr("Network"), {})),
          m_switch(new QPushButton),
          m_state(makeNote({})),
          m_code(new QrPicture),
          m_address(makeNote({})),
          m_count(makeNote({}))
    {
        setWindowTitle(tr("Run in the Classroom"));
        setObjectName("classroom");
        setWindowFlag(Qt::WindowMaximizeButtonHint);
        m_network->setToolTip(tr("The network that the listeners’ phones are on"));
        m_switch->setObjectName("classroomSwitch");
        m_switch->setToolTip(tr("Start or stop serving the test"));
        m_state->setObjectName("classroomState");
        m_state->setForegroundRole(QPalette::WindowText);
        m_code->setMinimumSize(240, 240);
        m_address->setObjectName("classroomAddress");
        m_address->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_count->setObjectName("classroomCount");
        QFont large = font();
        large.setPointSizeF(1.6 * large.pointSizeF());
        for (QLabel* label : {m_address, m_count}) {
            label->setFont(large);
            label->setAlignment(Qt::AlignCenter);
            label->setForegroundRole(QPalette::WindowText);
        }
        auto* top = new QHBoxLayout;
        top->addWidget(new QLabel(m_network->accessibleName()));
        top->addWidget(m_network, 1);
        top->addWidget(m_switch);
        auto* column = new QVBoxLayout(this);
        column->addLayout(top);
        column->addWidget(m_state);
        column->addWidget(m_code, 1);
        column->addWidget(m_address);
        column->addWidget(m_count);
        resize(620, 660);
        connect(m_switch, &QPushButton::clicked, this, [this] { m_classroom ? stop() : start(); });
        connect(this, &QDialog::finished, this, [this] { stop(); });
        connect(&current, &CurrentTest::runsChanged, this, [this] { showState(); });
    }

    void bringUp()
    {
        if (!isVisible()) {
            m_network->clear();
            for (const LocalNetwork& network : localNetworks())
                m_network->addItem(network.label, network.address);
        }
        showState();
        show();
        raise();
        activateWindow();
    }

private:
    void start()
    {
        m_current.readFolder();
        m_current.editor().workspace().jobs().start(
            tr("Making the test’s page"),
            [self = QPointer(this), test = m_current.test()](Progress& progress) -> Jobs::Outcome {
                return [self, test, page = testPage(test, AnswerRoute::ToServer, progress)] {
                    if (self && self->isVisible() && !self->m_classroom)
                        self->serve(test, page);
                };
            });
    }

    void serve(const ListeningTest& test, const QByteArray& page)
    {
        const Classroom::News news{
            [this](const TestRun& run) { callLater(this, [this, run] { m_current.takeServedRun(run); }); },
            [this](const QString& sentence) {
                callLater(this, [this, sentence] { m_current.dialogs().showFailure(sentence); });
            }};
        try {
            if (!hasRuns(test.folder))
                writeTest(test);
            m_classroom = std::make_unique<Classroom>(test, page, m_network->currentData().toString(),
                                                      std::nullopt, news);
        } catch (const std::runtime_error& error) {
            m_current.dialogs().showFailure(describe(error));
            return;
        }
        m_current.setServed(test.id);
    }

    void stop()
    {
        m_classroom.reset();
        m_current.setServed({});
    }

    void showState()
    {
        const QString url = m_classroom ? m_classroom->url() : QString();
        m_network->setEnabled(!m_classroom);
        m_switch->setText(m_classroom ? tr("Stop") : tr("Start"));
        m_switch->setEnabled(m_classroom || whyNotRunnable(m_current.test()).isEmpty());
        m_state->setText(
            m_classroom
                ? tr("The test is served on this network, to whoever has the address, until you stop it or "
                     "close "
                     "this window. If a phone cannot reach it, try a hotspot: some networks keep their "
                     "devices apart.")
                : tr("Nothing is served. Choose the network that the listeners’ phones are on, and press "
                     "Start."));
        if (m_address->text() != url) {
            m_address->setText(url);
            m_code->setText(url);
        }
        const std::vector<TestRun>& runs = m_current.runs();
        m_count->setText(m_current.isServed() ? tr("Begun: %1. Finished: %2.")
                                                    .arg(runs.size())
                                                    .arg(std::ranges::count_if(runs, &TestRun::isFinished))
                                              : QString());
    }

    CurrentTest& m_current;
    QComboBox* m_network;
    QPushButton* m_switch;
    QLabel* m_state;
    QrPicture* m_code;
    QLabel* m_address;
    QLabel* m_count;
    std::unique_ptr<Classroom> m_classroom;
};

} // namespace

QAction* makeClassroomAction(CurrentTest& current, QObject* owner)
{
    return makeTestAction(
        current, owner, ClassroomDialog::tr("Run in the Classroom…"),
        ClassroomDialog::tr(
            "Let a class take the test on their phones, with the answers coming here as they are given"),
        [&current, dialog = std::make_shared<QPointer<ClassroomDialog>>()] {
            if (dialog->isNull())
                *dialog = new ClassroomDialog(current);
            (*dialog)->bringUp();
        },
        [&current] { return whyNotRunnable(current.test()).isEmpty(); });
}

} // namespace fushi
