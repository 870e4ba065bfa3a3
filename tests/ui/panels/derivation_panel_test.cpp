#include "tests/support/controls.h"
#include "tests/support/registry.h"
#include "tests/support/sessions.h"
#include "ui/panels/derivation/bounds_plot.h"
#include "ui/panels/derivation/derivation_panel.h"
#include "ui/panels/derivation/price_plot.h"
#include "ui/sheet/sheet_view.h"

#include <QtTest>

using namespace qpx;

class DerivationPanelTest : public QObject
{
    Q_OBJECT

    struct Shown {
        explicit Shown(const QString &algebra = "min 0.5 x1^2 + 0.5 x2^2 - x1 - 2 x2\n"
                                                "2 x1 + 3 x2 <= 6\nx1 + 4 x2 <= 5\nx1, x2 >= 0")
        {
            workspace.load(test::sessionRunning(algebra));
            test::showActive(panel, {620, 420});
            workspace.settle();
        }

        QString text(const char *name)
        {
            workspace.settle();
            return panel.findChild<SheetView *>(name)->plainText().simplified();
        }

        PricePlot &prices()
        {
            auto &plot = *panel.findChild<PricePlot *>();
            plot.prepare();
            workspace.settle();
            plot.prepare();
            return plot;
        }

        Workspace workspace;
        DerivationPanel panel{workspace};
    };

private slots:
    void writesOutTheProblemsOwnDual()
    {
        Shown shown;
        const QString text = shown.text("formulas");
        for (const char *part : {"C⁻¹ = [2 0; 0 2]", "h = [−2; −4; 1; 2]", "G = [13/2 7 −1 −3/2; 7 17/2 −1/2 −2;",
                                 "φ(u) = −2 u₁ − 4 u₂ + u₃ + 2 u₄ + 13/2 u₁²", "+ 14 u₁u₂", "Q* ≥ −5/2 − φ(u)"})
            QVERIFY2(text.contains(part), qPrintable(part + (" is not in " + text)));
        shown.workspace.setFractions(false);
        QVERIFY(shown.text("formulas").contains("G = [6.5 7 −1 −1.5;"));
    }

    void theChecklistFollowsTheCursor()
    {
        Shown shown;
        QCOMPARE(shown.text("conditions").count(u'✓'), 4);
        QVERIFY(shown.text("conditions").contains("−∇Q = Aᵀu = (4/17, 16/17)"));
        shown.workspace.setCursor(0);
        QVERIFY(shown.text("conditions").contains("✗ Primal feasible slack₂ = −4 +1 more"));
        shown.workspace.setCursor(2);
        QVERIFY(shown.text("conditions").contains("✓ Primal feasible"));
        QVERIFY(shown.text("conditions").contains("✗ Complementary u₁ = 2/13, slack₁ = 336/221"));
    }

    void aClickOnTheBoundsMovesTheCursor()
    {
        Shown shown;
        auto *bounds = shown.panel.findChild<BoundsPlot *>();
        bounds->prepare();
        QTest::mouseClick(bounds, Qt::LeftButton, {}, bounds->view().toPixel({5, -2.1}).toPoint());
        QCOMPARE(shown.workspace.cursor(), 5);
    }

    void thePriceFollowsTheSelection()
    {
        Shown shown;
        QCOMPARE(shown.prices().legendEntries().back().text, "slope −u₂ = −4/17");
        shown.workspace.select({2});
        QCOMPARE(shown.prices().legendEntries().back().text, "slope u₃ = 0");
    }

    void saysWhyThereIsNothingToShow()
    {
        Shown singular("min (x + y)^2\nx >= 1");
        QVERIFY(singular.text("formulas").contains("no dual"));
        QVERIFY(singular.text("conditions").contains("no iterate"));
        Shown unconstrained("min (x - 3)^2");
        QVERIFY(unconstrained.text("formulas").contains("x = [3]"));
        QCOMPARE(unconstrained.prices().message(), "No constraint, so no price.");
        Shown infeasible("min x^2\na: x >= 1\nb: 2 x <= 0");
        QCOMPARE(infeasible.prices().message(), "No optimum, so no prices.");
        QVERIFY(infeasible.text("conditions").contains("✗ Primal feasible"));
    }
};

QPX_TEST(DerivationPanelTest)
#include "derivation_panel_test.moc"
