#include "core/studies/chorus/maths/singer_matrix.h"

#include "core/signal/parallel.h"

namespace fushi {

std::vector<std::vector<double>> crossValidatedRmse(const std::vector<std::vector<ChorusFrames>>& singers,
                                                    SpringMethod method)
{
    std::vector<std::vector<double>> matrix(singers.size(), std::vector<double>(singers.size()));
    forEachInParallel(static_cast<int>(singers.size()), [&](int model) {
        std::vector<Springs> folds;
        for (int held = 0; held < std::ssize(singers[model]); ++held) {
            std::vector<ChorusFrames> rest = singers[model];
            rest.erase(rest.begin() + held);
            folds.push_back(fitSprings(rest, method).springs);
        }
        for (std::size_t tested = 0; tested < singers.size(); ++tested) {
            for (std::size_t take = 0; take < singers[tested].size(); ++take)
                matrix[tested][model] +=
                    heldOutRmseCents(singers[tested][take], folds[take % folds.size()], method) /
                    static_cast<double>(singers[tested].size());
        }
    });
    return matrix;
}

} // namespace fushi
