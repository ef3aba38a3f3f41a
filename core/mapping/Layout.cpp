#include "mapping/Layout.h"

#include <numeric>

namespace mcx {
namespace {

const Layout* stepInto(const Layout* layout, const Segment& step)
{
    if (!layout)
        return nullptr;
    const auto found =
        std::ranges::find_if(layout->children, [&](const Layout& each) { return each.segment.sameNode(step); });
    return found == layout->children.end() ? nullptr : &*found;
}

} // namespace

const Layout* Layout::child(const QString& name) const
{
    const Layout* runTime = nullptr;
    for (const Layout& each : children) {
        if (each.segment.isRunTime)
            runTime = &each;
        else if (each.segment.name == name)
            return &each;
    }
    return runTime && !reserved.contains(name) ? runTime : nullptr;
}

const Layout* Layout::find(const QString& path) const
{
    const Layout* layout = this;
    for (const QString& name : path.split('/', Qt::SkipEmptyParts))
        layout = layout ? layout->child(name) : nullptr;
    return layout;
}

const Layout* Layout::at(const MoPath& path) const
{
    return std::accumulate(path.begin(), path.end(), this, stepInto);
}

const Layout* Layout::clashWith(const MoPath& path) const
{
    const Layout* layout = this;
    for (const Segment& step : path) {
        if (layout && layout->isLeaf())
            return layout;
        layout = stepInto(layout, step);
    }
    return layout && !layout->isLeaf() ? layout : nullptr;
}

void Layout::add(const Row& row, int index)
{
    Layout* layout = this;
    for (const Segment& step : row.path) {
        const Layout* found = stepInto(layout, step);
        layout = found ? const_cast<Layout*>(found) : &layout->children.emplace_back(Layout{step});
        layout->retired = layout->retired && !row.isLeaf();
        if (step.list >= 0 && std::ranges::count(layout->rows, step.list) == 0)
            layout->rows.push_back(step.list);
    }
    if (layout->rows.empty())
        layout->format = row.format;
    layout->hasRetiredFormat = layout->hasRetiredFormat || (!row.isLeaf() && row.format != layout->format);
    layout->rows.push_back(index);
    layout->secret = layout->secret || row.node->secret;
    layout->critical = layout->critical || row.node->critical;
}

void Layout::sort(mo::Node& node) const
{
    const auto rank = [&](const mo::Node& each) {
        const Layout* layout = child(each.name());
        return layout ? layout - children.data() : qsizetype(children.size());
    };
    node.sortChildren([&](const mo::Node& a, const mo::Node& b) {
        const qsizetype order = children.size() == 1 && reserved.isEmpty() && isList() ? 0 : rank(a) - rank(b);
        return order == 0 ? naturalLess(a.name(), b.name()) : order < 0;
    });
    for (const mo::Node& each : node.children())
        if (const Layout* layout = each.isLeaf() ? nullptr : child(each.name()))
            layout->sort(const_cast<mo::Node&>(each));
}

} // namespace mcx
