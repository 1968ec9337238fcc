#include "ui/signalling/signalling_fitting.h"

namespace wf::signalling {
namespace {

class SignallingFitting final : public ui::Fitting {
public:
    void attach(ui::MainWindow&, desk::Station&) override {}
};

} // namespace

std::unique_ptr<ui::Fitting> makeFitting(const QString&)
{
    return std::make_unique<SignallingFitting>();
}

} // namespace wf::signalling
