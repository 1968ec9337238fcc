#pragma once

#include "site/lists.h"
#include "site/sheet.h"

#include <optional>

namespace wf::site {

// How a sheet's rows become entries. Columns count from 0, and -1 is none.
struct Mapping {
    int firstLine = 1; // titles and headings are above it
    int address = -1;
    int name = -1;
    int kind = -1;
    int page = -1;
    ListKind usualKind = ListKind::Unit; // of a row that does not say
    QString uriTemplate;                 // such as sip:{id}@example.org; if empty, bare ids stay bare
};

struct ImportedRow {
    int line = 0;
    ListEntry entry;   // of a rejected row, its cells as they are
    QString rejection; // empty if the row is good
};

class ListImport {
    Q_DECLARE_TR_FUNCTIONS(ListImport)

public:
    // From the headings, or else from what the cells hold. It finds no address in what is not a list.
    static Mapping guessMapping(const Sheet& sheet);
    static QList<ImportedRow> rowsOf(const Sheet& sheet, const Mapping& mapping);

    // Empty for no domain.
    static QString templateFor(const QString& domain);
    static QString templateProblem(const QString& uriTemplate);

    // A URI in the form in which identities are compared, or a bare id.
    static Result<QString, QString> addressIn(const QString& cell);
    static std::optional<ListKind> kindIn(const QString& cell);
};

// Lower case, without accents.
QString plainLetters(const QString& text);

} // namespace wf::site
