#pragma once

#include "core/project/project.h"
#include "core/studies/corpus/maths/passage_match.h"

#include <QCoreApplication>

namespace fushi {

inline constexpr auto corpusStudyName = "corpus";

/// The translations of the corpus study.
struct Corpus {
    Q_DECLARE_TR_FUNCTIONS(Corpus)
};

/// Performances of one passage, which a project keeps.
struct Overlay {
    struct Member {
        TakeId take;
        PassageMatch match;

        bool operator==(const Member&) const = default;
    };

    SharedList<Member> members; ///< the first is the reference

    /// Those whose takes the project still has.
    std::vector<Member> membersIn(const Project& project) const;

    bool operator==(const Overlay&) const = default;
};

/// Another person's annotation of a take.
struct SecondAnnotation {
    QString name;
    Score score;
    std::vector<Tier> tiers;

    bool isEmpty() const { return score.isEmpty() && tiers.empty(); }
    bool operator==(const SecondAnnotation&) const = default;
};

} // namespace fushi
