#pragma once

#include "client/alias.h"
#include "client/bearer_reports.h"
#include "client/direct_call.h"
#include "client/group.h"
#include "client/patches.h"
#include "client/pre_established.h"
#include "client/site_picture.h"

namespace wf::client {

// One signed-in user. It lives on the signalling thread, where its events arrive. Groups and users are URIs.
class Client : public QObject {
    Q_OBJECT

public:
    Client(net::Worker& mediaThread, const Account& account, const Options& options, EventSink sink);
    ~Client() override;

    const QString& user() const { return m_link.user(); }
    QString resolve(const QString& idOrUri) const { return m_link.resolve(idOrUri); }
    bool isOnline() const { return m_link.isUp(); }
    void signOut(net::Task done);

    Group& group(const QString& uri);
    bool hasJoined(const QString& group) const;
    SitePicture& picture() { return m_picture; }
    Affiliation& affiliation() { return m_affiliation; }
    Patches& patches() { return m_patches; }
    DirectCall& direct() { return m_direct; }
    const DirectCall& direct() const { return m_direct; }
    // Where a group's floor and speech are: on its patch if it is in one. The functions below take this.
    QString channelOf(const QString& group) const { return m_patches.carrierOf(group); }
    // One for each floor among them.
    QStringList channelsOf(const QStringList& groups) const;
    void change(const QString& channel, const Change& change);

    // The floor and the sound belong to the media thread; these run a task there.
    void onChannel(const QString& group, std::function<void(Channel&)> task)
    {
        m_context.onChannel(group, std::move(task));
    }
    // Its `ended` comes back on this thread.
    void press(const QString& group, Press press);
    // `finished` comes back on this thread.
    void replay(Clip clip, net::Task finished);
    void onMedia(std::function<void(MediaPlane&)> task) { m_media.post(std::move(task)); }

    void setAlias(const QString& alias, Done done) { m_alias.activate(alias, std::move(done)); }
    void setPrivacy(bool on, const Done& done);
    void setPosition(std::optional<Position> position);

private:
    void onRequest(const sip::IncomingRequest& request);
    void onInvite(Invitation invitation);
    void learn(const mcptt::Bodies& bodies);
    void onSiteEvent(Event event);
    void onPatch(const event::Patch& patch);
    void callForFloor(const QString& channel, PressKind kind);
    void tell(const Event& event);
    QStringList joinedIn(const QString& patch) const;

    const Options m_options;
    EventSink m_sink;
    net::Mailbox m_mailbox;
    net::Resident<MediaPlane> m_media;
    Link m_link;
    Context m_context;
    Affiliation m_affiliation;
    Alias m_alias;
    SitePicture m_picture;
    Patches m_patches;
    PreEstablished m_preEstablished;
    DirectCall m_direct;
    BearerReports m_multicast{m_context, m_mailbox};
    std::map<QString, Group> m_groups;
    QHash<QString, QStringList> m_carried; // the groups of each patch, kept after its end for its last events
};

} // namespace wf::client
