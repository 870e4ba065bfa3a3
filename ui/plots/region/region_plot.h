#pragma once

#include "ui/plots/base/plot.h"
#include "ui/plots/region/objective_painting.h"
#include "ui/plots/region/region_words.h"
#include "ui/plots/region/section_source.h"
#include "ui/plots/runs/run_paths.h"
#include "ui/workspace/fractions.h"

namespace qpx {

/// The picture of a problem in two or more variables: region, contours, paths and answer in one plane.
class RegionPlot : public Plot
{
    Q_OBJECT

public:
    RegionPlot(Workspace &workspace, QWidget *parent);

    /// Null until there is something to show. Like scene(), it is current after prepare().
    const Section *section() const;
    /// There must be a section.
    const RegionScene &scene() const;
    const RegionSettings &settings() const { return m_settings; }

    /// Also frames what matters afresh.
    void refit() override;

signals:
    void planeChosen(const qpx::ChosenPlane &chosen);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;

    /// While this is set, the view stays as it is for as long as the answer is in it.
    void holdFrame(bool hold) { m_holdsFrame = hold; }

private:
    RegionWords::Through through() const;
    void followCursor();
    void describe();
    bool framesWholePath() const;
    void frame();
    std::optional<Point> finalPoint() const;
    std::optional<Point> optimum() const;
    QString optimumText() const;
    void paintLandmarks(Canvas &canvas) const;
    void paintAhead(Canvas &canvas);
    void paintWalked(Canvas &canvas) const;
    void paintIterate(Canvas &canvas) const;

    RegionSettings m_settings;
    SectionSource m_source;
    const SectionSource::Found *m_found = nullptr;
    std::optional<Section> m_throughIterate; ///< The same, shifted.
    RunPaths m_paths;
    Fractions m_fractions;

    /// What the view was last framed for.
    std::weak_ptr<const Model> m_framedModel;
    std::optional<PathPlane> m_framedPlane;
    Box m_covered; ///< The frame, and the paths as they were then.
    bool m_holdsFrame = false;

    // Left by the lower layer for the upper.
    bool m_paintedAnswer = false;
    bool m_pathRecedes = false;
    std::optional<ConditionArrows> m_arrows;

    mutable std::optional<RegionScene> m_scene;
    mutable bool m_highlightStale = false;
};

} // namespace qpx
