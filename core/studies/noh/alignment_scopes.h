#pragma once

#include "core/alignment/passage_alignment.h"
#include "core/studies/noh/maths/boundary_edits.h"

namespace fushi {

// What is aligned again, for each way of asking. No scope holds time of a phone outside it. There must be
// phones.

AlignmentScope scopeOfAll(const NohPhones& phones);
/// The row's phrase, anywhere between its neighbours.
AlignmentScope scopeOfPhrase(const NohPhones& phones, int row);
/// The phrases that lie in the span and those beside them that have no time. If there are none, it is all
/// the phrases between the nearest fixed boundaries: the text is then taken to be sung here, and not where it
/// lies.
AlignmentScope scopeOfSelection(const NohPhones& phones, TimeSpan span);
/// After a boundary has been moved. The further it went, the more is in doubt, but nothing beyond a fixed
/// one.
AlignmentScope scopeOfMove(const NohPhones& before, const NohPhones& after, PhoneEdge edge);
/// After the span has been marked as not in the text, or the mark taken off.
AlignmentScope scopeOfMark(const NohPhones& phones, TimeSpan span);

} // namespace fushi
