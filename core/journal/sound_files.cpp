#include "journal/sound_files.h"

#include "voice/sound_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>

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
    auto sound = voice::readSound(
        {reinterpret_cast<const std::uint8_t*>(content.data()), static_cast<std::size_t>(content.size())});
    if (!sound)
        return failure(QString::fromStdString(sound.error()));
    return std::move(*sound);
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
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) ||
        file.write(reinterpret_cast<const char*>(wav.data()), std::ssize(wav)) < 0 || !file.commit())
        return Failure{SoundFiles::tr("Cannot record to %1: %2").arg(path, file.errorString())};
    return path;
}

} // namespace wf::journal
