#include "editing/Renaming.h"

#include "documents/Values.h"

namespace mcx {

Result<Renaming> Renaming::of(const QString& from, const QString& to)
{
    const auto isIdentity = [](const QString& text) { return isUri(text) && isCallable(text); };
    Renaming renaming;
    renaming.m_from = from;
    renaming.m_to = to;
    // The old name may be one that no client can call, which is a reason to change it.
    if (isUri(from) && isIdentity(to)
        && (to.contains('@') || !from.contains('@') || !to.startsWith(u"sip", Qt::CaseInsensitive)))
        return renaming;
    if (!isDomainName(from) || !isDomainName(to))
        return failure(code::BadArgument, tr("%1 and %2 must both be identities, such as sip:name@example.org, or both "
                                             "host names, such as cms.example.org")
                                              .arg(inQuotes(from), inQuotes(to)));
    // A name without a dot could be any word, and so counts only after a scheme or a user.
    const QString user = R"((?:(?:[^@/\s{]|\{\{[^{}]*\}\})*@))";
    const QString before =
        R"((?:[a-z][a-z0-9+.-]*:(?://)?)" + user + "?|" + user + ')' + (from.contains('.') ? "?" : "");
    renaming.m_host = QRegularExpression("\\A" + before + '(' + QRegularExpression::escape(from)
                                             + R"()\.?(?::\d+|:\{\{[^{}]*\}\})?(?:[/#].*|[;?][^@]*)?\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    return renaming;
}

QString Renaming::operator()(const QString& value) const
{
    if (!isOfHost())
        return sameIdentity(value, m_from) ? m_to : value;
    const QRegularExpressionMatch match =
        value.contains(m_from, Qt::CaseInsensitive) ? m_host.match(value) : QRegularExpressionMatch();
    return match.hasMatch() ? QString(value).replace(match.capturedStart(1), match.capturedLength(1), m_to) : value;
}

} // namespace mcx
