#pragma once

#include "base/result.h"
#include "client/account.h"
#include "desk/command.h"
#include "drill/scene.h"
#include "site/site.h"

#include <map>

// A drill as data. docs/demo.md describes its text. Users and groups are URIs.
namespace wf::drill {

// What a unit does: a command, and what it says if the command takes the floor.
struct Deed {
    int line = 0;
    QString user;
    desk::Command command;
    QString group;   // if the command concerns one
    QString subject; // the user that it is done to, if any
    QString clip;
    QStringList groups; // of a patch
};

enum class WhenRung { Answers, Declines, Ignores };

// One simulated device.
struct Part {
    QString user;
    bool console = false; // through this one the drill follows the floors and the operator

    bool multiplex = true;
    client::AmrPacking packing = client::AmrPacking::BandwidthEfficient;
    bool preEstablish = false;
    bool spare = false; // a user's second device, which nobody picks up
    WhenRung whenRung = WhenRung::Answers;
    // What it says in a direct call.
    std::optional<Deed> greeting;
    std::vector<Deed> replies;
};

struct Cue {
    enum class After { AllEnded, LastBegan };

    After after = After::AllEnded;
    Duration delay{};
    Deed deed;
    bool ifUnanswered = false; // only if the last call of the story was not answered
};

struct Story {
    QString operatorUser;
    QString cannedPhrase;
    std::vector<Part> parts;   // exactly one is a console
    std::vector<Deed> replies; // on groups
    QStringList cabTalk;       // clips
    std::vector<Cue> cues;     // at least one
    std::map<Scene, std::vector<Cue>> scenes;
};

// Checks that every user, group, alias and clip exists, and that the site allows each deed.
// The error names the file and the line. Clips are looked for in the folder "voices" beside the file.
Result<Story, QString> parseStory(const QString& text, const QString& fileName, const site::Site& site);

} // namespace wf::drill
