#pragma once

#include "core/formats/content/labels.h"
#include "core/project/take.h"

#include <QCoreApplication>
#include <QStringList>

namespace fushi {

/// One take being written in another program's format, and what is lost on the way.
class Writing {
    Q_DECLARE_TR_FUNCTIONS(Writing)

public:
    Writing(QString path, const Take& take) : m_path(std::move(path)), m_take(take) {}

    const QString& path() const { return m_path; }
    const Take& take() const { return m_take; }
    /// The take's end, or later if an interval that starts there would have no length.
    double endSeconds() const;
    /// For a format that holds one tier: the first with labels.
    const Tier& soleTier();
    /// For a format with a line for each label.
    QByteArray onOneLine(const std::string& text);
    /// For a format that has no negative times.
    std::vector<Label> labelsFromZero(const Tier& tier);

    void lose(const QString& sentence);
    const QStringList& losses() const { return m_losses; }

private:
    QString m_path;
    const Take& m_take;
    QStringList m_losses;
};

} // namespace fushi
