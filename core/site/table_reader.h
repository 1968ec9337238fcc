#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <toml++/toml.h>

#include <chrono>
#include <optional>

namespace wf::site {

// Thrown inside this room only; parseSite turns it into a Result.
struct Mistake {
    int line = 0;
    QString message;
};

// Typed access to one TOML table, with errors that say how to mend the file.
class TableReader {
    Q_DECLARE_TR_FUNCTIONS(SiteFile)

public:
    // `place` names the table in messages, as "[[user]]". A key outside `known` is a mistake.
    TableReader(const toml::table& table, QString place, const QStringList& known);

    bool has(const char* key) const { return m_table.contains(key); }
    QString requiredText(const char* key, const QString& example) const;
    std::optional<QString> text(const char* key) const;
    std::optional<bool> flag(const char* key) const;
    std::optional<int> number(const char* key, int least, int most) const;
    // Leaves `value` as it is if the key is absent.
    void readSeconds(const char* key, int least, std::chrono::seconds& value) const;
    const toml::table* table(const char* key) const;
    std::vector<const toml::table*> tables(const char* key) const;

    struct Item {
        QString text;
        int line = 0;
    };
    std::vector<Item> texts(const char* key) const;

    // `words` are in the order of the enumerators.
    template <class Enum>
    std::optional<Enum> choice(const char* key, const QStringList& words) const
    {
        const auto index = indexOfChoice(key, words);
        return index ? std::optional(static_cast<Enum>(*index)) : std::nullopt;
    }

    // The key's line, or the table's if the key is absent.
    int line(const char* key) const;
    [[noreturn]] void fail(const char* key, const QString& message) const;

private:
    std::optional<qsizetype> indexOfChoice(const char* key, const QStringList& words) const;

    const toml::table& m_table;
    QString m_place;
};

// The candidate that `word` is most likely a slip for; empty if none is close.
QString likelyMeant(const QString& word, const QStringList& candidates);

} // namespace wf::site
