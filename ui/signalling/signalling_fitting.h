#pragma once

#include "ui/fitting.h"

namespace wf::signalling {

std::unique_ptr<ui::Fitting> makeFitting(const QString& dataFolder);

} // namespace wf::signalling
