#include "mapping/LeafMatch.h"

#include <array>

namespace mcx {
namespace {

/// A name without what makers and releases vary freely: letter case, punctuation, and MCS for MCPTT.
QString essence(const QString& name)
{
    static const QRegularExpression noise("[^a-z0-9]");
    static const QRegularExpression service("mcptt|mcs(?=[a-z])");
    return name.toLower().remove(noise).replace(service, "mc").replace("ized", "ised");
}

bool isRenamed(const QString& ours, const QString& theirs)
{
    // T100 is not T101, however alike they look.
    static const QRegularExpression letters("[^0-9]");
    const QString a = essence(ours);
    const QString b = essence(theirs);
    constexpr qsizetype telling = 4;
    const bool contained = std::min(a.size(), b.size()) >= telling && (a.contains(b) || b.contains(a));
    return QString(a).remove(letters) == QString(b).remove(letters) && (contained || !closestWord(a, {b}).isEmpty());
}

/// For each step of two paths, its partner's index in the other, or -1: their longest common subsequence.
std::pair<std::vector<int>, std::vector<int>> align(const MoPath& a, const MoPath& b)
{
    const auto weight = [&](size_t i, size_t j) {
        if (a[i].isRunTime != b[j].isRunTime)
            return 0;
        if (!a[i].isRunTime)
            return essence(a[i].name) == essence(b[j].name) ? 10 : 0;
        // Two run-time levels are likelier the same if their parents are.
        return (i == 0 || j == 0 ? i == j : essence(a[i - 1].name) == essence(b[j - 1].name)) ? 2 : 1;
    };
    std::vector best(a.size() + 1, std::vector<int>(b.size() + 1));
    for (size_t i = 1; i <= a.size(); ++i)
        for (size_t j = 1; j <= b.size(); ++j)
            best[i][j] = std::max({best[i - 1][j], best[i][j - 1], best[i - 1][j - 1] + weight(i - 1, j - 1)});
    std::pair partners{std::vector<int>(a.size(), -1), std::vector<int>(b.size(), -1)};
    for (size_t i = a.size(), j = b.size(); i > 0 && j > 0;) {
        if (const int gain = weight(i - 1, j - 1); gain > 0 && best[i][j] == best[i - 1][j - 1] + gain) {
            partners.first[--i] = int(--j);
            partners.second[j] = int(i);
        } else {
            --(best[i][j] == best[i - 1][j] ? i : j);
        }
    }
    return partners;
}

/// For each named ancestor, nearest first, whether the other path has it too. Greater is better.
using Kinship = std::vector<bool>;

Kinship kinship(const MoPath& path, const MoPath& other)
{
    const std::vector<int> partners = align({path.begin(), path.end() - 1}, {other.begin(), other.end() - 1}).first;
    Kinship shared;
    for (size_t i = partners.size(); i-- > 0;)
        if (!path[i].isRunTime && path[i].name != u"Entry")
            shared.push_back(partners[i] >= 0);
    return shared;
}

bool isComplete(const Kinship& shared)
{
    return std::ranges::count(shared, false) == 0;
}

/// What a path says of the kind of setting that it holds. Like names on two sides of one of these mean other things.
struct Sides {
    QStringList opposed; ///< For each pair of opposites, the one that the path names, if any.
    QString service;
    bool inExt;

    explicit Sides(const MoPath& path) : inExt(path.front().name == u"Ext")
    {
        static const std::array opposites{
            QRegularExpression("o(n|ff)(?=net|line)"),   QRegularExpression("adhoc|private"),
            QRegularExpression("emergency|imminent"),    QRegularExpression("/(enter|exit)"),
            QRegularExpression("for(de)?a(ffili|ctiv)"), QRegularExpression("pppp|pqi"),
            QRegularExpression("/(pap|chap)"),           QRegularExpression("/(min|max)imum")};
        static const QRegularExpression services("(?:mc|/)(video|data)");
        const QString text = pathText(path).toLower().remove('-').remove('_');
        for (const QRegularExpression& pair : opposites)
            opposed.append(pair.match(text).captured());
        service = services.match(text).captured(1);
    }

    bool agreeWith(const Sides& other, Services services) const
    {
        const auto agree = [](const QString& a, const QString& b) { return a.isEmpty() || b.isEmpty() || a == b; };
        return inExt == other.inExt && std::ranges::equal(opposed, other.opposed, agree)
               && (services == Services::One || service == other.service);
    }
};

class Matcher {
public:
    Matcher(const std::vector<MoPath>& ours, const std::vector<MoPath>& theirs, Services services)
        : m_ours(ours),
          m_theirs(theirs),
          m_services(services),
          m_ourSides(ours.begin(), ours.end()),
          m_theirSides(theirs.begin(), theirs.end()),
          m_matches(ours.size()),
          m_taken(theirs.size())
    {}

    std::vector<LeafMatch> run()
    {
        for (size_t our = 0; our < m_ours.size(); ++our)
            for (size_t their = 0; their < m_theirs.size(); ++their)
                if (!m_taken[their] && !m_matches[our].theirs && pathText(m_ours[our]) == pathText(m_theirs[their]))
                    take(our, their);
        settle([&](size_t our, size_t their) {
            return essence(m_ours[our].back().name) == essence(m_theirs[their].back().name);
        });
        settle([&](size_t our, size_t their) {
            return isRenamed(m_ours[our].back().name, m_theirs[their].back().name) && areNeighbours(our, their);
        });
        return m_matches;
    }

private:
    using Fits = std::function<bool(size_t our, size_t their)>;

    void take(size_t our, size_t their)
    {
        m_matches[our] = {their, {}};
        m_taken[their] = true;
    }

    /// A new name is believed only in the old place: below the same ancestors, give or take added or removed levels.
    bool areNeighbours(size_t our, size_t their) const
    {
        const Kinship mine = kinship(m_ours[our], m_theirs[their]);
        return (mine.empty() || mine.front())
               && (isComplete(mine) || isComplete(kinship(m_theirs[their], m_ours[our])));
    }

    /// Each match takes a candidate from the rest, which may decide another.
    void settle(const Fits& fits)
    {
        std::vector<std::vector<size_t>> fitting(m_ours.size());
        for (size_t our = 0; our < m_ours.size(); ++our)
            for (size_t their = 0; their < m_theirs.size(); ++their)
                if (!m_taken[their] && (m_matches[our].theirs || m_matches[our].candidates.empty())
                    && m_ourSides[our].agreeWith(m_theirSides[their], m_services) && fits(our, their))
                    fitting[our].push_back(their);

        for (bool progress = true; std::exchange(progress, false);)
            for (size_t our = 0; our < m_ours.size(); ++our) {
                if (m_matches[our].theirs || fitting[our].empty())
                    continue;
                const std::vector<size_t> best = m_matches[our].candidates = nearest(our, fitting[our]);
                if (best.size() == 1 && hasBestClaim(our, best.front(), fitting)) {
                    take(our, best.front());
                    progress = true;
                }
            }
    }

    std::vector<size_t> nearest(size_t our, const std::vector<size_t>& candidates) const
    {
        std::map<Kinship, std::vector<size_t>> ranked;
        for (const size_t their : candidates)
            if (!m_taken[their])
                ranked[kinship(m_ours[our], m_theirs[their])].push_back(their);
        return ranked.empty() ? std::vector<size_t>() : ranked.rbegin()->second;
    }

    bool hasBestClaim(size_t our, size_t their, const std::vector<std::vector<size_t>>& fitting) const
    {
        const Kinship claim = kinship(m_theirs[their], m_ours[our]);
        const Kinship mine = kinship(m_ours[our], m_theirs[their]);
        const bool convincing = isComplete(claim) || (!mine.empty() && mine.front());
        for (size_t rival = 0; rival < m_ours.size(); ++rival) {
            if (rival == our || std::ranges::count(fitting[rival], their) == 0)
                continue;
            const Kinship rivalClaim = kinship(m_theirs[their], m_ours[rival]);
            const bool open = !m_matches[rival].theirs;
            const bool outranked = isComplete(mine) && !isComplete(kinship(m_ours[rival], m_theirs[their]));
            if (rivalClaim > claim || (rivalClaim == claim && (open ? !outranked : !convincing)))
                return false;
        }
        return true;
    }

    const std::vector<MoPath>& m_ours;
    const std::vector<MoPath>& m_theirs;
    const Services m_services;
    const std::vector<Sides> m_ourSides;
    const std::vector<Sides> m_theirSides;
    std::vector<LeafMatch> m_matches;
    std::vector<bool> m_taken;
};

} // namespace

std::vector<LeafMatch> matchLeaves(const std::vector<MoPath>& ours, const std::vector<MoPath>& theirs,
                                   Services services)
{
    return Matcher(ours, theirs, services).run();
}

QString modelPath(const MoPath& ours, const MoPath& theirs)
{
    const auto levels = [](auto begin, auto end) {
        return std::count_if(begin, end, [](const Segment& step) { return step.isRunTime; });
    };
    const bool sameLevels = levels(ours.begin(), ours.end()) == levels(theirs.begin(), theirs.end());
    const std::vector<int> partners = align(ours, theirs).second;
    QString text = "/<x>";
    qsizetype previous = 0;
    for (size_t i = 0; i < theirs.size(); ++i) {
        if (!theirs[i].isRunTime) {
            text += '/' + theirs[i].name;
        } else if (!sameLevels && partners[i] < 0) {
            text += "/<1>";
        } else {
            const qsizetype level = sameLevels ? previous + 1 : levels(ours.begin(), ours.begin() + partners[i] + 1);
            text += level == previous + 1 ? "/<x>" : "/<x" + num(level) + '>';
            previous = level;
        }
    }
    return text;
}

} // namespace mcx
