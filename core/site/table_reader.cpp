#include "site/table_reader.h"

#include <numeric>

namespace wf::site {
namespace {

int lineOf(const toml::source_region& source)
{
    return std::max(1, static_cast<int>(source.begin.line));
}

qsizetype editDistance(const QString& a, const QString& b)
{
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        qsizetype diagonal = row[0]++;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            const qsizetype best = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter == b[j - 1] ? 0 : 1)});
            diagonal = std::exchange(row[j], best);
        }
    }
    return row.back();
}

} // namespace

QString likelyMeant(const QString& word, const QStringList& candidates)
{
    QString best;
    qsizetype least = std::min<qsizetype>(3, word.size());
    for (const QString& candidate : candidates) {
        if (const qsizetype distance = editDistance(word.toLower(), candidate.toLower()); distance < least) {
            least = distance;
            best = candidate;
        }
    }
    return best;
}

TableReader::TableReader(const toml::table& table, QString place, const QStringList& known)
    : m_table(table), m_place(std::move(place))
{
    for (const auto& [key, value] : table) {
        const QString name = QString::fromUtf8(key.str().data(), static_cast<qsizetype>(key.str().size()));
        if (known.contains(name))
            continue;
        const QString meant = likelyMeant(name, known);
        throw Mistake{
            lineOf(key.source()),
            meant.isEmpty()
                ? tr("unknown key \"%1\" in %2; remove it, or use one of: %3").arg(name, m_place, known.join(", "))
                : tr(R"(unknown key "%1" in %2; did you mean "%3"?)").arg(name, m_place, meant)};
    }
}

int TableReader::line(const char* key) const
{
    const toml::node* node = m_table.get(key);
    return lineOf(node ? node->source() : m_table.source());
}

void TableReader::fail(const char* key, const QString& message) const
{
    throw Mistake{line(key), message};
}

QString TableReader::requiredText(const char* key, const QString& example) const
{
    QString value = text(key).value_or(QString());
    if (value.isEmpty())
        fail(key, tr(R"(%1 needs "%2"; write for example %2 = "%3")").arg(m_place, key, example));
    return value;
}

std::optional<QString> TableReader::text(const char* key) const
{
    if (!has(key))
        return {};
    const auto value = m_table[key].value_exact<std::string>();
    if (!value)
        fail(key, tr("\"%1\" must be text; put its value in quotes").arg(key));
    return QString::fromStdString(*value);
}

std::optional<bool> TableReader::flag(const char* key) const
{
    const auto value = m_table[key].value_exact<bool>();
    if (has(key) && !value)
        fail(key, tr("\"%1\" must be true or false, without quotes").arg(key));
    return value;
}

std::optional<int> TableReader::number(const char* key, int least, int most) const
{
    if (!has(key))
        return {};
    const auto value = m_table[key].value_exact<std::int64_t>();
    if (!value || *value < least || *value > most)
        fail(key, tr("\"%1\" must be a whole number from %2 to %3, without quotes").arg(key).arg(least).arg(most));
    return static_cast<int>(*value);
}

void TableReader::readSeconds(const char* key, int least, std::chrono::seconds& value) const
{
    if (const auto seconds = number(key, least, 43200))
        value = std::chrono::seconds(*seconds);
}

const toml::table* TableReader::table(const char* key) const
{
    const toml::table* found = m_table[key].as_table();
    if (has(key) && !found)
        fail(key, tr("\"%1\" must be a section; start it with [%1], in single brackets").arg(key));
    return found;
}

std::vector<const toml::table*> TableReader::tables(const char* key) const
{
    std::vector<const toml::table*> found;
    if (!has(key))
        return found;
    const toml::array* array = m_table[key].as_array();
    if (!array || (!array->empty() && !array->is_array_of_tables()))
        fail(key, tr("each %1 must start with [[%1]], in double brackets").arg(key));
    for (const toml::node& node : *array)
        found.push_back(node.as_table());
    return found;
}

std::vector<TableReader::Item> TableReader::texts(const char* key) const
{
    std::vector<Item> items;
    if (!has(key))
        return items;
    const QString mend = tr(R"("%1" must be a list of text; write %1 = ["...", "..."])").arg(key);
    const toml::array* array = m_table[key].as_array();
    if (!array)
        fail(key, mend);
    for (const toml::node& node : *array) {
        const auto value = node.value_exact<std::string>();
        if (!value)
            throw Mistake{lineOf(node.source()), mend};
        items.push_back({QString::fromStdString(*value), lineOf(node.source())});
    }
    return items;
}

std::optional<qsizetype> TableReader::indexOfChoice(const char* key, const QStringList& words) const
{
    const auto word = text(key);
    if (!word)
        return {};
    const qsizetype index = words.indexOf(word->trimmed().toLower());
    if (index < 0)
        fail(key, tr(R"("%1" cannot be "%2"; use one of: %3)").arg(key, *word, words.join(", ")));
    return index;
}

} // namespace wf::site
