#include "Timing.h"
#include "gui/editor/Editor.h"
#include "support/Documents.h"

#include <QApplication>
#include <QTest>

#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/sax2/XMLReaderFactory.hpp>

namespace mcx::test {
namespace {

/// The least that Xerces can do: SAX with no handler and no validation.
void parseBarely(const QByteArray& bytes)
{
    documentSchemas(); // This starts Xerces.
    const std::unique_ptr<xercesc::SAX2XMLReader> parser(xercesc::XMLReaderFactory::createXMLReader());
    parser->setFeature(xercesc::XMLUni::fgSAX2CoreValidation, false);
    parser->parse(
        xercesc::MemBufInputSource(reinterpret_cast<const XMLByte*>(bytes.constData()), size_t(bytes.size()), "group"));
}

void runUntil(const std::function<bool()>& done)
{
    while (!done())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

} // namespace

RATIOS(convertALargeGroup)
{
    const Scratch scratch;
    const auto converting = [&](int members) {
        const QString file = scratch.write("group.xml", groupOf(members));
        return bestOf(5, [&] {
            if (tool(programPath("mcxconf"), {"convert", file, "-o", "/dev/null"}).code != 0)
                throw std::runtime_error("The group did not convert");
        });
    };
    figures["10k_ms"] = converting(10'000);
    figures["100k_ms"] = converting(100'000);
    figures["ratio<=12"] = figures["100k_ms"] / figures["10k_ms"];
    const QByteArray bytes = groupOf(100'000);
    figures["xerces_ms"] = bestOf(5, [&] { parseBarely(bytes); });
    figures["to_parse<=10"] = figures["100k_ms"] / figures["xerces_ms"];
}

RATIOS(editALargeGroup)
{
    const Scratch scratch;
    const QByteArray bytes = groupOf(10'000);
    const QString file = scratch.write("group.xml", bytes);
    const Address member = addressIn(typeOf("mcs-group"), "list-service/list/entry[5000]/user-priority");
    const double bare = figures["xerces_ms"] = bestOf(60, [&] { parseBarely(bytes); });

    gui::Prompts prompts;
    std::unique_ptr<gui::Editor> editor;
    double opening = std::numeric_limits<double>::max();
    for (int run = 0; run < 9; ++run) {
        editor.reset();
        opening = std::min(opening, bestOf(1, [&] {
                               editor = std::make_unique<gui::Editor>(file, nullptr, prompts);
                               editor->resize(1100, 560);
                               editor->show();
                               runUntil([&] { return editor->form() != nullptr; });
                               editor->repaint();
                           }));
    }
    figures["open_ms"] = opening;
    figures["open<=5"] = opening / bare;

    // All that the GUI thread does for one keystroke: the edit, the table, the MO tree, the findings, and painting.
    QWidget* control = editor->form()->reveal(member)->focusProxy();
    std::vector<double> costs;
    for (int run = 0; run < 21; ++run) {
        QTest::qWait(50);
        runUntil([&] { return editor->buffer().isIdle(); });
        const double start = threadTime();
        QTest::keyClick(control, Qt::Key_Up);
        runUntil([&] { return editor->buffer().isIdle(); });
        QApplication::processEvents();
        costs.push_back(threadTime() - start);
    }
    std::ranges::sort(costs);
    figures["edit_ms"] = costs[costs.size() / 2];
    figures["edit<=0.25"] = figures["edit_ms"] / bare;
}

} // namespace mcx::test
