#include "language/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace mcx {

QMap<QString, QString> Language::available()
{
    return {{"de", "Deutsch"}, {"en", "English"}, {"es", "Español"}, {"fr", "Français"}};
}

Language::Language(QString code)
{
    for (const QString& wanted :
         QStringList{qEnvironmentVariable("MCXCONF_LANGUAGE")} + QLocale::system().uiLanguages())
        if (code.isEmpty() && available().contains(wanted.left(2)))
            code = wanted.left(2);
    // Dates follow the language, in the system's own form if that is of the same.
    QLocale::setDefault(code.isEmpty() || QLocale::system().name().startsWith(code) || code == u"en" ? QLocale::system()
                                                                                                     : QLocale(code));
    if (code.isEmpty() || !load(":/translations/mcxconf_" + code + ".qm"))
        return;
    QCoreApplication::installTranslator(this);
    if (m_qt.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
}

// Core, data and window use many of the same words, so all texts share one context, whichever class asks.
QString Language::translate(const char*, const char* text, const char*, int) const
{
    return QTranslator::translate("mcx", text);
}

} // namespace mcx
