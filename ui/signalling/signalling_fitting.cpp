#include "ui/signalling/signalling_fitting.h"

#include "ui/main_window.h"
#include "ui/signalling/quality_panel.h"
#include "ui/signalling/signalling_panel.h"

namespace wf::signalling {
namespace {

class SignallingFitting final : public ui::Fitting {
public:
    void prepare(desk::Setup& setup) override
    {
        setup.options.tracer = [inbox = m_inbox](net::Traced message) { inbox->put(std::move(message)); };
    }

    void attach(ui::MainWindow& window, desk::Station& station) override
    {
        auto* signalling = new SignallingPanel(window.situation(), m_inbox);
        auto* quality = new QualityPanel(window.situation());
        window.addPanel(signalling, signalling->accessibleName());
        window.addPanel(quality, quality->accessibleName());
        QObject::connect(signalling, &SignallingPanel::failed, &window,
                         [&window](const QString& problem) { window.apply(event::Error{problem}); });
        QObject::connect(&station, &desk::Station::happened, quality, &QualityPanel::apply);
    }

private:
    std::shared_ptr<trace::Inbox> m_inbox = std::make_shared<trace::Inbox>();
};

} // namespace

std::unique_ptr<ui::Fitting> makeFitting(const QString&)
{
    return std::make_unique<SignallingFitting>();
}

} // namespace wf::signalling
