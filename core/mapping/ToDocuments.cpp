#include "mapping/ToDocuments.h"

#include "base/Files.h"
#include "documents/Values.h"
#include "mapping/Mapper.h"
#include "mapping/MoReader.h"
#include "mapping/Retired.h"
#include "mo/Diff.h"

#include <QDir>

namespace mcx {
namespace {

/// RFC 4122's nil UUID, which no device has.
const QString NoDevice = QStringLiteral("urn:uuid:00000000-0000-0000-0000-000000000000");

const DocumentType* typeOfMo(const mo::Node& node, const QString& path, const Model& model)
{
    if (node.isLeaf())
        return nullptr;
    if (const DocumentType* type = typeWithMoIdentifier(node.identifier()))
        return type;
    for (const DocumentType* type : documentTypes())
        if (path == model.mo(*type).path || node.name() == type->name)
            return type;
    return nullptr;
}

void collectMos(const mo::Node& parent, const QString& parentPath, const Model& model, mo::Node& mos,
                Findings& findings)
{
    for (const mo::Node& node : parent.children()) {
        const QString path = mo::join(parentPath, node.name());
        const DocumentType* type = typeOfMo(node, path, model);
        if (type && mos.child(type->name))
            findings.push_back(aboutLeaf(failure(code::Tie, tr("%1 is a second %2 MO").arg(path, type->name)), path));
        else if (type)
            mos.put(node.renamed(type->name)).setIdentifier(type->moIdentifier);
        else if (node.isLeaf())
            findings.push_back(aboutLeaf(
                warning(code::LeafLost, tr("%1 is in none of the MCS objects, and is left out").arg(path)), path));
        else
            collectMos(node, path, model, mos, findings);
    }
}

QString firstDomainIn(const mo::Node& mos)
{
    QString domain;
    mos.forEachLeaf([&](const QString&, const mo::Node& leaf) {
        if (domain.isEmpty() && isUri(leaf.value) && isDomainName(domainOf(leaf.value)))
            domain = domainOf(leaf.value);
    });
    return domain;
}

void set(DocumentDraft& draft, const OutlineNode* node, const QString& value)
{
    if (node && node->valueType() && !value.isEmpty())
        draft.changes.set(extended({}, *node), value);
}

/// An MO does not say which devices its document was for. A document that names none would be every device's.
void limitToDevice(const DocumentType& type, DocumentDraft& draft, const DocumentExtras& extras)
{
    const OutlineNode* id = type.find(Role::UeId);
    const auto isInId = [&](const QString& path) { return type.find(path) && type.find(path)->isWithin(*id); };
    if (!id || extras.forAllDevices || std::ranges::any_of(extras.values.keys(), isInId))
        return;
    draft.limited = !extras.device;
    if (!extras.device)
        return set(draft, type.find(Role::InstanceId), NoDevice);
    const QString digits = extras.device->toString();
    set(draft, type.find(Role::Tac), digits.left(8));
    set(draft, type.find(Role::Snr), digits.mid(8, 6));
}

/// An MO holds what a group's rules grant one user. A rule with no condition would grant that to anybody.
void limitToMembers(const DocumentType& type, DocumentDraft& draft, const QString& user)
{
    const auto isUser = [&](const DocumentDraft::Member& member) { return sameIdentity(member.identity, user); };
    if (draft.hasRule && (user.isEmpty() || std::ranges::any_of(draft.members, isUser)))
        draft.changes.add(extended({}, *type.find(Role::IsMember)));
    if (draft.hasRule)
        set(draft, type.find(Role::One)->child("@id"), user);
    for (const DocumentDraft::Member& member : draft.members)
        for (const auto& [node, value] : draft.ownValues)
            if (user.isEmpty() || isUser(member))
                draft.changes.set(extended(member.entry, *node), value);
    draft.limited = draft.hasRule || !draft.ownValues.empty();
}

void addExtras(const Table& table, DocumentDraft& draft, const DocumentExtras& extras)
{
    const DocumentType& type = table.type();
    set(draft, type.find(Role::Domain), extras.domain);
    if (type.kind == DocumentType::Kind::Profile)
        set(draft, type.find(Role::Xui), extras.user.isEmpty() ? draft.ownId : extras.user);
    else if (type.kind == DocumentType::Kind::Group)
        limitToMembers(type, draft, extras.user);
    else
        limitToDevice(type, draft, extras);
    for (const auto& [path, value] : extras.values.asKeyValueRange())
        if (const OutlineNode* node = type.find(path); node && !table.leafRow(*node))
            set(draft, node, value);
}

Finding scopeWarning(const Document& document, const DocumentExtras& extras)
{
    const QString message =
        document.type().kind != DocumentType::Kind::Group
            ? tr("MOs do not say which devices they are for, so this document names a device that does not exist. Name "
                 "the right ones in it, or remove <%1> to give it to all")
                  .arg(document.type().find(Role::UeId)->name)
        : extras.user.isEmpty()
            ? tr("MOs hold the permissions and limits of one device's user. This document gives them to every member "
                 "of the group, and to nobody else. Check that this is right")
            : tr("MOs hold the permissions and limits of one device's user. This document gives them to %1 alone")
                  .arg(inQuotes(extras.user));
    return warning(code::Scope, message).in(document.file(), document.root().line());
}

void proveRoundTrip(const mo::Node& expected, const std::vector<Filled>& documents, const Model& model,
                    const DocumentExtras& extras, Findings& findings)
{
    const Identities user = extras.user.isEmpty() ? Identities() : Identities{extras.user};
    const Mapped again = mapDocuments(documents, model, {.user = user, .allowPlaceholders = true});
    append(findings, again.findings);
    const mo::Node* result = again.mos.child(expected.name());
    if (!result || any(again.findings, Severity::Error))
        return;
    int added = 0;
    for (const mo::Difference& difference : mo::differences(expected, *result, mo::Compare::ByValue)) {
        const QString path = mo::join(expected.name(), difference.path);
        if (difference.before)
            findings.push_back(aboutLeaf(
                failure(code::LeafLost, tr("The documents would not give %1 the same value again").arg(path)), path));
        else
            ++added;
    }
    if (added > 0)
        findings.push_back(
            warning(code::LeafLost, tr("%1 lacks %2 leaves that have a default, which the documents will give them")
                                        .arg(expected.name(), num(added))));
}

} // namespace

mo::Node findMos(const mo::Node& tree, const Model& model, Findings& findings)
{
    mo::Node mos;
    collectMos(tree, {}, model, mos, findings);
    return mos;
}

Result<Rebuilt> toDocuments(const mo::Node& mos, const Model& model, const DocumentExtras& extras)
{
    Rebuilt rebuilt;
    for (const QString& path : extras.values.keys())
        if (std::ranges::none_of(documentTypes(),
                                 [&](const auto* type) { return type->find(path) && type->find(path)->valueType(); }))
            return failure(code::BadArgument, tr("No type of document has a value at %1").arg(inQuotes(path)));

    DocumentExtras known = extras;
    if (known.domain.isEmpty())
        known.domain = firstDomainIn(mos);
    if (known.domain.isEmpty())
        known.domain = "unknown.invalid";
    bool domainUsed = false;

    for (const DocumentType* type : documentTypes()) {
        if (!mos.child(type->name))
            continue;
        mo::Node mo = *mos.child(type->name);
        model.table(*type).layout().sort(mo);
        const bool oldLayout = hasOldLayout(mos, *type, model);
        MoReading reading = readMo(mo, model.table(*type), oldLayout, rebuilt.findings);

        std::vector<Filled> documents;
        for (auto& [index, draft] : reading.documents) {
            addExtras(model.table(*type), draft, known);
            MCX_TRY(const DocumentPtr empty,
                    emptyDocument(*type, type->name + (type->sharesMo() ? '-' + num(index + 1) : QString()) + ".xml"));
            MCX_TRY(const DocumentPtr document, empty->edited(draft.changes.edit(*empty)));
            documents.emplace_back(rebuilt.documents.emplace_back(document));
            if (draft.limited)
                rebuilt.findings.push_back(scopeWarning(*document, extras));
        }
        // The old layout gives its leaves other paths, and may have a profile that is now left out.
        if (oldLayout)
            append(rebuilt.findings, mapDocuments(documents, model, {.allowPlaceholders = true}).findings);
        else
            proveRoundTrip(reading.expected, documents, model, extras, rebuilt.findings);
        domainUsed = domainUsed || type->find(Role::Domain);
    }
    if (domainUsed && extras.domain.isEmpty())
        rebuilt.findings.push_back(
            warning(code::Missing,
                    tr("MOs do not carry the domain, so %1 was written. Check that it is right").arg(known.domain)));
    return rebuilt;
}

Result<QStringList> saveDocuments(const std::vector<DocumentPtr>& documents, const QString& folder, bool overwrite)
{
    QStringList paths;
    for (const DocumentPtr& document : documents)
        if (paths.append(QDir(folder).filePath(document->file())); !overwrite && QFile::exists(paths.back()))
            return failure(code::CannotWrite, tr("This file exists already. Add --overwrite to replace it"))
                .in(paths.back());
    MCX_CHECK(makeFolder(folder));
    for (qsizetype i = 0; i < paths.size(); ++i) {
        const Document& document = *documents[size_t(i)];
        const bool secret =
            std::ranges::any_of(document.fields(), [](const Field& field) { return field.node->secret; });
        MCX_CHECK(writeFile(paths[i], document.source().bytes(), secret ? Access::OwnerOnly : Access::Shared));
    }
    return paths;
}

} // namespace mcx
