#pragma once

#include "base/result.h"
#include "voice/samples.h"

#include <QDateTime>
#include <QString>

// Sound on disk. These block, so they belong on the disk thread.
namespace wf::journal {

// A WAV, MP3, FLAC, Ogg or AMR-WB file, at 16 kHz. The error names the file.
Result<voice::Samples, QString> loadSound(const QString& path);

// Writes a burst into `folder` as a WAV file named after its start, group and talker. It never replaces a file.
Result<QString, QString> saveBurst(const QString& folder, const QDateTime& start, const QString& group,
                                   const QString& user, voice::SampleView speech);

} // namespace wf::journal
