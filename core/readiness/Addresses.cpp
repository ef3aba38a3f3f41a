#include "readiness/Addresses.h"

#include "documents/Identity.h"
#include "readiness/Procedures.h"

namespace mcx {

QSet<QString> serverAddresses(const Workspace& workspace)
{
    const Procedures& procedures = Procedures::standard();
    QSet<QString> addresses;
    for (const Workspace::Entry& entry : workspace.entries())
        if (entry.document && &(*entry.document)->type() == procedures.initial)
            for (const ServiceProcedures& service : procedures.services)
                for (const Field* field : (*entry.document)->fieldsAt(*service.server))
                    addresses.insert(identityKey(field->value));
    addresses.remove({});
    return addresses;
}

QString isServersAddress(const QString& address)
{
    return tr("%1 is a server's address, and so cannot be a user's or a group's").arg(inQuotes(address));
}

Findings checkAddresses(const Workspace& workspace)
{
    const QSet<QString> servers = serverAddresses(workspace);
    Findings findings;
    QSet<QString> groups;
    for (const Workspace::Entry& entry : workspace.entries()) {
        const Field* id = entry.document ? (*entry.document)->first(Role::GroupId) : nullptr;
        if (!id || id->value.isEmpty())
            continue;
        groups.insert(identityKey(id->value));
        if (servers.contains(identityKey(id->value)))
            findings.push_back(warning(code::RepeatedValue, isServersAddress(id->value)).in(entry.file, id->line()));
    }
    for (const Device& device : workspace.fleet().devices()) {
        const QString user = workspace.fleet().cell(device, column::User);
        if (const QString key = identityKey(user); servers.contains(key) || groups.contains(key))
            findings.push_back(
                warning(code::RepeatedValue, servers.contains(key)
                                                 ? isServersAddress(user)
                                                 : tr("%1 is both a user and a group. Rename one").arg(inQuotes(user)))
                    .in(workspace.folder().fleetFile(), device.line));
    }
    return findings;
}

} // namespace mcx
