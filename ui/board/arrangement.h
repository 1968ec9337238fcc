#pragma once

#include <QJsonObject>
#include <QObject>

#include <vector>

namespace wf::ui {

class Situation;

// Which tile lies where. A page is known by its name, and the empty name is "All", which holds every group in an order
// of its own. Groups and pages that are away keep their places. While it is locked, no edit has any effect.
class Arrangement : public QObject {
    Q_OBJECT

public:
    static constexpr int longestName = 40;

    Arrangement(const Situation& situation, QObject* parent);

    // Without "All", and without the site's pages whose groups are all away.
    QStringList pages() const;
    // Those that are here.
    QStringList groupsOn(const QString& page) const;
    QString pageOf(const QString& group) const;

    bool isLocked() const { return m_locked; }
    void setLocked(bool locked);
    QString whyNotEdit() const;
    QString whyNotReset() const;
    // For a new page, or for the one called `present`.
    QString whyNotName(const QString& name, const QString& present) const;

    // To a position among groupsOn(page), or as near to it as there is one.
    void moveTile(const QString& group, const QString& page, int position);
    void sendTile(const QString& group, const QString& page);
    void movePage(const QString& page, int position);
    void addPage(const QString& name);
    void renamePage(const QString& page, const QString& name);
    // Its tiles go back to their site's pages, or else to the first that is left.
    void removePage(const QString& page);
    void reset();

    QJsonObject save() const;
    void restore(const QJsonObject& saved);

signals:
    void changed();
    // By the user; after changed().
    void edited();
    // Before changed().
    void renamed(const QString& page, const QString& name);

private:
    struct Page {
        QString name;
        QStringList sitePages; // whose new groups come here
        QStringList groups;
        bool own = false; // made or named by the user, and so shown even when empty
    };

    QStringList present() const;
    Page* pageCalled(const QString& name);
    Page* homeOf(const QString& sitePage);
    void followSite();
    void adoptGroups();
    void forgetAll();
    bool beginEdit();
    void endEdit();

    const Situation& m_situation;
    QStringList m_all;
    QHash<QString, QString> m_sitePageOf;
    std::vector<Page> m_pages;
    bool m_own = false; // otherwise nothing is saved, and the next start follows the site
    bool m_locked = true;
};

} // namespace wf::ui
