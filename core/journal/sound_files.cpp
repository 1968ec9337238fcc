#include "journal/sound_files.h"

#include "files/whole_file.h"
#include "voice/resampler.h"
#include "voice/sound_file.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

#include <cmath>
#include <numeric>
#include <sndfile.h>

namespace wf::journal {
namespace {

constexpr qint64 largestSound = 256 << 20;

struct SoundFiles {
    Q_DECLARE_TR_FUNCTIONS(SoundFiles)
};

// A URI comes from the network, so only its plainest characters may reach a file name.
QString namePart(const QString& uri)
{
    static const QRegularExpression unsafe("[^A-Za-z0-9_+-]");
    const QString part = uri.section(':', 1).section('@', 0, 0).left(64).replace(unsafe, "_");
    return part.isEmpty() ? "unknown" : part;
}

QBuffer& bufferOf(void* self)
{
    return *static_cast<QBuffer*>(self);
}

sf_count_t seekBuffer(sf_count_t offset, int whence, void* self)
{
    QBuffer& buffer = bufferOf(self);
    const qint64 from = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? buffer.pos() : buffer.size();
    buffer.seek(std::clamp<qint64>(offset, -from, buffer.size() - from) + from);
    return buffer.pos();
}

// Whatever libsndfile knows. If it does not know the kind, the error is `unknown`.
Result<voice::Samples, QString> decodeSound(QByteArray content, const QString& unknown)
{
    QBuffer buffer(&content);
    buffer.open(QIODevice::ReadOnly);
    SF_VIRTUAL_IO io{.get_filelen = [](void* self) -> sf_count_t { return bufferOf(self).size(); },
                     .seek = seekBuffer,
                     .read = [](void* into, sf_count_t count, void* self) -> sf_count_t {
                         return bufferOf(self).read(static_cast<char*>(into), count);
                     },
                     .tell = [](void* self) -> sf_count_t { return bufferOf(self).pos(); }};
    SF_INFO info{};
    const std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open_virtual(&io, SFM_READ, &info, &buffer), sf_close);
    if (!file || info.samplerate < 1000 || info.samplerate > 768'000)
        return Failure{unknown};

    constexpr sf_count_t framesAtOnce = 4096;
    std::vector<float> frames(framesAtOnce * info.channels);
    voice::Samples mono;
    for (sf_count_t count = 1; count > 0;) {
        count = sf_readf_float(file.get(), frames.data(), framesAtOnce);
        if (sf_error(file.get()) != SF_ERR_NO_ERROR)
            return Failure{SoundFiles::tr("it is damaged or cut short")};
        for (auto frame = frames.begin(); frame < frames.begin() + count * info.channels; frame += info.channels) {
            const float mean = std::accumulate(frame, frame + info.channels, 0.F) / static_cast<float>(info.channels);
            mono.push_back(std::isnan(mean) ? voice::Sample{} : voice::saturate(mean * 32768));
        }
        if (std::ssize(mono) > voice::longestSound.count() * info.samplerate)
            return Failure{SoundFiles::tr("it is longer than 10 minutes")};
    }
    if (mono.empty())
        return Failure{SoundFiles::tr("it holds no sound")};
    // Half an announcement may say the opposite of the whole. An MP3 file's stated length is only a guess.
    if ((info.format & SF_FORMAT_TYPEMASK) != SF_FORMAT_MPEG && std::ssize(mono) < info.frames &&
        (info.frames != SF_COUNT_MAX || (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG))
        return Failure{SoundFiles::tr("it is damaged or cut short")};
    return voice::resample(mono, info.samplerate, voice::sampleRate);
}

bool isOverlongAmrWb(ByteView file)
{
    constexpr std::size_t mostFrames = voice::longestSound / voice::frameTime;
    constexpr std::size_t largestFrame = 61;
    if (file.size() > (mostFrames + 1) * largestFrame)
        return true;
    const auto frames = voice::readAmrWbFrames(file);
    return frames && frames->size() > mostFrames;
}

// Why libsndfile would refuse it.
QString refusalOf(const QByteArray& content, const std::string& ownError)
{
    if (content.isEmpty())
        return SoundFiles::tr("it is empty");
    if (content.mid(8, 4) == "WAVE")
        return QString::fromStdString(ownError);
    if (content.startsWith("fLaC") || content.startsWith("OggS") || content.startsWith("ID3"))
        return SoundFiles::tr("it is damaged or cut short");
    return SoundFiles::tr("it is not a WAV, MP3, FLAC, Ogg or AMR-WB file");
}

} // namespace

Result<voice::Samples, QString> loadSound(const QString& path)
{
    const auto failure = [&](const QString& cause) {
        return Failure{SoundFiles::tr("Cannot read %1: %2").arg(path, cause)};
    };
    // A pipe or a device would never end, and hold up every recording behind it.
    if (const QFileInfo info(path); info.exists() && !info.isFile())
        return failure(SoundFiles::tr("it is not a file"));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return failure(file.errorString());
    if (file.size() > largestSound)
        return failure(SoundFiles::tr("it is larger than 256 MiB"));
    const QByteArray content = file.readAll();
    const ByteView bytes(reinterpret_cast<const std::uint8_t*>(content.data()),
                         static_cast<std::size_t>(content.size()));
    if (content.startsWith("#!AMR-WB") && isOverlongAmrWb(bytes))
        return failure(SoundFiles::tr("it is longer than 10 minutes"));
    auto sound = voice::readSound(bytes);
    if (sound)
        return std::move(*sound);
    if (content.startsWith("#!AMR-WB") || sound.error() == voice::soundTooLong)
        return failure(QString::fromStdString(sound.error()));
    auto decoded = decodeSound(content, refusalOf(content, sound.error()));
    if (!decoded)
        return failure(decoded.error());
    return std::move(*decoded);
}

Result<QString, QString> saveBurst(const QString& folder, const QDateTime& start, const QString& group,
                                   const QString& user, voice::SampleView speech)
{
    const QString stem = QDir(folder).absoluteFilePath(start.toString(u"yyyyMMdd-HHmmss-zzz") + '-' + namePart(group) +
                                                       '-' + namePart(user));
    QString path = stem + ".wav";
    for (int copy = 2; QFile::exists(path); ++copy)
        path = stem + '-' + QString::number(copy) + ".wav";

    const Bytes wav = voice::writeWav(speech);
    if (const auto error = files::writeWhole(path, QByteArrayView(wav).toByteArray(), files::Access::Usual))
        return Failure{SoundFiles::tr("Cannot record to %1: %2").arg(path, error->reason)};
    return path;
}

} // namespace wf::journal
