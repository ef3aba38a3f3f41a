#pragma once

#include "xml/Source.h"

#include <QByteArray>

namespace mcx::xml {

/// An element of machine-written XML (DM messages, TNDS, DDF), where layout does not matter. WBXML holds the same.
struct Markup {
    enum class TextForm { Escaped, Cdata, Binary };

    QByteArray name;
    QByteArray text{}; ///< UTF-8, or raw bytes. A slice of a large object may end in the middle of a character.
    QByteArray ns{};   ///< Empty to stay in the parent's namespace.
    std::vector<Markup> children{};
    std::vector<std::pair<QByteArray, QString>> attributes{};
    TextForm form = TextForm::Escaped;
    int line = 0;

    static Markup from(const Element& element);

    Markup& add(Markup child) { return children.emplace_back(std::move(child)); }
    Markup& add(const char* childName, const QString& childText = {}) { return add({childName, childText.toUtf8()}); }

    const Markup* child(QByteArrayView childName) const;
    /// A child's text without white space around it, or nothing.
    QString textOf(QByteArrayView childName) const;
};

enum class Layout {
    Indented, ///< A file for people to read.
    Compact,  ///< A file for machines.
    Wire,     ///< A DM message: no character references, which real clients misread, and nothing after the last tag.
};

/// A whole document, with the XML declaration.
QByteArray writeDocument(const Markup& root, Layout layout);
/// One element, as on the wire.
QByteArray writeFragment(const Markup& element);
/// For a document that is written piece by piece: an element so far below the root, without its end tag, and that tag.
void appendOpen(QByteArray& out, const Markup& element, Layout layout, qsizetype depth);
void appendClose(QByteArray& out, const QByteArray& name, Layout layout, qsizetype depth);
/// Appends text with '&', '<' and '>' escaped.
void appendEscaped(QByteArray& out, QByteArrayView text, Layout layout);

} // namespace mcx::xml
