#include "core/solver/options.h"
