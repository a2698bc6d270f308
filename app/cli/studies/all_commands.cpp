#include "app/cli/studies/chorus/chorus_commands.h"
#include "app/cli/studies/corpus/corpus_commands.h"
#include "app/cli/studies/listening/listening_commands.h"
#include "app/cli/studies/nagauta/nagauta_commands.h"
#include "app/cli/studies/noh/noh_commands.h"
#include "app/cli/studies/shout/shout_commands.h"

namespace fushi::cli {

std::vector<StudyCommands> allStudyCommands()
{
    return {nagautaCommands(), nohCommands(),       shoutCommands(),
            chorusCommands(),  listeningCommands(), corpusCommands()};
}

} // namespace fushi::cli
