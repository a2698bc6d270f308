#pragma once

#include "core/files/json_node.h"
#include "core/studies/listening/test_runs.h"

namespace fushi {

/// Changes with anything that a listener meets, and tells nothing of it.
QString fingerprintOf(const ListeningTest& test);
/// The stimuli as a page numbers them: by their random file names, so that their order tells nothing.
std::vector<Stimulus> pageOrderOf(const ListeningTest& test);

/// One run as a browser hands it in: Base64 between two marks, with a checksum, so that it outlasts being
/// pasted, wrapped and quoted. resources/listening/answers.js writes it. Every member may throw FileError.
class AnswerText {
    Q_DECLARE_TR_FUNCTIONS(AnswerText)

public:
    /// Every stretch of the text that starts with the first mark.
    static QStringList piecesOf(const QString& text);

    /// `source` is what messages call it.
    AnswerText(const QString& source, const QString& piece);

    QString fingerprint() const;
    /// `test` must be the one with that fingerprint.
    TestRun runOf(const ListeningTest& test) const;

private:
    static QByteArray contentOf(const QString& source, const QString& piece);
    static Answer trialFrom(const JsonNode& node, const std::vector<Stimulus>& sounds,
                            const ListeningTest& test);

    JsonNode m_root;
};

} // namespace fushi
