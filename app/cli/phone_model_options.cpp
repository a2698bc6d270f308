#include "app/cli/phone_model_options.h"

#include "core/files/file_io.h"
#include "core/formats/phones/htk_model.h"

namespace fushi::cli {

QList<QCommandLineOption> phoneModelOptions()
{
    return {{"model",
             Cli::tr("A saved singer, a model from “train”, or an HTK text model of monophones. Default: the "
                     "built-in one."),
             "FILE"},
            {"no-adapt", Cli::tr("Use the model as it is.")},
            {"save-singer", Cli::tr("Write the adapted model, for --model on another piece."), "HMM"}};
}

PhoneModel phoneModelFrom(const Arguments& arguments)
{
    if (arguments.has("save-singer") && extensionOf(arguments.text("save-singer")) != "hmm")
        throw UsageError(Cli::tr("--save-singer must end in .hmm."));
    return arguments.has("model") ? readPhoneModel(arguments.text("model")) : builtInPhoneModel();
}

void saveSingerIfAsked(const PhoneModel& adapted, const Arguments& arguments)
{
    if (arguments.has("save-singer"))
        writeAtomically(arguments.text("save-singer"), phoneModelText(adapted));
}

Adaptation adaptationFrom(const Arguments& arguments)
{
    return arguments.has("no-adapt") ? Adaptation::Off : Adaptation::On;
}

} // namespace fushi::cli
