#pragma once

#include "documents/Outline.h"
#include "documents/Rule.h"

#include <QMap>
#include <QSet>

namespace mcx {

enum class Service { Mcs, Mcptt, Mcvideo, Mcdata };
constexpr auto serviceName = names<Service>(
    {{Service::Mcs, "mcs"}, {Service::Mcptt, "mcptt"}, {Service::Mcvideo, "mcvideo"}, {Service::Mcdata, "mcdata"}});

/// Those in which a user has a profile and an identity.
inline constexpr std::array UserServices{Service::Mcptt, Service::Mcvideo, Service::Mcdata};
constexpr size_t indexOf(Service userService)
{
    return size_t(userService) - 1;
}

/// One of the eleven types of document, as its folder in schemas/ describes it.
struct DocumentType {
    enum class Kind { Ue, Profile, Service, Group };
    struct OtherRoot {
        QString ns;
        QString name;
        const OutlineNode* node;
    };

    DocumentType() = default;
    Q_DISABLE_COPY_MOVE(DocumentType)

    int index = 0; ///< Its place in documentTypes().
    QString name;  ///< Also the name of its MO.
    QString title;
    Service service = Service::Mcs;
    Kind kind = Kind::Ue;
    QString auid;
    QString mediaType;
    QStringList xcapPaths;     ///< Where servers usually keep it below the AUID, as patterns.
    QStringList xcapReadNames; ///< Other names by which clients read it, without ".xml".
    QString xcapMaster;        ///< The name of a UE document that is for no device in particular.
    QString moIdentifier;
    QStringList otherMoIdentifiers;

    QMap<QString, QString> prefixes; ///< Prefix to namespace. The empty prefix is the root's.
    QHash<QString, QString> namespaceVariants;
    std::vector<OtherRoot> otherRoots;
    QSet<QString> laterElements;  ///< Of releases that the outline does not cover.
    QSet<QString> unusedElements; ///< Of the OMA schemas, with no use in MCS.

    std::deque<OutlineNode> nodes;
    std::deque<Rule> rules;

    const OutlineNode& root() const { return nodes.front(); }
    /// The node at an exact path, or nothing.
    const OutlineNode* find(const QString& path) const;
    /// The first node with a role, or nothing.
    const OutlineNode* find(Role role) const;
    /// Whether the standards define an element that the outline leaves out on purpose.
    bool leavesOut(const QString& element) const
    {
        return laterElements.contains(element) || unusedElements.contains(element);
    }
    /// The sections of its form, in order.
    QStringList sections() const;
    /// A valid document to start from.
    QByteArray starter() const;
    /// Whether several documents of the type share one MO, each as a numbered node.
    bool sharesMo() const { return kind == Kind::Profile || kind == Kind::Group; }
};

/// The types, loaded on first use: UE documents, profiles, service documents, then the group document.
const std::vector<const DocumentType*>& documentTypes();
const DocumentType* findType(const QString& name);
/// The type whose MO has a URN, in any version and letter case, or nothing.
const DocumentType* typeWithMoIdentifier(const QString& urn);
/// As findType(), with a failure that lists the names.
Result<const DocumentType*> typeNamed(const QString& name);
const xml::Schemas& documentSchemas();

} // namespace mcx
