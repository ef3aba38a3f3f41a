#pragma once

#include "documents/Filled.h"
#include "mapping/Model.h"
#include "workspace/Ability.h"

/// The elements that clients and servers consult, as the abilities.toml files in schemas/ name them.
namespace mcx {

/// What one ability rests on. What it does not have is null.
struct Procedure {
    const OutlineNode* permission;
    const OutlineNode* needs; ///< Another permission, without which a server refuses it.
    const OutlineNode* groupTarget;
    const OutlineNode* allowedBy; ///< In the group.
    const OutlineNode* userTarget;
};

struct ServiceProcedures {
    const DocumentType* profile;
    std::array<Procedure, Ability::KindCount> procedures;
    const OutlineNode* groups;
    const OutlineNode* joinedGroups; ///< Those that the client affiliates to by itself.
    const OutlineNode* mostJoined;
    const OutlineNode* offNetworkGroups;
    const OutlineNode* userInfoId;
    const OutlineNode* server; ///< In the initial configuration.

    QStringList enablers; ///< From here on, in a group.
    const OutlineNode* medium;
    const OutlineNode* join;
    const OutlineNode* start;
    const OutlineNode* prearranged;
    const OutlineNode* send;
    const OutlineNode* listenOnly;
};

struct Procedures {
    std::array<ServiceProcedures, UserServices.size()> services;

    const DocumentType* initial;
    std::vector<const OutlineNode*> servers;

    const DocumentType* group;
    const OutlineNode* disabled;
    const OutlineNode* temporary;
    const OutlineNode* regrouped;
    const OutlineNode* preconfiguredOnly;
    const OutlineNode* showsMembers;
    std::vector<const OutlineNode*> addresses;

    static const Procedures& standard();
    const ServiceProcedures& of(Service service) const { return services[indexOf(service)]; }
};

/// Whether TS 24.483 has a leaf for a node, and a device of this model does not get it.
bool isDropped(const Model& model, const OutlineNode& node);
/// A document's first field at a node, or nothing.
const Field* firstAt(const Document& document, const OutlineNode* node);
/// A finding at a field, or at the root if there is none.
Finding placed(Finding finding, const Filled& document, const Field* field);
/// A node as the form and the XML name it, for messages.
QString labelled(const OutlineNode& node);

} // namespace mcx
