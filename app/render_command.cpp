#include "app/render_command.h"

namespace qpx {

ExitCode renderCommand(const QStringList & /*arguments*/)
{
    return ExitCode::Unusable;
}

} // namespace qpx
