#include "app/solve_command.h"

namespace qpx {

ExitCode solveCommand(const QStringList & /*arguments*/)
{
    return ExitCode::Unusable;
}

} // namespace qpx
