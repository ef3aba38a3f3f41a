#pragma once

#include "cli/Console.h"

/// Each function declares one command, or a family of them, and is defined in the file of that name.
namespace mcx::cli {

using Need = Command::Need;

/// Gives a command its arguments' storage and its action. `Action` has declare(Command&) and run(Console&).
template <typename Action>
Command addCommand(Command& parent, Console& console, const QString& name, const QString& summary)
{
    const auto action = std::make_shared<Action>();
    Command command = parent.add(name, summary);
    action->declare(command);
    command.run([action, &console] { return console.finish(action->run(console)); });
    return command;
}

void addValidate(Command& program, Console& console);
void addConvert(Command& program, Console& console);
void addExplain(Command& program, Console& console);
void addFix(Command& program, Console& console);
void addToXcap(Command& program, Console& console);
void addNew(Command& program, Console& console);
void addDiff(Command& program, Console& console);
void addMapping(Command& program, Console& console);
void addModel(Command& program, Console& console);
void addInit(Command& program, Console& console);
void addUpgrade(Command& program, Console& console);
void addFleet(Command& program, Console& console);
void addReplace(Command& fleet, Console& console);
void addGroup(Command& program, Console& console);
void addRole(Command& program, Console& console);
void addRename(Command& program, Console& console);
void addUndo(Command& program, Console& console);
void addChanges(Command& program, Console& console);
void addPlan(Command& program, Console& console);
void addReady(Command& program, Console& console);
void addBundles(Command& program, Console& console);
void addKeys(Command& program, Console& console);
void addRevocation(Command& keys, Console& console);
void addDemo(Command& program, Console& console);
void addAccount(Command& program, Console& console);
void addPush(Command& program, Console& console);
void addHistory(Command& program, Console& console);
void addPorts(Command& program, Console& console);
void addXcap(Command& program, Console& console);
void addXcapServe(Command& family, Console& console);

/// The whole command line of mcxconf.
Command program(Console& console);

} // namespace mcx::cli
