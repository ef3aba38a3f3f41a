#include "cli/Commands.h"

namespace mcx::cli {

Command program(Console& console)
{
    Command command = Command::program("mcxconf", tr("Configures mission-critical handsets with no network"));
    for (const auto add :
         {addValidate, addConvert, addExplain, addFix,   addToXcap,  addNew,    addDiff,    addMapping, addModel,
          addInit,     addUpgrade, addFleet,   addGroup, addRole,    addRename, addUndo,    addPlan,    addReady,
          addChanges,  addBundles, addKeys,    addDemo,  addAccount, addPush,   addHistory, addPorts,   addXcap})
        add(command, console);
    return command;
}

} // namespace mcx::cli
