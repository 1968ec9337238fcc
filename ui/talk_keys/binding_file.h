#pragma once

#include "base/result.h"
#include "ui/talk_keys/binding.h"

#include <QCoreApplication>

namespace wf::talk_keys {

// talk-keys.json in the data folder. One that is damaged, or of a newer format, is neither used nor written.
class BindingFile {
    Q_DECLARE_TR_FUNCTIONS(wf::talk_keys::BindingFile)

public:
    explicit BindingFile(const QString& dataFolder);

    Result<Bindings, QString> read() const;
    // Returns what went wrong, if anything did.
    QString write(const Bindings& bindings) const;

private:
    QString m_path;
};

} // namespace wf::talk_keys
