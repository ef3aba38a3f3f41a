#pragma once

#include "documents/Identity.h"
#include "workspace/Workspace.h"

namespace mcx {

/// What can only be known of a whole workspace, and bears on whether one of its devices is ready.
class FleetFacts {
public:
    explicit FleetFacts(const Workspace& workspace, const FleetFacts* earlier = nullptr, const EarlierRows& rows = {});

    /// The fields of a profile whose values no other user may have: its XUI, its ID and its ProSe user info ID.
    static std::vector<const Field*> ownFields(const Document& profile);
    /// The users who have a value at such a field, or the groups that have an off-network address, if there are two or
    /// more. Only the first few are given.
    QStringList sharersOf(const OutlineNode& node, const QString& value) const;
    /// The users and groups that have begun or ceased to share a value.
    QStringList sharingChangedSince(const FleetFacts& earlier) const;

    int handsetsOf(const QString& user) const { return m_handsets.value(identityKey(user)); }
    bool has(const DocumentType& type) const { return m_types.contains(&type); }
    bool hasGroupsOf(const QString& domain) const { return m_anyGroupDomain || m_groupDomains.contains(domain); }
    /// A user or group of the workspace that differs from this identity only in letter case, or nothing.
    QString otherCaseOf(const QString& identity) const;
    /// The fields of a document that hold an address as a starter has it.
    std::vector<const Field*> starterFields(const Filled& document) const;

private:
    /// A value that only one user or group may have, by its hash.
    struct Claim {
        size_t value;
        QString claimant;
        bool operator==(const Claim&) const = default;
    };
    using Claims = QList<Claim>;
    struct Row {
        QString user;
        Claims claims;
    };

    void learn(const Document& document);
    void learnSpelling(const QString& identity);
    void findSharers(const Claims& ofGroups);
    static Row rowOf(const Workspace& workspace, const Device& device,
                     const std::vector<const Workspace::Entry*>& groupTemplates);
    static void claim(Claims& claims, const OutlineNode& node, const QString& value, const QString& claimant);
    static void claimAddresses(Claims& claims, const Document& group, const Fleet& fleet, const Device* device);

    std::vector<Row> m_rows;
    QHash<size_t, QStringList> m_sharers;
    QHash<QString, int> m_handsets;
    QSet<const DocumentType*> m_types;
    QSet<QString> m_groupDomains;
    bool m_anyGroupDomain = false;
    QSet<QString> m_named;                    ///< By the documents.
    QMultiHash<QString, QString> m_spellings; ///< The identities with capitals, by their lower case.
    QHash<const Document*, std::vector<const Field*>> m_starterFields;
};

Finding otherCaseWarning(const QString& identity, const QString& known);

/// The domain of the starters' addresses.
inline const QString StarterDomain = QStringLiteral("example.org");

} // namespace mcx
