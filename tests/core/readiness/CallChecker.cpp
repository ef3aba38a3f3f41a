#include "CallChecker.h"

#include <QDomDocument>

#include <algorithm>

namespace mcx::test {
namespace {

using Elements = std::vector<QDomElement>;

Elements below(const QDomElement& start, const QString& path)
{
    Elements found{start};
    for (const QString& step : path.split('/')) {
        Elements next;
        for (const QDomElement& parent : found)
            for (QDomElement child = parent.firstChildElement(); !child.isNull(); child = child.nextSiblingElement())
                if (child.tagName().section(':', -1) == step)
                    next.push_back(child);
        found = next;
    }
    return found;
}

QString textBelow(const QDomElement& start, const QString& path)
{
    const Elements found = below(start, path);
    return found.empty() ? QString() : found.front().text().trimmed();
}

struct Vocabulary {
    QString service;
    QString allowsEmergency;
    QString invitesMembers;
    QString medium;
};

/// Clauses 6.3.5.3 and 6.3.5.4.
bool ruleAllows(const QDomElement& group, const QString& action, bool needsCondition)
{
    return std::ranges::any_of(below(group, "ruleset/rule"), [&](const QDomElement& rule) {
        return (!needsCondition || !below(rule, "conditions/is-list-member").empty())
               && textBelow(rule, "actions/" + action) == u"true";
    });
}

bool groupTakesCall(const QDomElement& group, const QString& caller, const Vocabulary& words)
{
    const QString prefix = words.service.toLower();
    // 6.3.5.2, steps 5 and 6.
    if (!below(group, "on-network-disabled").empty() || !below(group, "on-network-regrouped").empty())
        return false;
    if (std::ranges::none_of(below(group, "list/entry"), [&](const QDomElement& entry) {
            const Elements own = below(entry, prefix + '-' + prefix + "-id");
            return (own.empty() ? entry : own.front()).attribute("uri") == caller;
        }))
        return false;
    // 6.3.3.1.13.2.
    if (!ruleAllows(group, words.allowsEmergency, false))
        return false;

    const auto offers = [&](bool mediumMayBeUnsaid) {
        return std::ranges::any_of(below(group, "supported-services/service"), [&](const QDomElement& service) {
            return service.attribute("enabler") == "urn:urn-7:3gpp-service.ims.icsi." + prefix
                   && (!below(service, "group-media/" + words.medium).empty()
                       || (mediumMayBeUnsaid && below(service, "group-media").empty()));
        });
    };
    if (textBelow(group, words.invitesMembers) == u"true")
        return ruleAllows(group, "allow-initiate-conference", true) && offers(false);
    return ruleAllows(group, "join-handling", true) && (below(group, "supported-services").empty() || offers(true));
}

bool callIsRefused(const QDomElement& profile, const Elements& groups, const Vocabulary& words)
{
    const QString& name = words.service;
    if (textBelow(profile, "ruleset/rule/actions/allow-emergency-group-call") != u"true")
        return false;
    // 6.2.8.1.8. With no group selected, "UseCurrentlySelectedGroup" also goes to the entry's group.
    const Elements entries =
        below(profile, "Common/" + name + "-group-call/EmergencyCall/" + name + "GroupInitiation/entry");
    if (entries.empty()
        || !QStringList{"DedicatedGroup", "UseCurrentlySelectedGroup"}.contains(
            entries.front().attribute("entry-info")))
        return true;
    const QString target = textBelow(entries.front(), "uri-entry");
    const QString caller = textBelow(profile, "Common/" + name + "UserID/uri-entry");
    return target.isEmpty() || caller.isEmpty() || std::ranges::none_of(groups, [&](const QDomElement& group) {
               return group.attribute("uri") == target && groupTakesCall(group, caller, words);
           });
}

QDomElement rootOfText(const QString& text)
{
    QDomDocument document;
    document.setContent(text);
    return document.documentElement();
}

} // namespace

QStringList refusedEmergencyCalls(const Files& files)
{
    Elements groups;
    for (const auto& [path, text] : files.asKeyValueRange())
        if (path.contains(u"/groups/"))
            std::ranges::copy(below(rootOfText(text), "list-service"), std::back_inserter(groups));

    QStringList rows = files["fleet.csv"].split('\n', Qt::SkipEmptyParts);
    const QStringList columns = rows.takeFirst().split(',');
    QStringList refused;
    for (const QString& row : rows) {
        const QStringList cells = row.split(',');
        const auto cell = [&](const QString& column) { return cells[columns.indexOf(column)]; };
        for (const Vocabulary& words :
             {Vocabulary{"MCPTT", "allow-MCPTT-emergency-call", "on-network-invite-members", "mcptt-speech"},
              {"MCVideo", "mcvideo-allow-emergency-call", "mcvideo-on-network-invite-members",
               "mcvideo-video-media"}}) {
            const QString prefix = words.service.toLower();
            QString text = files["documents/" + prefix + "/control-profile.xml"];
            if (text.isEmpty() || rootOfText(text).attribute("XUI-URI") != cell("user"))
                text = files["documents/roles/" + cell("role") + '/' + prefix + "-profile.xml"];
            for (const QString& column : columns)
                text.replace("{{" + column + "}}", cell(column));
            if (callIsRefused(rootOfText(text), groups, words))
                refused.append(cell("imei"));
        }
    }
    return refused;
}

} // namespace mcx::test
