#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/dialogs/form.h"
#include "ui/hosting/hosted_site.h"

namespace wf::ui {
class Situation;
}

namespace wf::hosting {

// What another laptop must type to join the site.
class SiteDialog : public ui::Dialog {
    Q_OBJECT

public:
    SiteDialog(HostedSite* site, const ui::Situation* situation, QWidget* console);

private:
    void addButtonRow();
    void refresh();
    void copyChosen();

    HostedSite& m_site;
    const ui::Situation& m_situation;
    ui::Label* m_addresses;
    ui::Label* m_warning;
    ui::TextRows* m_rows;
    QTreeView* m_view;
};

} // namespace wf::hosting
