#include "app/gui/studies/noh/noh_panel.h"

#include "app/gui/studies/noh/line_page.h"
#include "app/gui/studies/noh/phones_page.h"
#include "app/gui/studies/noh/score_page.h"
#include "core/studies/noh/maths/chant.h"
#include "widgets/timeline/editor.h"

#include <QVBoxLayout>

namespace fushi {

StudyPanel makeNohPanel(const StudyContext& context)
{
    Editor& editor = context.editor;
    const FileDialogs& dialogs = context.dialogs;

    auto* phones = new PhonesPage(editor, dialogs);
    StudyPanel study{ScorePage::tr("Noh"), ScorePage::tr("N&oh"), new QWidget, {}, {}, [&editor] {
                         return !editor.take().study<Chant>().phones.isEmpty();
                     }};
    addPages(study, *new QVBoxLayout(study.panel),
             {{ScorePage::tr("Score"), new ScorePage(context, phones->actions().front())},
              {ScorePage::tr("Phones"), phones},
              {ScorePage::tr("Line"), makeLinePage(editor, dialogs)}});
    return study;
}

} // namespace fushi
