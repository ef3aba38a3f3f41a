#include "workspace/OwnAliases.h"

#include "base/Toml.h"
#include "documents/CrossChecks.h"
#include "documents/Values.h"

namespace mcx {
namespace {

QString overlayKey(const OwnAliases::Overlay& overlay)
{
    return identityKey(overlay.user) + ' ' + overlay.type->name + ' ' + num(overlay.index);
}

OwnAliases::Overlay overlayFor(const Filled& profile)
{
    return {profile.value(Role::Xui),
            &profile.document().type(),
            int(indexIn(profile, Role::ProfileIndex).value_or(0)),
            {}};
}

/// An alias that the template makes from the fleet goes back to its placeholder, and so keeps following its cell.
QString aliasesOf(const Document& written, const Filled& profile)
{
    const Document& pattern = profile.document();
    const xml::Span whole = aliasHolder(written)->content;
    xml::Edit edit;
    for (const Field* alias : written.fieldsWith(Role::Alias)) {
        const auto& usual = pattern.fieldsWith(Role::Alias);
        const auto same = std::ranges::find_if(
            usual, [&](const Field* each) { return each->slot >= 0 && profile.value(*each) == alias->value; });
        if (const xml::Span span = alias->element->content; same != usual.end())
            edit.push_back({{span.begin - whole.begin, span.end - whole.begin},
                            pattern.source().text((*same)->element->content).toString()});
    }
    return xml::applied(written.source().text(whole).toString(), edit);
}

} // namespace

const xml::Element* aliasHolder(const Document& profile)
{
    const OutlineNode* alias = profile.type().find(Role::Alias);
    for (const Field* holder : alias ? profile.fieldsAt(*alias->parent) : std::vector<const Field*>())
        if (holder->origin != Field::Origin::Implied && !holder->element->isEmptyTag())
            return holder->element;
    return nullptr;
}

Result<std::shared_ptr<const OwnAliases>> OwnAliases::parse(const QByteArray& bytes, const QString& file)
{
    MCX_TRY(const Toml toml, Toml::parse(bytes, file));
    MCX_CHECK(toml.checkFormat(FileName, Format));
    auto read = std::make_shared<OwnAliases>();
    read->m_bytes = bytes;
    for (const Toml& table : toml.tables("profile")) {
        const Overlay overlay{table.requiredText("user"), findType(table.requiredText("type")),
                              int(table.integer("index").value_or(0)), table.requiredText("aliases"), table.line()};
        if (!overlay.type || overlay.type->kind != DocumentType::Kind::Profile)
            table.reject("type", tr("must name a type of user profile"));
        else if (read->m_overlays.contains(overlayKey(overlay)))
            table.reject("user", tr("has aliases for this profile further up already"));
        else
            read->m_overlays.insert(overlayKey(overlay), overlay);
    }
    MCX_CHECK(toml.finish());
    return std::shared_ptr<const OwnAliases>(std::move(read));
}

const OwnAliases::Overlay* OwnAliases::find(const Filled& profile) const
{
    if (m_overlays.isEmpty() || !profile.document().isTemplate())
        return nullptr;
    const auto found = m_overlays.constFind(overlayKey(overlayFor(profile)));
    return found == m_overlays.cend() ? nullptr : &*found;
}

Result<Filled> OwnAliases::apply(const Overlay& overlay, const Filled& profile, const Filled::Columns& columns) const
{
    // Plain words become placeholders, so that thousands of users share a few parsed documents.
    static const QRegularExpression words(R"((?<=>)[^<>&{}\s]++(?: [^<>&{}\s]++)*+(?=</))");
    xml::Edit edit;
    QHash<QString, QString> values;
    for (const QRegularExpressionMatch& match : words.globalMatch(overlay.xml)) {
        const QString name = "own alias " + num(values.size());
        values.insert(name, match.captured());
        edit.push_back({{int(match.capturedStart()), int(match.capturedEnd())}, "{{" + name + "}}"});
    }
    const std::pair key(profile.pointer(), xml::applied(overlay.xml, edit));
    const xml::Element* holder = aliasHolder(profile.document());
    if (!holder)
        return failure(code::Missing, tr("The template has no place for aliases"));

    std::unique_lock lock(m_mutex);
    auto known = m_shapes.find(key);
    if (known == m_shapes.end())
        known = m_shapes.emplace(key, profile.document().edited({{holder->content, key.second}})).first;
    MCX_TRY(DocumentPtr shape, Result(known->second));
    lock.unlock();
    return Filled(std::move(shape),
                  [&](const QString& name) { return values.contains(name) ? values[name] : columns(name); });
}

QByteArray OwnAliases::bytesWith(const Filled& profile, const Document& written) const
{
    Overlay changed = overlayFor(profile);
    changed.xml = aliasesOf(written, profile);
    QMap<QString, Overlay> overlays = m_overlays;
    if (changed.xml == profile.document().source().text(aliasHolder(profile.document())->content))
        overlays.remove(overlayKey(changed));
    else
        overlays.insert(overlayKey(changed), changed);

    QString text =
        "# The aliases that users gave themselves by XCAP. Remove an entry to give them the template's again.\n"
        "format = "
        + num(Format) + '\n';
    for (const Overlay& each : overlays)
        text += "\n[[profile]]\nuser = " + Toml::literal(each.user) + "\ntype = " + Toml::literal(each.type->name)
                + "\nindex = " + num(each.index) + "\naliases = " + Toml::literal(each.xml) + '\n';
    return text.toUtf8();
}

} // namespace mcx
