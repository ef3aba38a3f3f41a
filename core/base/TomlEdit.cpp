#include "base/TomlEdit.h"

#include "base/Toml.h"

#include <toml++/toml.h>

namespace mcx {
namespace {

/// toml++ counts from 1, and in code points.
qsizetype offsetOf(const QString& text, toml::source_position position)
{
    qsizetype at = 0;
    for (quint32 line = 1; line < position.line; ++line) {
        at = text.indexOf('\n', at) + 1;
        if (at == 0)
            return text.size();
    }
    for (quint32 column = 1; column < position.column && at < text.size(); ++column)
        at += text[at].isHighSurrogate() ? 2 : 1;
    return at;
}

} // namespace

Result<TomlEdit> TomlEdit::of(const QByteArray& bytes, const QString& file)
{
    TomlEdit edit;
    edit.m_file = file;
    edit.m_encoding = Encoding::marked(bytes).value_or(Encoding());
    MCX_TRY(edit.m_text, edit.m_encoding.decode(bytes).in(file));
    MCX_CHECK(Toml::parse(edit.m_text.toUtf8(), file));
    if (!edit.m_text.isEmpty() && !edit.m_text.endsWith('\n'))
        edit.m_text += edit.newline();
    return edit;
}

QString TomlEdit::linesOf(const Values& values) const
{
    QString lines;
    for (const auto& [key, value] : values)
        lines += key + " = " + value + newline();
    return lines;
}

Result<> TomlEdit::splice(qsizetype begin, qsizetype end, const QString& text)
{
    const QString changed = QString(m_text).replace(begin, end - begin, text);
    // A table that is written inline, or with dotted keys, has no line to add to.
    if (!Toml::parse(changed.toUtf8(), m_file))
        return failure(code::BadSetting, tr("This file is laid out in a way that only a text editor can change"))
            .in(m_file);
    m_text = changed;
    return {};
}

Result<> TomlEdit::set(const QString& table, const QString& key, const QString& value)
{
    const toml::table root = toml::parse(m_text.toStdString());
    const toml::table* holder = table.isEmpty() ? &root : root.get_as<toml::table>(table.toStdString());
    const QString line = linesOf({{key, value}});
    if (!holder)
        return splice(m_text.size(), m_text.size(), newline() + '[' + table + ']' + newline() + line);
    if (const toml::node* node = holder->get(key.toStdString()))
        return splice(offsetOf(m_text, node->source().begin), offsetOf(m_text, node->source().end), value);

    quint32 last = table.isEmpty() ? 0 : holder->source().begin.line;
    for (const auto& [name, node] : *holder)
        if (!node.is_table() && !node.is_array_of_tables())
            last = std::max(last, node.source().end.line);
    const QString header = m_text.mid(offsetOf(m_text, {holder->source().begin.line, 1})).trimmed();
    const qsizetype at = offsetOf(m_text, {last + 1, 1});
    return splice(at, at, table.isEmpty() || header.startsWith('[') ? line : table + '.' + line);
}

Result<> TomlEdit::append(const QString& name, const Values& values)
{
    return splice(m_text.size(), m_text.size(), newline() + "[[" + name + "]]" + newline() + linesOf(values));
}

Result<> TomlEdit::replace(const QString& name, size_t index, const Values& values)
{
    const toml::table root = toml::parse(m_text.toStdString());
    const toml::table* table = root[name.toStdString()][index].as_table();
    if (!table || table->is_inline())
        return failure(code::BadSetting, tr("This file is laid out in a way that only a text editor can change"))
            .in(m_file);
    const quint32 header = table->source().begin.line;
    quint32 last = header;
    for (const auto& [key, node] : *table)
        last = std::max(last, node.source().end.line);
    return splice(offsetOf(m_text, {values.isEmpty() ? header : header + 1, 1}), offsetOf(m_text, {last + 1, 1}),
                  linesOf(values));
}

} // namespace mcx
