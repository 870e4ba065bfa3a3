#include "ui/plots/region/region_settings.h"

#include "ui/workspace/workspace.h"

#include <QJsonArray>

namespace qpx {

RegionSettings RegionSettings::of(const Workspace &workspace)
{
    const QJsonObject state = workspace.viewState(key);
    RegionSettings settings;
    const auto read = [&state](const char *name, bool &value) { value = state[name].toBool(value); };
    read("equalScales", settings.equalScales);
    read("contours", settings.contours);
    read("condition", settings.condition);
    read("circles", settings.circles);
    read("snap", settings.snap);
    read("wholePath", settings.wholePath);
    read("throughIterate", settings.throughIterate);
    read("othersFollow", settings.plane.othersFollow);
    if (state["plane"] == "path") {
        settings.plane.kind = PlaneRequest::Kind::Path;
    } else if (const QJsonArray pair = state["plane"].toArray(); pair.size() == 2) {
        settings.plane.kind = PlaneRequest::Kind::GivenVariables;
        settings.plane.variables = {pair[0].toInt(), pair[1].toInt()};
    }
    return settings;
}

} // namespace qpx
