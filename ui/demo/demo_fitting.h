#pragma once

#include "ui/fitting.h"

namespace wf::drill {
class Demo;
}

namespace wf::demo {

// The Scenario menu, the line that says what is happening, and the canned phrase.
std::unique_ptr<ui::Fitting> makeFitting(drill::Demo& demo);

} // namespace wf::demo
