#include "ui/hosting/hosting_fitting.h"

#include "ui/hosting/site_dialog.h"
#include "ui/main_window.h"

#include <QAction>

namespace wf::hosting {
namespace {

class HostingFitting final : public ui::Fitting {
public:
    HostingFitting(HostedSite& site, bool isNew) : m_site(site), m_isNew(isNew) {}

    void attach(ui::MainWindow& window, desk::Station& station) override
    {
        m_action.setObjectName("hostedSite");
        window.addAction(&m_action);
        QObject::connect(&m_action, &QAction::triggered, &window,
                         [this, &window] { ui::presentOnce<SiteDialog>(&window, &m_site, &window.situation()); });
        QObject::connect(&station, &desk::Station::happened, &m_action, [this](const desk::Event& event) {
            if (event.is<event::Registered>() && std::exchange(m_isNew, false))
                m_action.trigger();
        });
    }

private:
    HostedSite& m_site;
    bool m_isNew;
    QAction m_action{SiteDialog::tr("Hosted site…")};
};

} // namespace

std::unique_ptr<ui::Fitting> makeFitting(HostedSite& site, bool isNew)
{
    return std::make_unique<HostingFitting>(site, isNew);
}

} // namespace wf::hosting
