#include "app/convert_command.h"

namespace qpx {

ExitCode convertCommand(const QStringList & /*arguments*/)
{
    return ExitCode::Unusable;
}

} // namespace qpx
