#include "dm/Salvage.h"

#include "mo/Wbxml.h"

namespace mcx::dm {
namespace {

constexpr QByteArrayView ResultsStart = "<Results";
constexpr QByteArrayView ResultsEnd = "</Results>";

/// A real client puts a value into CDATA without looking for "]]>" in it.
QByteArray withWholeCdata(QByteArray results)
{
    constexpr QByteArrayView start = "<Data><![CDATA[";
    const qsizetype begin = results.indexOf(start) + start.size();
    const qsizetype length = results.lastIndexOf("]]></Data>") - begin;
    if (results.count(start) == 1 && length > 0)
        results.replace(begin, length, results.mid(begin, length).replace("]]>", "]]]]><![CDATA[>"));
    return results;
}

} // namespace

QByteArray withSoundResults(const QByteArray& message)
{
    qsizetype at = message.indexOf(ResultsStart);
    if (at < 0)
        return message;
    QByteArray sound = message.left(at);
    while (at >= 0) {
        const qsizetype next = message.indexOf(ResultsStart, at + 1);
        const QByteArray piece = message.mid(at, next < 0 ? -1 : next - at);
        if (const qsizetype end = piece.lastIndexOf(ResultsEnd); end >= 0) {
            const QByteArray results = piece.left(end + ResultsEnd.size());
            for (const QByteArray& candidate : {results, withWholeCdata(results)})
                if (mo::readMarkup(candidate)) {
                    sound += candidate;
                    break;
                }
            sound += piece.mid(results.size());
        } else if (next < 0) {
            sound += "<Final/></SyncBody></SyncML>";
        }
        at = next;
    }
    return sound;
}

} // namespace mcx::dm
