#include "base/Text.h"

#include "base/Untranslated.h"
#include "base/Wording.h"

#include <QCoreApplication>

#include <algorithm>
#include <atomic>
#include <numeric>
#include <vector>

namespace mcx {
namespace {

qsizetype editDistance(const QString& a, const QString& b)
{
    std::vector<qsizetype> row(size_t(b.size()) + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        qsizetype diagonal = row[0]++;
        for (size_t j = 1; j < row.size(); ++j) {
            const qsizetype replaced = diagonal + (letter == b[qsizetype(j) - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

thread_local int untranslatedScopes = 0;
std::atomic<Wording> wordingInUse = Wording::Shell;
std::atomic<const Rewordings*> rewordingsInUse = nullptr;

} // namespace

Untranslated::Untranslated()
{
    ++untranslatedScopes;
}

Untranslated::~Untranslated()
{
    --untranslatedScopes;
}

Wording wording()
{
    return untranslatedScopes > 0 ? Wording::Shell : wordingInUse.load();
}

void setWording(Wording wanted, const Rewordings* rewordings)
{
    wordingInUse = wanted;
    rewordingsInUse = rewordings;
}

QString tr(const char* text)
{
    if (untranslatedScopes > 0)
        return QString::fromUtf8(text);
    if (const Rewordings* rewordings = rewordingsInUse)
        if (const auto other = rewordings->constFind(QByteArray::fromRawData(text, qsizetype(qstrlen(text))));
            other != rewordings->cend())
            text = other->constData();
    return QCoreApplication::translate("mcx", text);
}

QString translated(const QString& text)
{
    return text.isEmpty() ? text : tr(text.toUtf8().constData());
}

QString inQuotes(const QString& text)
{
    constexpr qsizetype longest = 120;
    QString shown;
    for (const QChar letter : escapeLine(text.size() > longest ? text.left(longest) + "..." : text)) {
        const bool invisible = letter.category() == QChar::Other_Control || letter.category() == QChar::Other_Format
                               || (letter.isSpace() && letter != ' ');
        shown += invisible ? QString::asprintf("\\u%04X", letter.unicode()) : QString(letter);
    }
    return '"' + shown + '"';
}

QString escapeLine(const QString& text)
{
    QString result = text;
    return result.replace('\\', "\\\\").replace('\t', "\\t").replace('\n', "\\n").replace('\r', "\\r");
}

QString closestWord(const QString& word, const QStringList& candidates)
{
    // One slip in five letters: "on-network-max-duration" still finds "on-network-maximum-duration".
    qsizetype best = std::clamp<qsizetype>((word.size() + 1) / 5, 1, 4) + 1;
    const QString lower = word.toLower();
    QString closest;
    for (const QString& candidate : candidates) {
        if (std::abs(candidate.size() - word.size()) >= best)
            continue;
        if (const qsizetype distance = editDistance(lower, candidate.toLower()); distance < best) {
            best = distance;
            closest = candidate;
        }
    }
    return closest;
}

bool naturalLess(const QString& a, const QString& b)
{
    const auto isNumber = [](const QString& text) {
        return std::ranges::all_of(text, [](QChar letter) { return letter >= '0' && letter <= '9'; });
    };
    const bool numberA = isNumber(a);
    if (numberA != isNumber(b))
        return numberA;
    return numberA && a.size() != b.size() ? a.size() < b.size() : a < b;
}

} // namespace mcx
