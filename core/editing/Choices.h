#pragma once

#include "editing/TalkGroups.h"

namespace mcx {

/// What a workspace offers to pick from, so that nobody has to type it.
struct Choices {
    struct Identity {
        QString id;
        QString name;
    };

    static Choices of(const WorkspaceDraft& draft);

    QStringList placeholders{};         ///< The columns that documents need, whether or not the fleet has them.
    QMap<QString, QStringList> cells{}; ///< By column, for roles, models, stations and their like.
    std::vector<Identity> groups{};
    std::vector<Identity> users{};
    QStringList spares{};
    QHash<QString, int> handsetsByModel{}; ///< In lower case.
    QStringList hosts{};                   ///< Of the servers.
};

} // namespace mcx
