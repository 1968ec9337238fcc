#pragma once

class QWidget;

namespace wf::ui {

// Makes Tab follow the window's layout as it is now, whatever order its parts were made in.
void orderTabsByLayout(QWidget* window);

// Outlines a list, a row of tabs or a slider until it loses the focus. Other controls show it themselves.
void ringWhileFocused(QWidget* widget);

} // namespace wf::ui
