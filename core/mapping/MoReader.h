#pragma once

#include "documents/Changes.h"
#include "mapping/Table.h"

namespace mcx {

/// What one MO says of a document.
struct DocumentDraft {
    struct Member {
        Address entry;
        QString identity;
    };

    Changes changes;
    QString ownId;
    bool hasRule = false;
    bool limited = false; ///< It had to be told whom it is for, which the user should check.
    std::vector<Member> members;
    std::vector<std::pair<const OutlineNode*, QString>>
        ownValues; ///< They belong to the device's user among the members.
};

struct MoReading {
    std::map<int, DocumentDraft> documents;
    mo::Node expected; ///< The leaves that were placed, with list entries numbered as mapping numbers them.
};

/// Turns one MO into the changes that build its documents. Each leaf that has no place in them is a finding.
MoReading readMo(const mo::Node& mo, const Table& table, bool oldLayout, Findings& findings);

Finding aboutLeaf(Finding finding, const QString& path);

} // namespace mcx
