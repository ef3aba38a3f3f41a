#include "mo/Wbxml.h"

#include "base/Files.h"
#include "base/Limits.h"

#include <array>

namespace mcx::mo {
namespace {

enum Token : quint8 {
    SwitchPage = 0x00,
    End = 0x01,
    Entity = 0x02,
    Inline = 0x03,
    Literal = 0x04,
    FirstTag = 0x05,
    HasContent = 0x40,
    HasAttributes = 0x80,
    FromTable = 0x83,
    Opaque = 0xC3
};

constexpr quint32 Utf8 = 0x6A;
constexpr quint32 UsAscii = 0x03;
constexpr int DdfPage = 2;
constexpr QByteArrayView DdfPublicId = "-//OMA//DTD-DM-DDF 1.2//EN";

struct Page {
    QByteArray ns;
    QByteArrayList tags; ///< In the order of their tokens, from FirstTag.
};

const std::array<Page, 3>& pages()
{
    static const std::array<Page, 3> all{{
        {SyncMlNamespace,
         QByteArray(
             "Add Alert Archive Atomic Chal Cmd CmdID CmdRef Copy Cred Data Delete Exec Final Get Item Lang LocName "
             "LocURI Map MapItem Meta MsgID MsgRef NoResp NoResults Put Replace RespURI Results Search Sequence "
             "SessionID SftDel Source SourceRef Status Sync SyncBody SyncHdr SyncML Target TargetRef Reserved VerDTD "
             "VerProto NumberOfChanges MoreData Field Filter Record FilterType SourceParent TargetParent Move "
             "Correlator")
             .split(' ')},
        {MetInfNamespace,
         QByteArray(
             "Anchor EMI Format FreeID FreeMem Last Mark MaxMsgSize Mem MetInf Next NextNonce SharedMem Size Type "
             "Version MaxObjSize FieldLevel")
             .split(' ')},
        {DdfNamespace,
         QByteArray(
             "AccessType ACL Add b64 bin bool chr CaseSense CIS Copy CS date DDFName DefaultValue Delete Description "
             "DFFormat DFProperties DFTitle DFType Dynamic Exec float Format Get int Man MgmtTree MIME Mod Name Node "
             "node NodeName null Occurrence One OneOrMore OneOrN Path Permanent Replace RTProperties Scope Size time "
             "Title TStamp Type Value VerDTD VerNo xml ZeroOrMore ZeroOrN ZeroOrOne")
             .split(' ')},
    }};
    return all;
}

class WbxmlWriter {
public:
    QByteArray document(const xml::Markup& root)
    {
        // Version 1.2: a real client ends the session on 1.3.
        if (root.name == "MgmtTree")
            m_out = QByteArray::fromHex("0200006a1b").append(DdfPublicId).append('\0');
        else
            m_out = QByteArray::fromHex("02a4016a00");
        element(root, root.name == "MgmtTree" ? DdfPage : 0);
        return m_out;
    }

    QByteArray ddfElement(const xml::Markup& markup)
    {
        element(markup, m_page = DdfPage);
        return m_out;
    }

private:
    void number(quint32 value)
    {
        for (int shift = 28; shift > 0; shift -= 7)
            if (value >> shift)
                m_out += char(0x80 | ((value >> shift) & 0x7F));
        m_out += char(value & 0x7F);
    }

    void element(const xml::Markup& markup, size_t page)
    {
        for (size_t i = 0; i < pages().size(); ++i)
            if (markup.ns == pages()[i].ns)
                page = i;
        if (page != m_page)
            m_out.append(char(SwitchPage)).append(char(m_page = page));
        const qsizetype index = pages()[page].tags.indexOf(markup.name);
        Q_ASSERT(index >= 0);

        // An embedded client crashes on an Item whose Data has no content at all, so Data always gets a string.
        const bool hasText = !markup.text.isEmpty() || (markup.name == "Data" && markup.children.empty());
        const bool hasContent = hasText || !markup.children.empty();
        m_out += char((FirstTag + index) | (hasContent ? HasContent : 0));
        if (markup.form == xml::Markup::TextForm::Binary || markup.text.contains('\0')) {
            if (hasText) {
                m_out += char(Opaque);
                number(quint32(markup.text.size()));
                m_out += markup.text;
            }
        } else if (hasText) {
            m_out.append(char(Inline)).append(markup.text).append('\0');
        }
        for (const xml::Markup& child : markup.children)
            element(child, page);
        if (hasContent)
            m_out += char(End);
    }

    QByteArray m_out;
    size_t m_page = 0;
};

class WbxmlReader {
public:
    WbxmlReader(const QByteArray& bytes, Shrink shrink) : m_bytes(bytes), m_shrink(shrink) {}

    Result<xml::Markup> document()
    {
        MCX_TRY(const quint8 version, byte());
        MCX_TRY(const quint32 publicId, number());
        MCX_TRY(const quint32 idOffset, publicId == 0 ? number() : Result<quint32>(0U));
        MCX_TRY(const quint32 charset, number());
        MCX_TRY(const quint32 tableSize, number());
        MCX_TRY(m_table, take(tableSize));
        if (version < 1 || version > 3)
            return malformed(tr("the version is not known"));
        if (charset != Utf8 && charset != UsAscii && charset != 0)
            return malformed(tr("the character set is not UTF-8"));
        // Some encoders treat DDF as a language of its own, whose only page is page 0.
        m_onlyDdf = publicId == 0 && m_table.mid(idOffset).startsWith(DdfPublicId);

        xml::Markup top;
        while (top.children.empty())
            MCX_CHECK(content(top, {}, 0));
        return std::move(top.children.front());
    }

private:
    Finding malformed(const QString& why) const
    {
        return failure(code::BadMessage, tr("Not valid WBXML at byte %1: %2").arg(num(m_at), why));
    }

    Result<QByteArray> take(qsizetype count)
    {
        if (count < 0 || count > m_bytes.size() - m_at)
            return malformed(tr("the data ends too early"));
        return m_bytes.mid(std::exchange(m_at, m_at + count), count);
    }

    Result<quint8> byte()
    {
        if (m_at >= m_bytes.size())
            return malformed(tr("the data ends too early"));
        return quint8(m_bytes[m_at++]);
    }

    Result<quint32> number()
    {
        quint64 value = 0;
        for (int i = 0; i < 5; ++i) {
            MCX_TRY(const quint8 part, byte());
            value = value << 7 | (part & 0x7FU);
            if (!(part & 0x80) && value <= std::numeric_limits<quint32>::max())
                return quint32(value);
        }
        return malformed(tr("a number is too long"));
    }

    Result<QByteArray> tableString()
    {
        MCX_TRY(const quint32 offset, number());
        if (offset >= m_table.size())
            return malformed(tr("a string lies outside the string table"));
        // The table's end also ends a string: a real client leaves the last NUL out.
        const QByteArray text(m_table.constData() + offset);
        m_expanded += text.size();
        if (m_expanded > std::min(limits::XmlFileBytes, limits::MiB + 16 * m_bytes.size()))
            return malformed(tr("the string table is used too often"));
        return text;
    }

    Result<QByteArray> text(quint8 token)
    {
        if (token == FromTable)
            return tableString();
        if (token == Inline) {
            MCX_TRY(const QByteArray run, take(m_bytes.indexOf('\0', m_at) - m_at));
            ++m_at;
            return run;
        }
        MCX_TRY(const char32_t value, number());
        if (token == Opaque)
            return take(value);
        if (value > QChar::LastValidCodePoint)
            return malformed(tr("a character is not known"));
        return QString::fromUcs4(&value, 1).toUtf8();
    }

    /// Reads one token, and all that belongs to it, into the parent. Gives false at the parent's end.
    Result<bool> content(xml::Markup& parent, const QByteArray& parentNs, int depth)
    {
        MCX_TRY(const quint8 token, byte());
        if (token == End)
            return false;
        if (token == SwitchPage) {
            MCX_TRY(m_page, byte());
        } else if (token == Inline || token == FromTable || token == Entity || token == Opaque) {
            MCX_TRY(const QByteArray piece, text(token));
            parent.text += piece;
            if (token == Opaque)
                parent.form = xml::Markup::TextForm::Binary;
        } else {
            MCX_CHECK(element(parent.add(xml::Markup{}), token, parentNs, depth + 1));
        }
        return true;
    }

    Result<> element(xml::Markup& markup, quint8 token, const QByteArray& parentNs, int depth)
    {
        if (depth > limits::XmlDepth)
            return malformed(tr("elements are nested deeper than the limit of %1 levels").arg(limits::XmlDepth));
        if (++m_elements > MostElements)
            return failure(code::LimitExceeded, tr("There are more elements than the limit of %1").arg(MostElements));
        // By the bytes read so far, so that padding at the end buys nothing.
        if (m_elements > limits::mostItems(m_at, limits::BytesPerWbxmlElement))
            return tooDense(tr("elements"), limits::BytesPerWbxmlElement);
        const size_t pageNumber = m_onlyDdf ? DdfPage : m_page;
        const int tag = token & ~(HasContent | HasAttributes);
        if (pageNumber >= pages().size() || (token & HasAttributes) || tag < Literal
            || tag - FirstTag >= pages()[pageNumber].tags.size())
            return malformed(tr("a token is not known"));

        const Page& page = pages()[pageNumber];
        MCX_TRY(markup.name, tag == Literal ? tableString() : Result<QByteArray>(page.tags[tag - FirstTag]));
        if (page.ns != parentNs)
            markup.ns = page.ns;
        for (bool more = token & HasContent; more;) {
            MCX_TRY(more, content(markup, page.ns, depth));
        }
        if (m_shrink)
            m_shrink(markup);
        markup.children.shrink_to_fit();
        return {};
    }

    /// As many as the largest XML file could hold at a sensible size. An element costs one byte here.
    static constexpr int MostElements = 2'000'000;

    const QByteArray& m_bytes;
    const Shrink m_shrink;
    qsizetype m_at = 0;
    QByteArray m_table;
    qsizetype m_expanded = 0;
    int m_elements = 0;
    size_t m_page = 0;
    bool m_onlyDdf = false;
};

} // namespace

Syntax syntaxOf(const QByteArray& bytes)
{
    return !bytes.isEmpty() && bytes[0] >= 1 && bytes[0] <= 3 ? Syntax::Wbxml : Syntax::Xml;
}

QByteArray encodeWbxml(const xml::Markup& root)
{
    return WbxmlWriter().document(root);
}

QByteArray encodeDdfElement(const xml::Markup& element)
{
    return WbxmlWriter().ddfElement(element);
}

Result<xml::Markup> decodeWbxml(const QByteArray& bytes, Shrink shrink)
{
    return WbxmlReader(bytes, shrink).document();
}

Result<xml::Markup> readMarkup(const QByteArray& bytes)
{
    if (syntaxOf(bytes) == Syntax::Wbxml)
        return decodeWbxml(bytes);
    MCX_TRY(const auto source, xml::Source::parse(bytes));
    return xml::Markup::from(source->root());
}

} // namespace mcx::mo
