// Command lines, as the control socket and scripts give them, and the demo's story.
#include "desk/command_line.h"
#include "drill/story.h"
#include "fuzz/target.h"
#include "site/site_file.h"

#include <QFile>
#include <QRegularExpression>

namespace wf::fuzz {
namespace {

constexpr const char* demoStory = ":/demo/story.txt";

void readCommandLine(const QByteArray& input)
{
    const auto line = desk::parseLine(QString::fromUtf8(input));
    expect(line || !line.error().isEmpty(), "a refusal gives its reason");
    if (const auto* wait = line ? std::get_if<desk::Wait>(&*line) : nullptr)
        expect(wait->time >= 0s && wait->time <= 7 * 24h, "a wait is a week at most");
}

void readStory(const QByteArray& input)
{
    static const site::Site demoSite = *site::readSiteFile(":/demo/site.toml");
    const auto story = drill::parseStory(QString::fromUtf8(input), demoStory, demoSite);
    if (!story)
        return expect(story.error().startsWith(demoStory), "a refusal names the file");
    expect(!story->cues.empty(), "a story has cues");
    for (const drill::Cue& cue : story->cues)
        expect(demoSite.user(cue.deed.user) && cue.delay >= 0s, "a cue has a user and a time");
}

// Each usage, with the first of its choices and numbers where it asks for them.
QByteArrayList sampleCommands()
{
    QString usages = desk::commandUsages();
    usages.remove(QRegularExpression(R"([\[\]]|\.\.\.|\|\w+)"));
    usages.replace(QRegularExpression("PERCENT|SECONDS|L[A-Z]+ITUDE"), "42.5");
    return usages.toUtf8().trimmed().split('\n') << "wait registered 5"
                                                 << "clear 'a b' false \"don't\" # off preempt";
}

// Short stories out of the demo's: one for each kind of line and command in it, with the cast that the line needs.
QByteArrayList sampleStories()
{
    QFile file(demoStory);
    expect(file.open(QIODevice::ReadOnly), "the demo has a story");
    QByteArray opening;
    QMap<QByteArray, QByteArray> unitLines;
    QMap<QByteArray, QByteArray> stories;
    for (const QByteArray& text : file.readAll().split('\n')) {
        const QByteArray line = text.simplified() + '\n';
        const QByteArrayList words = text.simplified().split(' ');
        if (words.size() < 3 || line.startsWith('#'))
            continue;
        if (words[0] == "operator" || words.last() == "console")
            opening += line + (words[0] == "unit" ? "+1 " + words[1] + " hangup\n" : QByteArray());
        else if (words[0] == "unit")
            unitLines[words[1]] = line;
        else
            stories[line[0] == '+' || line[0] == '&' ? words[2] : words[0]] = opening + unitLines[words[1]] + line;
    }
    return stories.values();
}

} // namespace

std::vector<Reader> commandReaders()
{
    return {{'c', readCommandLine, sampleCommands()}, {'s', readStory, sampleStories()}};
}

} // namespace wf::fuzz
