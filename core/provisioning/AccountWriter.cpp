#include "provisioning/AccountWriter.h"

#include "mo/Tnds.h"

namespace mcx {
namespace {

constexpr qint64 UsualAccountBytes = 200;

dm::Task<QStringList> childrenOf(UeSession& ue, QStringList parents)
{
    const dm::Replies lists = co_await getEach(ue, parents, {}, UsualAccountBytes);
    QStringList children;
    for (qsizetype i = 0; i < parents.size(); ++i)
        for (const QString& name :
             lists[size_t(i)].items.empty() ? QStringList() : childNames(lists[size_t(i)].items.front()))
            children.append(mo::join(parents[i], name));
    co_return children;
}

/// The AppAuth entries of each account that has this ServerID. A second bootstrap may have left two.
dm::Task<QStringList> findCredentials(UeSession& ue, QString serverId)
{
    const QStringList root(ue.options.accounts);
    QStringList accounts = co_await childrenOf(ue, root);
    if (accounts.contains(mo::join(root.front(), "ServerID")))
        accounts = root;
    const dm::Replies ids = co_await getEach(ue, accounts, "/ServerID", UsualAccountBytes);
    QStringList lists;
    for (qsizetype i = 0; i < accounts.size(); ++i)
        if (valueIn(ids[size_t(i)]) == serverId)
            lists.append(mo::join(accounts[i], "AppAuth"));
    co_return co_await childrenOf(ue, lists);
}

} // namespace

dm::Task<Result<>> writeAccount(UeSession& ue, dm::Account account)
{
    const QStringList entries = co_await findCredentials(ue, account.serverId);
    const dm::Replies levels = co_await getEach(ue, entries, "/AAuthLevel", UsualAccountBytes);

    // The server's password goes first, since it is what keeps others out. A UE that logs in with its new one has both.
    std::array<std::vector<dm::Request>, 2> steps;
    for (qsizetype i = 0; i < entries.size(); ++i)
        if (const QString level = valueIn(levels[size_t(i)]); level == u"SRVCRED" || level == u"CLCRED") {
            const bool isServers = level == u"SRVCRED";
            dm::Item item{.target = mo::uriOfPath(mo::join(entries[i], "AAuthSecret")),
                          .format = mo::Format::Chr,
                          .type = "text/plain"};
            item.setBytes((isServers ? account.server : account.client).password.toUtf8());
            steps[isServers ? 0 : 1].push_back({dm::Verb::Replace, item});
        }
    if (ue.link.lost())
        co_return *ue.link.lost();
    if (steps[0].empty() || steps[1].empty())
        co_return failure(code::CommandFailed,
                          tr("It shows no account of this server below %1. If it keeps its accounts "
                             "elsewhere, set `dm.accounts` in its device model")
                              .arg(mo::uriOfPath(ue.options.accounts)));

    for (const std::vector<dm::Request>& step : steps) {
        const dm::Replies replies = co_await ue.link.send(step);
        for (size_t i = 0; i < step.size(); ++i)
            if (replies[i].status != dm::Status::Ok)
                co_return ue.failed(dm::Verb::Replace, step[i].item.target, replies[i].status);
    }
    co_return Result<>();
}

} // namespace mcx
