#include "editing/Assignment.h"

#include "base/Files.h"
#include "editing/FleetMembership.h"
#include "editing/Roles.h"
#include "readiness/Procedures.h"
#include "workspace/PersonalProfiles.h"

#include <QFileInfo>

namespace mcx {
namespace {

using Devices = std::vector<const Device*>;

Result<Devices> handsetsOf(const Fleet& fleet, const QString& person)
{
    const Result<Imei> imei = Imei::parse(person);
    const Device* byImei = imei ? fleet.find(*imei) : nullptr;
    QSet<QString> users;
    for (const Device& device : fleet.devices())
        if (const QString user = fleet.cell(device, column::User);
            &device == byImei || sameIdentity(user, person) || user.section(':', -1).section('@', 0, 0) == person
            || fleet.cell(device, column::Name).compare(person, Qt::CaseInsensitive) == 0)
            users.insert(identityKey(user));
    users.remove(QString());
    if (users.size() != 1)
        return failure(code::BadArgument,
                       (users.isEmpty() ? tr("Nobody in the fleet is called %1")
                                        : tr("Several people are called %1. Name one by their identity"))
                           .arg(inQuotes(person)));
    Devices devices;
    for (const Device& device : fleet.devices())
        if (users.contains(identityKey(fleet.cell(device, column::User))))
            devices.push_back(&device);
    return devices;
}

/// A profile that names its user outright is theirs alone. Its other placeholders stay.
Changes personalised(const Document& profile, const Fleet& fleet, const Device& device)
{
    Changes changes;
    for (const Role role : {Role::Xui, Role::OwnId})
        if (const Field* field = profile.first(role))
            changes.set(addressOf(*field), valueFor(profile, field, fleet, &device));
    return changes;
}

class Assignment {
public:
    Assignment(WorkspaceDraft& draft, const TalkGroup& group, const Recipient& recipient)
        : m_draft(draft),
          m_group(group),
          m_recipient(recipient),
          m_before(draft.workspace()),
          m_key(identityKey(group.id))
    {}

    Result<> give(const GroupUse& use)
    {
        MCX_CHECK(needsMembersFromFleet(m_draft));
        MCX_CHECK(findProfiles());
        if (use.offNetwork == true)
            MCX_CHECK(prepareOffNetwork(m_draft, m_group));
        bool given = false;
        for (const QString& file : std::as_const(m_files))
            if (std::ranges::count(m_group.services, m_draft.document(file)->type().service) > 0) {
                MCX_CHECK(giveToProfile(m_draft, file, asNamedIn(*m_draft.document(file)), use));
                MCX_CHECK(checkColumns(*m_draft.document(file)));
                given = true;
            }
        if (!given)
            return cannotChange(
                tr("There is no profile here of a service that the group %1 carries").arg(inQuotes(m_group.id)));
        MCX_CHECK(settleCopies());
        return admitNewcomers();
    }

    Result<> take()
    {
        MCX_CHECK(findProfiles());
        for (const QString& file : std::as_const(m_files))
            MCX_CHECK(takeFromProfile(m_draft, file, m_group));
        MCX_CHECK(settleCopies());

        const WorkspacePtr now = m_draft.workspace();
        Devices left = now->roster().devicesIn(m_key);
        const QSet<QString> staying = usersOf(*now, left);
        std::erase_if(left, [&](const Device* device) { return !m_imeis.contains(device->imei); });
        if (!left.empty())
            return namedByColumn(m_group, now->fleet(), left);
        return removeWrittenMembers(m_draft, m_group,
                                    usersOf(*m_before, m_before->roster().devicesIn(m_key)) - staying);
    }

private:
    static QSet<QString> usersOf(const Workspace& workspace, const Devices& devices)
    {
        QSet<QString> users;
        for (const Device* device : devices)
            users.insert(workspace.fleet().cell(*device, column::User));
        return users;
    }

    Result<> findProfiles()
    {
        const Fleet& fleet = m_before->fleet();
        if (m_recipient.kind == Recipient::Kind::Person) {
            MCX_TRY(m_devices, handsetsOf(fleet, m_recipient.name));
            for (const Device* device : m_devices)
                MCX_CHECK(takeOwnProfiles(*device));
        } else {
            const bool isAll = m_recipient.kind == Recipient::Kind::Everyone;
            MCX_TRY(const QString role, isAll ? QString() : findRole(m_draft, m_recipient.name));
            for (const Device& device : fleet.devices())
                if (!fleet.isSpare(device) && (isAll || fleet.cell(device, column::Role).toLower() == role))
                    m_devices.push_back(&device);
            for (const DocumentPtr& profile : m_draft.documents(DocumentType::Kind::Profile))
                if (isAll ? profile->isTemplate() : m_draft.folder().roleOf(profile->file()) == role)
                    m_files.append(profile->file());
            // Someone of the role may have a profile of their own elsewhere.
            for (const Device* device : m_devices)
                for (const ServiceProcedures& service : Procedures::standard().services)
                    if (const auto [profiles, areOwn] = m_before->profilesOf(*device, *service.profile); areOwn)
                        for (const Workspace::Candidate& each : profiles)
                            m_files.append(each.document->file());
        }
        for (const Device* device : m_devices)
            m_imeis.insert(device->imei);
        m_files.removeDuplicates();
        return {};
    }

    Result<> takeOwnProfiles(const Device& device)
    {
        const Fleet& fleet = m_before->fleet();
        for (const ServiceProcedures& service : Procedures::standard().services) {
            const auto [profiles, areOwn] = m_before->profilesOf(device, *service.profile);
            for (const Workspace::Candidate& each : profiles) {
                const QString file = areOwn ? each.document->file()
                                            : personalFileOf(each.document->file(), fleet.cell(device, column::User));
                if (!areOwn && !m_files.contains(file)) {
                    MCX_CHECK(m_draft.create(file, each.document->source().bytes()));
                    MCX_CHECK(m_draft.change(file, personalised(*each.document, fleet, device)));
                }
                m_files.append(file);
            }
        }
        return {};
    }

    Result<> settleCopies()
    {
        dropNeedlessCopies(m_draft);
        for (const QString& file : std::as_const(m_files))
            if (m_recipient.kind == Recipient::Kind::Person && m_draft.document(file) && !patternFileOf(file).isEmpty())
                MCX_CHECK(checkReaches(file, *m_devices.front()));
        return {};
    }

    Result<> checkReaches(const QString& file, const Device& device)
    {
        const WorkspacePtr now = m_draft.workspace();
        if (!now->profilesOf(device, m_draft.document(file)->type()).areOwn)
            return cannotChange(tr("A profile of their own would not reach %1, since the fleet's column user is not "
                                   "its owner's identity. Give them a role of their own")
                                    .arg(now->fleet().person(device)));
        m_draft.note(Finding{Severity::Advice, code::Scope,
                             tr("This person has profiles of their own here. `mcxconf group` and `rename` change them "
                                "along with their role's; edits by hand to the role do not")}
                         .in(QFileInfo(file).path()));
        return {};
    }

    /// Where a placeholder gives all of the recipients the group already, it names it for the other uses too.
    TalkGroup asNamedIn(const Document& profile) const
    {
        TalkGroup group = m_group;
        for (const Field* field : profile.fieldsAt(*Procedures::standard().of(profile.type().service).groups))
            if (field->slot >= 0 && !m_devices.empty() && std::ranges::all_of(m_devices, [&](const Device* device) {
                    return sameIdentity(valueFor(profile, field, m_before->fleet(), device), m_group.id);
                })) {
                const Field* title = field->parent->child("display-name");
                group.id = field->value;
                group.name = title ? title->value : group.name;
            }
        return group;
    }

    Result<> checkColumns(const Document& profile) const
    {
        const Field* id = firstAt(profile, Procedures::standard().of(profile.type().service).userInfoId);
        if (!id || id->slot < 0 || m_devices.empty())
            return {};
        const QString name = profile.placeholderParts()[size_t(id->slot)].value(1);
        if (m_before->fleet().lookUp(*m_devices.front(), name))
            return {};
        return cannotChange(tr("Off-network, each user needs a ProSe ID of their own: 12 hexadecimal digits in the "
                               "column %1. Import that column first")
                                .arg(name))
            .in(m_draft.folder().fleetFile());
    }

    /// A group whose members are all written out would not list those who get it now.
    Result<> admitNewcomers()
    {
        const auto lacksTemplate = [&](const QString& file) {
            return m_draft.document(file)->memberTemplates().empty();
        };
        if (std::ranges::none_of(m_group.files, lacksTemplate))
            return {};
        const WorkspacePtr now = m_draft.workspace();
        for (const QString& file : m_group.files) {
            const DocumentPtr group = m_draft.document(file);
            Devices unlisted = now->roster().devicesIn(m_key);
            std::erase_if(unlisted, [&](const Device* each) {
                return !group->members(now->fleet().cell(*each, column::User)).empty();
            });
            const auto stranger =
                std::ranges::find_if(unlisted, [&](const Device* each) { return !m_imeis.contains(each->imei); });
            if (!lacksTemplate(file) || (unlisted.empty() && !m_devices.empty()))
                continue;
            MCX_CHECK(addMemberTemplate(m_draft, file, m_group));
            if (stranger != unlisted.end())
                m_draft.note(
                    warning(code::WrittenOut, tr("The members now come from the fleet. That also admits others whose "
                                                 "profiles name the group and who were not listed, such as %1")
                                                  .arg(now->fleet().person(**stranger)))
                        .in(file));
        }
        return {};
    }

    WorkspaceDraft& m_draft;
    const TalkGroup& m_group;
    const Recipient& m_recipient;
    const WorkspacePtr m_before;
    const QString m_key;
    Devices m_devices;
    QSet<Imei> m_imeis;
    QStringList m_files;
};

} // namespace

void dropNeedlessCopies(WorkspaceDraft& draft)
{
    // A person's profiles of one type take the place of all their role's, and so stay or go together.
    QMap<std::pair<QString, int>, QStringList> sets;
    QSet<std::pair<QString, int>> differing;
    for (const DocumentPtr& copy : draft.documents(DocumentType::Kind::Profile)) {
        const std::pair set(copy->file().section('/', 0, -2), copy->type().index);
        sets[set].append(copy->file());
        const DocumentPtr pattern = draft.document(patternFileOf(copy->file()));
        Changes changes;
        for (const Role role : {Role::Xui, Role::OwnId})
            if (const Field* field = pattern ? pattern->first(role) : nullptr)
                changes.set(addressOf(*field), Filled(copy).value(role));
        if (!pattern || copy->source().text() != xml::applied(pattern->source().text(), changes.edit(*pattern)))
            differing.insert(set);
    }
    for (const auto& [set, files] : sets.asKeyValueRange())
        for (const QString& file : differing.contains(set) ? QStringList() : files)
            draft.remove(file);
}

Result<> giveGroup(WorkspaceDraft& draft, const TalkGroup& group, const Recipient& to, const GroupUse& use)
{
    return Assignment(draft, group, to).give(use);
}

Result<> takeGroup(WorkspaceDraft& draft, const TalkGroup& group, const Recipient& from)
{
    return Assignment(draft, group, from).take();
}

} // namespace mcx
