#include "ui/lists/lists_fitting.h"

#include "ui/lists/lists_dialog.h"
#include "ui/main_window.h"
#include "ui/models/situation.h"

#include <QAction>

namespace wf::lists {
namespace {

class ListsFitting final : public ui::Fitting {
public:
    ListsFitting(const QString& folder, const QString& domain) : m_store(folder, domain) {}

    ~ListsFitting() override
    {
        // They refer to the store.
        if (m_window)
            qDeleteAll(m_window->findChildren<ListsDialog*>());
    }

    void attach(ui::MainWindow& window, desk::Station& station) override
    {
        m_window = &window;
        m_station = &station;
        auto* action = new QAction(ListsDialog::tr("Lists…"), &m_store);
        action->setObjectName("lists");
        window.addAction(action);
        QObject::connect(action, &QAction::triggered, &m_store,
                         [this] { ui::presentOnce<ListsDialog>(m_window, &m_store); });
        QObject::connect(&m_store, &ListStore::troubled, &window,
                         [this](const QString& problem) { m_window->apply(event::Error{problem}); });
        QObject::connect(&m_store, &ListStore::changed, &window, [this] { show(); });
        QObject::connect(&station, &desk::Station::happened, &m_store, [this](const desk::Event& event) {
            if (event.is<event::DirectoryChanged>()) {
                m_refused = false;
                m_asked.clear();
            } else if (event.is<event::NoDirectory>()) {
                m_refused = true;
                joinGroups();
            }
        });
    }

private:
    void show()
    {
        std::vector<wire::UnitEntry> units;
        std::vector<wire::GroupEntry> groups;
        command::Name named;
        m_groups.clear();
        for (const site::ListEntry& entry : m_store.lists().entries()) {
            if (!entry.name.isEmpty())
                named.names.insert(entry.address, entry.name);
            if (entry.kind == site::ListKind::Unit) {
                units.push_back({entry.address, entry.name});
            } else {
                groups.push_back({entry.address, entry.name, entry.page});
                m_groups << entry.address;
            }
        }
        m_window->situation().setImported(units, groups);
        m_station->submit(named);
        if (m_refused)
            joinGroups();
    }

    // Each once, so that a group left by hand stays left. One that failed is tried again with the next import.
    void joinGroups()
    {
        for (const QString& group : m_asked.values()) {
            if (m_groups.contains(group))
                continue;
            m_asked.remove(group);
            if (const ui::Group* shown = m_window->situation().group(group); shown && shown->joined)
                m_station->submit(command::Leave{group});
        }
        for (const QString& group : std::as_const(m_groups)) {
            if (m_asked.contains(group))
                continue;
            m_asked << group;
            m_station->submit(command::Join{group}, [this, group](const QString& error) {
                if (!error.isEmpty())
                    m_asked.remove(group);
            });
        }
    }

    ListStore m_store;
    ui::MainWindow* m_window = nullptr;
    desk::Station* m_station = nullptr;
    bool m_refused = false;
    QStringList m_groups;
    QSet<QString> m_asked;
};

} // namespace

std::unique_ptr<ui::Fitting> makeFitting(const QString& profileFolder, const QString& domain)
{
    return std::make_unique<ListsFitting>(profileFolder, domain);
}

} // namespace wf::lists
