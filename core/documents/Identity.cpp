#include "documents/Identity.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>

namespace mcx {
namespace {

/// An escaped character is the character itself, unless RFC 2396 reserves it.
QString unescaped(const QString& text)
{
    static const QRegularExpression escape("%([0-9A-Fa-f]{2})");
    static const QRegularExpression unreserved(R"([A-Za-z0-9_.!~*'()-])");
    QString result;
    qsizetype copied = 0;
    for (const auto& match : escape.globalMatch(text)) {
        const QString letter(QChar(match.captured(1).toInt(nullptr, 16)));
        result += text.mid(copied, match.capturedStart() - copied)
                  + (letter.contains(unreserved) ? letter : match.captured().toUpper());
        copied = match.capturedEnd();
    }
    return result + text.mid(copied);
}

QStringList sortedParts(const QString& text, QChar separator)
{
    QStringList parts = text.split(separator, Qt::SkipEmptyParts);
    parts.sort();
    return parts;
}

struct Compared {
    QString key;
    QMap<QString, QString> optional{}; ///< Parameters that count only if both URIs have them.
};

Compared compareSip(const QString& scheme, const QString& rest)
{
    static const QStringList decisive{"maddr", "method", "transport", "ttl", "user"};
    // The user part may hold ; and ? of its own.
    const qsizetype host = rest.indexOf('@') + 1;
    const QString address = rest.mid(host).section('?', 0, 0).toLower();
    Compared uri{scheme + rest.left(host) + address.section(';', 0, 0)};
    for (const QString& parameter : sortedParts(address.section(';', 1), ';')) {
        if (const QString name = parameter.section('=', 0, 0); decisive.contains(name))
            uri.key += ';' + parameter;
        else
            uri.optional.insert(name, parameter.section('=', 1));
    }
    if (const QString headers = rest.mid(host).section('?', 1); !headers.isEmpty())
        uri.key += '?' + sortedParts(headers.toLower(), '&').join('&');
    return uri;
}

QString telKey(const QString& rest)
{
    static const QRegularExpression visualSeparator("[-.()]");
    QString key = "tel:" + rest.section(';', 0, 0).remove(visualSeparator);
    for (const QString& parameter : sortedParts(rest.section(';', 1), ';')) {
        const bool isNumber = parameter.startsWith(u"phone-context=+") || parameter.startsWith(u"ext=");
        key += ';'
               + (isNumber ? parameter.section('=', 0, 0) + '=' + parameter.section('=', 1).remove(visualSeparator)
                           : parameter);
    }
    return key;
}

Compared compared(const QString& uri)
{
    // Nearly every identity is written in the one form already, and a group may have 100,000.
    const auto needsWork = [](QChar letter) {
        const char16_t code = letter.unicode();
        return code > 'z' ? letter.isUpper()
                          : (code >= 'A' && code <= 'Z') || code == '%' || code == ';' || code == '?';
    };
    if (std::ranges::none_of(uri, needsWork) && !uri.startsWith(u"tel:"))
        return {uri};
    const qsizetype colon = uri.indexOf(':') + 1;
    const QString scheme = uri.left(colon).toLower();
    const QString rest = unescaped(uri.mid(colon));
    if (scheme == u"sip:" || scheme == u"sips:")
        return compareSip(scheme, rest);
    if (scheme == u"tel:")
        return {telKey(rest.toLower())};
    const qsizetype at = rest.lastIndexOf('@');
    return {scheme + (at < 0 ? rest : rest.left(at) + rest.mid(at).toLower())};
}

} // namespace

bool sameIdentity(const QString& a, const QString& b)
{
    if (a == b)
        return true;
    const Compared one = compared(a);
    const Compared other = compared(b);
    return one.key == other.key && std::ranges::all_of(one.optional.keys(), [&](const QString& name) {
               return other.optional.value(name, one.optional[name]) == one.optional[name];
           });
}

QString identityKey(const QString& uri)
{
    return compared(uri).key;
}

QString domainOf(const QString& uri)
{
    static const QRegularExpression host("@([^:;?>@]+)[^@]*$");
    return host.match(uri).captured(1).toLower();
}

bool isCallable(const QString& uri)
{
    // RFC 3261 allows a user part to start with //, but that is a slip from http:// and names nobody.
    static const QRegularExpression form(
        R"(\A(?:sips?:(?!/)(?:[^@]+@)?(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?(?:[;?][^@]*)?)"
        R"(|tel:\+?[\da-f*#%.()-]+(?:;.*)?|(?!sips?:|tel:).*)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return uri.contains(form);
}

} // namespace mcx
