#pragma once

#include "core/studies/listening/listening_test.h"

#include <QScrollArea>

#include <functional>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace fushi {

/// The listener's first screen: instructions, consent, her name and her background.
class ListenerIntake : public QScrollArea {
    Q_OBJECT

public:
    ListenerIntake(const ListeningTest& test, const QString& offeredCode);

    /// As the Start button does.
    void start();
    void showProblem(const QString& problem);

Q_SIGNALS:
    void started(const QString& listener, const QStringList& background);

private:
    QWidget* makeBackgroundField(const BackgroundQuestion& asked);

    QCheckBox* m_agreement = nullptr; ///< null if the test asks for none
    QLineEdit* m_name;
    QLabel* m_problem;
    std::vector<std::function<QString()>> m_background;
};

} // namespace fushi
