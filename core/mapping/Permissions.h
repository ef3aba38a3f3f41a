#pragma once

#include "documents/Filled.h"

#include <QDateTime>

namespace mcx {

/// The user for whom a group's rules are evaluated: their identities in each service. With none, an ordinary member.
using Identities = QStringList;

enum class RuleMatch {
    Applies,
    DoesNotApply,
    UnknownCondition,
    FaultyCondition, ///< Whom the author meant is not clear, so the rule grants nothing.
};

/// Whether a rule's conditions hold (RFC 4745 clause 7). A profile's rules are for its own user, whoever `user` is.
RuleMatch matchRule(const Filled& document, const Field& rule, const Identities& user, const QDateTime& now);

struct ValidityDate {
    const Field* field;
    bool hasPassed;
};
/// Of the dates between which a rule is valid, the next, or else the last.
std::optional<ValidityDate> nearestValidityDate(const Filled& document, const Field& rule, const QDateTime& now);

/// Where a group document lists the user.
std::vector<const Field*> memberships(const Filled& group, const Identities& user);

} // namespace mcx
