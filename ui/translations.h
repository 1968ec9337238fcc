#pragma once

#include <QString>

#include <array>

namespace wf::ui {

struct Language {
    const char* code;
    const char* name; // in the language itself
};

inline constexpr std::array languages{Language{"en", "English"}, Language{"de", "Deutsch"}, Language{"fr", "Français"}};

// Loads English plurals, and over them the language with this code, or with none the system's, if we have it.
// Windows that exist already keep their words.
void installTranslations(const QString& language = {});

} // namespace wf::ui
