#pragma once

#include "drill/scene.h"

#include <QString>

#include <optional>

namespace wf::demo {

struct Caption {
    QString title;
    QString text; // what is happening, and what to try
};

// With no scene: of the whole story.
Caption captionOf(std::optional<drill::Scene> scene);

} // namespace wf::demo
