#pragma once

#include "site/site_writer.h"
#include "ui/dialogs/dialog.h"
#include "ui/dialogs/form.h"

class QLineEdit;

namespace wf::hosting {

// Asks for names. If what is done with them fails, it stays open with all that was typed, and says why.
class SiteForm : public ui::Dialog {
    Q_OBJECT

protected:
    SiteForm(const QString& objectName, const QString& title, const QString& advice, QWidget* parent);

    QFormLayout* form() const { return m_form; }
    QLineEdit* addLine(const QString& name, const QString& title, const QString& example);
    void addNewcomers();
    site::Newcomers newcomers() const;
    // `attempt` gives what went wrong.
    void finish(const QString& verb, const std::function<QString()>& attempt);

private:
    QFormLayout* m_form;
    QLineEdit* m_dispatchers = nullptr;
    QLineEdit* m_units = nullptr;
    QLineEdit* m_groups = nullptr;
};

class NewSiteForm : public SiteForm {
    Q_OBJECT

public:
    NewSiteForm(const std::function<QString(const site::SitePlan&)>& create, QWidget* parent);
};

class NewcomersForm : public SiteForm {
    Q_OBJECT

public:
    NewcomersForm(const std::function<QString(const site::Newcomers&)>& add, QWidget* parent);
};

} // namespace wf::hosting
