#pragma once

#include "support/Support.h"
#include "zip/ZipWriter.h"

namespace mcx::test {

inline QByteArray archiveOf(const std::vector<std::pair<QByteArray, QByteArray>>& parts)
{
    QByteArray bytes;
    ZipWriter zip([&](QByteArrayView more) {
        bytes += more;
        return Result<>();
    });
    for (const auto& [name, content] : parts)
        must(zip.add(name, packForZip(content)));
    must(zip.finish());
    return bytes;
}

/// A workbook whose sheets, named A, B and so on, have this content.
inline QByteArray workbookWith(const QByteArrayList& sheets)
{
    std::vector<std::pair<QByteArray, QByteArray>> parts{{"xl/workbook.xml", "<workbook>"},
                                                         {"xl/_rels/workbook.xml.rels", "<R>"}};
    for (const QByteArray& content : sheets) {
        const QByteArray name(1, char('A' + parts.size() - 2));
        parts[0].second += "<sheet name='" + name + "' id='" + name + "'/>";
        parts[1].second += "<L Id='" + name + "' Target='sheets\\" + name + ".xml'/>";
        parts.emplace_back("XL\\Sheets\\" + name + ".xml", "<worksheet>" + content + "</worksheet>");
    }
    parts[0].second += "</workbook>";
    parts[1].second += "</R>";
    return archiveOf(parts);
}

/// A row of text cells, followed by any XML.
inline QByteArray rowWith(const QByteArrayList& cells, const QByteArray& more = {})
{
    return "<row><c t='str'><v>" + cells.join("</v></c><c t='str'><v>") + "</v></c>" + more + "</row>";
}

} // namespace mcx::test
