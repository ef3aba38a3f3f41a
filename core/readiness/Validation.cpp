#include "readiness/Validation.h"

#include "base/Files.h"

#include <QFileInfo>

namespace mcx {
namespace {

constexpr size_t DevicesNamed = 3;

QString placeKey(const Finding& finding)
{
    return finding.file + ':' + num(finding.line) + finding.path
           + QLatin1String(finding.code.name.data(), qsizetype(finding.code.name.size())) + num(int(finding.severity));
}

void addAcross(const std::vector<Filled>& documents, const Model& model, Findings& findings)
{
    for (const Fault& fault : checkAcross(documents))
        findings.push_back(settle(fault, model));
}

} // namespace

size_t Tally::slotFor(const Finding& finding)
{
    // A filled value differs from device to device, and so does a row of the fleet, though the fault is the same.
    const QString key = finding.file == m_fleetFile ? finding.message
                        : finding.value.isEmpty() || finding.code == code::Unfilled
                            ? placeKey(finding) + finding.message
                            : placeKey(finding);
    if (!m_slots.contains(key)) {
        m_slots.insert(key, m_counts.size());
        m_counts.push_back({finding, {}});
    }
    return m_slots[key];
}

void Tally::add(Imei imei, const Rendered& rendered)
{
    const auto count = [&](size_t slot) {
        Count& counted = m_counts[slot];
        if (counted.devices > 0 && counted.last == imei)
            return;
        counted.last = imei;
        if (size_t(counted.devices++) < DevicesNamed)
            counted.first.push_back(imei);
    };
    for (const Finding& finding : rendered.findings)
        count(slotFor(finding));
    for (const auto& common : rendered.common) {
        const auto [entry, isNew] = m_commonSlots.try_emplace(common);
        for (size_t i = 0; isNew && i < common->size(); ++i)
            entry->second.push_back(slotFor((*common)[i]));
        std::ranges::for_each(entry->second, count);
    }
}

Findings Tally::findings(const Findings& known) const
{
    QSet<QString> told;
    for (const Finding& finding : known)
        told.insert(placeKey(finding) + finding.message);
    Findings all;
    for (const Count& count : m_counts)
        if (!told.contains(placeKey(count.finding) + count.finding.message))
            all.push_back(forDevices(count.finding, count.first, count.devices));
    sortByPlace(all);
    return all;
}

Findings checkDocument(const DocumentPtr& document, const Model& model)
{
    return mapDocuments({document}, model, {.allowPlaceholders = true}).findings;
}

Findings checkWorkspace(const Workspace& workspace, const Monitor& monitor)
{
    Findings findings = workspace.fleetFindings();
    for (const Result<ModelPtr>& model : workspace.models())
        if (!model)
            findings.push_back(model.error());

    // A role's documents meet the general ones, but never another role's.
    const Model& standard = *Model::standard();
    std::map<QString, std::vector<Filled>> byRole{{QString(), {}}};
    for (const Workspace::Entry& entry : workspace.entries()) {
        append(findings, entry.document ? checkDocument(*entry.document, standard) : Findings{entry.document.error()});
        if (entry.document)
            byRole[entry.role].emplace_back(*entry.document);
    }
    QSet<QString> told;
    for (auto [role, documents] : byRole) {
        if (!role.isEmpty())
            documents.insert(documents.begin(), byRole[{}].begin(), byRole[{}].end());
        Findings across;
        addAcross(documents, standard, across);
        for (const Finding& finding : across) {
            // A default profile may come from a template, and a group from a role, which only a device can tell.
            const bool needsDevice = finding.code == code::NoGroupDocument
                                     || (finding.code == code::NoDefaultProfile
                                         && std::ranges::any_of(workspace.fleet().devices(), [&](const Device& device) {
                                                return workspace.fleet().cell(device, column::User) == finding.value;
                                            }));
            const bool isOwn = workspace.folder().roleOf(finding.file) == role;
            if (isOwn && !(needsDevice && !workspace.fleet().devices().empty()) && !told.contains(placeKey(finding))) {
                told.insert(placeKey(finding));
                findings.push_back(finding);
            }
        }
    }

    Renderer renderer(workspace, std::nullopt);
    Tally tally(workspace.folder().fleetFile());
    const auto& devices = workspace.fleet().devices();
    const Result<> finished = inParallel(
        devices.size(), [&](size_t i) { return renderer.render(devices[i]); },
        [&](size_t i, const Rendered& rendered) {
            tally.add(devices[i].imei, rendered);
            return Result<>();
        },
        monitor);
    append(findings, finished ? tally.findings(findings) : Findings{finished.error()});
    sortByPlace(findings);
    return findings;
}

Findings checkPath(const QString& path, const Model& model)
{
    const QFileInfo info(path);
    if (info.isDir() && QFileInfo::exists(path + "/workspace.toml")) {
        const auto workspace = Workspace::load(path);
        return workspace ? checkWorkspace(**workspace) : Findings{workspace.error()};
    }
    const QStringList files = info.isDir() ? filesBelow(path, ".xml") : QStringList{path};
    if (files.isEmpty())
        return {failure(code::CannotRead, tr("This folder holds no .xml file")).in(path)};

    Findings findings;
    std::vector<Filled> documents;
    for (const QString& file : files) {
        const auto document = Document::load(file);
        append(findings, document ? checkDocument(*document, model) : Findings{document.error()});
        if (document)
            documents.emplace_back(*document);
    }
    if (info.isDir())
        addAcross(documents, model, findings);
    sortByPlace(findings);
    return findings;
}

} // namespace mcx
