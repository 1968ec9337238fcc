#pragma once

#include "journal/store.h"
#include "voice/amr_wb_codec.h"
#include "voice/sound_file.h"

#include <QDir>

#include <array>

namespace wf::test {

// Writes a finished entry and its speech in one go.
inline Result<journal::Entry, QString> keep(journal::Store& store, const journal::Entry& entry,
                                            voice::SampleView speech = {})
{
    static qint64 bursts = 0;
    const Bytes sound = speech.empty() ? Bytes{} : voice::writeAmrWbFrames(voice::encodeAmrWb(speech));
    const auto stored = store.add(std::array{journal::Addition{entry, ++bursts, sound}});
    if (!stored)
        return Failure{stored.error()};
    return stored->front();
}

// The oldest first.
inline std::vector<journal::Entry> entriesIn(const journal::Store& store, const journal::Query& query = {})
{
    const auto found = store.find(query);
    return found ? std::vector(found->rbegin(), found->rend()) : std::vector<journal::Entry>{};
}

inline voice::Samples speechOf(const journal::Store& store, const journal::Entry& entry)
{
    const auto speech = store.speech(entry.id);
    return speech ? *speech : voice::Samples{};
}

} // namespace wf::test
