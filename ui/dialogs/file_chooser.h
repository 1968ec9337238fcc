#pragma once

#include <QFileDialog>

namespace wf::ui {

// Qt's own file dialog, since the console's keys would not work in the desktop's. It is not modal, and asks no
// modal questions: whoever opens the file says what is wrong with it.
class FileChooser : public QFileDialog {
    Q_OBJECT

public:
    FileChooser(const QString& title, const QString& verb, QWidget* parent);

    void present();
};

class AnnouncementChooser : public FileChooser {
    Q_OBJECT

public:
    explicit AnnouncementChooser(QWidget* console);
};

} // namespace wf::ui
