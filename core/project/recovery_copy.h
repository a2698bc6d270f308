#pragma once

#include "core/project/project.h"

#include <map>

namespace fushi {

/// The files of a safety copy. A small project is one project file. A larger one has a file for each take in
/// a folder beside it, so that an edit rewrites only its own take.
class RecoveryCopy {
public:
    static constexpr std::size_t mostTakesInOneFile = 4;

    explicit RecoveryCopy(QString path) : m_path(std::move(path)) {}

    // These two throw FileError. A crash during a write leaves all the takes as they were, or all as they
    // are.
    void write(const Project& project);
    Project read() const;
    void remove() const;

private:
    QString folder() const { return m_path + ".takes"; }

    QString m_path;
    std::map<Shared<Take>, QString, std::owner_less<>> m_written; ///< with the names of their files
};

} // namespace fushi
