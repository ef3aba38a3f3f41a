#pragma once

#include "virtual-ue/Handset.h"

namespace mcx::ue {

/// Runs one session's commands on a handset's tree, as strictly as the specification allows.
class TreeAccess {
public:
    explicit TreeAccess(Handset& handset)
        : m_handset(handset), m_faults(handset.behaviour.faults), m_sizeAtStart(handset.tree.size())
    {}

    /// For Add, Replace and Delete.
    dm::Status write(dm::Verb verb, const dm::Item& item);
    dm::Status get(const dm::Item& item, std::vector<dm::Item>& results) const;

    int writeCommands() const { return m_writes; }
    /// The paths that commands have tried to change since the last call.
    QStringList takeWritten() { return std::exchange(m_written, {}); }

private:
    dm::Status add(const QString& path, mo::Node node);
    dm::Status addTree(const QString& parent, const dm::Item& item);
    dm::Status replace(const QString& path, const mo::Node& leaf);
    dm::Status remove(const QString& path);
    dm::Status admit(const QString& path, const mo::Node& node) const;
    mo::Node asStored(mo::Node node) const;
    mo::Node readable(const mo::Node& node) const;

    Handset& m_handset;
    const Faults& m_faults;
    const int m_sizeAtStart;
    int m_writes = 0;
    QStringList m_written;
};

} // namespace mcx::ue
