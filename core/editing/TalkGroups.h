#pragma once

#include "editing/Recipe.h"

/// Adding and removing the documents of talk groups.
namespace mcx {

struct TalkGroup {
    QString id;
    QString name;
    QStringList files; ///< Several, if roles have their own version.
    Services services;
};

/// Those whose ID is written out, by their files' order.
std::vector<TalkGroup> talkGroupsOf(const WorkspaceDraft& draft);
/// By its ID, by the part of that before the @, or by its name.
Result<TalkGroup> findTalkGroup(const WorkspaceDraft& draft, const QString& text);

struct NewTalkGroup {
    QString name;
    QString id{};        ///< If empty, sip:NAME@DOMAIN.
    Services services{}; ///< Beside MCPTT.
    bool offNetwork = false;
};
/// Its members come from the fleet, and all may make emergency calls in it.
Result<TalkGroup> addTalkGroup(WorkspaceDraft& draft, const NewTalkGroup& group);
/// Gives a group the settings for direct mode that it lacks, with addresses that no other group has.
Result<> prepareOffNetwork(WorkspaceDraft& draft, const TalkGroup& group);
/// Also takes it out of every document that names it. Fails while it is someone's emergency group.
Result<> removeTalkGroup(WorkspaceDraft& draft, const TalkGroup& group);

/// The services of which the workspace has profiles.
Services servicesOf(const WorkspaceDraft& draft);
/// Fails in workspace format 1.
Result<> needsMembersFromFleet(const WorkspaceDraft& draft);

} // namespace mcx
