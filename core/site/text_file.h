#pragma once

#include "base/result.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace wf::site {

struct Undecodable {
    int line = 0;
    QString message;
};

struct Text {
    QString content;              // its lines end in \n alone
    bool guessedCodePage = false; // it was not Unicode, and is read as Windows-1252
    QString withCrLf;             // the same, with each CRLF still in its place
};

// Files as people save them, and files that we keep for them. Errors name the file.
class TextFile {
    Q_DECLARE_TR_FUNCTIONS(TextFile)

public:
    // UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
    static Result<Text, Undecodable> decode(const QByteArray& bytes);
    static Result<Text, QString> read(const QString& path, int mostMebibytes);

    // All or nothing, and for the user alone. Gives what went wrong.
    static QString writePrivately(const QString& path, const QByteArray& content);

    // A JSON object of ours with this "format"; an empty one if there is no such file yet.
    static Result<QJsonObject, QString> readStored(const QString& path, int format);
    static QString store(const QString& path, int format, QJsonObject content);
    static QString damaged(const QString& path);
};

} // namespace wf::site
