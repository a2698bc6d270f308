#pragma once

#include "app/gui/report_view.h"

namespace fushi {

/// A window with a study's report on the take on show, beside another take if the user chooses one.
struct ComparingWindow {
    QString title;
    /// `other` is null for none.
    std::function<Report(const Shared<Take>& other, bool isSwitchOn)> reportWith;
    QString switchText{}; ///< of a check box; empty for none
    QString switchTip{};
    bool followsSelection = false;
    bool startsWithOther = false;
    /// Gives the window buttons. `other` tells the other take that is chosen at the time.
    std::function<void(ReportView& view, const std::function<Shared<Take>()>& other)> addButtons{};
};

/// A function that opens the window, at the page with that key if one is given. The window is made when it is
/// first opened, and then follows the takes as they are edited.
std::function<void(const QString& page)> openerOf(Editor& editor, const FileDialogs& dialogs,
                                                  const ComparingWindow& setup);

} // namespace fushi
