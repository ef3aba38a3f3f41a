#pragma once

#include "documents/Filled.h"

namespace mcx {

/// The users for whom the member templates of one group stand.
struct FleetMembers {
    struct Member {
        const Field* entry; ///< The template.
        Filled values;      ///< From the member's own row.
    };

    std::vector<Member> members;
    Findings findings; ///< Warnings about those whose row cannot fill the entry, and who are left out.
};

/// A group as a server holds it: with its placeholders filled, and an entry for each member in place of a template.
Result<DocumentPtr> withMembers(const Filled& group, const FleetMembers& fleet);

/// The group with one more entry written out, on the line where its template starts, so that no line moves.
Result<DocumentPtr> withMember(const FleetMembers::Member& member);

/// The other way: the templates of `pattern` take the place of those entries of `written` that say just what they
/// would. Fails if one of `fleet` is not listed, since they would be again.
Result<DocumentPtr> withTemplates(const Document& written, const Document& pattern, const FleetMembers& fleet);

} // namespace mcx
