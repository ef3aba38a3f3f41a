#include "mapping/Pairing.h"

namespace mcx {
namespace {

using Fields = std::vector<const Field*>;

const Field* indexField(const Field& element)
{
    const Field* index = element.child("@index");
    for (const Field* child : element.children)
        index = index ? index : child->child("@index");
    return index;
}

/// Each element's index. Empty unless all have one, and no two the same.
QStringList uniqueIndexes(const Filled& document, const Fields& elements)
{
    QStringList indexes;
    for (const Field* element : elements)
        if (const Field* index = indexField(*element); index && !document.value(*index).isEmpty())
            indexes.append(document.value(*index));
    indexes.removeDuplicates();
    return size_t(indexes.size()) == elements.size() ? indexes : QStringList();
}

} // namespace

Pairing pairUp(const Filled& document, const OutlineNode& partners, const OutlineNode& elements, bool mayShare)
{
    const Fields& firsts = document.document().fieldsAt(partners);
    const Fields& others = document.document().fieldsAt(elements);
    Pairing pairing;
    if (mayShare && (others.size() == 1 || firsts.empty())) {
        pairing.basis = Pairing::Basis::Shared;
        for (size_t entry = 0; entry < firsts.size(); ++entry)
            pairing.pairs.push_back({others.front(), entry});
        return pairing;
    }

    QHash<QString, size_t> entries;
    for (const QString& index : uniqueIndexes(document, firsts))
        entries.insert(index, size_t(entries.size()));
    const QStringList indexes = uniqueIndexes(document, others);
    // Indexes that never meet only number the elements of both lists through.
    if (std::ranges::any_of(indexes, [&](const QString& index) { return entries.contains(index); }))
        pairing.basis = Pairing::Basis::Index;
    else if (!firsts.empty() && !others.empty() && firsts.size() != others.size())
        return {Pairing::Basis::Unclear};

    size_t next = firsts.size();
    for (size_t i = 0; i < others.size(); ++i) {
        const bool byIndex = pairing.basis == Pairing::Basis::Index;
        const auto partner = byIndex ? entries.constFind(indexes[qsizetype(i)]) : entries.cend();
        pairing.pairs.push_back({others[i], !byIndex ? i : partner != entries.cend() ? *partner : next++});
    }
    return pairing;
}

const OutlineNode* indexAttribute(const OutlineNode& element)
{
    const OutlineNode* index = element.child("@index");
    for (const OutlineNode* child : element.children)
        index = index ? index : child->child("@index");
    return index;
}

} // namespace mcx
