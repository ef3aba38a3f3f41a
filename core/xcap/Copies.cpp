#include "xcap/Copies.h"

#include "documents/Identity.h"
#include "mapping/Severity.h"

namespace mcx::xcap {
namespace {

using TypeKind = DocumentType::Kind;

/// By the first pattern that has `needed` in it, and lacks no value.
std::optional<Location> locationBy(const Settings& settings, const DocumentType& type,
                                   const QMap<QString, QString>& values, const QString& needed)
{
    for (const QString& pattern : settings.pathsOf(type))
        if (auto location = Location::fromPattern(type, pattern, values); location && pattern.contains(needed))
            return location;
    return {};
}

/// As TS 23.003 clause 13.8 makes it of the IMEI, unless the fleet has another.
QString instanceIdOf(const Fleet& fleet, const Device& device)
{
    const QString given = fleet.cell(device, column::InstanceId);
    const QString digits = device.imei.toString();
    return given.isEmpty() ? "urn:gsma:imei:" + digits.left(8) + '-' + digits.mid(8, 6) + "-0" : given;
}

Result<QByteArray> filledText(const Workspace& workspace, const Plan& plan, const Plan::Choice& choice)
{
    if (const Finding* error = firstError(plan.findings); error && error->code != code::UnknownModel)
        return *error;
    for (const Fault& fault : choice.document.faults())
        if (const Finding finding = settle(fault, *plan.model); finding.severity == Severity::Error)
            return finding;
    const Document& document = choice.document.document();
    if (!document.takesMembersFromFleet())
        return asUtf8(
            xml::applied(document.source().text(), document.isTemplate() ? choice.document.edit() : xml::Edit()));
    MCX_TRY(const DocumentPtr group, filledDocument(workspace, choice));
    return asUtf8(group->source());
}

/// TS 24.484 clause 8.2.1: by the UEs that it names, or with none by the standard.
QString masterNameOf(const Document& document)
{
    QStringList parts;
    for (const Field& field : document.fields())
        if (const Role role = field.node->role;
            parts.size() < 3
            && (role == Role::Tac || role == Role::Snr || role == Role::LowSnr || role == Role::HighSnr))
            parts.append(field.value);
    return document.first(Role::UeId) ? parts.join('-') + ".xml" : document.type().xcapMaster;
}

} // namespace

bool needsCopies(const Document& document, const QString& role)
{
    const auto needsRow = [&](const Field* field) {
        return !document.takesMembersFromFleet() || !document.isInMemberTemplate(*field);
    };
    return !role.isEmpty() || std::ranges::any_of(document.placeholders(), needsRow);
}

std::vector<Copy> copiesFor(const Workspace& workspace, const Device& device, const Settings& settings)
{
    const Fleet& fleet = workspace.fleet();
    const Plan plan = planFor(workspace, device);
    std::vector<Copy> copies;
    for (const Plan::Choice& choice : plan.choices) {
        const DocumentType& type = choice.type();
        if (!needsCopies(choice.stored(), choice.role) || choice.reason == Plan::Reason::DefaultProfile)
            continue;
        const auto isSibling = [&](const Plan::Choice& each) {
            return &each.type() == &type && each.reason == choice.reason;
        };
        const QString owner = choice.document.value(Role::Xui);
        const QString needed = type.kind == TypeKind::Service ? "{user}"
                               : type.kind == TypeKind::Profile && std::ranges::count_if(plan.choices, isSibling) > 1
                                   ? "{index}"
                                   : "";
        if (const auto location = locationBy(settings, type,
                                             {{"user", owner.isEmpty() ? fleet.cell(device, column::User) : owner},
                                              {"group", choice.document.value(Role::GroupId)},
                                              {"ue", instanceIdOf(fleet, device)},
                                              {"index", profileNumber(choice.document, 1)}},
                                             needed))
            copies.push_back(
                {*location, choice.stored().file(), documentKey(choice.document), filledText(workspace, plan, choice)});
    }
    return copies;
}

std::optional<Location> usualLocation(const Workspace& workspace, const Settings& settings, const DocumentPtr& document,
                                      Findings& findings)
{
    if (auto stored = Location::ofFile(workspace.folder(), document->file()))
        return stored;
    const DocumentType& type = document->type();
    const Filled values(document);
    const xml::Attribute* xui = document->source().root().attribute(u"XUI-URI");
    QString user = xui                         ? xui->value.trimmed()
                   : type.kind == TypeKind::Ue ? settings.masterUser
                                               : values.value(Role::OwnId);
    // Several profiles of one user need the names that have a number.
    const bool needsNumber = type.kind == TypeKind::Profile && workspace.named(type, identityKey(user)).size() > 1;
    const QString ue = values.value(document->first(Role::IssuedTo) ? Role::IssuedTo : Role::InstanceId);
    auto location = locationBy(
        settings, type,
        {{"user", user}, {"group", values.value(Role::GroupId)}, {"ue", ue}, {"index", profileNumber(values, 1)}},
        needsNumber ? "{index}" : "");
    if (type.kind != TypeKind::Ue || settings.paths.contains(type.name) || (location && !ue.isEmpty()))
        return location;

    const QString domain = workspace.folder().domains.value(0, values.value(Role::Domain));
    if (user.isEmpty() && !domain.isEmpty()) {
        user = "sip:admin@" + domain;
        const Finding guess{Severity::Advice, code::Scope,
                            tr("Master UE documents go into the tree of %1. If the server knows its administrator by "
                               "another name, give that as master_user in xcap.toml")
                                .arg(user)};
        if (std::ranges::count(findings, guess) == 0)
            findings.push_back(guess);
    }
    return user.isEmpty() ? std::nullopt
                          : std::optional(Location{type.auid, user, {ue.isEmpty() ? masterNameOf(*document) : ue}});
}

Result<std::vector<DocumentPtr>> documentsAsFiles(const Workspace& workspace, const Plan& plan)
{
    std::vector<DocumentPtr> documents;
    QHash<const DocumentType*, int> counts;
    for (const Plan::Choice& choice : plan.choices) {
        const DocumentType& type = choice.type();
        MCX_TRY(const DocumentPtr filled, filledDocument(workspace, choice));
        // The numbers keep the order in which the device has them.
        const QString name = type.name + (type.sharesMo() ? '-' + num(++counts[&type]) : QString()) + ".xml";
        MCX_TRY(documents.emplace_back(), Document::parse(asUtf8(filled->source()), name));
    }
    return documents;
}

} // namespace mcx::xcap
