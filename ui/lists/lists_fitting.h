#pragma once

#include "ui/fitting.h"

namespace wf::lists {

// Brings the lists in a profile's folder into the window, and joins their groups if the server has no directory.
std::unique_ptr<ui::Fitting> makeFitting(const QString& profileFolder, const QString& domain);

} // namespace wf::lists
