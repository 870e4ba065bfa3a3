#include "core/analysis/steps/step_profile.h"
#include "tests/support/known_problems.h"
#include "tests/support/registry.h"
#include "tests/support/runs.h"

#include <QTest>

namespace qpx {

class StepProfileTest : public QObject
{
    Q_OBJECT

private slots:
    void theProfileOfAStepIsPhiAlongIt()
    {
        for (const auto method :
             {MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient, MethodKind::ActiveSet}) {
            const Recording recording = record(test::modelOf(test::wedge()), test::planWith(method));
            for (std::int64_t k = 1; k <= std::min<std::int64_t>(recording.trace.size(), 30); ++k) {
                const StepProfile profile = stepProfile(recording, k);
                const double change = recording.at(k).sample.phi - recording.at(k - 1).sample.phi;
                QVERIFY(std::abs(profile.phiChange(profile.to) - change) < 1e-12);
                QVERIFY(profile.frame().contains({profile.from, 0}));
                QVERIFY(profile.frame().contains({profile.to, profile.phiChange(profile.to)}));
                for (const Probe &probe : profile.probes)
                    QVERIFY(std::abs(profile.phiChange(probe.u) - probe.phiChange) < 1e-12);
            }
        }
    }

    void aStepOfMereRoundingStays()
    {
        const Recording recording = record(test::modelOf(test::workedExample()), test::planWith(MethodKind::Hildreth));
        const StepProfile profile = stepProfile(recording, 14);
        QCOMPARE(profile.from, 4.0 / 17);
        QVERIFY(profile.to == profile.from);
        QVERIFY(profile.frame().width() > 0.1);
    }
};

QPX_TEST(StepProfileTest)

} // namespace qpx

#include "step_profile_test.moc"
