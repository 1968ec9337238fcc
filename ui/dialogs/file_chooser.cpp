#include "ui/dialogs/file_chooser.h"

#include "ui/theme/controls.h"

#include <QStackedWidget>

namespace wf::ui {

FileChooser::FileChooser(const QString& title, const QString& verb, QWidget* parent) : QFileDialog(parent, title)
{
    setOptions(DontUseNativeDialog | DontConfirmOverwrite | ReadOnly);
    identify(this, "fileChooser", title);
    setAttribute(Qt::WA_DeleteOnClose);
    setFileMode(AnyFile);
    setLabelText(Accept, verb);
}

void FileChooser::present()
{
    show();
    raise();
    activateWindow();
    // Not on the name, so that Space still talks.
    if (auto* files = findChild<QStackedWidget*>())
        files->currentWidget()->findChild<QAbstractItemView*>()->setFocus();
}

AnnouncementChooser::AnnouncementChooser(QWidget* console)
    : FileChooser(tr("Announce on the selection"), tr("Transmit"), console)
{
    setNameFilters(
        {tr("Sound files (%1)").arg("*.wav *.mp3 *.flac *.ogg *.oga *.opus *.awb *.WAV *.MP3"), tr("All files (*)")});
}

} // namespace wf::ui
