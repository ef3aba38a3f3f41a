#include "base/Finding.h"

#include <QHash>

#include <algorithm>
#include <functional>

namespace mcx {
namespace {

/// Findings that `keyOf` cannot tell apart become one, which `join` makes of them.
Findings merge(const Findings& findings, const std::function<QStringList(const Finding&)>& keyOf,
               const std::function<void(Finding& first, const Findings& all)>& join)
{
    std::vector<Findings> groups;
    QHash<QStringList, size_t> places;
    for (const Finding& each : findings) {
        const QStringList key = QStringList{each.file,  codeText(each.code), severityName(each.severity),
                                            each.value, each.allowed,        each.phrase}
                                + keyOf(each);
        if (!places.contains(key)) {
            places.insert(key, groups.size());
            groups.emplace_back();
        }
        groups[places[key]].push_back(each);
    }
    Findings merged;
    for (const Findings& group : groups) {
        Finding& first = merged.emplace_back(group.front());
        first.endangers = std::ranges::any_of(group, &Finding::endangers);
        if (group.size() > 1)
            join(first, group);
    }
    return merged;
}

Findings mergeItems(const Findings& findings)
{
    const auto keyOf = [](const Finding& each) {
        return QStringList{each.item.isEmpty() ? each.message : QString(each.message).remove(each.item), each.path,
                           num(each.line)};
    };
    return merge(findings, keyOf, [](Finding& first, const Findings& all) {
        QStringList items;
        for (const Finding& each : all)
            items.append(each.item);
        items.removeDuplicates();
        if (!first.item.isEmpty())
            first.message.replace(std::exchange(first.item, {}), items.join(", "));
    });
}

Findings mergeRepeats(const Findings& findings)
{
    const auto keyOf = [](const Finding& each) {
        return QStringList{each.message, each.line > 0 ? QString() : each.path};
    };
    return merge(findings, keyOf, [](Finding& first, const Findings& all) {
        constexpr qsizetype mostNamed = 8;
        QStringList named;
        for (const Finding& each : all) {
            first.lines.append(each.line);
            named.append(num(each.line));
        }
        named.removeDuplicates();
        first.message = named.size() == 1
                            ? tr("%1 (%2 times)").arg(first.message, num(all.size()))
                            : tr("%1 (%2 times, on lines %3)")
                                  .arg(first.message, num(all.size()),
                                       named.mid(0, mostNamed).join(", ") + (named.size() > mostNamed ? ", ..." : ""));
    });
}

} // namespace

QString codeText(Code code)
{
    return QString::fromLatin1(code.name.data(), qsizetype(code.name.size()));
}

Finding Finding::in(const QString& where, int atLine) const
{
    Finding placed = *this;
    if (placed.file.isEmpty())
        placed.file = where;
    if (placed.line == 0)
        placed.line = atLine;
    return placed;
}

QString Finding::toText() const
{
    QString text;
    if (!file.isEmpty())
        text = line > 0 ? file + ':' + num(line) + ": " : file + ": ";
    text += severityName(severity) + ": " + message;
    if (!phrase.isEmpty())
        text += " (" + phrase + ')';
    return text + " [" + codeText(code) + ']';
}

QJsonObject Finding::toJson() const
{
    QJsonObject json{{"file", file},           {"line", line},
                     {"path", path},           {"severity", severityName(severity)},
                     {"code", codeText(code)}, {"message", message}};
    if (!lines.isEmpty()) {
        QJsonArray all;
        std::ranges::copy(lines, std::back_inserter(all));
        json.insert("lines", all);
    }
    for (const auto& [key, text] : {std::pair{"value", value}, {"allowed", allowed}, {"phrase", phrase}})
        if (!text.isEmpty())
            json.insert(key, text);
    return json;
}

Finding failure(Code code, QString message)
{
    return {.severity = Severity::Error, .code = code, .message = std::move(message)};
}

Finding warning(Code code, QString message)
{
    return {.severity = Severity::Warning, .code = code, .message = std::move(message)};
}

bool any(const Findings& findings, Severity severity)
{
    return std::ranges::any_of(findings, [&](const Finding& finding) { return finding.severity >= severity; });
}

const Finding* firstError(const Findings& findings)
{
    const auto found = std::ranges::find(findings, Severity::Error, &Finding::severity);
    return found == findings.end() ? nullptr : &*found;
}

void append(Findings& findings, const Findings& more)
{
    findings.insert(findings.end(), more.begin(), more.end());
}

QJsonArray toJson(const Findings& findings)
{
    QJsonArray list;
    for (const Finding& finding : findings)
        list.append(finding.toJson());
    return list;
}

void sortByPlace(Findings& findings)
{
    QHash<QString, qsizetype> order;
    for (const Finding& finding : findings)
        if (!order.contains(finding.file))
            order.insert(finding.file, order.size());
    std::ranges::stable_sort(
        findings, {}, [&](const Finding& finding) { return std::pair(order.value(finding.file), finding.line); });
}

Findings readable(const Findings& findings)
{
    Findings merged = mergeRepeats(mergeItems(findings));
    std::ranges::stable_sort(merged, std::greater(),
                             [](const Finding& finding) { return std::pair(finding.severity, finding.endangers); });
    return merged;
}

bool isObstacle(const Finding& finding)
{
    return std::ranges::count(code::Obstacles, finding.code) > 0;
}

Findings asWarnings(Findings findings)
{
    for (Finding& finding : findings)
        finding.severity = std::min(finding.severity, Severity::Warning);
    return findings;
}

Findings strictly(Findings findings)
{
    for (Finding& finding : findings)
        if (finding.refusedOnline)
            finding.severity = Severity::Warning;
    return findings;
}

} // namespace mcx
