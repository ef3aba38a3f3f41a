#include "base/Finding.h"

#include <QHash>

#include <algorithm>

namespace mcx {
namespace {

QString codeText(Code code)
{
    return QString::fromLatin1(code.name.data(), qsizetype(code.name.size()));
}

} // namespace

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
    Findings merged;
    QHash<QStringList, size_t> firsts;
    for (const Finding& each : findings) {
        const QStringList key{
            each.file,    codeText(each.code), severityName(each.severity),          each.message, each.value,
            each.allowed, each.phrase,         each.line > 0 ? QString() : each.path};
        if (!firsts.contains(key)) {
            firsts.insert(key, merged.size());
            merged.push_back(each);
            continue;
        }
        Finding& first = merged[firsts[key]];
        first.endangers = first.endangers || each.endangers;
        if (first.lines.isEmpty())
            first.lines.append(first.line);
        first.lines.append(each.line);
    }
    for (Finding& finding : merged) {
        constexpr qsizetype mostNamed = 8;
        if (finding.line == 0)
            finding.lines.clear();
        QStringList named;
        for (const int line : finding.lines.mid(0, mostNamed))
            named.append(num(line));
        named.removeDuplicates();
        if (!named.isEmpty())
            finding.message = tr("%1 (%2 times, on lines %3)")
                                  .arg(finding.message, num(finding.lines.size()),
                                       named.join(", ") + (finding.lines.size() > mostNamed ? ", ..." : ""));
    }
    std::ranges::stable_sort(merged, std::greater(),
                             [](const Finding& finding) { return std::pair(finding.severity, finding.endangers); });
    return merged;
}

Findings strictly(Findings findings)
{
    for (Finding& finding : findings)
        if (finding.refusedOnline)
            finding.severity = Severity::Warning;
    return findings;
}

} // namespace mcx
