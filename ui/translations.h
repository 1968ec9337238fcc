#pragma once

namespace wf::ui {

// Loads English plurals, and over them the system's language if we have it. Call it once, before making a window.
void installTranslations();

} // namespace wf::ui
