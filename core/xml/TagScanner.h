#pragma once

#include "base/Result.h"

namespace mcx::xml {

/// Finds where tags begin and end, which Xerces does not tell. Judging the text is left to Xerces.
class TagScanner {
public:
    enum class Kind { Start, Empty, End, Doctype, None };
    struct Tag {
        Kind kind;
        int begin;
        int end;
        int quoted = 0; ///< Its attributes.
    };

    explicit TagScanner(QStringView text) : m_text(text) {}

    /// The next tag, passing over text, comments, CDATA and processing instructions.
    Tag next();
    /// The line of an offset. Offsets must not decrease from call to call.
    int lineAt(int offset);

private:
    qsizetype after(QStringView terminator, qsizetype from) const;
    /// Goes to the end of the tag that starts here, and gives the number of quoted values in it.
    int passTag(bool doctype);

    QStringView m_text;
    qsizetype m_position = 0;
    int m_counted = 0;
    int m_line = 1;
};

/// Refuses text that is too deep or declares entities, before any memory is spent on it.
Result<> checkLimits(QStringView text);

} // namespace mcx::xml
