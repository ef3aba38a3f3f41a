#include "base/Version.h"
#include "gui/common/Theme.h"
#include "gui/window/MainWindow.h"
#include "language/Language.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

int main(int argc, char* argv[])
{
    using namespace mcx;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("mcxconf");
    QApplication::setApplicationName("mcxconf");
    QApplication::setApplicationVersion(version());
    QApplication::setDesktopFileName("org.mcxconf.mcxconf");

    QCommandLineParser arguments;
    arguments.addHelpOption();
    arguments.addVersionOption();
    arguments.addOption({"example", "Open a copy of the example workspace, with a virtual UE."});
    arguments.addPositionalArgument("path", "A workspace, a document, a TNDS file or a bundle.", "[path]");
    arguments.process(application);
    gui::applyTheme(gui::themeName.parse(QSettings().value("theme").toString()).value_or(gui::Theme::System));

    std::optional<gui::MainWindow::Place> place;
    for (bool again = true; std::exchange(again, false);) {
        const Language language(QSettings().value("language").toString());
        gui::Prompts prompts;
        gui::MainWindow window(prompts);
        QObject::connect(&window, &gui::MainWindow::languageChanged, [&] { again = true; });
        window.show();
        QTimer::singleShot(0, &window, [&] {
            if (place)
                window.goTo(*place);
            else
                arguments.isSet("example") ? window.openExample()
                                           : window.open(arguments.positionalArguments().value(0));
        });
        QApplication::exec();
        place = window.place();
    }
    place.reset();
    QThreadPool::globalInstance()->waitForDone();
    return 0;
}
