#include "sheets/NumberFormat.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace mcx {
namespace {

QString plainNumber(double number)
{
    return QString::number(number, 'f', QLocale::FloatingPointShortest);
}

struct FormatPart {
    QString text;
    bool isLiteral;
};

/// The format's first section, which is for positive numbers, without colours and padding.
std::vector<FormatPart> partsOf(const QString& format)
{
    static const QRegularExpression token(R"re("([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(.))re");
    std::vector<FormatPart> parts;
    for (const auto& match : token.globalMatch(format)) {
        const QString code = match.captured(3);
        if (code == u";")
            break;
        parts.push_back(
            {match.captured(1) + match.captured(2) + code, code.isEmpty() || QStringView(u" -+()").contains(code)});
    }
    return parts;
}

QString shownDate(double serial, const QString& codes, bool from1904)
{
    constexpr double secondsPerDay = 86400;
    const QDateTime time = QDateTime(from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30), QTime(0, 0), Qt::UTC)
                               .addSecs(std::llround(serial * secondsPerDay));
    const bool hasTime = codes.contains('h') || codes.contains('s');
    QStringList shown;
    if (!hasTime || codes.contains('d') || codes.contains('y'))
        shown.append(time.date().toString(Qt::ISODate));
    if (hasTime)
        shown.append(time.time().toString(codes.contains('s') ? "HH:mm:ss" : "HH:mm"));
    return shown.join(' ');
}

/// Fills the places of a pattern such as "FF-"0000 from the right. The first place takes all digits that are left.
QString shownDigits(QString digits, const std::vector<FormatPart>& parts, qsizetype places)
{
    QString shown;
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
        if (part->isLiteral) {
            shown.prepend(part->text);
            continue;
        }
        const QString taken = --places == 0 ? digits : digits.right(1);
        digits.chop(taken.size());
        shown.prepend(taken.isEmpty() && part->text == u"0" ? "0" : taken);
    }
    return shown;
}

} // namespace

QString builtInNumberFormat(int id)
{
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31))
        return "yyyy-mm-dd";
    switch (id) {
    case 2: return "0.00";
    case 18:
    case 20: return "h:mm";
    case 19:
    case 21: return "h:mm:ss";
    case 22: return "yyyy-mm-dd h:mm";
    default: return {};
    }
}

QString shownNumber(const QString& stored, const QString& format, bool datesFrom1904)
{
    constexpr double lastDate = 2958465; // 31 December 9999
    bool ok = false;
    const double number = stored.toDouble(&ok);
    if (!ok || !(std::abs(number) < 1e18))
        return stored;
    if (format.isEmpty() || number < 0)
        return plainNumber(number);

    const std::vector<FormatPart> parts = partsOf(format);
    QString codes;
    for (const FormatPart& part : parts)
        if (!part.isLiteral)
            codes += part.text.toLower();
    static const QRegularExpression date("[dmyhs]");
    static const QRegularExpression whole(R"(\A[0#]+\z)");
    static const QRegularExpression decimals(R"(\A(0+)\.(0+)\z)");
    if (codes.contains(date))
        return number <= lastDate ? shownDate(number, codes, datesFrom1904) : plainNumber(number);
    if (codes.contains(whole) && number == std::floor(number))
        return shownDigits(plainNumber(number), parts, codes.size());
    if (const auto match = decimals.match(codes); match.hasMatch()) {
        const QString plain = plainNumber(number);
        return plain.section('.', 0, 0).rightJustified(match.capturedLength(1), '0') + '.'
               + plain.section('.', 1).leftJustified(match.capturedLength(2), '0');
    }
    return plainNumber(number);
}

} // namespace mcx
