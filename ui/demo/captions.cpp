#include "ui/demo/captions.h"

#include <QCoreApplication>

namespace wf::demo {
namespace {

class Captions {
    Q_DECLARE_TR_FUNCTIONS(Captions)

public:
    static Caption ofStory()
    {
        return {tr("The warehouse fire"), tr("Twenty simulated units are working a warehouse fire. Hold Space to talk, "
                                             "and one answers. Or choose a scenario.")};
    }

    static Caption of(drill::Scene scene)
    {
        using enum drill::Scene;
        switch (scene) {
        case Queue:
            return {tr("A queue"), tr("Car 34 talks on Police North, and two others wait their turn. Hold Space to "
                                      "queue ahead of them, or remove one on the right.")};
        case Preemption:
            return {tr("A pre-emption"), tr("Chief 1 takes the floor from Engine 12 in mid-sentence. When Engine 12 "
                                            "starts again, hold Pre-empt and do the same.")};
        case TwoTalkers:
            return {tr("Two talkers"), tr("Fireground 1 lets two talk at once, and a third waits. Cut one off on the "
                                          "right, and the third comes in.")};
        case TalkOver:
            return {tr("Talk-over"), tr("Chief 1 speaks over Battalion 2, who keeps the floor. During the next report, "
                                        "hold Talk over and do the same.")};
        case Emergency:
            return {tr("An emergency"), tr("Car 21 calls for help. Acknowledge it in the red banner, hold Space to "
                                           "answer, and clear it when Car 21 stands down.")};
        case Broadcast:
            return {tr("A broadcast"), tr("Chief 1 broadcasts to one group, then Dispatch 2 to everyone. Nobody can "
                                          "answer. Hold All call to make your own.")};
        case PrivateCall:
            return {tr("A private call"), tr("Battalion 2 rings you. Answer under the tiles, and hold Space to reply. "
                                             "To call a unit yourself, pick it on the left.")};
        case Patch:
            return {tr("A patch"), tr("Dispatch 2 joins Police South and Highway into one call. Hold Space to reach "
                                      "both. For your own, Ctrl+click groups and press Patch.")};
        case LostLink:
            return {tr("A lost link"), tr("The server is stopped for eight seconds. Press Space to hear the failure "
                                          "tone, then watch everything come back by itself.")};
        }
        return {};
    }
};

} // namespace

Caption captionOf(std::optional<drill::Scene> scene)
{
    return scene ? Captions::of(*scene) : Captions::ofStory();
}

} // namespace wf::demo
