#include "ui/sound/sound_fitting.h"

namespace wf::sound {
namespace {

class SoundFitting final : public ui::Fitting {
public:
    void attach(ui::MainWindow&, desk::Station&) override {}
};

} // namespace

std::unique_ptr<ui::Fitting> makeFitting(const QString&)
{
    return std::make_unique<SoundFitting>();
}

} // namespace wf::sound
