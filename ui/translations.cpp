#include "ui/translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace wf::ui {

void installTranslations(const QString& language)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    // The last one installed is asked first.
    const auto install = [](const QLocale& locale, const QString& name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, name, "_", folder))
            QCoreApplication::installTranslator(translator);
        else
            delete translator;
    };
    const QLocale chosen = language.isEmpty() ? QLocale::system() : QLocale(language);
    // Numbers are written as the language writes them, and in the system's own language as its country does.
    QLocale::setDefault(chosen.language() == QLocale::system().language() ? QLocale::system() : chosen);
    install(QLocale(QLocale::English), "watchfloor", ":/translations");
    install(chosen, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(chosen, "watchfloor", ":/translations");
}

} // namespace wf::ui
