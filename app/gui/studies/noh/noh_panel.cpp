#include "app/gui/studies/noh/noh_panel.h"

#include "app/gui/studies/noh/line_page.h"
#include "app/gui/studies/noh/phones_page.h"
#include "app/gui/studies/noh/score_page.h"
#include "app/gui/studies/noh/text_page.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/noh_study.h"
#include "widgets/timeline/editor.h"

#include <QTabBar>
#include <QVBoxLayout>

namespace fushi {

StudyPanel makeNohPanel(const StudyContext& context)
{
    Editor& editor = context.editor;
    auto* phones = new PhonesPage(context);
    auto* text = new TextPage(editor, phones->actions().front());
    auto* score = new ScorePage(context, phones->actions().front());
    phones->currentPhrase = [score] { return score->currentPhrase(); };
    phones->refusesText = [text] { return text->pointAtUnread(); };
    StudyPanel study{ScorePage::tr("Noh"), ScorePage::tr("N&oh"), new QWidget, {}, {}, [&editor] {
                         return !editor.take().study<Chant>().phones.isEmpty();
                     }};
    study.name = nohStudyName;
    QTabBar* tabs = addPages(study, *new QVBoxLayout(study.panel),
                             {{ScorePage::tr("Text"), text},
                              {ScorePage::tr("Score"), score},
                              {ScorePage::tr("Phones"), phones},
                              {ScorePage::tr("Line"), makeLinePage(context)}});
    QObject::connect(text, &TextPage::wanted, tabs, [tabs] { tabs->setCurrentIndex(0); });
    // A take starts at its text until it has a score.
    QObject::connect(&editor, &Editor::takeSwitched, tabs, [tabs, hasScore = study.isInUse] {
        if (!hasScore() || tabs->currentIndex() == 0)
            tabs->setCurrentIndex(hasScore() ? 1 : 0);
    });
    return study;
}

} // namespace fushi
