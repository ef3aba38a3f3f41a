#include "gui/form/StrayList.h"

namespace mcx::gui {
namespace {

QString strayText(const Document& document, const Stray& stray)
{
    return stray.attribute ? stray.attribute->value
           : stray.isText  ? stray.element->text
                           : document.source().text(stray.element->outer).toString();
}

} // namespace

StrayList::StrayList(const FormContext& context, const OutlineNode& root)
    : FormPart(context, root),
      m_rows(Rows::create("strays", {tr("Kind"), tr("Place"), tr("Content")},
                          tr("This document has no extensions and no unknown content.")))
{
    auto* editing = new QVBoxLayout(m_editing);
    editing->setContentsMargins({});
    editing->addWidget(named(m_text, "strayText", tr("Content")));
    editing->addLayout(inRow({nullptr, button("removeStray", tr("Remove"), this, [this] { commit({}); }),
                              button("applyStray", tr("Apply"), this, [this] {
                                  commit(m_text->document()->toRawText().replace(QChar::ParagraphSeparator, '\n'));
                              })}));
    m_text->setTabChangesFocus(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(hintLabel(tr("Content from later releases or from a vendor, and content that is not understood. "
                                   "It stays in the file, and does not reach the handset.")));
    layout->addWidget(m_rows, 1);
    layout->addWidget(m_editing, 1);
    m_rows->onSelection(this, [this] { showSelected(); });
}

void StrayList::refresh()
{
    const Document& document = *m_context.buffer.document();
    std::vector<Rows::Row> rows;
    for (const Stray& stray : document.strays()) {
        const bool isKnown = stray.kind == Stray::Kind::Extension;
        rows.push_back(
            {{isKnown ? tr("Extension") : tr("Unknown"),
              stray.element->path().section('/', -2) + (stray.attribute ? "/@" + stray.attribute->name : QString()),
              strayText(document, stray).left(200).simplified()},
             isKnown ? Mark::Info : Mark::Warning});
    }
    m_rows->setRows(std::move(rows));
    showSelected();
}

void StrayList::showSelected()
{
    const Document& document = *m_context.buffer.document();
    const int row = m_rows->selectedRow();
    m_editing->setEnabled(row >= 0);
    m_text->setPlainText(row >= 0 && size_t(row) < document.strays().size()
                             ? strayText(document, document.strays()[size_t(row)])
                             : QString());
}

void StrayList::commit(const std::optional<QString>& text)
{
    m_context.buffer.change(
        tr("Other content"),
        [text, row = size_t(m_rows->selectedRow()),
         seen = m_context.buffer.document()](const Document& document) -> xml::Edit {
            if (&document != seen.get())
                return {};
            const Stray& stray = document.strays().at(row);
            const xml::Splicer splicer(document.source());
            if (stray.attribute)
                return {text ? splicer.setValue(*stray.attribute, *text) : splicer.remove(*stray.attribute)};
            if (stray.isText)
                return splicer.setText(*stray.element, text.value_or(QString()));
            return {text ? xml::Splice{stray.element->outer, QString(*text).replace('\n', splicer.newline())}
                         : splicer.remove(*stray.element)};
        });
}

} // namespace mcx::gui
