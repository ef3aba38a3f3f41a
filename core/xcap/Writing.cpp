#include "xcap/Writing.h"

#include "base/Files.h"
#include "documents/Identity.h"
#include "xcap/Admission.h"
#include "xcap/Consequences.h"
#include "xcap/Listings.h"
#include "xcap/Nodes.h"

#include <QFileInfo>

namespace mcx::xcap {
namespace {

Answer<QString> bodyText(const link::HttpRequest& request)
{
    const auto isUtf8 = [](QStringView name) {
        return name.isEmpty() || QStringList{"utf-8", "us-ascii"}.contains(name, Qt::CaseInsensitive);
    };
    const Encoding encoding = Encoding::marked(request.body).value_or(Encoding());
    const Result<QString> text = encoding.decode(request.body);
    if (!text || encoding.name != "UTF-8" || !isUtf8(xml::declaredEncoding(*text)))
        return refused(Refusal::because(Conflict::NotUtf8));
    return *text;
}

Answer<DocumentPtr> parsedOrRefused(const Result<DocumentPtr>& document)
{
    if (document)
        return *document;
    const Finding& why = document.error();
    return refused(Refusal::because(why.code == code::UnknownRoot     ? Conflict::SchemaValidation
                                    : why.code == code::LimitExceeded ? Conflict::Constraint
                                                                      : Conflict::NotWellFormed,
                                    why.message));
}

/// Neither a link in documents/ nor anything else may lead a write out of it.
Result<> store(const Folder& folder, const QString& file, const DocumentPtr& document)
{
    QFileInfo existing(file);
    while (!existing.exists() && !existing.isSymLink()
           && existing.absoluteFilePath().size() > QFileInfo(folder.documentsFolder()).absoluteFilePath().size())
        existing = QFileInfo(existing.absolutePath());
    if (!(existing.canonicalFilePath() + '/').startsWith(QFileInfo(folder.documentsFolder()).canonicalFilePath() + '/'))
        return failure(code::CannotWrite, tr("The file is a link to a place outside documents/"));
    if (!document)
        return QFile::remove(file) ? Result<>() : failure(code::CannotWrite, tr("Cannot delete the file"));
    MCX_CHECK(makeFolder(QFileInfo(file).path()));
    return writeFile(file, document->source().bytes());
}

auto cannotStore(const Finding& finding)
{
    return refused({500, finding.message});
}

auto onlyAliases()
{
    return refused({403, tr("A user may change only the aliases in their own profile")});
}

auto conflict(const QString& why)
{
    return refused(Refusal::because(Conflict::Constraint, why));
}

class Writer {
public:
    Writer(const Call& call, const WorkspaceIndex& index, const Settings::Permissions& permissions)
        : m_call(call),
          m_location(call.location),
          m_index(index),
          m_folder(index.folder()),
          m_permissions(permissions),
          m_catalogue(index, call.principal)
    {}

    Answer<link::HttpResponse> run()
    {
        if (const Answer<void> found = locate(); !found)
            return refused(found.error());
        if (m_puts && m_call.sentType() != m_call.mediaType())
            return refused({415, tr("The Content-Type must be %1").arg(m_call.mediaType())});
        if (const auto status = m_call.failedCondition(before() ? entityTag(asUtf8(before()->source())) : QByteArray()))
            return refused({*status, tr("The document has changed")});
        const QString file = targetFile();
        if (!m_puts && !m_call.selector)
            return remove(file);

        MCX_ASK(const DocumentPtr after, written(file));
        const bool isAliases = before() && changesOnlyAliases(*before(), *after);
        if (!m_call.principal.isAdministrator() && !isAliases)
            return onlyAliases();
        std::optional<Refusal> refusal =
            checkWrite(m_index.workspace(), {m_location, before(), after, !m_call.selector});
        if (!refusal && isAliases && before()->source().text() != after->source().text()
            && !m_call.principal.isAdministrator())
            refusal = checkAliases(*before(), *after, m_catalogue.uesOf({m_location.xui}).front().plan);
        if (refusal) {
            refusal->message.remove(m_folder.documentsFolder() + '/');
            return refused(*refusal);
        }
        MCX_ASK(const DocumentPtr served, isAliases && m_found->isMade && aliasHolder(*after) && aliasHolder(*before())
                                              ? keepAliases(after)
                                              : keep(file, after));
        const bool created = !before() || (m_puts && m_call.selector && !getNode(before()->source(), selector()));
        return link::HttpResponse{.status = created ? 201 : 200,
                                  .headers = {{"ETag", entityTag(asUtf8(served->source()))}}};
    }

private:
    DocumentPtr before() const { return m_found ? m_found->document : nullptr; }
    Selector selector() const { return selectorFor(*m_call.selector, *before()); }
    bool isKind(DocumentType::Kind kind) const { return m_location.type()->kind == kind; }

    /// Finds the document, if there is one, and whether this URI may change or create it.
    Answer<void> locate()
    {
        const Answer<Served> found = m_catalogue.find(m_location);
        const bool isProfile = isKind(DocumentType::Kind::Profile);
        const bool removes = !m_puts && !m_call.selector;
        const Principal& principal = m_catalogue.principal();
        if (!found && !found.error().tokenError.isEmpty())
            return refused(found.error());
        if (principal.kind == Principal::Kind::Server)
            return refused({403, tr("An MCS server may only read")});
        if (!principal.isAdministrator()) {
            if (!isProfile || !found || removes || !m_catalogue.checkTree(m_location.xui))
                return onlyAliases();
            if (!m_permissions.mayChangeAliases(principal.identities))
                return refused({403, tr("You may not change your aliases. Ask your administrator")});
        }
        if (!found && m_index.brokenAt(m_location) && !m_call.selector)
            return {};
        if (!found && (found.error().status != 404 || !m_puts))
            return refused(found.error());
        if (!found)
            return m_call.selector || !hasParent() ? refused(Refusal::because(Conflict::NoParent)) : checkNewName();
        if (found->use == Served::Use::Reading && isNewMaster())
            return {};
        if (found->use < (removes ? Served::Use::Anything : Served::Use::Replacing))
            return conflict(
                tr("This name serves only for reading. Write to the URI that the standard gives the document"));
        if (found->isMade && (!isProfile || removes))
            return conflict(tr("This document is filled from a template. Change the template or the fleet"));
        m_found = *found;
        return {};
    }

    /// XCAP cannot make folders (RFC 4825 clause 8.2.1).
    bool hasParent() const
    {
        const bool isOrganisation = isKind(DocumentType::Kind::Service) && m_location.xui.isEmpty()
                                    && m_location.name.size() == 2
                                    && m_folder.domains.contains(m_location.name.front(), Qt::CaseInsensitive);
        return m_location.name.size() == 1 || isOrganisation
               || (isKind(DocumentType::Kind::Group) && m_location.isGroupById())
               || QFileInfo::exists(QFileInfo(m_location.fileIn(m_folder)).path());
    }

    Answer<void> checkNewName() const
    {
        const Device* named = isKind(DocumentType::Kind::Ue) ? m_index.deviceNamed(m_location.name.back()) : nullptr;
        if (named && m_index.deviceNamed(m_location.xui) != named
            && !overlap({m_location.xui}, m_index.identitiesOf(*named)))
            return conflict(tr("This UE is another user's"));
        return {};
    }

    /// One that names its UEs may have any name, also one under which a user reads their own (TS 24.484 clause 8.2.1).
    bool isNewMaster() const
    {
        const auto sent = isKind(DocumentType::Kind::Ue) && m_puts && !m_call.selector
                              ? Document::parse(m_call.request.body, {}).value_or(nullptr)
                              : nullptr;
        return sent && sent->first(Role::UeId) && !m_location.xui.isEmpty() && m_index.devicesAt(m_location).empty()
               && m_location.name.back() != m_location.type()->xcapMaster;
    }

    /// What others get too is never changed through one user's URI. That user gets a copy of their own.
    QString targetFile() const
    {
        QString own = m_location.fileIn(m_folder);
        if (!m_found || m_found->isMade)
            return own;
        if (isKind(DocumentType::Kind::Profile) || isKind(DocumentType::Kind::Group) || m_location.xui.isEmpty())
            return before()->file();
        const std::optional<Location> stored = Location::ofFile(m_folder, before()->file());
        const auto devices = m_index.devicesAt(m_location);
        return stored && stored->type() && !devices.empty() && m_index.devicesAt(*stored) == devices ? before()->file()
                                                                                                     : own;
    }

    Answer<link::HttpResponse> remove(const QString& file) const
    {
        if (before() && file != before()->file())
            return conflict(tr("Other users get this document too"));
        if (const auto refusal = checkConsequences(m_catalogue, {m_location, before(), file, nullptr}))
            return refused(*refusal);
        const Result<> deleted = store(m_folder, file, nullptr);
        return deleted ? Answer<link::HttpResponse>(link::HttpResponse()) : cannotStore(deleted.error());
    }

    Answer<DocumentPtr> written(const QString& file) const
    {
        MCX_ASK(const QString body, bodyText(m_call.request));
        if (!m_call.selector)
            return parsedOrRefused(Document::parse(body.toUtf8(), file, m_folder.checkContext()));
        const xml::Source& source = before()->source();
        MCX_ASK(const QString text, m_puts ? putNode(source, selector(), body) : deleteNode(source, selector()));
        return parsedOrRefused(Document::parse(xml::encodeXml(text, source.encoding()), file, m_folder.checkContext()));
    }

    /// The user stays with their template. Gives the document as it is served from now on.
    Answer<DocumentPtr> keepAliases(const DocumentPtr& after) const
    {
        if (before()->source().text() == after->source().text())
            return after;
        const Filled::Columns columns = [&](const QString& name) {
            return m_index.workspace().fleet().lookUp(*m_found->device, name);
        };
        const Filled profile(m_index.documentIn(before()->file()), columns);
        const QByteArray bytes = m_folder.aliases->bytesWith(profile, *after);
        if (bytes.size() > limits::AliasesFileBytes)
            return conflict(tooLarge(limits::AliasesFileBytes).message);
        const Result<DocumentPtr> served = [&]() -> Result<DocumentPtr> {
            MCX_TRY(const auto aliases, OwnAliases::parse(bytes, m_folder.aliasesFile()));
            const OwnAliases::Overlay* overlay = aliases->find(profile);
            MCX_TRY(const Filled filled, overlay ? aliases->apply(*overlay, profile, columns) : profile);
            MCX_TRY(DocumentPtr document, filled.document().edited(filled.edit()));
            if (overlay || m_folder.aliases->find(profile))
                MCX_CHECK(writeFile(m_folder.aliasesFile(), bytes));
            return document;
        }();
        return served ? Answer<DocumentPtr>(*served) : cannotStore(served.error());
    }

    /// Profiles of a user's own replace all their templates, so the first write keeps the others as files too.
    Answer<std::vector<DocumentPtr>> siblings() const
    {
        const DocumentType& type = *m_location.type();
        std::vector<DocumentPtr> copies;
        for (const Served& other :
             isKind(DocumentType::Kind::Profile) ? m_catalogue.profiles(type, m_location.xui) : std::vector<Served>()) {
            const auto place = Location::fromPattern(
                type, type.xcapPaths.back(), {{"user", m_location.xui}, {"index", profileNumber(other.document)}});
            const bool isOwnAlready = !Filled(m_index.documentIn(other.document->file())).value(Role::Xui).isEmpty();
            if (!other.isMade || isOwnAlready || (before() && documentKey(other.document) == documentKey(before())))
                continue;
            MCX_ASK(copies.emplace_back(),
                    parsedOrRefused(Document::parse(other.document->source().bytes(), place->fileIn(m_folder),
                                                    m_folder.checkContext())));
        }
        return copies;
    }

    /// Gives the document as it is served from now on.
    Answer<DocumentPtr> keep(const QString& file, const DocumentPtr& after) const
    {
        // A person's copy of a template is theirs already, and would stand beside the new file as a second profile.
        if (m_found && m_found->isMade && !Filled(m_index.documentIn(before()->file())).value(Role::Xui).isEmpty())
            return conflict(tr("This document is filled from a template. Change the template or the fleet"));
        // The members that the fleet gives a group stay out of its file.
        Result<DocumentPtr> kept = after;
        Result<DocumentPtr> served = after;
        if (m_found && m_found->group) {
            const Workspace& now = m_index.workspace();
            const auto keyOf = [](const DocumentPtr& group) { return identityKey(Filled(group).value(Role::GroupId)); };
            kept =
                withTemplates(*after, *m_found->group, *now.roster().membersOf(m_found->group, keyOf(m_found->group)));
            served = kept ? now.filledGroup(*kept, keyOf(*kept)) : kept;
            if (!served)
                return conflict(served.error().message);
        }
        MCX_ASK(std::vector<DocumentPtr> others, siblings());
        const Change change{m_location, before(), file, *kept, std::move(others)};
        if (const auto refusal = checkConsequences(m_catalogue, change))
            return refused(*refusal);
        Result<> stored;
        for (const DocumentPtr& other : change.others)
            stored = stored ? store(m_folder, other->file(), other) : stored;
        stored = stored ? store(m_folder, file, *kept) : stored;
        return stored ? Answer<DocumentPtr>(*served) : cannotStore(stored.error());
    }

    const Call& m_call;
    const Location& m_location;
    const WorkspaceIndex& m_index;
    const Folder& m_folder;
    const Settings::Permissions& m_permissions;
    const Catalogue m_catalogue;
    const bool m_puts = m_call.request.method == "PUT";
    std::optional<Served> m_found;
};

} // namespace

Answer<link::HttpResponse> write(const Call& call, const WorkspaceIndex& index,
                                 const Settings::Permissions& permissions)
{
    return Writer(call, index, permissions).run();
}

} // namespace mcx::xcap
