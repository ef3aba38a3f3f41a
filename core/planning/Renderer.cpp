#include "planning/Renderer.h"

#include "base/Crypto.h"
#include "mapping/Convert.h"
#include "mapping/LeafValue.h"
#include "mapping/Required.h"
#include "planning/Fingerprint.h"

namespace mcx {
namespace {

using Choices = std::span<const Plan::Choice>;

Mapped mapAlone(Choices documents, const Plan& plan, bool trace)
{
    std::vector<Filled> filled;
    for (const Plan::Choice& choice : documents)
        filled.push_back(choice.document);
    MapOptions options = plan.options;
    options.trace = trace;
    return mapDocuments(filled, *plan.model, options);
}

/// All that decides an MO's shape: the model, the documents, and what they say for this user.
QByteArray stencilKey(Choices documents, const Plan& plan)
{
    QByteArray key;
    const auto addPointer = [&](const void* pointer) {
        key.append(reinterpret_cast<const char*>(&pointer), sizeof pointer);
    };
    addPointer(plan.model.get());
    for (const Plan::Choice& choice : documents) {
        addPointer(&choice.document.document());
        key += shapeOf(choice.document, plan.model->table(choice.document.document().type()), plan.options);
    }
    return key;
}

bool isHoleValue(const Result<LeafValue>& value)
{
    return value && value->rounding.isEmpty() && !value->text.isEmpty();
}

bool hasFillingErrors(Choices documents)
{
    return std::ranges::any_of(documents, [](const Plan::Choice& choice) {
        return std::ranges::any_of(choice.document.faults(),
                                   [](const Fault& fault) { return fault.finding.severity == Severity::Error; });
    });
}

} // namespace

struct Renderer::Stencil {
    struct Hole {
        size_t document;
        const Field* field;
        const Row* row;
        QByteArray textAfter{};
    };

    const DocumentType* type = nullptr;
    std::shared_ptr<const Findings> findings;
    bool usable = true; ///< False if a placeholder can do more than change one leaf's value.
    bool holdsSecret = false;
    QStringList lacking;
    QByteArray firstText;
    std::vector<Hole> holes;
    qsizetype size = 0;
    std::shared_ptr<const MoFile> file; ///< If there are no holes.
};

bool Rendered::hasErrors() const
{
    return firstError(findings) || std::ranges::any_of(common, [](const auto& shared) { return firstError(*shared); });
}

QByteArrayList Rendered::hashes() const
{
    QByteArrayList list;
    for (const auto& mo : mos)
        list.append(mo->hash);
    return list;
}

Rendered Renderer::render(const Plan& plan)
{
    Rendered out{plan.model, {}, plan.findings, {}};
    for (const Fault& fault : plan.across)
        out.findings.push_back(settle(fault, *plan.model));
    QStringList lacking;
    for (auto first = plan.choices.begin(); first != plan.choices.end();) {
        const auto end = std::find_if(first, plan.choices.end(), [&](const Plan::Choice& each) {
            return &each.document.document().type() != &first->document.document().type();
        });
        renderMo({std::exchange(first, end), end}, plan, out, lacking);
    }
    if (!lacking.isEmpty())
        out.findings.push_back(lackingAdvice(lacking));
    return out;
}

void Renderer::renderMo(Documents documents, const Plan& plan, Rendered& out, QStringList& lacking)
{
    std::shared_ptr<const Stencil> stencil;
    if (!hasFillingErrors(documents)) {
        const QByteArray key = stencilKey(documents, plan);
        std::shared_lock reading(m_mutex);
        stencil = m_stencils.value(key);
        reading.unlock();
        const bool isNew = !stencil;
        if (isNew)
            stencil = makeStencil(documents, plan);
        if (isNew && stencil) {
            const std::unique_lock writing(m_mutex);
            auto& kept = m_stencils[key];
            stencil = kept = kept ? kept : stencil;
        }
    }

    if (const auto file = stencil && stencil->usable ? fill(*stencil, documents) : nullptr) {
        out.mos.push_back(file);
        lacking += stencil->lacking;
        if (!stencil->findings->empty())
            out.common.push_back(stencil->findings);
        for (const Plan::Choice& choice : documents)
            for (const Fault& fault : choice.document.faults())
                out.findings.push_back(settle(fault, *plan.model));
        return;
    }
    const Mapped mapped = mapAlone(documents, plan, false);
    append(out.findings, mapped.findings);
    lacking += lackingLeaves(mapped.mos, *plan.model);
    for (const mo::Node& mo : mapped.mos.children())
        out.mos.push_back(finish(documents.front().document.document().type(),
                                 m_output ? compactTnds(mo, m_output->syntax) : QByteArray(),
                                 holdsSecret(mapped.mos, *plan.model)));
}

/// Nothing if this device's values are no good to cut one from.
std::shared_ptr<const Renderer::Stencil> Renderer::makeStencil(Documents documents, const Plan& plan) const
{
    const bool hasTemplate =
        std::ranges::any_of(documents, [](const Plan::Choice& each) { return each.document.document().isTemplate(); });
    Mapped mapped = mapAlone(documents, plan, hasTemplate);
    auto stencil = std::make_shared<Stencil>();
    const DocumentType& type = *(stencil->type = &documents.front().document.document().type());
    stencil->usable = !mapped.mos.children().empty();
    stencil->holdsSecret = holdsSecret(mapped.mos, *plan.model);
    stencil->lacking = lackingLeaves(mapped.mos, *plan.model);

    QHash<QString, int> sources;
    for (const Placement& placement : mapped.placements)
        ++sources[placement.leaf];
    const QByteArray marker = randomBytes(16).toHex();
    std::vector<Stencil::Hole> holes;
    for (size_t index = 0; index < documents.size() && stencil->usable; ++index) {
        const Filled& filled = documents[index].document;
        for (const Fault& fault : filled.faults())
            std::erase(mapped.findings, settle(fault, *plan.model));
        for (const Field* field : filled.document().placeholders()) {
            const Row* row = plan.model->table(type).leafRow(*field->node);
            const Placement placement = mapped.placements.value(field, {Fate::NotInMo});
            if (!row)
                continue;
            const auto value = toLeaf(*row, filled.value(*field));
            const bool plain = placement.setsOneLeaf && row->conversion != Conversion::Permission && !row->own;
            if (plain && !isHoleValue(value))
                return nullptr;
            if (!plain || placement.fate == Fate::Invalid
                || (placement.fate == Fate::Mapped && sources[placement.leaf] > 1)) {
                stencil->usable = false;
            } else if (placement.fate == Fate::Mapped) {
                mapped.mos.find(placement.leaf)->value =
                    QString::fromLatin1(marker + QByteArray::number(qint64(holes.size())) + marker);
                holes.push_back({index, field, row});
            }
        }
    }
    stencil->findings = std::make_shared<const Findings>(std::move(mapped.findings));
    if (!stencil->usable)
        return stencil;

    const QByteArray bytes = m_output || !holes.empty()
                                 ? compactTnds(mapped.mos.children().front(), m_output.value_or(Output()).syntax)
                                 : QByteArray();
    if (holes.empty()) {
        stencil->file = finish(type, bytes, stencil->holdsSecret);
        return stencil;
    }
    // Cut at the markers, the bytes are: text, a hole's number, text, and so on.
    QByteArrayList pieces;
    for (qsizetype at = 0, next = 0; next >= 0; at = next + marker.size())
        pieces.append(bytes.mid(at, (next = bytes.indexOf(marker, at)) < 0 ? -1 : next - at));
    stencil->firstText = pieces.front();
    stencil->size = bytes.size();
    for (qsizetype i = 1; i < pieces.size(); i += 2)
        stencil->holes.emplace_back(holes[pieces[i].toUInt()]).textAfter = pieces[i + 1];
    return stencil;
}

/// Nothing if a value needs a finding or changes the file's shape, which is left to the full mapping.
std::shared_ptr<const MoFile> Renderer::fill(const Stencil& stencil, Documents documents) const
{
    if (stencil.file)
        return stencil.file;
    QByteArray bytes;
    if (m_output) {
        bytes.reserve(stencil.size);
        bytes += QByteArrayView(stencil.firstText);
    }
    for (const Stencil::Hole& hole : stencil.holes) {
        const auto value = toLeaf(*hole.row, documents[hole.document].document.value(*hole.field));
        if (!isHoleValue(value))
            return nullptr;
        if (!m_output)
            continue;
        if (m_output->syntax == mo::Syntax::Xml)
            xml::appendEscaped(bytes, value->text.toUtf8(), xml::Layout::Compact);
        else
            bytes += value->text.toUtf8();
        bytes += hole.textAfter;
    }
    return finish(*stencil.type, bytes, stencil.holdsSecret);
}

std::shared_ptr<const MoFile> Renderer::finish(const DocumentType& type, const QByteArray& bytes, bool secret) const
{
    return std::make_shared<const MoFile>(MoFile{&type, m_output ? sha256(bytes) : QByteArray(),
                                                 m_output && m_output->pack ? m_output->pack(bytes) : QByteArray(),
                                                 secret});
}

} // namespace mcx
