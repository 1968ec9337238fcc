#include "drill/story.h"

#include "base/overloaded.h"
#include "desk/command_line.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QFileInfo>

namespace wf::drill {
namespace {

constexpr double longestDelaySeconds = 3600;
// The voice, the pitch and the tempo, which only tools/render_voices.py reads.
constexpr qsizetype voiceFields = 3;

struct Mistake {
    QString message;
};

void require(bool condition, const QString& otherwise)
{
    if (!condition)
        throw Mistake{otherwise};
}

class StoryReader {
    Q_DECLARE_TR_FUNCTIONS(Story)

public:
    StoryReader(const site::Site& site, const QString& folder) : m_site(site), m_folder(folder) {}

    void read(int number, const QString& line);
    Story finish();

private:
    void readPart(const site::User& user, const QStringList& options);
    void beginScene(const QString& name);
    void readCue(const QString& when, Deed deed, bool ifUnanswered);
    void readReply(const Deed& reply);
    Deed readDeed(const site::User& user, const QString& text, const QString& words) const;
    bool takesFloor(const site::User& user, const desk::Command& command) const;
    const site::User& userNamed(const QString& id) const;
    const site::Group& groupNamed(const QString& id, const site::User& member) const;
    QString clipOf(const site::User& user, const QString& words) const;

    const site::Site& m_site;
    QString m_folder;
    int m_line = 0;
    Story m_story;
    std::vector<Cue>* m_cues = &m_story.cues;
};

void StoryReader::read(int number, const QString& line)
{
    if (line.isEmpty() || line.startsWith('#'))
        return;
    m_line = number;
    const QString words = line.section(" : ", 1);
    QStringList fields = line.section(" : ", 0, 0).split(' ');
    if (fields.first() == "scene")
        return beginScene(fields.mid(1).join(' '));
    const bool wordsAlone = fields.size() == 2 && (fields[0] == "greet" || fields[0] == "cab");
    require(wordsAlone || fields.size() >= 3, tr("too few words; write WHEN USER COMMAND"));
    const QString kind = fields.takeFirst();
    const site::User& user = userNamed(fields.takeFirst());

    if (kind == "operator") {
        require(m_story.operatorUser.isEmpty() && m_story.parts.empty(), tr("name one operator, before the units"));
        require(!words.isEmpty(), tr("the operator needs a canned phrase; add \" : WORDS\""));
        m_story.operatorUser = user.uri;
        m_story.cannedPhrase = clipOf(user, words);
    } else if (kind == "unit") {
        require(fields.size() >= voiceFields, tr("write unit USER VOICE PITCH TEMPO [OPTION...]"));
        readPart(user, fields.mid(voiceFields));
    } else if (kind == "reply") {
        readReply(readDeed(user, "press " + fields.join(' '), words));
    } else if (wordsAlone) {
        const Deed said = readDeed(user, QString("press ") + directCall, words);
        if (kind == "cab")
            m_story.cabTalk << said.clip;
        for (Part& part : m_story.parts) {
            if (kind == "greet" && part.user == user.uri)
                part.greeting = said;
        }
    } else {
        const bool ifUnanswered = fields.first() == "unanswered";
        readCue(kind, readDeed(user, fields.mid(ifUnanswered ? 1 : 0).join(' '), words), ifUnanswered);
    }
}

// A unit's answers on its groups serve in a direct call too.
void StoryReader::readReply(const Deed& reply)
{
    if (reply.group != directCall)
        m_story.replies.push_back(reply);
    for (Part& part : m_story.parts) {
        if (part.user == reply.user)
            part.replies.emplace_back(reply).group = directCall;
    }
}

void StoryReader::readPart(const site::User& user, const QStringList& options)
{
    require(user.uri != m_story.operatorUser, tr("%1 is the operator, and cannot be simulated").arg(user.id));
    Part part{.user = user.uri, .spare = std::ranges::count(m_story.parts, user.uri, &Part::user) > 0};
    for (const QString& option : options) {
        if (option == "console")
            part.console = true;
        else if (option == "own-ports")
            part.multiplex = false;
        else if (option == "octet-aligned")
            part.packing = client::AmrPacking::OctetAligned;
        else if (option == "pre-established")
            part.preEstablish = true;
        else if (option == "declines")
            part.whenRung = WhenRung::Declines;
        else if (option == "never-answers")
            part.whenRung = WhenRung::Ignores;
        else
            throw Mistake{tr("there is no option \"%1\"; write console, own-ports, octet-aligned, "
                             "pre-established, declines or never-answers")
                              .arg(option)};
    }
    require(!part.console || user.role != Role::Radio, tr("%1 is a radio, and cannot have a console").arg(user.id));
    m_story.parts.push_back(part);
}

void StoryReader::beginScene(const QString& name)
{
    const auto* found = std::ranges::find(sceneNames, name.toStdString());
    require(found != sceneNames.end(), tr("there is no scene \"%1\"").arg(name));
    m_cues = &m_story.scenes[static_cast<Scene>(found - sceneNames.begin())];
}

void StoryReader::readCue(const QString& when, Deed deed, bool ifUnanswered)
{
    bool isNumber = false;
    const double seconds = when.mid(1).toDouble(&isNumber);
    require((when[0] == '+' || when[0] == '&') && isNumber && seconds >= 0 && seconds <= longestDelaySeconds,
            tr("\"%1\" is not a time; write +SECONDS or &SECONDS").arg(when));
    m_cues->push_back({when[0] == '+' ? Cue::After::AllEnded : Cue::After::LastBegan,
                       std::chrono::round<Duration>(std::chrono::duration<double>(seconds)), std::move(deed),
                       ifUnanswered});
}

Deed StoryReader::readDeed(const site::User& user, const QString& text, const QString& words) const
{
    require(std::ranges::count(m_story.parts, user.uri, &Part::user) > 0,
            tr("%1 has no unit line above this one").arg(user.id));
    const auto parsed = desk::parseLine(text);
    if (!parsed)
        throw Mistake{parsed.error()};
    const auto* command = std::get_if<desk::Command>(&*parsed);
    require(command != nullptr, tr("a story cannot use this command"));
    const bool speaks = takesFloor(user, *command);
    require(!speaks || !words.isEmpty(), tr("this takes the floor; add \" : WORDS\""));
    require(speaks || words.isEmpty(), tr("this does not take the floor, so nothing can be said"));

    Deed deed{m_line, user.uri, *command};
    QString group = command->is<command::AllCall>() ? allCallId : QString();
    command->visit([&](const auto& specific) {
        if constexpr (requires { specific.group; }) {
            group = specific.group;
            require(!group.isEmpty(), tr("name the group"));
        }
        if constexpr (requires { specific.user; })
            deed.subject = specific.user.isEmpty() ? QString() : userNamed(specific.user).uri;
        if constexpr (requires { specific.users; }) {
            for (const QString& id : specific.users)
                userNamed(id);
        }
    });
    if (const auto* patch = command->as<command::Patch>()) {
        require(patch->groups.size() >= 2, tr("name two groups or more"));
        for (const QString& id : patch->groups)
            deed.groups << groupNamed(id, user).uri;
    } else if (const auto* assign = command->as<command::Assign>()) {
        groupNamed(group, userNamed(assign->user));
    }
    if (group == directCall || command->is<command::Hangup>()) {
        deed.group = directCall;
    } else if (!group.isEmpty()) {
        const site::Group& found = groupNamed(group, user);
        require(!speaks || !found.receiveOnly.contains(user.uri), tr("%1 only listens on %2").arg(user.id, group));
        const auto* press = command->as<command::Press>();
        require(!press || press->kind != PressKind::TalkOver || found.talkOver, tr("%1 has no talk-over").arg(group));
        deed.group = found.uri;
    }
    if (speaks)
        deed.clip = clipOf(user, words);
    return deed;
}

// Also refuses what the site would refuse this user.
bool StoryReader::takesFloor(const site::User& user, const desk::Command& command) const
{
    const auto may = [&](bool allowed, bool speaks) {
        require(allowed, tr("the site does not allow %1 to do this").arg(user.id));
        return speaks;
    };
    const bool dispatcher = user.role != Role::Radio;
    return command.visit(Overloaded{
        [&](const command::Press& press) {
            return may(press.kind == PressKind::Normal || user.priority >= m_site.preemptivePriority, true);
        },
        [&](const command::Broadcast&) { return may(user.mayBroadcast, true); },
        [&](const command::AllCall&) { return may(user.mayBroadcast, true); },
        [&](const command::Emergency& call) { return may(user.mayRaiseEmergency, call.on); },
        [&](const command::Peril& call) { return may(user.mayRaiseEmergency, call.on); },
        [&](const command::Alert&) { return may(user.mayRaiseEmergency, false); },
        [&](const command::Acknowledge&) { return may(dispatcher, false); },
        [&](const command::Clear&) { return may(dispatcher, false); },
        [&](const command::Cutoff&) { return may(dispatcher, false); },
        [&](const command::Dequeue&) { return may(dispatcher, false); },
        [&](const command::Alias& wish) {
            return may(wish.alias.isEmpty() || user.aliases.contains(m_site.uriOf(wish.alias)), false);
        },
        [&](const command::Patch&) { return may(dispatcher, false); },
        [&](const command::Unpatch&) { return may(dispatcher, false); },
        [&](const command::Assign&) { return may(dispatcher, false); },
        [&](const command::Call&) { return may(user.privateCalls, false); },
        [&](const command::AdHoc&) { return may(user.privateCalls, false); },
        [](const command::Hangup&) { return false; },
        [](const command::Queue&) { return false; },
        [](const command::AskPosition&) { return false; },
        [](const command::Pause&) { return false; },
        [](const command::Privacy&) { return false; },
        [](const command::Locate&) { return false; },
        [](const auto&) -> bool { throw Mistake{tr("a story cannot use this command")}; },
    });
}

const site::User& StoryReader::userNamed(const QString& id) const
{
    if (const site::User* user = m_site.user(m_site.uriOf(id)))
        return *user;
    throw Mistake{tr("the site has no user \"%1\"").arg(id)};
}

const site::Group& StoryReader::groupNamed(const QString& id, const site::User& member) const
{
    const site::Group* group = m_site.group(m_site.uriOf(id));
    if (!group)
        throw Mistake{tr("the site has no group \"%1\"").arg(id)};
    require(group->hasMember(member), tr("%1 is not a member of %2").arg(member.id, id));
    return *group;
}

// A clip is named after its words, so that changed words cannot go on being spoken the old way.
QString StoryReader::clipOf(const site::User& user, const QString& words) const
{
    const QByteArray digest = QCryptographicHash::hash(words.toUtf8(), QCryptographicHash::Sha1).toHex().left(8);
    QString clip = m_folder + "/voices/" + user.id + '-' + digest + ".awb";
    require(QFileInfo::exists(clip), tr("these words have no clip; run tools/render_voices.py"));
    return clip;
}

Story StoryReader::finish()
{
    require(!m_story.operatorUser.isEmpty(), tr("the story has no operator"));
    require(std::ranges::count_if(m_story.parts, &Part::console) == 1, tr("give one unit the option \"console\""));
    require(!m_story.cues.empty(), tr("the story has no cues"));
    return std::move(m_story);
}

} // namespace

Result<Story, QString> parseStory(const QString& text, const QString& fileName, const site::Site& site)
{
    StoryReader reader(site, QFileInfo(fileName).path());
    int number = 0;
    try {
        for (const QString& line : text.split('\n'))
            reader.read(++number, line.simplified());
        return reader.finish();
    } catch (const Mistake& mistake) {
        return Failure{QString("%1:%2: %3").arg(fileName, QString::number(number), mistake.message)};
    }
}

} // namespace wf::drill
