#include "gui/form/FormPart.h"

namespace mcx::gui {

const Field* FormContext::fieldAt(const Address& address) const
{
    const auto step = std::ranges::find_if(address, [](const Step& each) { return each.index > 0; });
    if (step == address.end())
        return mcx::fieldAt(buffer.document()->root(), address);
    if (const Address entry(address.begin(), step + 1);
        lastEntry.document.lock() != buffer.document() || lastEntry.address != entry)
        lastEntry = {buffer.document(), entry, mcx::fieldAt(buffer.document()->root(), entry)};
    return lastEntry.field ? mcx::fieldAt(*lastEntry.field, {step + 1, address.end()}) : nullptr;
}

const Finding* FormContext::findingAt(const Field* field) const
{
    const Verdict* verdict = buffer.verdict().get();
    if (!field || !verdict || verdict->worstByPath.isEmpty())
        return nullptr;
    const auto found = verdict->worstByPath.constFind(field->path());
    return found == verdict->worstByPath.cend() ? nullptr : &*found;
}

bool FormPart::leadsHere(const Address& address) const
{
    return std::ranges::find(address, &m_node, &Step::node) != address.end();
}

void addChange(Changes& changes, const Address& address, const Value& value)
{
    if (!value)
        changes.remove(address);
    else if (address.back().node->valueType())
        // White space around an element's value is layout, which a later change would leave standing.
        changes.set(address, address.back().node->isAttribute ? *value : xml::trimmed(*value).toString());
    else
        changes.add(address);
}

} // namespace mcx::gui
