#pragma once

#include "provisioning/TreeWriter.h"

namespace mcx {

/// Takes a UE from the tree that it has to the one that is wanted, and proves that it did, or that it went back.
class VerifiedWrite {
public:
    VerifiedWrite(UeSession& ue, Report& report, mo::Node wanted, Goal goal, std::function<void(Stage)> enter)
        : m_ue(ue), m_report(report), m_wanted(std::move(wanted)), m_goal(goal), m_enter(std::move(enter))
    {}

    /// Tells the report what would change. Fails if some of that could not be written.
    Result<Operations> plan(const mo::Node& before);
    /// Writes, reads back and compares. Gives false if the UE does not hold what is wanted.
    dm::Task<bool> write(const mo::Node& before, const Operations& operations);
    /// Gives false unless the UE was read to hold the snapshot again.
    dm::Task<bool> restore(const mo::Node& snapshot);

private:
    const Model& model() const { return *m_ue.model; }
    bool usesOptions() const { return m_ue.options.atomic || m_ue.options.tnds != dm::TndsForm::None; }
    void dropOptions();

    void reportStaleMos(const mo::Node& before);
    void skip(const QString& path, const mo::Node& before, const Finding& why);
    dm::Task<Findings> send(Operations operations, OnFailure onFailure);
    dm::Task<Result<mo::Node>> attempt(const mo::Node& before, Operations operations);
    dm::Task<Result<>> writeOptional(const mo::Node& before, Operations operations);
    dm::Task<Result<mo::Node>> readAgain();
    void countChanges(const mo::Node& before, const mo::Node& after);
    bool reportMismatches(const Operations& operations, const QString& pattern);

    UeSession& m_ue;
    Report& m_report;
    mo::Node m_wanted;
    const Goal m_goal;
    const std::function<void(Stage)> m_enter;
    QStringList m_overwritten; ///< Leaves that were replaced without having been read.
};

} // namespace mcx
