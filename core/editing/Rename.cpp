#include "editing/Rename.h"

#include "base/Files.h"
#include "documents/Values.h"
#include "editing/ProfileGroups.h"
#include "planning/Plan.h"
#include "readiness/Addresses.h"
#include "workspace/PersonalProfiles.h"

#include <QUrl>

namespace mcx {
namespace {

xml::Edit editOf(const Document& document, const Renaming& renamed)
{
    QSet<const xml::Element*> secret;
    for (const Field& field : document.fields())
        if (field.node->secret)
            secret.insert(field.element);
    const xml::Splicer splicer(document.source());
    xml::Edit edit;
    for (const xml::Element& element : document.source().elements()) {
        if (const QString text = xml::trimmed(element.text).toString();
            !secret.contains(&element) && renamed(text) != text)
            std::ranges::move(splicer.setText(element, renamed(text)), std::back_inserter(edit));
        for (const xml::Attribute& attribute : element.attributes)
            if (const QString text = xml::trimmed(attribute.value).toString(); renamed(text) != text)
                edit.push_back(splicer.setValue(attribute, renamed(text)));
    }
    return edit;
}

/// A person's copy of a profile, and a document that came by XCAP, has its owner or its group in its path.
QString fileAfter(const Folder& folder, const DocumentPtr& document, const Renaming& renamed)
{
    const QString& file = document->file();
    if (const QString user = Filled(document).value(Role::Xui);
        !user.isEmpty() && file == personalFileOf(patternFileOf(file), user))
        return personalFileOf(patternFileOf(file), renamed(user));
    QStringList steps = folder.xcapPathOf(file).split('/');
    const QString suffix = file.endsWith(u"~.xml") ? "~.xml" : "";
    bool moves = false;
    for (QString& step : steps)
        if (const QString name = QUrl::fromPercentEncoding(step.toUtf8());
            name.contains(':') && renamed(name) != name) {
            step = xcapFileName(renamed(name));
            moves = true;
        }
    return moves ? folder.xcapFolder() + '/' + steps.join('/') + suffix : file;
}

Result<> renameInSettings(WorkspaceDraft& draft, const QString& name, const QRegularExpression& scope,
                          const Renaming& renamed)
{
    const QString file = draft.folder().filePath(name);
    if (!isPresent(file))
        return {};
    MCX_TRY(const QByteArray bytes, readFile(file, limits::AliasesFileBytes));
    const Encoding encoding = Encoding::marked(bytes).value_or(Encoding());
    MCX_TRY(const QString text, encoding.decode(bytes).in(file));
    static const QRegularExpression string(R"re(#[^\n]*|(?|"([^"\\\n]*)"|'([^'\n]*)'))re");
    xml::Edit edit;
    for (const QRegularExpressionMatch& within : scope.globalMatch(text))
        for (const QRegularExpressionMatch& match : string.globalMatch(within.captured()))
            if (const auto start = int(within.capturedStart()); match.hasCaptured(1))
                edit.push_back({{start + int(match.capturedStart(1)), start + int(match.capturedEnd(1))},
                                renamed(match.captured(1))});
    return draft.setSettings(name, bytes, encoding.encode(xml::applied(text, edit)));
}

/// Changes the fleet's cells so that every value that a template makes of them is renamed, and no other.
class CellRenamer {
public:
    CellRenamer(const Workspace& workspace, const Renaming& renamed)
        : m_workspace(workspace), m_old(workspace.fleet()), m_renamed(renamed)
    {}

    Result<Fleet> run()
    {
        MCX_CHECK(
            eachMadeValue([&](const Made& made) { return made.wanted == made.value ? Result<>() : solve(made); }));
        MCX_CHECK(eachMadeValue([&](const Made& made) { return verify(made); }));
        Fleet fleet = m_old;
        for (const Device& device : m_old.devices())
            for (const QString& name : m_old.columns().mid(1))
                if (const QString cell = cellAfter(device, name); cell != m_old.cell(device, name))
                    fleet.put(device.imei, {{name, cell}});
        return fleet;
    }

private:
    struct Made {
        const Device& device;
        const Document& document;
        const Field& field;
        QString value;
        QString wanted;
    };

    Result<> eachMadeValue(const std::function<Result<>(const Made&)>& visit) const
    {
        for (const Device& device : m_old.devices()) {
            QSet<QString> seen;
            for (const Plan::Choice& choice : planFor(m_workspace, device).choices)
                for (const Field* field : choice.document.document().placeholders()) {
                    if (seen.contains(field->value)
                        || valueFor(choice.document.document(), field, m_old, &device).isEmpty())
                        continue;
                    seen.insert(field->value);
                    const QString& value = choice.document.value(*field);
                    MCX_CHECK(visit({device, choice.document.document(), *field, value, m_renamed(value)}));
                }
        }
        return {};
    }

    QString cellAfter(const Device& device, const QString& name) const
    {
        const QString cell = m_old.cell(device, name);
        return m_cells.value({columnName(name), cell}, m_renamed(cell));
    }

    QString filled(const QStringList& parts, const Device& device) const
    {
        QString text;
        for (qsizetype i = 0; i < parts.size(); ++i)
            text += i % 2 == 0 ? parts[i] : cellAfter(device, parts[i]);
        return text;
    }

    Result<> solve(const Made& made)
    {
        const QStringList parts = splitPlaceholders(m_renamed(made.field.value));
        if (sameIdentity(filled(parts, made.device), made.wanted))
            return {};
        for (qsizetype i = 1; i < parts.size(); i += 2) {
            const QString head = filled(parts.first(i), made.device);
            const QString tail = filled(parts.mid(i + 1), made.device);
            if (made.wanted.size() > head.size() + tail.size() && made.wanted.startsWith(head)
                && made.wanted.endsWith(tail) && columnName(parts[i]) != column::Imei) {
                m_cells.insert({columnName(parts[i]), m_old.cell(made.device, parts[i])},
                               made.wanted.mid(head.size()).chopped(tail.size()));
                return {};
            }
        }
        return cannotChange(tr("This template makes %1 from the fleet, as %2, and no cell would give %3. Choose a name "
                               "that fits it, or change the template first")
                                .arg(inQuotes(made.value), inQuotes(made.field.value), inQuotes(made.wanted)))
            .in(made.document.file(), made.field.line());
    }

    /// Text that is only shown may follow the cell. An address may not.
    Result<> verify(const Made& made) const
    {
        const QString after =
            normalise(*made.field.node, filled(splitPlaceholders(m_renamed(made.field.value)), made.device)).value;
        const bool isShown = made.field.node->valueType()->kind == xml::ValueType::Kind::Text && !isUri(made.value)
                             && !(made.value.contains('.') && isDomainName(made.value));
        if (sameIdentity(after, made.wanted) || (isShown && !made.field.node->secret))
            return {};
        return cannotChange(tr("The cells that would have to change also fill %1 here, which would turn %2 into %3. "
                               "Give that a column of its own first")
                                .arg(inQuotes(made.field.value), inQuotes(shownValue(*made.field.node, made.value)),
                                     inQuotes(shownValue(*made.field.node, after))))
            .in(made.document.file(), made.field.line());
    }

    const Workspace& m_workspace;
    const Fleet& m_old;
    const Renaming& m_renamed;
    QHash<std::pair<QString, QString>, QString> m_cells; ///< By column and old value.
};

/// The users and groups that a workspace has, by identityKey().
QHash<QString, QString> identitiesOf(const Workspace& workspace)
{
    QHash<QString, QString> identities;
    const auto add = [&](const QString& identity) { identities.insert(identityKey(identity), identity); };
    for (const Device& device : workspace.fleet().devices())
        add(workspace.fleet().cell(device, column::User));
    for (const Workspace::Entry& entry : workspace.entries())
        for (const Role role : {Role::GroupId, Role::Xui})
            add(Filled(*entry.document).value(role));
    return identities;
}

} // namespace

Result<> renameEverywhere(WorkspaceDraft& draft, const Renaming& renaming)
{
    const WorkspacePtr before = draft.workspace();
    const QHash<QString, QString> identities = identitiesOf(*before);
    for (const QString& identity : identities)
        if (const QString after = renaming(identity);
            !sameIdentity(after, identity) && identities.contains(identityKey(after)))
            return cannotChange(
                tr("%1 is already a user or a group, and the two would become one").arg(inQuotes(after)));
    const QSet<QString> servers = serverAddresses(*before);
    const auto isServerAndOther = [&](const QString& server, const QString& other) {
        return servers.contains(identityKey(server)) && identities.contains(identityKey(other));
    };
    if (isServerAndOther(renaming.to(), renaming.from()) || isServerAndOther(renaming.from(), renaming.to()))
        return cannotChange(
            isServersAddress(servers.contains(identityKey(renaming.to())) ? renaming.to() : renaming.from()));

    MCX_TRY(Fleet fleet, CellRenamer(*before, renaming).run());
    draft.setFleet(std::move(fleet));
    for (const DocumentPtr& document : draft.documents()) {
        const QString& file = document->file();
        MCX_CHECK(draft.splice(file, editOf(*document, renaming)));
        if (const QString moved = fileAfter(draft.folder(), document, renaming); moved != file) {
            MCX_CHECK(draft.create(moved, draft.document(file)->source().bytes()));
            draft.remove(file);
        }
    }
    // The server's ID may be a host name too, but it is a part of every account.
    static const QRegularExpression domains(R"(^[ \t]*domains[ \t]*=[ \t]*(?:\[[^\]]*\]|[^\n]*))",
                                            QRegularExpression::MultilineOption);
    static const QRegularExpression everything(".*", QRegularExpression::DotMatchesEverythingOption);
    MCX_CHECK(renameInSettings(draft, "workspace.toml", domains, renaming));
    static const QRegularExpression users(R"(^[ \t]*user[ \t]*=[^\n]*)", QRegularExpression::MultilineOption);
    MCX_CHECK(renameInSettings(draft, OwnAliases::FileName, users, renaming));
    return renameInSettings(draft, "xcap.toml", everything, renaming);
}

Result<> renameTalkGroup(WorkspaceDraft& draft, const TalkGroup& group, const QString& name, const QString& id)
{
    MCX_CHECK(checkName(name));
    for (const DocumentPtr& document : name == group.name ? std::vector<DocumentPtr>() : draft.documents()) {
        Changes changes;
        if (group.files.contains(document->file()))
            changes.set(extended({}, *document->type().find(Role::Title)), name);
        for (const Field* field : fieldsNaming(*document, group.id))
            if (const Field* title = field->parent->child("display-name"))
                changes.set(addressOf(*title), name);
        MCX_CHECK(draft.change(document->file(), changes));
    }
    if (id == group.id)
        return {};
    MCX_TRY(const Renaming renaming, Renaming::of(group.id, id));
    return renameEverywhere(draft, renaming);
}

} // namespace mcx
