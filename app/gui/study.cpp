#include "app/gui/study.h"

#include "app/gui/nagauta/nagauta_study.h"

namespace fushi {

QList<Study> makeStudies(Editor& editor, Timeline& timeline, const FileDialogs& dialogs)
{
    return {makeNagautaStudy(editor, timeline, dialogs)};
}

} // namespace fushi
