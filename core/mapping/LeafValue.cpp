#include "mapping/LeafValue.h"

#include "documents/Fault.h"
#include "documents/Values.h"

#include <cmath>
#include <span>

namespace mcx {
namespace {

bool isTruth(const Row& row)
{
    return row.conversion == Conversion::Boolean || row.conversion == Conversion::Presence
           || row.conversion == Conversion::Permission;
}

bool isNumber(const Row& row)
{
    return row.conversion == Conversion::Integer || row.conversion == Conversion::Seconds
           || row.conversion == Conversion::HexInteger;
}

bool holdsHex(const Row& row)
{
    return row.node->valueType() && row.node->valueType()->kind == xml::ValueType::Kind::Hex;
}

std::optional<Unit> unitOf(const OutlineNode& node)
{
    const bool isDuration = node.valueType() && node.valueType()->kind == xml::ValueType::Kind::Duration;
    return isDuration ? Unit::Seconds : unitName.parse(node.unit);
}

/// The smallest unit of the same quantity, and how many of them this one has.
std::pair<Unit, double> measureOf(Unit unit)
{
    switch (unit) {
    case Unit::Seconds: return {Unit::Milliseconds, 1000};
    case Unit::Minutes: return {Unit::Milliseconds, 60'000};
    case Unit::Megabytes: return {Unit::Bytes, 1'000'000};
    default: return {unit, 1};
    }
}

QString withUnit(const QString& number, std::optional<Unit> unit)
{
    return unit ? number + ' ' + unitName(*unit) : number;
}

Finding misfit(const Row& row, const QString& value, const QString& allowed)
{
    Finding error = failure(code::DoesNotFit, tr("%1 is %2, but its leaf %3 holds %4")
                                                  .arg(row.node->shown(), inQuotes(shownValue(*row.node, value)),
                                                       row.path.back().name, allowed));
    error.allowed = allowed;
    return error;
}

Finding outOfRange(const Row& row, const QString& value, const std::vector<Range>& ranges)
{
    const QString min = num(ranges.front().first);
    const QString max = num(ranges.front().second);
    Finding error = misfit(row, value,
                           ranges.size() > 1 ? rangesText(ranges)
                           : row.unit        ? withUnit(tr("%1 to %2").arg(min, max), row.unit)
                                             : tr("a whole number from %1 to %2").arg(min, max));
    if (row.unit == Unit::Milliseconds && unitOf(*row.node) == Unit::Seconds)
        error.message += ". " + tr("The document counts seconds, so the value may have been meant as milliseconds");
    return error;
}

Result<LeafValue> toNumber(const Row& row, const QString& value)
{
    // Beyond 2^53 a double no longer holds every whole number.
    const qint64 widest = row.format == mo::Format::Int ? std::numeric_limits<qint32>::max() : qint64{1} << 53;
    const Range any{row.conversion == Conversion::Integer && !row.unit ? -widest - 1 : 0, widest};
    const std::span<const Range> ranges = row.ranges.empty() ? std::span(&any, 1) : std::span(row.ranges);
    // A frame rate is free text in the document, and may be 29.97.
    static const QRegularExpression decimal(R"(\A\d+\.\d+\z)");
    const bool isDecimal = row.node->valueType()->kind == xml::ValueType::Kind::Text && value.contains(decimal);
    const auto number = isDecimal ? value.toDouble() : numberIn(*row.node, value);
    const auto [times, per] = unitFactor(row).value_or(std::pair(1.0, 1.0));
    const double exact = number.value_or(0) * times / per;
    // A limit is not raised, but nor does it become 0, which would mean none.
    const double whole = row.limit && exact > 1 ? std::floor(exact) : std::ceil(exact);
    if (!number || std::ranges::none_of(ranges, [&](const Range& range) {
            return exact >= double(range.first) && whole <= double(range.second);
        }))
        return outOfRange(row, value, {ranges.begin(), ranges.end()});

    // Nearly every number is written as its leaf has it, and then the two share their text.
    LeafValue leaf{num(qint64(whole))};
    if (leaf.text == value)
        leaf.text = value;
    if (whole != exact)
        leaf.rounding = (whole < exact ? tr("%1 is %2, which the UE gets rounded down to %3")
                         : row.limit   ? tr("%1 is %2, but the UE gets %3, the lowest limit that its leaf can hold")
                                       : tr("%1 is %2, which the UE gets rounded up to %3"))
                            .arg(row.node->shown(), inQuotes(value), withUnit(leaf.text, row.unit));
    return leaf;
}

} // namespace

std::optional<std::pair<double, double>> unitFactor(const Row& row)
{
    // A list in one text, such as frame rates, has no unit of its own.
    const auto written = row.unit ? unitOf(*row.node) : std::nullopt;
    if (!written)
        return !row.unit || row.unit >= Unit::KilometresPerHour ? std::optional(std::pair(1.0, 1.0)) : std::nullopt;
    const auto [quantity, times] = measureOf(*written);
    const auto [leafQuantity, per] = measureOf(*row.unit);
    return quantity == leafQuantity ? std::optional(std::pair(times, per)) : std::nullopt;
}

Result<LeafValue> toLeaf(const Row& row, const QString& value)
{
    const bool toInt = row.format == mo::Format::Int;
    LeafValue leaf{row.node->choices().contains(value) ? value : row.node->otherwise().value_or(value)};
    if (isTruth(row) && row.format == mo::Format::Null) {
        leaf = {.text = {}, .absent = !isTrue(value)};
    } else if (isTruth(row)) {
        leaf.text = isTrue(value) ? (toInt ? "1" : "true") : (toInt ? "0" : "false");
    } else if (mo::isBinary(row.format)) {
        leaf.text =
            QString::fromLatin1((holdsHex(row) ? QByteArray::fromHex(value.toLatin1()) : value.toUtf8()).toBase64());
    } else if (isNumber(row) || toInt) {
        MCX_TRY(leaf, toNumber(row, value));
    } else if (value.contains('\r')) {
        return misfit(row, value, tr("no carriage return, which a DM message cannot carry"));
    }
    if (!mo::fitsFormat(leaf.text, row.format))
        return misfit(row, value, tr("a value of the format %1").arg(mo::formatName(row.format)));
    return leaf;
}

std::optional<QString> fromLeaf(const Row& row, const mo::Node& leaf)
{
    if (isTruth(row)) {
        const QString text =
            row.format == mo::Format::Null && leaf.value.isEmpty() ? "true" : leaf.value.trimmed().toLower();
        return isTrue(text)                       ? std::optional<QString>("true")
               : text == u"false" || text == u"0" ? std::optional<QString>("false")
                                                  : std::nullopt;
    }
    QString text = leaf.value;
    if (mo::isBinary(row.format)) {
        const QByteArray bytes = QByteArray::fromBase64(text.toLatin1());
        text = holdsHex(row) ? QString::fromLatin1(bytes.toHex().toUpper()) : QString::fromUtf8(bytes);
    } else if (isNumber(row) || row.format == mo::Format::Int) {
        bool ok = false;
        const qint64 number = text.toLongLong(&ok);
        if (!ok || (number < 0 && row.conversion != Conversion::Integer))
            return {};
        const auto [times, per] = unitFactor(row).value_or(std::pair(1.0, 1.0));
        const double written = double(number) * per / times;
        if (row.conversion != Conversion::Seconds && written != std::floor(written))
            return {};
        text = row.conversion == Conversion::Seconds ? durationText(written)
               : holdsHex(row)                       ? QString::number(number, 16).toUpper()
                                                     : QString::number(written, 'f', 0);
        if (holdsHex(row))
            text = text.rightJustified(std::max<qsizetype>(row.digits, text.size() + text.size() % 2), '0');
    }
    return xml::isLegalText(text) ? std::optional(text) : std::nullopt;
}

QStringList splitItems(const QString& value)
{
    // A space separates items, except around the x of a resolution.
    static const QRegularExpression separator(R"(\s*[,;]\s*|(?<![xX×\s])\s+(?![xX×\s]))");
    return value.split(separator, Qt::SkipEmptyParts);
}

} // namespace mcx
