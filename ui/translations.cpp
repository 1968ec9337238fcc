#include "ui/translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace wf::ui {

void installTranslations(const QString& language)
{
    // The last one installed is asked first.
    const auto install = [](const QLocale& locale, const QString& name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, name, "_", folder))
            QCoreApplication::installTranslator(translator);
        else
            delete translator;
    };
    const QLocale chosen = language.isEmpty() ? QLocale() : QLocale(language);
    install(QLocale(QLocale::English), "watchfloor", ":/translations");
    install(chosen, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(chosen, "watchfloor", ":/translations");
}

} // namespace wf::ui
