#include "Timing.h"
#include "base/Imei.h"
#include "support/Documents.h"
#include "support/Workbook.h"

#include <QDir>

namespace mcx::test {

RATIOS(memoryPerInputByte)
{
    const Scratch scratch;
    const auto peakBytes = [&](const QByteArray& input, const QStringList& command) {
        QDir(scratch.path("new")).removeRecursively();
        cli({"init", scratch.path("new")});
        const QStringList timed{"-f", "%M", "-o", scratch.path("peak"), programPath("mcxconf")};
        if (const Ran ran = tool("/usr/bin/time", timed + command + QStringList{scratch.write("input", input)});
            ran.code != 0)
            throw std::runtime_error("The input was refused: " + (ran.out + ran.err).left(500).toStdString());
        return contentOf(scratch.path("peak")).trimmed().toDouble() * 1024;
    };
    const auto measure = [&](const std::string& name, const std::function<QByteArray(int)>& inputOf,
                             const QStringList& command, qsizetype size = 0) {
        const QByteArray input = inputOf(100'000);
        figures[name + "<=30"] =
            (peakBytes(input, command) - peakBytes(inputOf(1), command)) / double(size > 0 ? size : input.size());
    };

    const auto bareGroup = [](int members) {
        static const QRegularExpression details(R"(\s*<(rl|gi):.*|(?<=>)\s+)");
        return QString(groupOf(members)).remove(details).replace("></entry>", "/>").toUtf8();
    };
    // With all 100,000 it would be past the limit on elements.
    const auto wbxml = [&](int members) {
        return cli({"convert", scratch.write("group.xml", bareGroup((members + 1) / 2)), "--format", "wbxml"}).out;
    };
    const QStringList convert{"convert", "-o", "/dev/null"};
    measure("validate", groupOf, {"validate"});
    measure("convert", groupOf, convert);
    measure("bare_members", bareGroup, convert);
    measure("wbxml", wbxml, convert);

    const auto rows = [](int devices, const std::function<QByteArray(const QByteArrayList&)>& rowOf) {
        QByteArray text = rowOf({"imei", "user"});
        for (qint64 i = 0; i < devices; ++i)
            text +=
                rowOf({must(Imei::parse(num(35209900100000 + i))).toString().toLatin1(), 'u' + QByteArray::number(i)});
        return text;
    };
    const auto csvRow = [](const QByteArrayList& cells) { return cells.join(',') + '\n'; };
    const auto xlsxRow = [](const QByteArrayList& cells) { return rowWith(cells); };
    const QStringList import{"fleet", "import", "-w", scratch.path("new")};
    measure("csv", [&](int devices) { return rows(devices, csvRow); }, import);
    measure(
        "xlsx_unpacked", [&](int devices) { return workbookWith({rows(devices, xlsxRow)}); }, import,
        rows(100'000, xlsxRow).size());
}

} // namespace mcx::test
