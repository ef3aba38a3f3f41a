#include "readiness/DeviceCheck.h"

#include "readiness/AbilityCheck.h"
#include "readiness/SetupCheck.h"

namespace mcx {
namespace {

/// A cause, with all the abilities that it takes away.
struct Obstacle {
    Finding finding; ///< As an error, it keeps the handset from being ready.
    const Acceptance* acceptance;
    bool beforeLogin;
    QStringList abilities{};

    Finding told(const Folder& folder) const
    {
        Finding shown = finding;
        const bool blocks = finding.severity == Severity::Error;
        if (!abilities.isEmpty()) {
            const QString list = beforeLogin ? tr("%1, before login").arg(abilities.join(", ")) : abilities.join(", ");
            shown.message = (blocks ? tr("Cannot work: %1. %2") : tr("May not work: %1. %2")).arg(list, shown.message);
            shown.endangers = true;
        }
        if (acceptance)
            shown.message = tr("%1. Accepted: %2").arg(shown.message, acceptance->reason);
        if (blocks && (acceptance || !folder.refusesUnready()))
            shown.severity = Severity::Warning;
        return shown;
    }
};

class Obstacles {
public:
    Obstacles(const Workspace& workspace, const Device& device) : m_workspace(workspace), m_device(device) {}

    void add(const Finding& finding, std::optional<Ability> ability = {}, bool beforeLogin = false)
    {
        const Acceptance* acceptance = finding.severity == Severity::Error ? acceptanceOf(finding, ability) : nullptr;
        const auto known = std::ranges::find_if(m_all, [&](const Obstacle& each) {
            return each.finding == finding && each.acceptance == acceptance && each.beforeLogin == beforeLogin;
        });
        Obstacle& obstacle =
            known != m_all.end() ? *known : m_all.emplace_back(Obstacle{finding, acceptance, beforeLogin});
        if (ability && !obstacle.abilities.contains(ability->title()))
            obstacle.abilities.append(ability->title());
    }

    bool blocks() const
    {
        return std::ranges::any_of(m_all,
                                   [](const Obstacle& each) { return each.finding.severity == Severity::Error; });
    }

    /// What blocks comes first, also where it is then only a warning.
    void tell(Readiness& readiness)
    {
        std::ranges::stable_sort(m_all, std::greater(), [](const Obstacle& each) { return each.finding.severity; });
        for (const Obstacle& obstacle : m_all) {
            readiness.findings.push_back(obstacle.told(m_workspace.folder()));
            if (obstacle.acceptance)
                readiness.acceptedOnLines.append(obstacle.acceptance->line);
        }
    }

private:
    const Acceptance* acceptanceOf(const Finding& finding, std::optional<Ability> ability) const
    {
        const Fleet& fleet = m_workspace.fleet();
        for (const Acceptance& each : m_workspace.folder().acceptances)
            if (each.code == finding.code && (!each.imei || fleet.find(*each.imei) == &m_device)
                && (each.role.isEmpty()
                    || each.role.compare(fleet.cell(m_device, column::Role), Qt::CaseInsensitive) == 0)
                && (each.ability.isEmpty() || (ability && ability->name() == each.ability)))
                return &each;
        return nullptr;
    }

    const Workspace& m_workspace;
    const Device& m_device;
    std::vector<Obstacle> m_all;
};

} // namespace

Findings CheckedDevice::findings() const
{
    Findings all = rendered.findings;
    for (const auto& shared : rendered.common)
        append(all, *shared);
    std::erase_if(all, [](const Finding& each) { return each.severity == Severity::Advice; });
    append(all, readiness.findings);
    return all;
}

Readiness DeviceCheck::judge(const Device& device, const Plan& plan, bool hasErrors) const
{
    if (m_workspace.fleet().isSpare(device))
        return {Standing::Spare};
    const Folder& folder = m_workspace.folder();
    // A built-in model has no file, and is chosen in the fleet.
    const QString modelFile =
        plan.model == Model::builtIn(plan.model->name) ? folder.fleetFile() : folder.modelFile(plan.model->name);
    Obstacles obstacles(m_workspace, device);
    for (const Finding& finding : checkSetup(m_workspace, *m_facts, device, plan, modelFile))
        obstacles.add(finding);

    Readiness readiness;
    for (const Plan::Choice& choice : plan.choices) {
        const bool beforeLogin = choice.reason == Plan::Reason::DefaultProfile;
        // A model may be of a radio without video or data. One without the user's voice has lost their emergency call.
        const bool isOwnVoice = &choice.type() == Procedures::standard().of(Service::Mcptt).profile && !beforeLogin
                                && !choice.document.isDisabled();
        if (!isOwnVoice && !isUsableProfile(choice, plan))
            continue;
        AbilityCheck abilities(choice.document, plan, *m_facts, modelFile);
        for (const auto& entry : abilityKindName.entries) {
            const Ability ability{choice.type().service, entry.first};
            const AbilityCheck::Verdict verdict = abilities.check(ability.kind);
            for (const Finding& finding : verdict.findings)
                obstacles.add(finding, ability, beforeLogin);
            // What works only before login is not the user's to rely on.
            if (AbilityState& state = readiness.abilities[ability.index()];
                !beforeLogin || verdict.state == AbilityState::Broken)
                state = std::max(state, verdict.state);
        }
    }
    obstacles.tell(readiness);
    readiness.standing = hasErrors || obstacles.blocks() ? Standing::NotReady
                         : isSuspended(plan)             ? Standing::Suspended
                                                         : Standing::Ready;
    return readiness;
}

CheckedDevice DeviceCheck::check(const Device& device)
{
    return check(device, planFor(m_workspace, device));
}

CheckedDevice DeviceCheck::check(const Device& device, const Plan& plan)
{
    if (m_workspace.fleet().isSpare(device))
        return {&device, {Model::standard(), {}, {}, {}}, {Standing::Spare}};
    CheckedDevice checked{&device, m_renderer.render(plan), {}};
    checked.readiness = judge(device, plan, checked.rendered.hasErrors());
    checked.documents.reserve(plan.choices.size());
    for (const Plan::Choice& choice : plan.choices)
        checked.documents.push_back(&choice.stored());
    return checked;
}

Result<> DeviceCheck::checkAll(const std::function<void(CheckedDevice&)>& take, const Monitor& monitor)
{
    const auto& devices = m_workspace.fleet().devices();
    return inParallel(
        devices.size(), [&](size_t i) { return check(devices[i]); },
        [&](size_t, CheckedDevice& checked) {
            take(checked);
            return Result<>();
        },
        monitor);
}

MappedDevice DeviceCheck::map(const Device& device, const Plan& plan) const
{
    MappedDevice out{plan.map(device.imei), {}};
    out.readiness = judge(device, plan, firstError(out.mapped.findings) != nullptr);
    for (Finding& finding : out.readiness.findings)
        finding = forPeople(finding, {{device.imei, m_workspace.fleet().person(device)}});
    return out;
}

} // namespace mcx
