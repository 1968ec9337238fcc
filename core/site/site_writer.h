#pragma once

#include "base/result.h"
#include "site/site.h"

#include <QCoreApplication>

namespace wf::site {

// Names as people say them. Each gets an id, and each user a password.
struct Newcomers {
    QStringList dispatchers;
    QStringList units;
    QStringList groups; // everyone is a member
};

struct SitePlan {
    QString name; // a domain, or words to make one from
    QString host; // the name of the first user, a supervisor
    QString listen;
    Newcomers newcomers;
};

// Writes site files, for the user alone. What would not be a sound site file is not written.
class SiteWriter {
    Q_DECLARE_TR_FUNCTIONS(SiteWriter)

public:
    static Result<Site, QString> create(const QString& path, const SitePlan& plan);
    // Adds to the end of the file, so that all that it holds stays, comments too.
    static Result<Site, QString> extend(const QString& path, const Newcomers& newcomers);

    static QString domainFor(const QString& name);

private:
    static Result<QString, QString> tablesFor(const Newcomers& newcomers, const Site& site);
    static Result<Site, QString> append(const QString& path, const QString& text, const Newcomers& newcomers);
};

} // namespace wf::site
