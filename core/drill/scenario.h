#pragma once

#include "drill/story.h"

namespace wf::drill {

// A site, and the story that is played on it.
struct Scenario {
    site::Site site;
    Story story;
    QString fingerprint; // of the server that plays it

    // The one built into the program. Its passwords are made up anew: any user of the machine can reach the server.
    static Result<Scenario, QString> demo();

    client::Account account(const QString& user, const QString& server) const;
};

} // namespace wf::drill
