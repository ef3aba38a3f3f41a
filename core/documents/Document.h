#pragma once

#include "documents/IdentityIndex.h"
#include "documents/Reader.h"
#include "xml/Edit.h"

#include <future>
#include <mutex>

namespace mcx {

/// What a document is checked against, beyond itself.
struct CheckContext {
    QStringList domains{};         ///< The known ones. With none, any domain will do.
    std::optional<QString> auid{}; ///< Of the XCAP request that brings the document.
    std::optional<QString> xui{};
    bool membersFromFleet = false; ///< A group's member entry with a placeholder for its URI stands for many users.
};

class Document;
using DocumentPtr = std::shared_ptr<const Document>;

/// A source text, read and checked. It never changes, so threads may share it; an edit makes a new one.
class Document {
public:
    static Result<DocumentPtr> load(const QString& file, const CheckContext& context = {});
    static Result<DocumentPtr> parse(const QByteArray& bytes, const QString& file, const CheckContext& context = {});
    /// Reads the fields but checks nothing, which is quick enough to show a large document at once.
    static Result<DocumentPtr> skim(std::shared_ptr<const xml::Source> source, const QString& file,
                                    const CheckContext& context);
    /// A skimmed document with its faults.
    Result<DocumentPtr> checked() const { return read(m_source, m_file, m_context); }

    /// The same file with another text.
    Result<DocumentPtr> withText(QString text) const;
    Result<DocumentPtr> edited(const xml::Edit& edit) const;

    const QString& file() const { return m_file; }
    const DocumentType& type() const { return *m_reading.type; }
    const xml::Source& source() const { return *m_source; }
    const CheckContext& context() const { return m_context; }

    const Field& root() const { return m_reading.fields.front(); }
    const std::deque<Field>& fields() const { return m_reading.fields; }
    const std::vector<const Field*>& fieldsAt(const OutlineNode& node) const { return m_byNode[size_t(node.id)]; }
    const std::vector<const Field*>& fieldsWith(Role role) const;
    const Field* first(Role role) const;
    const std::vector<Stray>& strays() const { return m_reading.strays; }
    /// Whether a field has a child element that the outline does not know.
    bool hasStrayElement(const Field& field) const { return m_strayParents.contains(&field); }
    /// Whether a field has text, an attribute or an element that is none of the standard's and no extension either.
    bool hasFaultyContent(const Field& field) const { return m_faultyParents.contains(&field); }
    /// All but those that depend on a placeholder.
    const Faults& faults() const { return m_reading.faults; }

    bool isTemplate() const { return !placeholders().empty(); }
    const std::vector<const Field*>& placeholders() const { return m_reading.placeholders; }
    /// For each of placeholders(), its value as splitPlaceholders() cuts it.
    const std::vector<QStringList>& placeholderParts() const { return m_parts; }
    /// The fields that can be checked only once the placeholders are filled.
    const std::vector<const Field*>& deferred() const { return m_deferred; }

    /// Where a group document lists an identity, in document order.
    std::vector<const Field*> members(const QString& identity) const;
    /// In a group, the node of a member's entry. Null in any other document.
    const OutlineNode* memberNode() const { return m_memberNode; }
    /// The member's entry that a field is or is in, if any.
    const Field* entryOf(const Field& field) const;
    /// The entries with a placeholder for their URI. One that is written out for a user takes their place.
    const std::vector<const Field*>& memberTemplates() const { return m_memberTemplates; }
    bool isInMemberTemplate(const Field& field) const;
    /// Whether it has such entries, and they stand for every user whose profiles name the group, not only the device's.
    bool takesMembersFromFleet() const { return m_context.membersFromFleet && !m_memberTemplates.empty(); }
    /// Whether one of faults() makes a field untrustworthy.
    bool isSpoiled(const Field& field) const { return m_spoiled.contains(&field); }

private:
    using Violations = std::future<std::vector<xml::Violation>>;
    static Result<DocumentPtr> read(std::shared_ptr<const xml::Source> source, const QString& file,
                                    const CheckContext& context, bool checks = true, Violations violations = {});
    void index();
    void check(const std::function<std::vector<xml::Violation>()>& violations);

    QString m_file;
    CheckContext m_context;
    std::shared_ptr<const xml::Source> m_source;
    Reading m_reading;
    std::vector<std::vector<const Field*>> m_byNode;
    std::map<Role, std::vector<const Field*>> m_byRole;
    std::vector<QStringList> m_parts;
    std::vector<const Field*> m_deferred;
    QSet<const Field*> m_strayParents;
    QSet<const Field*> m_faultyParents;
    QSet<const Field*> m_spoiled;
    mutable std::once_flag m_indexing;
    mutable IdentityIndex m_members;
    const OutlineNode* m_memberNode = nullptr;
    std::vector<const Field*> m_memberTemplates;
};

} // namespace mcx
