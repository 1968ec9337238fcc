#include "ui/models/direct_call.h"

namespace wf::ui {

QString DirectCall::kindName() const
{
    switch (call.kind) {
    case DirectKind::Listening:
        return tr("Listening in");
    case DirectKind::ListenedTo:
        return tr("Being listened to");
    case DirectKind::AdHoc:
        return call.emergency ? tr("Emergency ad hoc call") : tr("Ad hoc call");
    case DirectKind::Duplex:
        return call.emergency ? tr("Emergency duplex call") : tr("Duplex call");
    case DirectKind::Private:
        break;
    }
    return call.emergency ? tr("Emergency private call") : tr("Private call");
}

} // namespace wf::ui
