// The part of an import that tells which column holds what.
#include "site/list_import.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace wf::site {
namespace {

constexpr qsizetype mostTitleRows = 20;
constexpr qsizetype sampledRows = 200;

// A subject is a heading such as "Unit", which may stand over either ids or names.
enum class Topic { Unknown, Uri, Id, Name, Description, Kind, Page, Subject };

struct Heading {
    Topic topic = Topic::Unknown;
    std::optional<ListKind> of; // as in "Group ID"
};

Heading headingIn(const QString& cell)
{
    static const QRegularExpression noise(R"(\(.*\)|\b(du|de|of|der)\b|\b[dl]['’]|[^a-z])");
    static const QRegularExpression groupWord("(talk|sprech|ruf)?(groupe?s?|gruppen?)|^tg(?=id|name|$)");
    static const QRegularExpression unitWord("unite?s?|users?|radios?|subscriber|einheit(en)?|teilnehmer|utilisateur");
    static const std::array<std::pair<Topic, QStringList>, 6> words{{
        {Topic::Uri,
         {"uri", "sip", "sipuri", "urisip", "sipaddress", "sipadresse", "adressesip", "mcpttid", "mcptturi"}},
        {Topic::Id,
         {"id", "issi", "gssi", "rid", "number", "nummer", "numero", "identifiant", "identifier", "kennung",
          "extension", "decimal"}},
        {Topic::Name,
         {"name", "displayname", "fullname", "callsign", "alphatag", "rufname", "funkrufname", "anzeigename", "nom",
          "indicatif"}},
        {Topic::Description, {"alias", "label", "description", "bezeichnung", "libelle"}},
        {Topic::Kind, {"kind", "type", "typ", "art", "role"}},
        {Topic::Page, {"page", "tab", "zone", "seite", "onglet"}},
    }};
    // "Group 1" and "sip:1@x" are not headings.
    if (cell.contains('@') || std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); }))
        return {};
    QString word = plainLetters(cell).remove(noise);
    Heading heading;
    if (word.contains(groupWord) || word == "gssi")
        heading.of = ListKind::Group;
    else if (word.contains(unitWord) || word == "issi")
        heading.of = ListKind::Unit;
    word.remove(groupWord).remove(unitWord);
    if (heading.of && word.isEmpty())
        heading.topic = Topic::Subject;
    for (const auto& [topic, list] : words) {
        if (list.contains(word))
            heading.topic = topic;
    }
    return heading.topic == Topic::Unknown ? Heading() : heading;
}

bool isUriOrNumber(const QString& cell)
{
    const auto address = ListImport::addressIn(cell);
    return address && (address->contains(':') || std::ranges::none_of(*address, [](QChar c) { return c.isLetter(); }));
}

// Ids are numbers, or in lower case, or numbered, far more often than names are.
int likenessToAddress(const QString& cell)
{
    static const QRegularExpression dateOrMeasure(R"(\A[\d.+-]*\d[.-]\d+\z)");
    const auto address = ListImport::addressIn(cell);
    if (!address || dateOrMeasure.match(*address).hasMatch())
        return 0;
    if (isUriOrNumber(cell))
        return address->contains(':') ? 5 : 4;
    return (cell == cell.toLower() ? 2 : 0) + (std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); }) ? 1 : 0);
}

class ColumnGuesser {
public:
    explicit ColumnGuesser(const Sheet& sheet) : m_sheet(sheet) {}

    Mapping guess()
    {
        if (const qsizetype row = headingRow(); row >= 0) {
            m_first = row + 1;
            followHeadings(m_sheet.rows[row].cells);
        } else {
            skipTitles();
            followContent();
        }
        m_mapping.firstLine = m_first < m_sheet.rows.size() ? m_sheet.rows[m_first].line : m_sheet.rows.last().line + 1;
        return m_mapping;
    }

private:
    qsizetype headingRow() const
    {
        qsizetype best = -1;
        qsizetype mostKnown = 0;
        for (qsizetype row = 0; row < std::min(m_sheet.rows.size(), mostTitleRows); ++row) {
            const QStringList& cells = m_sheet.rows[row].cells;
            QSet<Topic> topics;
            for (const QString& cell : cells)
                topics << headingIn(cell).topic;
            topics.remove(Topic::Unknown);
            // One known word may be a unit's name or kind, unless it stands at the top or names the ids.
            const bool telling = topics.size() > 1 || topics.contains(Topic::Uri) || topics.contains(Topic::Id) ||
                                 (row == 0 && topics.contains(Topic::Name));
            if (telling && topics.size() > mostKnown && std::ranges::none_of(cells, isUriOrNumber)) {
                best = row;
                mostKnown = topics.size();
            }
        }
        return best;
    }

    QStringList sample(int column) const
    {
        QStringList cells;
        for (const Sheet::Row& row : m_sheet.rows.mid(m_first, sampledRows)) {
            if (!row.cells.value(column).isEmpty())
                cells << row.cells[column];
        }
        return cells;
    }

    bool isFree(int column) const
    {
        return column != m_mapping.address && column != m_mapping.name && column != m_mapping.kind;
    }

    bool holdsKinds(int column) const
    {
        const QStringList cells = sample(column);
        return 2 * std::ranges::count_if(cells, [](auto& cell) { return ListImport::kindIn(cell).has_value(); }) >
               cells.size();
    }

    // The free column whose different cells score the most, and at least `least` a row.
    int bestColumn(const std::function<int(const QString&)>& score, double least) const
    {
        int best = -1;
        double most = least * static_cast<double>(std::min(m_sheet.rows.size() - m_first, sampledRows));
        for (int column = m_sheet.width - 1; column >= 0; --column) {
            QStringList cells = sample(column);
            cells.removeDuplicates();
            int sum = 0;
            for (const QString& cell : cells)
                sum += score(cell);
            if (isFree(column) && sum > 0 && sum >= most) {
                best = column;
                most = sum;
            }
        }
        return best;
    }

    void followHeadings(const QStringList& cells)
    {
        // "Type" may also stand over kinds of vehicle. If it names a group, its other words are rejected, not ignored.
        const auto fits = [&](Topic topic, int column) {
            const QStringList values = sample(column);
            if (topic != Topic::Kind)
                return !values.isEmpty() || m_first == m_sheet.rows.size();
            return holdsKinds(column) || std::ranges::any_of(values, [](auto& value) {
                       return ListImport::kindIn(value) == ListKind::Group;
                   });
        };
        const auto first = [&](std::initializer_list<Topic> topics) {
            for (const Topic topic : topics) {
                for (int column = 0; column < cells.size(); ++column) {
                    if (isFree(column) && headingIn(cells[column]).topic == topic && fits(topic, column))
                        return column;
                }
            }
            return -1;
        };
        m_mapping.kind = first({Topic::Kind});
        m_mapping.address = first({Topic::Uri, Topic::Id});
        if (m_mapping.address < 0)
            m_mapping.address =
                bestColumn([](auto& cell) { return cell.contains('@') ? likenessToAddress(cell) : 0; }, 2);
        m_mapping.name = first({Topic::Name, Topic::Description});
        if (m_mapping.address < 0 && m_mapping.name >= 0)
            m_mapping.address = first({Topic::Subject});
        if (m_mapping.name < 0)
            m_mapping.name = first({Topic::Subject});
        m_mapping.page = first({Topic::Page});
        auto kind = headingIn(cells.value(m_mapping.address)).of;
        if (!kind)
            kind = headingIn(cells.value(m_mapping.name)).of;
        const bool paged = m_mapping.page >= 0 && m_mapping.kind < 0;
        m_mapping.usualKind = kind.value_or(kindInTitles().value_or(paged ? ListKind::Group : ListKind::Unit));
    }

    void skipTitles()
    {
        const auto isTitle = [&](const QStringList& cells) {
            const bool alone = cells.size() - cells.count(QString()) == 1;
            return cells.first().startsWith('#') ||
                   (alone && (likenessToAddress(cells.last()) == 0 || ListImport::kindIn(cells.last())));
        };
        while (m_first < std::min(m_sheet.rows.size() - 1, mostTitleRows) && isTitle(m_sheet.rows[m_first].cells))
            ++m_first;
    }

    void followContent()
    {
        for (int column = 0; column < m_sheet.width && m_mapping.kind < 0; ++column) {
            if (holdsKinds(column))
                m_mapping.kind = column;
        }
        // A column of plain words alone could be any list at all.
        const auto wide = std::ranges::count_if(m_sheet.rows, [](auto& row) { return row.cells.size() > 1; });
        m_mapping.address = bestColumn(likenessToAddress, 2 * wide >= m_sheet.rows.size() - m_first ? 1 : 2.7);
        // Headings in words that we do not know, over URIs or numbers.
        const QStringList addresses = sample(m_mapping.address);
        if (addresses.size() > 2 && addresses.first() == m_sheet.rows[m_first].cells.value(m_mapping.address) &&
            likenessToAddress(addresses.first()) == 0 && std::ranges::all_of(addresses.mid(1), isUriOrNumber))
            ++m_first;
        const auto wordy = [](const QString& cell) { return isUriOrNumber(cell) ? 0 : 1; };
        m_mapping.name = bestColumn(wordy, 0);
        m_mapping.usualKind = kindInTitles().value_or(ListKind::Unit);
        if (m_mapping.kind >= 0 || m_mapping.usualKind == ListKind::Group)
            m_mapping.page = bestColumn(wordy, 0);
        // Numbers with no words beside them and no headings are more likely measurements.
        if (m_mapping.name < 0 && m_sheet.width > 2 && !addresses.value(0).contains('@'))
            m_mapping.address = -1;
    }

    // "Talkgroups" as the first row, or groups.csv as the file's name.
    std::optional<ListKind> kindInTitles() const
    {
        static const QRegularExpression gap(R"([\s\d_.,:#()-]+)");
        QStringList titles;
        for (const Sheet::Row& row : m_sheet.rows.mid(0, m_first)) {
            if (row.cells.size() == 1)
                titles << row.cells.first();
        }
        for (const QString& title : titles << QFileInfo(m_sheet.path).completeBaseName()) {
            QSet<ListKind> named;
            for (const QString& word : title.split(gap)) {
                // "Radio groups" are groups.
                if (const auto kind = ListImport::kindIn(word); kind && word.toLower() != "radio")
                    named << *kind;
            }
            if (named.size() == 1)
                return *named.begin();
        }
        return {};
    }

    const Sheet& m_sheet;
    qsizetype m_first = 0; // the first row of entries
    Mapping m_mapping;
};

} // namespace

Mapping ListImport::guessMapping(const Sheet& sheet)
{
    return ColumnGuesser(sheet).guess();
}

} // namespace wf::site
