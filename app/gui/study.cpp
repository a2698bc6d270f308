#include "app/gui/study.h"

#include "app/gui/nagauta/nagauta_study.h"

namespace fushi {

QList<Study> makeStudies(Editor& editor, Timeline& timeline)
{
    return {makeNagautaStudy(editor, timeline)};
}

} // namespace fushi
