#pragma once

#include "mapping/Mapper.h"
#include "workspace/Workspace.h"

namespace mcx {

/// Which documents a device gets, and why.
struct Plan {
    enum class Reason {
        InstanceId,
        Snr,
        SnrRange,
        Tac,
        Default,
        OwnProfile,
        Template,
        DefaultProfile,
        Service,
        NamedGroup
    };
    struct Choice {
        Filled document;
        Reason reason;
        QString role;                      ///< If the document is a role's.
        const Document* namedBy = nullptr; ///< For a group or a default profile.
        std::vector<const Document*> beaten{};
        const Document* original = nullptr; ///< If `document` has one more member, or a user's own aliases.

        /// As the workspace has it.
        const Document& stored() const { return original ? *original : document.document(); }
        const DocumentType& type() const { return document.document().type(); }
        QString why() const;
    };

    ModelPtr model = Model::standard();
    MapOptions options;
    MemberLists members = MemberLists::All;
    std::vector<Choice> choices; ///< In the order of the types.
    Faults across;               ///< Found between the chosen documents.
    Findings findings;           ///< About the choice itself.

    /// The group with an identityKey(), or nothing.
    const Filled* group(const QString& key) const;
    std::vector<Filled> documents() const;
    /// The warning for a tree of so many leaves that a push takes long, with its cause.
    std::optional<Finding> sizeWarning(qint64 leaves) const;
    /// The MOs, and every finding that bears on the device. Each error names it.
    Mapped map(Imei imei) const;
};
constexpr auto reasonName = names<Plan::Reason>({
    {Plan::Reason::InstanceId, "instance-id"},
    {Plan::Reason::Snr, "snr"},
    {Plan::Reason::SnrRange, "snr-range"},
    {Plan::Reason::Tac, "tac"},
    {Plan::Reason::Default, "default"},
    {Plan::Reason::OwnProfile, "own-profile"},
    {Plan::Reason::Template, "template"},
    {Plan::Reason::DefaultProfile, "default-profile"},
    {Plan::Reason::Service, "service"},
    {Plan::Reason::NamedGroup, "named-group"},
});

/// `device` is a row of the workspace's fleet, or one with the same columns.
Plan planFor(const Workspace& workspace, const Device& device);

/// A chosen document as a server would hold it: with no placeholder left, and a group with all its members.
Result<DocumentPtr> filledDocument(const Workspace& workspace, const Plan::Choice& choice);

} // namespace mcx
