#pragma once

#include "ui/fitting.h"

namespace wf::sound {

std::unique_ptr<ui::Fitting> makeFitting(const QString& dataFolder);

} // namespace wf::sound
