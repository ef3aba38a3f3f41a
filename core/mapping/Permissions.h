#pragma once

#include "documents/Filled.h"

#include <QDateTime>
#include <QVarLengthArray>

namespace mcx {

using Identities = QStringList;

/// The user for whom a group's rules are evaluated, as one service knows them. With no identity, an ordinary member.
struct Subject {
    Identities identities{};
    Service service = Service::Mcptt;
};

/// The service that a part of a group document is for. The standard prefixes the names of all but MCPTT's.
Service serviceOf(const OutlineNode& node);

enum class RuleMatch {
    Applies,
    DoesNotApply,
    UnknownCondition,
    FaultyCondition, ///< Whom the author meant is not clear, so the rule grants nothing.
};

/// Whether a rule's conditions hold (RFC 4745 clause 7). A profile's rules are for its own user, whoever `user` is.
RuleMatch matchRule(const Filled& document, const Field& rule, const Subject& user, const QDateTime& now);

/// The rules of a document that apply to a user, and what they allow.
class Grants {
public:
    Grants(const Filled& document, const Subject& user, const QDateTime& now);

    /// Whether the rule that a permission stands in applies.
    bool applies(const Field& permission) const;
    bool allow(const OutlineNode& permission) const;
    /// Only by a rule that is for the members or names the user, as joining a call asks (TS 24.379 clause 6.3.5.3).
    bool allowAsListed(const OutlineNode& permission) const;

private:
    const Filled* m_document;
    QVarLengthArray<const Field*, 4> m_rules;
};

struct ValidityDate {
    const Field* field;
    bool hasPassed;
};
/// Of the dates between which a rule is valid, the next, or else the last.
std::optional<ValidityDate> nearestValidityDate(const Filled& document, const Field& rule, const QDateTime& now);

/// Where a group document lists the user for their service.
std::vector<const Field*> memberships(const Filled& group, const Subject& user);

} // namespace mcx
