#pragma once

#include "site/text_file.h"

namespace wf::site {

// The cells of a CSV file, trimmed, without its empty rows.
class Sheet {
    Q_DECLARE_TR_FUNCTIONS(Sheet)

public:
    struct Row {
        int line = 0; // where it starts
        QStringList cells;
    };

    // The separator is a comma, a semicolon, a tab or a bar. The error names the file, and the line if there is one.
    static Result<Sheet, QString> read(const QString& path);
    static Result<Sheet, QString> parse(const Text& text, const QString& path);

    QString path;
    bool guessedCodePage = false;
    QList<Row> rows; // at least one
    int width = 0;
};

} // namespace wf::site
