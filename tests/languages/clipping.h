#pragma once

#include <QStringList>

class QWidget;

namespace wf::test {

// Paints a window, and tells of each text that is shortened or has no room, and each widget that is cut off or
// lies over another.
QStringList faultsOfFit(QWidget* window);

} // namespace wf::test
