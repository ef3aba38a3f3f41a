#include "readiness/Problems.h"

#include <span>

namespace mcx {

Findings causesOf(const FleetReadiness::Verdict& verdict)
{
    Findings causes;
    if (!verdict.readiness.needsMending())
        return causes;
    // What follows from a value that is itself an error would only hide it.
    const size_t own = verdict.findings.size() - (verdict.hasErrors ? verdict.readiness.findings.size() : 0);
    for (const Finding& finding : std::span(verdict.findings).first(own)) {
        const auto isSame = [&](const Finding& other) {
            return other.code == finding.code
                   && (other.message == finding.message || (other.file == finding.file && other.line == finding.line));
        };
        if ((finding.severity == Severity::Error || (finding.severity == Severity::Warning && isObstacle(finding)))
            && std::ranges::none_of(causes, isSame))
            causes.push_back(finding);
    }
    if (const Finding* cause = causes.empty() ? firstCause(verdict.findings) : nullptr)
        causes.push_back(*cause);
    return causes;
}

std::vector<Problem> problemsOf(const FleetReadiness& readiness)
{
    constexpr qsizetype namedPeople = 4;
    const Fleet& fleet = readiness.workspace().fleet();
    std::vector<Problem> problems;
    QHash<QString, size_t> places;
    for (const Device& device : fleet.devices())
        for (const Finding& cause : causesOf(readiness.of(device))) {
            QString message = cause.message;
            const QString key = codeText(cause.code) + message.remove(fleet.cell(device, column::User));
            if (!places.contains(key)) {
                places.insert(key, problems.size());
                problems.push_back({cause});
            }
            Problem& problem = problems[places[key]];
            if (!problem.handsets.empty() && problem.handsets.back() == device.imei)
                continue;
            problem.handsets.push_back(device.imei);
            if (problem.firstNames.size() < namedPeople)
                problem.firstNames.append(fleet.shortName(device));
        }
    std::ranges::stable_sort(problems, std::greater(), [](const Problem& each) {
        return std::pair(each.finding.severity, each.handsets.size());
    });
    return problems;
}

} // namespace mcx
