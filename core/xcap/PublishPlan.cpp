#include "xcap/PublishPlan.h"

#include "documents/Identity.h"
#include "readiness/Validation.h"
#include "xcap/Copies.h"

#include <span>

namespace mcx::xcap {
namespace {

class PublishPlan {
public:
    PublishPlan(const Workspace& workspace, const Client& client, const std::vector<Tracked>& tracked,
                const QStringList& files, Findings& findings)
        : m_workspace(workspace), m_folder(workspace.folder()), m_client(client), m_findings(findings)
    {
        for (const Tracked& each : tracked)
            m_tracked.insert(each.url, each);
        for (const QString& file : files)
            m_named.insert(relativeTo(m_folder, file));
        m_unmatched = m_named;
    }

    Result<std::vector<Outgoing>> make()
    {
        std::vector<const Workspace::Entry*> plain;
        for (const Workspace::Entry& entry : m_workspace.entries()) {
            if (!m_named.isEmpty() && !m_unmatched.remove(relativeTo(m_folder, entry.file)))
                continue;
            MCX_TRY(const DocumentPtr stored, Result(entry.document));
            // A role's document that came from the server keeps its one place there.
            if (needsCopies(*stored, stored->isTemplate() || !wasPulled(stored) ? entry.role : QString()))
                m_patterns.insert(entry.file, stored);
            else
                plain.push_back(&entry);
        }
        MCX_CHECK(addCopies());
        for (const Workspace::Entry* entry : plain)
            MCX_CHECK(addFile(*entry->document));
        addDeletions();
        if (!m_unmatched.isEmpty())
            return failure(code::CannotRead, tr("This is not a document of the workspace"))
                .in(m_folder.filePath(*m_unmatched.begin()));
        // A server checks that the default profile of a UE document exists, so those go last.
        std::ranges::stable_partition(
            m_outgoing, [](const Outgoing& each) { return each.type && each.type->kind != DocumentType::Kind::Ue; });
        return std::move(m_outgoing);
    }

private:
    /// The record of a file, which is still the same document if it was renamed or moved.
    std::optional<Tracked> recordOf(const DocumentPtr& document, const std::optional<Location>& location) const
    {
        const QString file = relativeTo(m_folder, document->file());
        if (const auto own = std::ranges::find(m_tracked, file, &Tracked::file); own != m_tracked.end())
            return *own;
        const auto moved = std::ranges::find_if(m_tracked, [&](const Tracked& each) {
            const bool isItsPlace = location && each.url == m_client.urlOf(*location);
            if (QFile::exists(m_folder.filePath(each.file)))
                return isItsPlace && m_patterns.contains(m_folder.filePath(each.file));
            const auto old = Document::parse(each.content, {});
            return isItsPlace || (old && !documentKey(*old).isEmpty() && documentKey(*old) == documentKey(document))
                   || each.content == asUtf8(document->source());
        });
        return moved == m_tracked.end() ? std::nullopt : std::optional(*moved);
    }

    bool wasPulled(const DocumentPtr& document) const
    {
        const DocumentType::Kind kind = document->type().kind;
        return (kind == DocumentType::Kind::Group || kind == DocumentType::Kind::Profile) && recordOf(document, {});
    }

    void skip(const QString& file, const QString& why)
    {
        m_findings.push_back(Finding{m_named.isEmpty() ? Severity::Warning : Severity::Error, code::Skipped,
                                     tr("Not published: %1").arg(why)}
                                 .in(file));
    }

    void noteErrorsOf(const DocumentPtr& document)
    {
        for (const Finding& finding : checkDocument(document, *Model::standard()))
            if (finding.severity == Severity::Error)
                m_findings.push_back(finding);
    }

    Result<> addCopies()
    {
        if (const Finding* error = m_patterns.isEmpty() ? nullptr : firstError(m_workspace.fleetFindings()))
            return *error;
        QMap<QUrl, Copy> copies;
        QSet<QString> used;
        for (const Device& device : m_patterns.isEmpty() ? std::span<const Device>() : m_workspace.fleet().devices())
            for (const Copy& copy : copiesFor(m_workspace, device, m_client.settings())) {
                const QUrl url = m_client.urlOf(copy.location);
                used.insert(copy.file);
                if (const auto known = copies.find(url); known == copies.end())
                    copies.insert(url, copy);
                else if (known->content && copy.content && *known->content != *copy.content)
                    known->content = failure(
                        code::Tie, tr("Devices get it with different values, and a server has one place for it"));
            }
        // A profile that was pulled under another name stays there.
        QHash<QString, QUrl> places;
        for (const Tracked& each : std::as_const(m_tracked))
            if (const auto old = copies.contains(each.url) || !m_patterns.contains(m_folder.filePath(each.file))
                                     ? nullptr
                                     : Document::parse(each.content, {}).value_or(nullptr);
                old && old->type().sharesMo())
                places.insert(documentKey(old), each.url);

        QSet<QString> changed;
        for (const auto& [usual, copy] : copies.asKeyValueRange()) {
            const QUrl url = places.value(copy.key, usual);
            const std::optional<Tracked> base =
                m_tracked.contains(url) ? std::optional(m_tracked.take(url)) : std::nullopt;
            if (!m_patterns.contains(copy.file))
                continue;
            if (!copy.content) {
                skip(copy.file, QString::fromLatin1(copy.location.path()) + ": " + copy.content.error().message);
                continue;
            }
            m_places.insert(url, copy.file);
            m_outgoing.push_back({url, copy.file, copy.location.type(), *copy.content, base});
            if (!base || base->content != *copy.content)
                changed.insert(copy.file);
        }
        for (const auto& [file, pattern] : m_patterns.asKeyValueRange())
            if (changed.contains(file))
                noteErrorsOf(pattern);
            else if (!used.contains(file))
                skip(file,
                     tr("A template or a role's document is published for the devices that get it, and none does"));
        return {};
    }

    Result<> addFile(const DocumentPtr& stored)
    {
        const QString& file = stored->file();
        const QString group = identityKey(Filled(stored).value(Role::GroupId));
        if (stored->takesMembersFromFleet()
            && (m_workspace.fleet().devices().empty() || firstError(m_workspace.fleetFindings()))) {
            skip(file, tr("Its members come from the fleet, which is empty or has errors"));
            return {};
        }
        MCX_TRY(const DocumentPtr document, m_workspace.filledGroup(stored, group));
        if (document != stored)
            append(m_findings, m_workspace.roster().membersOf(stored, group)->findings);
        Findings advice;
        const std::optional<Location> location = usualLocation(m_workspace, m_client.settings(), document, advice);
        const std::optional<Tracked> base = recordOf(document, location);
        if (!base && !location) {
            skip(file, tr("It lacks the value that its URI needs, such as XUI-URI"));
            return {};
        }
        if (!base && !advice.empty() && std::ranges::count(m_findings, advice.front()) == 0)
            append(m_findings, advice);
        const QUrl url = base ? base->url : m_client.urlOf(*location);
        m_tracked.remove(url);
        if (m_places.contains(url))
            return failure(code::Tie,
                           tr("This document and %1 would have the same place on the server").arg(m_places[url]))
                .in(file);
        m_places.insert(url, file);
        m_outgoing.push_back({url, file, &document->type(), asUtf8(document->source()), base});
        if (!base || base->content != m_outgoing.back().content)
            noteErrorsOf(document);
        return {};
    }

    /// Of files that have gone, and of the copies for users who have.
    void addDeletions()
    {
        // With a faulty row, a copy may be missing only because its place could not be told.
        const bool areCopiesSure = std::ranges::count(m_findings, code::Skipped, &Finding::code) == 0;
        for (const Tracked& each : std::as_const(m_tracked)) {
            const QString file = m_folder.filePath(each.file);
            const bool isNamed = m_named.isEmpty() || m_named.contains(each.file);
            if (isNamed && (!QFile::exists(file) || (m_patterns.contains(file) && areCopiesSure))) {
                m_unmatched.remove(each.file);
                m_outgoing.push_back({each.url, file, nullptr, {}, each});
            }
        }
    }

    const Workspace& m_workspace;
    const Folder& m_folder;
    const Client& m_client;
    Findings& m_findings;
    QMap<QUrl, Tracked> m_tracked; ///< Those that nothing has claimed yet.
    QSet<QString> m_named;
    QSet<QString> m_unmatched;
    QMap<QString, DocumentPtr> m_patterns; ///< The documents that go as copies, by file.
    QHash<QUrl, QString> m_places;
    std::vector<Outgoing> m_outgoing;
};

} // namespace

Result<std::vector<Outgoing>> planPublishing(const Folder& folder, const Client& client, const QStringList& files,
                                             Findings& findings)
{
    MCX_TRY(const WorkspacePtr workspace, Workspace::load(folder.path()));
    MCX_TRY(const std::vector<Tracked> tracked, trackedDocuments(folder, client));
    return PublishPlan(*workspace, client, tracked, files, findings).make();
}

} // namespace mcx::xcap
