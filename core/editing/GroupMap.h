#pragma once

#include "editing/TalkGroups.h"

namespace mcx {

/// Talk groups against roles and people: who has which, and how they use it.
class GroupMap {
public:
    enum class Use {
        Listed,
        Joined,
        OffNetwork,
        Emergency,      ///< In MCPTT, which the emergency button uses.
        OtherEmergency, ///< Only in another service.
        WithoutVoice,   ///< The group carries MCPTT, but only another service has it.
    };
    static constexpr std::array Uses{Use::Listed,    Use::Joined,         Use::OffNetwork,
                                     Use::Emergency, Use::OtherEmergency, Use::WithoutVoice};

    /// How many of a line's handsets use a group in each way: for voice if it carries that, and else in any service.
    struct Cell {
        std::array<int, Uses.size()> counts{};
        int of = 1;

        int count(Use use) const { return counts[size_t(use)]; }
        bool isForAll(Use use) const { return count(use) == of; }
        /// "Listed, Joined at once (3 of 8)"
        QString text() const;
    };
    struct Line {
        QString role; ///< Empty for those who have none.
        std::vector<size_t> devices{};
        QHash<int, Cell> cells{};
    };
    /// A role's line, or one of its devices.
    struct Place {
        int line;
        int person = -1;
    };

    explicit GroupMap(const WorkspaceDraft& draft);

    /// Those that have a document, and then those that profiles only name, which have no files.
    const std::vector<TalkGroup>& groups() const { return m_groups; }
    const std::vector<Line>& lines() const { return m_lines; }
    /// Null for a role.
    const Device* deviceAt(Place place) const;
    QString titleOf(Place place) const;
    Cell cell(Place place, int group) const;
    std::vector<std::pair<const TalkGroup*, Cell>> groupsOf(const Device& device) const;

    QByteArray toCsv(const std::vector<Place>& places) const;
    /// For paper: a table for every few groups, without the people who have none of them.
    QString toHtml(const std::vector<Place>& places) const;

private:
    using Held = QVarLengthArray<std::pair<int, quint8>, 6>; ///< Each group, with a bit for each use.
    class Reader;
    static Cell cellOf(quint8 uses);

    WorkspacePtr m_workspace;
    std::vector<TalkGroup> m_groups;
    std::vector<Line> m_lines;
    std::vector<Held> m_held; ///< For each device.
};

QString describe(GroupMap::Use use);

} // namespace mcx
