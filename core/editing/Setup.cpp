#include "editing/Setup.h"

#include "base/Toml.h"
#include "documents/Values.h"
#include "editing/Assignment.h"
#include "editing/Roles.h"
#include "readiness/Procedures.h"
#include "readiness/Validation.h"

#include <QDir>
#include <QUrl>

namespace mcx {
namespace {

Finding wrongSetup(const QString& pattern, const QString& value)
{
    return failure(code::BadArgument, pattern.arg(inQuotes(value)));
}

QByteArray settingsOf(const Setup& setup, const QString& name)
{
    return ("format = " + num(Folder::Format) + "\nname = " + Toml::literal(name) + "\ndomains = ["
            + Toml::literal(setup.domain.toLower())
            + "]\n# The name by which UEs know this server. Changing it changes every account.\nserver_id = "
              "\"mcxconf\"\n\n"
              "[handsets]\n# A handset gets the other members only of the groups that it uses off-network.\nmembers = "
              "\"needed\"\n"
              "# No client reads Ext/mcxconf.\nextensions = false\n")
        .toUtf8();
}

Result<> addGeneralDocuments(WorkspaceDraft& draft, const Setup& setup, const Services& services,
                             const TalkGroup& first)
{
    QString server = setup.server;
    while (server.endsWith('/'))
        server.chop(1);
    Recipe recipe = Recipe::of(draft, services);
    recipe.values.insert({{"authorize", server + "/authorize"},
                          {"token", server + "/token"},
                          {"gms", server},
                          {"cms", server},
                          {"kms", server},
                          {"plmn", setup.plmn},
                          {"group", first.id}});
    const QString documents = draft.folder().documentsFolder() + '/';
    const QString initial = documents + "ue-initial.xml";
    MCX_CHECK(recipe.create(draft, initial, *Procedures::standard().initial));
    for (const DocumentType* type : documentTypes())
        if (type->kind != DocumentType::Kind::Profile && std::ranges::count(services, type->service) > 0)
            MCX_CHECK(recipe.create(
                draft, documents + serviceName(type->service) + '/' + type->name.section('-', 1) + ".xml", *type));
    draft.note(
        warning(code::NoServers, tr("The servers' paths, their SIP addresses and the names of the data connections are "
                                    "the usual ones. Compare them with your operator's before you issue handsets"))
            .in(initial));
    return {};
}

} // namespace

Result<> checkDomain(const QString& domain)
{
    if (!isDomainName(domain) || domain.endsWith('.'))
        return wrongSetup(tr("The domain is %1, but should be a name such as fire.example.org"), domain);
    return {};
}

Result<> checkServer(const QString& url, const QString& plmn)
{
    static const QRegularExpression digits(R"(\A[0-9]{5,6}\z)");
    const QUrl server(url, QUrl::StrictMode);
    if (!isUri(url) || !QStringList{"https", "http"}.contains(server.scheme()) || server.host().isEmpty()
        || server.hasQuery() || server.hasFragment())
        return wrongSetup(tr("The server is %1, but should be a URL such as https://mcx.example.org"), url);
    if (!plmn.contains(digits))
        return wrongSetup(
            tr("The PLMN is %1, but should be the 5 or 6 digits of the country and the network, such as 26201"), plmn);
    return {};
}

Result<Proposal> proposeSetup(const QString& path, const Setup& setup)
{
    MCX_CHECK(checkDomain(setup.domain));
    MCX_CHECK(checkServer(setup.server, setup.plmn));
    if (setup.roles.isEmpty() || setup.groups.isEmpty())
        return failure(code::BadArgument, tr("A workspace needs one role and one group at least"));
    const QString name =
        setup.name.isEmpty() ? QFileInfo(QDir(path).absolutePath()).fileName().simplified() : setup.name;
    MCX_CHECK(checkName(name));
    MCX_TRY(const Folder folder, Folder::withSettings(path, settingsOf(setup, name)));
    Fleet fleet;
    for (const QString& each : {column::Role, column::Name})
        fleet.addColumn(each);
    if (setup.offNetwork)
        fleet.addColumn("prose_id");
    WorkspaceDraft draft(std::make_shared<const Workspace>(folder, std::vector<Workspace::Entry>(),
                                                           FleetReading{fleet, {}}, QMap<QString, Result<ModelPtr>>()));

    Services services{Service::Mcptt};
    for (const auto& [wanted, service] : {std::pair(setup.mcvideo, Service::Mcvideo), {setup.mcdata, Service::Mcdata}})
        if (wanted)
            services.push_back(service);
    std::vector<TalkGroup> groups;
    for (const QString& group : setup.groups) {
        MCX_TRY(groups.emplace_back(), addTalkGroup(draft, {group, {}, services}));
    }
    MCX_CHECK(addGeneralDocuments(draft, setup, services, groups.front()));
    for (const QString& role : setup.roles)
        MCX_CHECK(addRole(draft, {role, groups, services, setup.contact}));
    if (setup.offNetwork)
        MCX_CHECK(giveGroup(draft, groups.back(), {Recipient::Kind::Everyone}, {.offNetwork = true}));

    for (const DocumentPtr& document : draft.documents())
        if (const Findings findings = checkDocument(document, *Model::standard()); firstError(findings))
            return *firstError(findings);
    MCX_TRY(Proposal proposal, draft.propose(name));
    proposal.edit.files.push_back({"fleet.csv", {}, fleet.toCsv()});
    proposal.edit.files.push_back({"workspace.toml", {}, folder.settings});
    return proposal;
}

Result<Folder> createWorkspace(const Proposal& proposal)
{
    QMap<QString, QByteArray> files;
    for (const FileEdit::File& file : proposal.edit.files)
        files.insert(file.name, file.after.value_or(QByteArray()));
    return Folder::createWith(proposal.after->folder().path(), files);
}

} // namespace mcx
