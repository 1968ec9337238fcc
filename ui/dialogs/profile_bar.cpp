#include "ui/dialogs/profile_bar.h"

#include <QComboBox>
#include <QLineEdit>

namespace wf::ui {

ProfileBar::ProfileBar() : m_choice(new QComboBox)
{
    identify(m_choice, "profile", tr("Profile"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(12);
    m_choice->setFixedHeight(px(32));
    QBoxLayout* row = makeRow(this, 6);
    row->addWidget(m_choice, 1);
    const auto addButton = [&](const QString& name, const QString& text, const QString& hint, auto act) {
        auto* button = new Button(name, text);
        button->setRefusal({}, hint);
        button->setFixedHeight(px(32));
        row->addWidget(button);
        connect(button, &Button::clicked, this, act);
    };
    addButton("addProfile", tr("New…"), tr("Add a profile"), [this] { askName(true); });
    addButton("renameProfile", tr("Rename…"), tr("Rename this profile"), [this] { askName(false); });
    addButton("deleteProfile", tr("Delete…"), tr("Delete this profile"), [this] { askToDelete(); });
    connect(m_choice, &QComboBox::activated, this,
            [this](int index) { emit chosen(QString(m_profiles.at(index).id)); });
}

void ProfileBar::setProfiles(const QList<Profile>& profiles, const QString& chosenId)
{
    m_profiles = profiles;
    m_choice->clear();
    for (const Profile& profile : profiles)
        m_choice->addItem(profile.name, profile.id);
    m_choice->setCurrentIndex(m_choice->findData(chosenId));
}

void ProfileBar::askName(bool isNew)
{
    const Profile profile = isNew ? Profile() : m_profiles.value(m_choice->currentIndex());
    QStringList taken;
    for (const Profile& other : std::as_const(m_profiles)) {
        if (other.id != profile.id)
            taken << other.name;
    }
    const QString title = isNew ? tr("New profile") : tr("Rename the profile");
    connect(presentAfresh<ProfileNameDialog>(window(), title, profile.name, taken), &ProfileNameDialog::named, this,
            [this, isNew, id = profile.id](const QString& name) {
                if (isNew)
                    emit addRequested(name);
                else
                    emit renameRequested(id, name);
            });
}

void ProfileBar::askToDelete()
{
    const Profile profile = m_profiles.value(m_choice->currentIndex());
    connect(presentAfresh<DeleteProfileDialog>(window(), profile), &Dialog::accepted, this,
            [this, id = profile.id] { emit deleteRequested(id); });
}

ProfileNameDialog::ProfileNameDialog(const QString& title, const QString& name, const QStringList& taken,
                                     QWidget* parent)
    : Dialog("profileNameDialog", title, parent)
{
    auto* field = new QLineEdit(name);
    identify(field, "profileName", tr("Name of the profile"));
    field->setPlaceholderText(field->accessibleName());
    field->setMaxLength(60);
    column()->addWidget(field);
    const QString advice = tr("A profile has its own server, user, lists, groups and window layout.");
    Label* hint = addText(advice);
    auto* confirm = new Button("confirmName", tr("Save"), filled(Ink::Accent));
    addButtons(confirm);
    field->setFocus();
    field->selectAll();

    const auto check = [=] {
        const QString typed = field->text().simplified();
        const bool isTaken = taken.contains(typed, Qt::CaseInsensitive);
        const QString clash = tr("Another profile has this name");
        confirm->setRefusal(isTaken ? clash : typed.isEmpty() ? tr("Type a name") : QString());
        hint->setStatus({isTaken ? clash : advice, Glyph::None, isTaken ? Ink::Wait : Ink::Dim});
    };
    check();
    connect(field, &QLineEdit::textChanged, this, check);
    connect(confirm, &Button::clicked, this, [this, field] {
        emit named(field->text().simplified());
        accept();
    });
}

DeleteProfileDialog::DeleteProfileDialog(const Profile& profile, QWidget* parent)
    : Dialog("deleteProfileDialog", tr("Delete the profile"), parent)
{
    addText(tr("\"%1\" is deleted for good, with its lists, layout and saved password. The journal stays.")
                .arg(profile.name),
            Ink::Text);
    if (!profile.siteFile.isEmpty())
        addText(tr("Its site stops. A site made with \"Host a site\" is deleted too, with all its users and their "
                   "passwords."),
                Ink::Wait);
    auto* confirm = new Button("confirmDelete", tr("Delete"), outlined(Ink::Transmit));
    addButtons(confirm);
    confirm->setDefault(false);
    findChild<QWidget*>("cancel")->setFocus();
    connect(confirm, &Button::clicked, this, &Dialog::accept);
}

} // namespace wf::ui
