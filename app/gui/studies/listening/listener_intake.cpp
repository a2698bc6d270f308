#include "app/gui/studies/listening/listener_intake.h"

#include "core/studies/listening/listener_words.h"
#include "core/studies/listening/test_runs.h"
#include "widgets/controls/control_makers.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace fushi {
namespace {

QLabel* makeProse(const QString& text, const QString& name = {})
{
    QLabel* label = makeNote(text);
    label->setObjectName(name);
    label->setForegroundRole(QPalette::WindowText);
    return label;
}

} // namespace

ListenerIntake::ListenerIntake(const ListeningTest& test, const QString& offeredCode)
    : m_name(new QLineEdit(offeredCode)), m_problem(makeProse({}, "problem"))
{
    auto* form = new QWidget;
    QFont font = form->font();
    font.setPointSizeF(1.3 * font.pointSizeF());
    form->setFont(font);
    const int line = form->fontMetrics().height();
    form->setMaximumWidth(36 * line);
    auto* column = new QVBoxLayout(form);
    column->setSpacing(line / 3);
    column->addStretch();
    if (!test.instructions.isEmpty()) {
        column->addWidget(makeProse(test.instructions, "instructions"));
        column->addSpacing(line);
    }
    if (!test.consent.isEmpty()) {
        QLabel* consent = makeProse(test.consent, "consent");
        consent->setFrameShape(QFrame::StyledPanel);
        consent->setMargin(line / 2);
        m_agreement = new QCheckBox(listenerWords("agree"));
        m_agreement->setObjectName("agree");
        column->addWidget(consent);
        column->addWidget(m_agreement);
        column->addSpacing(line);
    }
    m_name->setAccessibleName(listenerWords("name"));
    m_name->setMaxLength(TestRun::longestName);
    m_name->selectAll();
    column->addWidget(makeProse(m_name->accessibleName()));
    column->addWidget(m_name);
    column->addWidget(makeNote(tr("If you stopped earlier, give the same one to go on.")));
    if (!test.background.empty()) {
        column->addSpacing(line);
        column->addWidget(makeNote(listenerWords("optional")));
    }
    for (const BackgroundQuestion& asked : test.background) {
        column->addWidget(makeProse(asked.question));
        column->addWidget(makeBackgroundField(asked));
    }
    auto* button = new QPushButton(listenerWords("start"));
    button->setObjectName("start");
    button->setAutoDefault(false);
    button->setMinimumSize(14 * line, 5 * line / 2);
    connect(button, &QPushButton::clicked, this, &ListenerIntake::start);
    column->addWidget(m_problem);
    column->addWidget(button, 0, Qt::AlignHCenter);
    column->addStretch();

    setWidget(form);
    setWidgetResizable(true);
    setAlignment(Qt::AlignHCenter);
    setFrameShape(QFrame::NoFrame);
    setFocusProxy(m_agreement != nullptr ? static_cast<QWidget*>(m_agreement) : m_name);
}

QWidget* ListenerIntake::makeBackgroundField(const BackgroundQuestion& asked)
{
    if (asked.choices.isEmpty()) {
        auto* line = new QLineEdit;
        line->setAccessibleName(asked.question);
        line->setMaxLength(BackgroundQuestion::longestAnswer);
        m_background.emplace_back([line] { return line->text().simplified(); });
        return line;
    }
    QComboBox* box = makeChoiceBox(asked.question, QStringList{listenerWords("noAnswer")} + asked.choices);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_background.emplace_back([box] { return box->currentIndex() > 0 ? box->currentText() : QString(); });
    return box;
}

void ListenerIntake::start()
{
    const QString name = m_name->text().simplified();
    if (m_agreement != nullptr && !m_agreement->isChecked()) {
        showProblem(listenerWords("needsConsent"));
    } else if (name.isEmpty()) {
        showProblem(listenerWords("needsName"));
    } else {
        QStringList background;
        for (const auto& answer : m_background)
            background << answer();
        Q_EMIT started(name, background);
    }
}

void ListenerIntake::showProblem(const QString& problem)
{
    m_problem->setText(problem);
    ensureWidgetVisible(m_problem);
}

} // namespace fushi
