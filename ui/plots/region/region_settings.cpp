#include "ui/plots/region/region_settings.h"

#include "ui/workspace/workspace.h"

#include <QJsonArray>

namespace qpx {
namespace {

constexpr std::array<std::pair<const char *, bool RegionSettings::*>, 7> regionSwitches{{
    {"equalScales", &RegionSettings::equalScales},
    {"contours", &RegionSettings::contours},
    {"condition", &RegionSettings::condition},
    {"circles", &RegionSettings::circles},
    {"snap", &RegionSettings::snap},
    {"wholePath", &RegionSettings::wholePath},
    {"throughIterate", &RegionSettings::throughIterate},
}};

} // namespace

RegionSettings RegionSettings::of(const Workspace &workspace)
{
    const QJsonObject state = workspace.viewState(key);
    RegionSettings settings;
    for (const auto &[name, member] : regionSwitches)
        settings.*member = state[name].toBool(settings.*member);
    settings.plane.othersFollow = state["othersFollow"].toBool(true);
    if (state["plane"] == "path") {
        settings.plane.kind = PlaneRequest::Kind::Path;
    } else if (const QJsonArray pair = state["plane"].toArray(); pair.size() == 2) {
        settings.plane.kind = PlaneRequest::Kind::GivenVariables;
        settings.plane.variables = {pair[0].toInt(), pair[1].toInt()};
    }
    return settings;
}

void RegionSettings::saveTo(Workspace &workspace) const
{
    const RegionSettings defaults;
    QJsonObject state;
    for (const auto &[name, member] : regionSwitches) {
        if (this->*member != defaults.*member)
            state[name] = this->*member;
    }
    if (!plane.othersFollow)
        state["othersFollow"] = false;
    if (plane.kind == PlaneRequest::Kind::Path)
        state["plane"] = "path";
    else if (plane.kind == PlaneRequest::Kind::GivenVariables)
        state["plane"] = QJsonArray{int(plane.variables[0]), int(plane.variables[1])};
    workspace.setViewState(key, state);
}

} // namespace qpx
