#pragma once

#include "ui/fitting.h"

namespace wf::hosting {

class HostedSite;

// The menu's entry for a site that outlives the fitting. That of a new one opens by itself after the sign-in.
std::unique_ptr<ui::Fitting> makeFitting(HostedSite& site, bool isNew);

} // namespace wf::hosting
