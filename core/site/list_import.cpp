#include "site/list_import.h"

#include <QRegularExpression>

namespace wf::site {
namespace {

constexpr int longestListName = 100;
constexpr QStringView idMark = u"{id}";

} // namespace

QString plainLetters(const QString& text)
{
    QString plain = text.toLower().replace(u'ß', "ss").normalized(QString::NormalizationForm_KD);
    plain.removeIf([](QChar letter) { return letter.isMark(); });
    return plain;
}

QString ListImport::templateFor(const QString& domain)
{
    return domain.isEmpty() ? QString() : "sip:{id}@" + domain;
}

QString ListImport::templateProblem(const QString& uriTemplate)
{
    const auto example = addressIn(QString(uriTemplate).replace(idMark.toString(), "1"));
    if (uriTemplate.contains(idMark) && example && example->contains(':'))
        return {};
    return tr("\"%1\" is not a URI template; write one like sip:{id}@example.org").arg(uriTemplate);
}

Result<QString, QString> ListImport::addressIn(const QString& cell)
{
    static const QRegularExpression form(
        R"(\A['<]?(?:sips?:)?([a-z0-9+][a-z0-9._+~*-]{0,127})(?:@([a-z0-9][a-z0-9.-]{0,252})(?::\d+)?(?:;[^\s>,]*)?)?>?\z)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression telephone(R"(\Atel:(\+?\d{1,32})\z)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression whole(R"(\A(\d+)[.,]00?\z)");
    static const QRegularExpression formatted(R"(\A(?:\d+(?:[.,]\d+)?[Ee]\+\d+|\d{1,3}(?:[.,' ]\d{3})+)\z)");
    if (cell.isEmpty())
        return Failure{tr("there is no id or URI")};
    if (const auto number = whole.match(cell); number.hasMatch())
        return number.captured(1);
    if (formatted.match(cell).hasMatch())
        return Failure{tr("a spreadsheet has reformatted the number \"%1\"; format the column as text").arg(cell)};
    if (const auto number = telephone.match(cell); number.hasMatch())
        return QString("tel:" + number.captured(1));
    const auto parts = form.match(cell);
    if (!parts.hasMatch())
        return Failure{tr("\"%1\" is neither an id nor a URI such as sip:engine12@example.org").arg(cell.left(60))};
    return parts.hasCaptured(2) ? QString("sip:" + parts.captured(1) + '@' + parts.captured(2).toLower())
                                : parts.captured(1);
}

std::optional<ListKind> ListImport::kindIn(const QString& cell)
{
    static const QRegularExpression unit(
        R"(\A(unit|user|radio|subscriber|dispatcher|supervisor|einheit|teilnehmer|benutzer|unite|utilisateur)(s|en)?\z)");
    static const QRegularExpression group(R"(\A((talk ?)?group|chat|prearranged|(sprech|ruf)?gruppe|groupe)[sn]?\z)");
    const QString word = plainLetters(cell);
    if (unit.match(word).hasMatch())
        return ListKind::Unit;
    return group.match(word).hasMatch() ? std::optional(ListKind::Group) : std::nullopt;
}

QList<ImportedRow> ListImport::rowsOf(const Sheet& sheet, const Mapping& mapping)
{
    QHash<QString, int> lineOf;
    QStringList headings;
    const auto complete = [&](ImportedRow& row, const QString& kindCell) -> QString {
        ListEntry& entry = row.entry;
        const auto kind = kindCell.isEmpty() ? mapping.usualKind : kindIn(kindCell);
        if (!kind)
            return tr("\"%1\" is not a kind; write unit or group").arg(kindCell.left(60));
        entry.kind = *kind;
        if (entry.kind == ListKind::Unit)
            entry.page.clear();
        auto address = addressIn(entry.address);
        if (address && !address->contains(':') && !mapping.uriTemplate.isEmpty())
            address = addressIn(QString(mapping.uriTemplate).replace(idMark.toString(), *address));
        if (!address)
            return address.error();
        entry.address = *address;
        if (std::max(entry.name.size(), entry.page.size()) > longestListName)
            return tr("a name or a page can have %1 letters at the most").arg(longestListName);
        if (lineOf.contains(entry.address))
            return tr("%1 is already on line %2").arg(entry.address, QString::number(lineOf[entry.address]));
        lineOf.insert(entry.address, row.line);
        return {};
    };

    QList<ImportedRow> rows;
    for (const auto& [line, cells] : sheet.rows) {
        if (line < mapping.firstLine) {
            headings = cells;
            continue;
        }
        // Lists that were joined end to end repeat their headings.
        if (cells == headings)
            continue;
        ImportedRow row{
            line,
            {mapping.usualKind, cells.value(mapping.address), cells.value(mapping.name), cells.value(mapping.page)},
            {}};
        // An unquoted separator inside a name has shifted the cells after it.
        if (headings.size() > 1 && cells.size() > headings.size())
            row.rejection =
                tr("it has more cells than there are headings; put a name that holds the separator in quotes");
        else
            row.rejection = complete(row, cells.value(mapping.kind));
        rows << row;
    }
    return rows;
}

} // namespace wf::site
