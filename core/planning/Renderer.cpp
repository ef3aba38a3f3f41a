#include "planning/Renderer.h"

#include "base/Crypto.h"
#include "mapping/Convert.h"
#include "mapping/LeafValue.h"
#include "mapping/Required.h"
#include "planning/Fingerprint.h"

namespace mcx {
namespace {

using Choices = std::span<const Plan::Choice>;

/// A column that decides a shape could otherwise fill the memory with a stencil for each device.
constexpr qsizetype MostStencils = 10'000;

/// Such an MO is shared by many devices and costly to make. So its values count as its shape, and it is made only once.
bool isLarge(Choices documents, const Plan& plan)
{
    constexpr size_t manyMembers = 200;
    return std::ranges::any_of(documents, [&](const Plan::Choice& choice) {
        const GroupView* view = plan.options.viewOf(choice.document.document());
        return view && view->size() > manyMembers;
    });
}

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
        if (isLarge(documents, plan))
            for (const Field* field : variablesOf(choice.document, plan.options))
                key += choice.document.value(*field).toUtf8() + '\0';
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
        size_t variable; ///< Among variablesOf() the document.
        const Row* row;
        TextPool::Text textAfter{};
    };

    const DocumentType* type = nullptr;
    std::shared_ptr<const Findings> findings;
    bool usable = true; ///< False if a placeholder can do more than change one leaf's value.
    bool holdsSecret = false;
    QStringList lacking;
    int leaves = 0;
    TextPool::Text firstText;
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
        // In the standard's layout no group bears on another, so checking needs no stencil for each combination.
        const DocumentType& type = first->type();
        const bool isApart =
            !m_output && type.kind == DocumentType::Kind::Group && &plan.model->table(type) == &Table::standard(type);
        const auto end = std::find_if(first + 1, plan.choices.end(),
                                      [&](const Plan::Choice& each) { return isApart || &each.type() != &type; });
        renderMo({std::exchange(first, end), end}, plan, out, lacking);
    }
    lacking.removeDuplicates();
    if (!lacking.isEmpty())
        out.findings.push_back(lackingAdvice(lacking));
    if (const auto large = plan.sizeWarning(out.leaves))
        out.findings.push_back(*large);
    return out;
}

void Renderer::renderMo(Documents documents, const Plan& plan, Rendered& out, QStringList& lacking)
{
    std::shared_ptr<const Stencil> stencil;
    if (!hasFillingErrors(documents)) {
        const QByteArray key = stencilKey(documents, plan);
        std::shared_lock reading(m_mutex);
        stencil = m_stencils.value(key);
        const bool isNew = !stencil && m_stencils.size() < MostStencils;
        reading.unlock();
        if (isNew)
            stencil = makeStencil(documents, plan);
        if (isNew && stencil) {
            const std::unique_lock writing(m_mutex);
            auto& kept = m_stencils[key];
            stencil = kept = kept ? kept : stencil;
        }
    }

    if (const auto file = stencil && stencil->usable ? fill(*stencil, documents, plan) : nullptr) {
        out.leaves += stencil->leaves;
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
    out.leaves += mapped.mos.leafCount();
    lacking += lackingLeaves(mapped.mos, *plan.model);
    for (const mo::Node& mo : mapped.mos.children())
        out.mos.push_back(finish(documents.front().document.document().type(),
                                 m_output ? compactTnds(mo, m_output->syntax) : QByteArray(),
                                 holdsSecret(mapped.mos, *plan.model)));
}

/// Nothing if this device's values are no good to cut one from.
std::shared_ptr<const Renderer::Stencil> Renderer::makeStencil(Documents documents, const Plan& plan)
{
    std::vector<std::vector<const Field*>> variables;
    for (const Plan::Choice& choice : documents)
        variables.push_back(isLarge(documents, plan) ? std::vector<const Field*>()
                                                     : variablesOf(choice.document, plan.options));
    Mapped mapped = mapAlone(documents, plan, !std::ranges::all_of(variables, &std::vector<const Field*>::empty));
    auto stencil = std::make_shared<Stencil>();
    const DocumentType& type = *(stencil->type = &documents.front().document.document().type());
    stencil->usable = !mapped.mos.children().empty();
    stencil->holdsSecret = holdsSecret(mapped.mos, *plan.model);
    stencil->lacking = lackingLeaves(mapped.mos, *plan.model);
    stencil->leaves = mapped.mos.leafCount();

    QHash<QString, int> sources;
    for (const Placement& placement : mapped.placements)
        ++sources[placement.leaf];
    const QByteArray marker = randomBytes(16).toHex();
    std::vector<Stencil::Hole> holes;
    for (size_t index = 0; index < documents.size() && stencil->usable; ++index) {
        const Filled& filled = documents[index].document;
        for (const Fault& fault : filled.faults())
            std::erase(mapped.findings, settle(fault, *plan.model));
        for (size_t variable = 0; variable < variables[index].size(); ++variable) {
            const Field* field = variables[index][variable];
            const Row* row = plan.model->table(type).leafRow(*field->node);
            const Placement placement = mapped.placements.value(field, {Fate::NotInMo});
            if (!row || (row->isInExt() && !plan.options.extensions))
                continue;
            const auto value = toLeaf(*row, filled.value(*field));
            const bool plain = placement.setsOneLeaf && row->conversion != Conversion::Permission;
            if (plain && !isHoleValue(value))
                return nullptr;
            // Its value is a part of the shape.
            if (row->own)
                continue;
            if (!plain || placement.fate == Fate::Invalid
                || (placement.fate == Fate::Mapped && sources[placement.leaf] > 1)) {
                stencil->usable = false;
            } else if (placement.fate == Fate::Mapped) {
                mapped.mos.find(placement.leaf)->value =
                    QString::fromLatin1(marker + QByteArray::number(qint64(holes.size())) + marker);
                holes.push_back({index, variable, row});
            }
        }
    }
    stencil->findings = std::make_shared<const Findings>(std::move(mapped.findings));
    if (!stencil->usable)
        return stencil;

    const QByteArray bytes =
        m_output ? compactTnds(std::move(*mapped.mos.child(type.name)), m_output->syntax) : QByteArray();
    if (holes.empty())
        stencil->file = finish(type, bytes, stencil->holdsSecret);
    if (holes.empty() || !m_output) {
        stencil->holes = std::move(holes);
        return stencil;
    }
    // Cut at the markers, the bytes are: text, a hole's number, text, and so on.
    QByteArrayList pieces;
    for (qsizetype at = 0, next = 0; next >= 0; at = next + marker.size())
        pieces.append(bytes.mid(at, (next = bytes.indexOf(marker, at)) < 0 ? -1 : next - at));
    stencil->firstText = m_texts.add(pieces.front());
    stencil->size = bytes.size();
    for (qsizetype i = 1; i < pieces.size(); i += 2)
        stencil->holes.emplace_back(holes[pieces[i].toUInt()]).textAfter = m_texts.add(pieces[i + 1]);
    return stencil;
}

/// Nothing if a value needs a finding or changes the file's shape, which is left to the full mapping.
std::shared_ptr<const MoFile> Renderer::fill(const Stencil& stencil, Documents documents, const Plan& plan) const
{
    if (stencil.file)
        return stencil.file;
    QByteArray bytes;
    const auto add = [&](const TextPool::Text& text) {
        for (const QByteArrayView piece : text)
            bytes += piece;
    };
    bytes.reserve(stencil.size);
    add(stencil.firstText);
    QVarLengthArray<std::vector<const Field*>, 8> variables;
    for (const Plan::Choice& choice : documents)
        variables.append(variablesOf(choice.document, plan.options));
    for (const Stencil::Hole& hole : stencil.holes) {
        const Field& field = *variables[qsizetype(hole.document)][hole.variable];
        const auto value = toLeaf(*hole.row, documents[hole.document].document.value(field));
        if (!isHoleValue(value))
            return nullptr;
        if (!m_output)
            continue;
        if (m_output->syntax == mo::Syntax::Xml)
            xml::appendEscaped(bytes, value->text.toUtf8(), xml::Layout::Compact);
        else
            bytes += value->text.toUtf8();
        add(hole.textAfter);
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
