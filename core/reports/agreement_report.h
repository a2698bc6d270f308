#pragma once

#include "core/agreement/label_agreement.h"
#include "core/agreement/note_agreement.h"
#include "core/agreement/pitch_agreement.h"
#include "core/reports/result_table.h"

#include <QJsonObject>

namespace fushi {

/// How far two annotations of one recording agree, in each side that both hold.
struct Agreement {
    QString name;
    std::optional<NoteAgreement> notes{};
    std::optional<PitchAgreement> pitch{};
    std::vector<std::pair<QString, LabelAgreement>> tiers{}; ///< by the reference's names
};

/// `notes`, `pitch` and `labels`, with shares in per cent. The labels of all tiers count together.
QJsonObject measuresOf(const Agreement& agreement);
/// The same keys as means over the files, with their counts summed; `pooled`, in which every note, frame and
/// label counts alike; and `files`.
QJsonObject measuresOfFiles(const std::vector<Agreement>& files);
ResultTable disagreementTable(const std::vector<Agreement>& files);

} // namespace fushi
