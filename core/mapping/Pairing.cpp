#include "mapping/Pairing.h"

#include <set>

namespace mcx {
namespace {

using Fields = std::vector<const Field*>;

/// Each element's index, empty if it has none. 01 is 1.
QStringList indexesOf(const Filled& document, const Fields& elements)
{
    static const QRegularExpression leadingZeros(R"(\A0+(?=\d+\z))");
    QStringList indexes;
    for (const Field* element : elements) {
        const Field* index = element->child("@index");
        for (const Field* child : element->children)
            index = index ? index : child->child("@index");
        indexes.append(index ? QString(document.value(*index)).remove(leadingZeros) : QString());
    }
    return indexes;
}

/// The place of each index that occurs once.
QHash<QString, size_t> uniqueAmong(const QStringList& indexes)
{
    QHash<QString, size_t> places;
    QStringList repeated{QString()};
    for (qsizetype i = 0; i < indexes.size(); ++i) {
        if (places.contains(indexes[i]))
            repeated.append(indexes[i]);
        places.insert(indexes[i], size_t(i));
    }
    for (const QString& index : repeated)
        places.remove(index);
    return places;
}

} // namespace

Pairing pairUp(const Filled& document, const OutlineNode& partners, const OutlineNode& elements, bool mayShare)
{
    const Fields& firsts = document.document().fieldsAt(partners);
    const Fields& others = document.document().fieldsAt(elements);
    Pairing pairing;
    if (mayShare && (others.size() == 1 || firsts.empty())) {
        for (size_t entry = 0; entry < firsts.size(); ++entry)
            pairing.pairs.push_back({others.front(), entry});
        return pairing;
    }

    const QStringList firstIndexes = indexesOf(document, firsts);
    const QStringList otherIndexes = indexesOf(document, others);
    const auto entries = uniqueAmong(firstIndexes);
    const auto unique = uniqueAmong(otherIndexes);
    std::set<size_t> open;
    for (size_t entry = 0; entry < firsts.size(); ++entry)
        open.insert(entry);
    std::vector<qsizetype> rest;
    for (qsizetype i = 0; i < otherIndexes.size(); ++i) {
        const QString& index = otherIndexes[i];
        if (unique.contains(index) && entries.contains(index) && open.erase(entries[index]) > 0)
            pairing.pairs.push_back({others[size_t(i)], entries[index]});
        else
            rest.push_back(i);
    }

    // Indexes that never meet only number the elements of both lists through, and then positions decide.
    const bool indexesDecide =
        !pairing.pairs.empty() && size_t(entries.size()) == firsts.size() && unique.size() == otherIndexes.size();
    if (!indexesDecide && !firsts.empty() && !rest.empty() && rest.size() != open.size())
        return {.isClear = false};
    const QSet<QString> known(firstIndexes.begin(), firstIndexes.end());
    size_t next = firsts.size();
    for (const qsizetype i : rest) {
        using enum Pairing::Doubt;
        const QString& index = otherIndexes[i];
        const size_t entry = indexesDecide || firsts.empty() ? next++ : open.extract(open.begin()).value();
        const bool against = !index.isEmpty() && known.contains(index) && index != firstIndexes.value(qsizetype(entry));
        pairing.pairs.push_back({others[size_t(i)], entry, indexesDecide ? NoPartner : against ? AgainstIndex : None});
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
