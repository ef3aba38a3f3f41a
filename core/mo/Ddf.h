#pragma once

#include "mo/Node.h"
#include "xml/Markup.h"

/// DDF, the description of what a management tree may hold (OMA DM Tree and Description 1.2).
namespace mcx::mo {

struct Description {
    QString name; ///< Empty for a node that is named at run time, <x>.
    Format format = Format::Node;
    bool required = false;
    bool repeats = false;
    bool readable = true;
    bool writable = true;
    QString identifier{};
    QString title{};
    QString path{}; ///< On a top node, the URI of its parent.
    int line = 0;
    std::vector<Description> children{};
};

/// The top nodes of a DDF file.
Result<std::vector<Description>> readDdf(const QByteArray& bytes);
QByteArray writeDdf(const std::vector<Description>& tops);

} // namespace mcx::mo
