#pragma once

#include "floor/participant.h"
#include "floor/script.h"

namespace wf::test {

// Plays the user and the server towards a participant called "me". Messages are recorded with a capital letter, and
// notices without. The audio SSRC of "me" is 1, and that of another talker is the code of its initial.
class ParticipantRig : public ScriptRig {
public:
    floor::Participant& participant() { return m_participant; }
    QString state() const;

private:
    bool perform(const Step& step) override;
    Deadline nextDeadline() const override { return m_participant.nextDeadline(); }
    void advance() override { take(m_participant.advanceTo(now())); }

    std::optional<floor::ParticipantEffects> userStep(const Step& step);
    std::optional<wire::FloorMessage> serverStep(const Step& step);
    wire::FloorTaken taken(const Step& step);
    std::uint16_t sequence(const Step& step);
    void take(const floor::ParticipantEffects& effects);

    floor::Participant m_participant{{.user = "me"}};
    int m_sequence = 0;
};

} // namespace wf::test
