#include "site/sheet.h"

#include <QRegularExpression>

namespace wf::site {
namespace {

constexpr int mostSheetMebibytes = 8;
constexpr int mostRows = 20'000;
constexpr int mostColumns = 256;

struct Split {
    QList<Sheet::Row> rows;
    int cleanlyParted = 0; // rows of several cells with no stray quote: how well the separator fits
    int unclosedAt = 0;
    bool tooLarge = false;
};

QString tidied(QString cell)
{
    cell.removeIf([](QChar letter) { return letter == u'\u200b' || letter == QChar::ByteOrderMark; });
    cell = cell.simplified().normalized(QString::NormalizationForm_C);
    // How exports keep a spreadsheet from dropping leading zeros.
    if (cell.size() > 2 && cell.startsWith("=\"") && cell.endsWith('"'))
        return cell.mid(2).chopped(1);
    return cell;
}

// RFC 4180, but a quote inside a bare cell is a letter, and blanks may stand around a quoted one.
Split split(QStringView text, QChar separator, int line)
{
    Split result;
    Sheet::Row row{line, {}};
    QString cell;
    bool quoted = false;
    bool stray = false;
    const auto endRow = [&] {
        while (!row.cells.isEmpty() && row.cells.last().isEmpty())
            row.cells.removeLast();
        result.cleanlyParted += row.cells.size() > 1 && !stray ? 1 : 0;
        result.tooLarge |= row.cells.size() > mostColumns || result.rows.size() > mostRows;
        if (!row.cells.isEmpty())
            result.rows << row;
        row = {line, {}};
        stray = false;
    };
    for (qsizetype i = 0; i <= text.size() && !result.tooLarge; ++i) {
        const QChar letter = i < text.size() ? text[i] : QChar('\n');
        line += letter == '\n' ? 1 : 0;
        if (quoted && letter == '"') {
            quoted = text.mid(i + 1).startsWith('"');
            if (quoted)
                cell += text[++i];
        } else if (!quoted && letter == '"' && QStringView(cell).trimmed().isEmpty()) {
            quoted = true;
            cell.clear();
        } else if (!quoted && (letter == separator || letter == '\n')) {
            row.cells << tidied(std::exchange(cell, {}));
            if (letter == '\n')
                endRow();
        } else {
            stray |= letter == '"';
            cell += letter;
        }
    }
    result.unclosedAt = quoted ? row.line : 0;
    return result;
}

// Of two that fit as well, the one less often found inside a name wins.
QChar separatorOf(QStringView text)
{
    constexpr qsizetype sample = 20'000;
    QChar best = ',';
    int bestFit = 0;
    for (const QChar separator : QStringView(u"\t;|,")) {
        if (const int fit = split(text.left(sample), separator, 1).cleanlyParted; fit > bestFit) {
            best = separator;
            bestFit = fit;
        }
    }
    return best;
}

} // namespace

Result<Sheet, QString> Sheet::read(const QString& path)
{
    const auto text = TextFile::read(path, mostSheetMebibytes);
    if (!text)
        return Failure{text.error()};
    return parse(*text, path);
}

Result<Sheet, QString> Sheet::parse(const Text& text, const QString& path)
{
    static const QRegularExpression excelsHint(R"re(\A"?sep=(.)"?\n)re", QRegularExpression::CaseInsensitiveOption);
    const auto hint = excelsHint.match(text.content);
    const Split parts = hint.hasMatch()
                            ? split(QStringView(text.content).mid(hint.capturedEnd()), hint.captured(1)[0], 2)
                            : split(text.content, separatorOf(text.content), 1);
    if (parts.tooLarge)
        return Failure{tr("%1 is too large; the limit is %2 rows of %3 columns")
                           .arg(path, QString::number(mostRows), QString::number(mostColumns))};
    if (parts.unclosedAt > 0)
        return Failure{tr("%1:%2: a quote opens here and never closes; close or remove it")
                           .arg(path, QString::number(parts.unclosedAt))};
    if (parts.rows.isEmpty())
        return Failure{tr("%1 is empty").arg(path)};
    Sheet sheet;
    sheet.path = path;
    sheet.guessedCodePage = text.guessedCodePage;
    sheet.rows = parts.rows;
    for (const Row& row : parts.rows)
        sheet.width = std::max(sheet.width, static_cast<int>(row.cells.size()));
    return sheet;
}

} // namespace wf::site
