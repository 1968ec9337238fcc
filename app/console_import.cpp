#include "app/console_import.h"

#include "app/program.h"
#include "site/list_import.h"

#include <QJsonDocument>

namespace wf::app {
namespace {

QByteArray entryLine(const site::ListEntry& entry, site::ListChange change)
{
    constexpr std::array changes{"added", "updated", "unchanged"};
    const bool isGroup = entry.kind == site::ListKind::Group;
    QJsonObject line{{"kind", isGroup ? "group" : "unit"},
                     {"id", entry.address.section(':', -1).section('@', 0, 0)},
                     {"name", entry.name},
                     {"change", changes.at(static_cast<std::size_t>(change))}};
    if (!entry.isBare())
        line.insert("uri", entry.address);
    if (isGroup)
        line.insert("page", entry.page);
    return QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n';
}

// With nobody to look at a preview, a file that is mostly rejected is taken for the wrong one.
QString whyNoList(const site::Mapping& mapping, qsizetype good, const QList<site::ImportedRow>& rejected)
{
    if (mapping.address < 0)
        return R"(found no units or groups; put "id" or "uri" above the column that holds them, and "name" above the names)";
    if (good >= rejected.size())
        return good == 0 ? "there are no rows under the headings" : "";
    return QString("nothing imported, since %1 of %2 rows are rejected; on line %3, %4")
        .arg(QString::number(rejected.size()), QString::number(good + rejected.size()),
             QString::number(rejected.first().line), rejected.first().rejection);
}

} // namespace

int importList(const ImportOrder& order)
{
    const auto sheet = site::Sheet::read(order.file);
    if (!sheet)
        return fail(Exit::Usage, sheet.error());
    site::Mapping mapping = site::ListImport::guessMapping(*sheet);
    mapping.usualKind = order.kind.value_or(mapping.usualKind);
    mapping.uriTemplate = order.uriTemplate.isEmpty() ? site::ListImport::templateFor(order.domain) : order.uriTemplate;
    QList<site::ImportedRow> good;
    QList<site::ImportedRow> rejected;
    for (const site::ImportedRow& row : site::ListImport::rowsOf(*sheet, mapping))
        (row.rejection.isEmpty() ? good : rejected) << row;
    if (const QString problem = whyNoList(mapping, good.size(), rejected); !problem.isEmpty())
        return fail(Exit::Usage, order.file + ": " + problem);

    QByteArray lines;
    const auto add = [&](site::Lists& lists) {
        for (const site::ImportedRow& row : std::as_const(good))
            lines += entryLine(row.entry, lists.add(row.entry));
    };
    if (!order.dryRun)
        ensureFolder(order.dataFolder);
    const site::ListFile file(order.profileFolder, order.domain);
    if (order.dryRun) {
        auto lists = file.read();
        if (!lists)
            return fail(Exit::Failed, lists.error());
        add(*lists);
    } else if (const QString problem = file.change(add); !problem.isEmpty()) {
        return fail(Exit::Failed, problem);
    }
    print(lines);
    if (sheet->guessedCodePage)
        fail(Exit::Done, order.file + ": read as Windows-1252; if names look wrong, save it as UTF-8");
    for (const site::ImportedRow& row : std::as_const(rejected))
        fail(Exit::Done, QString("%1:%2: rejected: %3").arg(order.file, QString::number(row.line), row.rejection));
    return 0;
}

} // namespace wf::app
