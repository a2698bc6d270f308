#pragma once

#include <QWidget>

class QVBoxLayout;

namespace fushi {

class FileActions;

/// What the window shows while the project has no take.
class WelcomeView : public QWidget {
    Q_OBJECT

public:
    explicit WelcomeView(FileActions& files);

private:
    void listRecentFiles();

    FileActions& m_files;
    QVBoxLayout* m_recent;
};

} // namespace fushi
